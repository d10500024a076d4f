package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.Influence;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.diagnostics.Residuals;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.Interim;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factors of one triangle, its pattern and its tail. */
public record DevelopmentExhibits(Words words, SegmentValuation valuation, Measure measure) {
    private static final int INFLUENTIAL = 10;
    private static final List<Hue> CURVE_HUES = List.of(Hue.FITTED, Hue.ALTERNATIVE, Hue.INFLATION);

    private Exhibit exhibit(String key, BiFunction<String, Development, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), valuation.settled().development(measure), words, exhibit);
    }

    private Axis ageAxis() {
        return Axis.of(words.get("axis.age"), Format.PLAIN);
    }

    private static Doubles ages(Axes axes, int count) {
        return Doubles.tabulate(count, j -> axes.age(j).months());
    }

    /** Each origin's share of its ultimate by age, under the selected pattern. A point stands for the ratio that ends in it. */
    public Exhibit pattern(@Nullable SegmentValuation baseline) {
        return exhibit("chart.pattern", (title, development) -> {
            ChartBuilder chart = origins(title, development);
            if (measure == Measure.PAID) {
                valuation.inflation().separation().ifSucceeded(separation -> {
                    Doubles shares = separation.pattern().cumulated().map(share -> share / development.tail());
                    chart.at(ages(separation.triangle().axes(), shares.size()));
                    chart.dashed(words.get("series.separation"), Hue.FITTED, shares);
                });
            }
            if (baseline != null) {
                baseline.settled()
                        .development(measure)
                        .ifSucceeded(
                                pinned -> chart.add(developed("series.baseline", Mark.DASHED, Hue.BASELINE, pinned)));
            }
            chart.add(developed("term.selected", Mark.LINE, Hue.SELECTED, development));
            interpolated().ifPresent(today -> {
                chart.at(today.ages()).points(words.get("interim.interpolated"), Hue.INFLATION, today.onCurve());
                if (!today.onOwn().isEmpty()) {
                    chart.points(words.get("interim.own"), Hue.ALTERNATIVE, today.onOwn());
                }
            });
            return chart.build();
        });
    }

    private Series developed(String key, Mark mark, Hue hue, Development development) {
        int ages = development.triangle().ages();
        Doubles shares = development.developed().slice(0, ages);
        return Series.of(words.get(key), mark, hue, ages(development.axes(), ages), shares);
    }

    private ChartBuilder origins(String title, Development development) {
        Triangle triangle = development.triangle();
        Axes axes = triangle.axes();
        Set<Place> exclusions = development.choices().exclusions().keySet();
        Doubles ultimates = development.ultimates();
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        List<Double> excluded = new ArrayList<>();
        List<Object> links = new ArrayList<>();
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j <= triangle.latestColumn(i) + 1; j++) {
                double share = j > triangle.latestColumn(i) ? Double.NaN : triangle.at(i, j) / ultimates.get(i);
                boolean endsRatio = j > 0 && triangle.hasLink(i, j - 1);
                x.add((double) axes.age(j).months());
                y.add(share);
                links.add(endsRatio ? axes.place(i, j - 1) : axes.origin(i));
                excluded.add(endsRatio && exclusions.contains(axes.place(i, j - 1)) ? share : Double.NaN);
            }
        }
        return new ChartBuilder(title, ageAxis(), Axis.of(words.get("axis.developed"), Format.PERCENT))
                .at(Doubles.of(x))
                .add(words.get("series.origins"), Mark.FAINT, Hue.OBSERVED, Doubles.of(y))
                .linked(links)
                .add(words.get("series.excluded"), Mark.CROSSES, Hue.ADVERSE, Doubles.of(excluded))
                .linked(links);
    }

    public Exhibit factors() {
        return exhibit("table.factors", (title, development) -> {
            Table.Builder table = Table.titled(title)
                    .headings(words, "axis.age", "term.factor", "term.cumulative-factor")
                    .headings(words, "axis.developed", "term.choice");
            DevelopmentChoices choices = development.choices();
            Axes axes = development.axes();
            for (int j = 0; j <= development.columns(); j++) {
                boolean tail = j == development.columns();
                table.row(
                        tail ? words.get("setting.tail") : Words.step(axes, j),
                        Datum.of(tail ? development.tail() : development.steps().get(j), Format.FACTOR),
                        Datum.of(development.cumulativeFactor(j), Format.FACTOR),
                        Datum.of(1 / development.cumulativeFactor(j), Format.PERCENT),
                        Datum.of(
                                tail
                                        ? words.blended(
                                                choices.tail(),
                                                choices.borrowing().reachesTail(),
                                                choices)
                                        : words.blended(
                                                choices.choice(axes.age(j)), choices.borrows(axes.age(j)), choices)));
            }
            return table.build();
        });
    }

    /** The three curves over the later factors. It is drawn even when the chosen curve fails, since it shows why. */
    public Exhibit tail() {
        DevelopmentChoices choices = valuation.segment().choices(measure);
        Result<Development> untailed = valuation
                .data()
                .settled()
                .projected(measure)
                .flatMap(triangle -> Development.of(
                        triangle,
                        choices.withTail(TailChoice.NONE)
                                .withBorrowing(choices.borrowing().withTail(false))));
        return Exhibit.of(words.get("chart.tail"), untailed, words, (title, development) -> {
            Axes axes = development.axes();
            Doubles factors = development.chosenFactors();
            TailChoice.Fitted fitted =
                    choices.tail() instanceof TailChoice.Fitted own ? own : TailChoice.Fitted.of(TailCurve.EXPONENTIAL);
            IntPredicate leftOut = j -> fitted.leftOut().contains(axes.age(j));
            int shown = factors.size() + Math.max(4, factors.size() / 2);
            // ln(f − 1) is the scale on which decay shows; the first factors would flatten any other.
            DoubleUnaryOperator scale =
                    factor -> factor > TailCurve.SMALLEST_FITTED ? Math.log(factor - 1) : Double.NaN;
            ChartBuilder chart = new ChartBuilder(title, ageAxis(), Axis.of("ln(f − 1)", Format.NUMBER));
            chart.at(ages(axes, shown));
            for (TailCurve curve : TailCurve.values()) {
                double tail = Development.of(
                                development.triangle(), development.choices().withTail(fitted.withCurve(curve)))
                        .orNaN(Development::tail);
                String name = words.name(curve) + " " + words.format(tail, Format.FACTOR);
                Mark mark = choices.tail().equals(fitted) && fitted.curve() == curve ? Mark.LINE : Mark.DASHED;
                curve.fit(factors, leftOut).ifSucceeded(line -> {
                    Doubles curved = Doubles.tabulate(shown, j -> curve.factor(line, j));
                    chart.add(name, mark, CURVE_HUES.get(curve.ordinal()), curved.map(scale));
                });
            }
            List<Age> points = Lists.tabulate(factors.size(), axes::age);
            Doubles kept = Doubles.tabulate(factors.size(), j -> leftOut.test(j) ? Double.NaN : factors.get(j));
            Doubles dropped = Doubles.tabulate(factors.size(), j -> leftOut.test(j) ? factors.get(j) : Double.NaN);
            return chart.at(ages(axes, factors.size()))
                    .points(words.get("table.factors"), Hue.SELECTED, kept.map(scale))
                    .linked(points)
                    .add(words.get("series.left-out"), Mark.CROSSES, Hue.ADVERSE, dropped.map(scale))
                    .linked(points)
                    .build();
        });
    }

    /** The most influential ratios, and after them any other that stands out from its column. */
    public Exhibit influential() {
        return exhibit("table.influential", (title, development) -> {
            Influence influence = valuation.data().influence(measure).orElseThrow();
            List<Place> outliers = MackParameters.of(development, MackOptions.DEFAULT.withCertainTail())
                    .map(parameters -> Lists.map(Residuals.of(parameters).outliers(), Residuals.Residual::ratio))
                    .orElse(List.of());
            List<Place> ratios = Stream.concat(
                            influence.largest(INFLUENTIAL).stream().map(Influence.Effect::ratio),
                            outliers.stream().limit(INFLUENTIAL))
                    .distinct()
                    .toList();
            Table.Builder table = Table.titled(title)
                    .note(words.get("note.influence"))
                    .links(ratios)
                    .headings(words, "term.origin", "term.step", "term.link-ratio", "term.if-excluded", "term.outlier");
            for (Place ratio : ratios) {
                int i = development.axes().row(ratio.origin());
                int j = development.axes().column(ratio.age());
                table.row(
                        words.name(ratio.origin()),
                        Datum.of(Words.step(development.axes(), j)),
                        Datum.of(development.triangle().ratio(i, j), Format.FACTOR),
                        Datum.amount(influence.at(i, j)),
                        Datum.of(outliers.contains(ratio) ? words.get("term.suggested") : ""));
            }
            return table.build();
        });
    }

    /** @param onOwn empty unless the data has finer periods */
    private record Interpolated(Doubles ages, Doubles onCurve, Doubles onOwn) {}

    private Optional<Interpolated> interpolated() {
        return valuation
                .data()
                .interim()
                .flatMap(interim -> valuation.data().pattern(measure).toOptional())
                .map(pattern -> {
                    Doubles ages = ages(valuation.axes(), valuation.axes().ages());
                    Doubles own = Interim.ownShares(valuation.segment(), measure);
                    Function<Doubles, Doubles> shares =
                            basis -> ages.map(age -> pattern.withOwn(basis).at((int) age));
                    return new Interpolated(ages, shares.apply(Doubles.EMPTY), own.isEmpty() ? own : shares.apply(own));
                });
    }

    /** The shares developed at the ages of a short diagonal; nothing without one. */
    public List<Exhibit> shortDiagonal() {
        return interpolated()
                .<Exhibit>map(today -> {
                    Table.Builder table = Table.titled(words.get("interim.title"))
                            .note(words.get(
                                    valuation.segment().preparation().ownPattern()
                                                    && !today.onOwn().isEmpty()
                                            ? "interim.own-note"
                                            : "interim.note"))
                            .numbers(words.get("axis.age"), Format.PLAIN, today.ages())
                            .numbers(words.get("interim.interpolated"), Format.RATE, today.onCurve());
                    return (today.onOwn().isEmpty()
                                    ? table
                                    : table.numbers(words.get("interim.own"), Format.RATE, today.onOwn()))
                            .build();
                })
                .stream()
                .toList();
    }
}
