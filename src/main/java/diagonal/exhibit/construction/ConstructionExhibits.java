package diagonal.exhibit.construction;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.construction.Ageing;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.valuation.construction.Construction;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A building cover's best estimates, and how its two views reconcile. */
public record ConstructionExhibits(Words words, Result<Construction> cover) {
    private Exhibit exhibit(String key, BiFunction<String, Construction, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), cover, words, exhibit);
    }

    private List<String> years(Construction one) {
        return words.names(one.aged().axes().origins());
    }

    private Figure figure(String key, ToDoubleFunction<Construction> inflated, ToDoubleFunction<Construction> plain) {
        return Figure.of(
                words,
                key,
                cover.map(inflated::applyAsDouble),
                known -> words.get("construction.before", words.amount(cover.orNaN(plain))));
    }

    public Figure outstanding() {
        return figure(
                "construction.outstanding",
                Construction::inflatedOutstanding,
                one -> one.outstanding().sum());
    }

    public Figure olderSites() {
        return figure(
                "construction.older",
                Construction::inflatedOlderSites,
                one -> one.olderSites().sum());
    }

    public Figure notManifested() {
        return figure(
                "construction.to-come",
                one -> one.notManifested().sum(),
                one -> one.aged().reserves().sum());
    }

    public Exhibit allocation() {
        return exhibit("construction.allocation", (title, one) -> {
            Ageing ageing = one.ageing();
            Doubles ibnr = ageing.ultimates().minus(ageing.latest());
            return Table.titled(title)
                    .texts(words.get("construction.occurrence"), years(one))
                    .summed(words.name(Measure.INCURRED), ageing.latest())
                    .summed(words.get("construction.diagonal"), Ageing.diagonals(ageing.opening()))
                    .numbers(words.get("construction.share"), Format.PERCENT, ageing.shares())
                    .numbers(words.get("construction.ageing"), Format.FACTOR, ageing.factors())
                    .summed(words.get("term.ibnr"), ibnr)
                    .summed(words.get("construction.allocated"), ibnr.times(ageing.shares()))
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit agedTriangle() {
        return exhibit(
                "construction.aged",
                (title, one) -> Tables.triangle(
                        words,
                        title,
                        words.get("construction.opening"),
                        one.aged().triangle()));
    }

    public Exhibit byOccurrence() {
        return exhibit(
                "construction.outstanding",
                (title, one) -> Table.titled(title)
                        .note(words.get("construction.reconciles"))
                        .texts(words.get("construction.occurrence"), years(one))
                        .summed(
                                words.get("construction.unpaid"),
                                one.ageing().ultimates().minus(one.paid()))
                        .summed(words.get("construction.older"), one.olderSites())
                        .summed(title, one.outstanding())
                        .summed(
                                words.get("term.with-inflation"),
                                one.outstanding().times(one.outstandingIndex()))
                        .total(words.get("term.total"))
                        .build());
    }

    public Exhibit byOpening() {
        return exhibit(
                "construction.to-come",
                (title, one) -> Table.titled(title)
                        .note(words.get("construction.nature"))
                        .texts(words.get("construction.opening"), years(one))
                        .summed(
                                words.get("construction.aged-latest"),
                                one.aged().triangle().latest())
                        .summed(words.get("term.ultimate"), one.aged().ultimates())
                        .summed(title, one.aged().reserves())
                        .summed(words.get("term.with-inflation"), one.notManifested())
                        .total(words.get("term.total"))
                        .build());
    }

    public Exhibit chart() {
        return exhibit("construction.by-opening", (title, one) -> {
            Doubles today = one.ageing().opening().latest();
            return Chart.of(
                    title,
                    Chart.Axis.categories(words.get("construction.opening"), years(one)),
                    Chart.Axis.of(words.get("term.ultimate"), Format.AMOUNT),
                    List.of(
                            Series.of(words.name(Measure.INCURRED), Mark.BARS, Hue.OBSERVED, today),
                            Series.of(
                                    words.get("term.ibnr"),
                                    Mark.BARS,
                                    Hue.ALTERNATIVE,
                                    one.aged().triangle().latest().minus(today)),
                            Series.of(
                                    words.get("construction.to-come"),
                                    Mark.BARS,
                                    Hue.SELECTED,
                                    one.aged().reserves()),
                            Series.of(
                                    words.get("term.inflation-load"),
                                    Mark.BARS,
                                    Hue.INFLATION,
                                    one.notManifested().minus(one.aged().reserves()))));
        });
    }

    public Exhibit residuals() {
        return Exhibit.of(
                words.get("construction.residuals"),
                cover.flatMap(Construction::separation),
                words,
                (title, separation) -> {
                    Triangle triangle = separation.triangle();
                    List<int[]> cells = IntStream.range(0, triangle.origins())
                            .boxed()
                            .flatMap(i -> IntStream.rangeClosed(0, triangle.latestColumn(i))
                                    .mapToObj(j -> new int[] {i, j}))
                            .toList();
                    return Chart.of(
                            title,
                            Chart.Axis.of(words.get("construction.delay"), Format.PLAIN),
                            Chart.Axis.of(words.get("axis.residual"), Format.PERCENT),
                            List.of(Series.of(
                                    "",
                                    Mark.POINTS,
                                    Hue.SELECTED,
                                    Doubles.tabulate(cells.size(), c -> cells.get(c)[1]),
                                    Doubles.tabulate(
                                            cells.size(),
                                            c -> separation.relativeResidual(cells.get(c)[0], cells.get(c)[1])))));
                });
    }
}
