package diagonal.exhibit.construction;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.construction.Ageing;
import diagonal.core.development.Development;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.valuation.construction.Construction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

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
                one -> one.toCome().sum());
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
        String origins = words.get("construction.opening");
        return exhibit(
                "construction.aged",
                (title, one) ->
                        Tables.triangle(words, title, origins, one.aged().triangle()));
    }

    public Exhibit byOccurrence() {
        return exhibit("construction.outstanding", (title, one) -> {
            Doubles unpaid = one.ageing().ultimates().minus(one.paid());
            return Table.titled(title)
                    .note(words.get("construction.reconciles"))
                    .texts(words.get("construction.occurrence"), years(one))
                    .summed(words.get("construction.unpaid"), unpaid)
                    .summed(words.get("construction.older"), one.olderSites())
                    .summed(title, one.outstanding())
                    .summed(words.get("term.with-inflation"), one.outstandingWithInflation())
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit byOpening() {
        return exhibit("construction.to-come", (title, one) -> {
            Development aged = one.aged();
            Doubles premiums = one.premium().orElse(Doubles.unknown(aged.axes().size()));
            return Table.titled(title)
                    .note(words.get("construction.nature"))
                    .texts(words.get("construction.opening"), years(one))
                    .summed(
                            words.get("construction.aged-latest"),
                            aged.triangle().latest())
                    .summed(words.get("term.ultimate"), one.ultimates())
                    .summed(title, one.toCome())
                    .summed(words.get("term.with-inflation"), one.notManifested())
                    .numbers(
                            words.get("term.loss-ratio"),
                            Format.PERCENT,
                            one.ultimates().times(premiums.map(premium -> 1 / premium)),
                            one.ultimates().sum() / premiums.sum())
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit chart() {
        return exhibit("construction.by-opening", (title, one) -> {
            Doubles today = one.ageing().opening().latest();
            Doubles ibnr = one.aged().triangle().latest().minus(today);
            Doubles toCome = one.toCome();
            Doubles load = one.notManifested().minus(toCome);
            Axis openings = Axis.categories(words.get("construction.opening"), years(one));
            return new ChartBuilder(title, openings, Axis.of(words.get("term.ultimate"), Format.AMOUNT))
                    .bars(words.name(Measure.INCURRED), Hue.OBSERVED, today)
                    .bars(words.get("term.ibnr"), Hue.ALTERNATIVE, ibnr)
                    .bars(words.get("construction.to-come"), Hue.SELECTED, toCome)
                    .bars(words.get("term.inflation-load"), Hue.INFLATION, load)
                    .build();
        });
    }

    public Exhibit residuals() {
        Result<Separation> separated = cover.flatMap(Construction::separation);
        return Exhibit.of(words.get("construction.residuals"), separated, words, (title, separation) -> {
            List<Double> delays = new ArrayList<>();
            List<Double> residuals = new ArrayList<>();
            for (int i = 0; i < separation.triangle().origins(); i++) {
                for (int j = 0; j <= separation.triangle().latestColumn(i); j++) {
                    delays.add((double) j);
                    residuals.add(separation.relativeResidual(i, j));
                }
            }
            Axis delay = Axis.of(words.get("construction.delay"), Format.PLAIN);
            return new ChartBuilder(title, delay, Axis.of(words.get("axis.residual"), Format.PERCENT))
                    .at(Doubles.of(delays))
                    .points("", Hue.SELECTED, Doubles.of(residuals))
                    .build();
        });
    }
}
