package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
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
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factors of one triangle, its pattern and its tail. */
public record DevelopmentExhibits(Words words, SegmentValuation valuation, Measure measure) {
    private static final int INFLUENTIAL = 10;

    private Exhibit exhibit(String key, BiFunction<String, Development, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), valuation.development(measure), words, exhibit);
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
            List<Series> series = new ArrayList<>(origins(development));
            if (measure == Measure.PAID) {
                valuation
                        .inflation()
                        .separation()
                        .toOptional()
                        .ifPresent(separation -> series.add(Series.of(
                                words.get("series.separation"),
                                Mark.DASHED,
                                Hue.FITTED,
                                ages(
                                        separation.triangle().axes(),
                                        separation.pattern().size()),
                                separation.pattern().cumulated().map(share -> share / development.tail()))));
            }
            if (baseline != null) {
                baseline.development(measure)
                        .toOptional()
                        .ifPresent(
                                pinned -> series.add(developed("series.baseline", Mark.DASHED, Hue.BASELINE, pinned)));
            }
            series.add(developed("term.selected", Mark.LINE, Hue.SELECTED, development));
            return Chart.of(title, ageAxis(), Axis.of(words.get("axis.developed"), Format.PERCENT), series);
        });
    }

    private Series developed(String key, Mark mark, Hue hue, Development development) {
        int ages = development.triangle().ages();
        return Series.of(
                words.get(key),
                mark,
                hue,
                ages(development.axes(), ages),
                development.developed().slice(0, ages));
    }

    private List<Series> origins(Development development) {
        Triangle triangle = development.triangle();
        Doubles ultimates = development.ultimates();
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        List<Double> excluded = new ArrayList<>();
        List<Object> links = new ArrayList<>();
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j <= triangle.latestColumn(i) + 1; j++) {
                double share = j > triangle.latestColumn(i) ? Double.NaN : triangle.at(i, j) / ultimates.get(i);
                boolean endsRatio = j > 0 && triangle.hasLink(i, j - 1);
                x.add((double) triangle.axes().age(j).months());
                y.add(share);
                links.add(
                        endsRatio
                                ? triangle.axes().place(i, j - 1)
                                : triangle.axes().origin(i));
                excluded.add(
                        endsRatio
                                        && development
                                                .choices()
                                                .exclusions()
                                                .containsKey(triangle.axes().place(i, j - 1))
                                ? share
                                : Double.NaN);
            }
        }
        return List.of(
                Series.of(words.get("series.origins"), Mark.FAINT, Hue.OBSERVED, Doubles.of(x), Doubles.of(y))
                        .linked(links),
                Series.of(words.get("series.excluded"), Mark.CROSSES, Hue.ADVERSE, Doubles.of(x), Doubles.of(excluded))
                        .linked(links));
    }

    public Exhibit factors() {
        return exhibit("table.factors", (title, development) -> {
            Table.Builder table = Table.titled(title)
                    .headings(
                            words.get("axis.age"),
                            words.get("term.factor"),
                            words.get("term.cumulative-factor"),
                            words.get("axis.developed"),
                            words.get("term.choice"));
            for (int j = 0; j <= development.columns(); j++) {
                boolean tail = j == development.columns();
                table.row(
                        tail ? words.get("setting.tail") : Words.step(development.axes(), j),
                        Table.Datum.of(
                                tail ? development.tail() : development.steps().get(j), Format.FACTOR),
                        Table.Datum.of(development.cumulativeFactor(j), Format.FACTOR),
                        Table.Datum.of(1 / development.cumulativeFactor(j), Format.PERCENT),
                        Table.Datum.of(words.name(
                                tail
                                        ? development.choices().tail()
                                        : development
                                                .choices()
                                                .choice(development.axes().age(j)))));
            }
            return table.build();
        });
    }

    /** The three curves over the later factors. It is drawn even when the chosen curve fails, since it shows why. */
    public Exhibit tail() {
        DevelopmentChoices choices = valuation.segment().choices(measure);
        Result<Development> untailed = valuation
                .data()
                .projected(measure)
                .flatMap(triangle -> Development.of(triangle, choices.withTail(TailChoice.NONE)));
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
            List<Series> series = new ArrayList<>();
            for (TailCurve curve : TailCurve.values()) {
                double tail = Development.of(development.triangle(), choices.withTail(fitted.withCurve(curve)))
                        .orNaN(Development::tail);
                curve.fit(factors, leftOut)
                        .toOptional()
                        .ifPresent(line -> series.add(Series.of(
                                words.name(curve) + " " + words.format(tail, Format.FACTOR),
                                choices.tail().equals(fitted) && fitted.curve() == curve ? Mark.LINE : Mark.DASHED,
                                List.of(Hue.FITTED, Hue.ALTERNATIVE, Hue.INFLATION)
                                        .get(curve.ordinal()),
                                ages(axes, shown),
                                Doubles.tabulate(shown, j -> scale.applyAsDouble(curve.factor(line, j))))));
            }
            List<Age> points =
                    IntStream.range(0, factors.size()).mapToObj(axes::age).toList();
            for (boolean out : new boolean[] {false, true}) {
                Doubles y = Doubles.tabulate(
                        factors.size(), j -> leftOut.test(j) == out ? scale.applyAsDouble(factors.get(j)) : Double.NaN);
                series.add(Series.of(
                                words.get(out ? "series.left-out" : "table.factors"),
                                out ? Mark.CROSSES : Mark.POINTS,
                                out ? Hue.ADVERSE : Hue.SELECTED,
                                ages(axes, factors.size()),
                                y)
                        .linked(points));
            }
            return Chart.of(title, ageAxis(), Axis.of("ln(f − 1)", Format.NUMBER), series);
        });
    }

    /** The most influential ratios, and after them any other that stands out from its column. */
    public Exhibit influential() {
        return exhibit("table.influential", (title, development) -> {
            Influence influence = valuation.data().influence(measure).orElseThrow();
            Set<Place> outliers = MackParameters.of(
                            development, MackOptions.DEFAULT.withTailSigma(0.0).withTailError(0.0))
                    .map(parameters -> Residuals.of(parameters).outliers().stream()
                            .map(Residuals.Residual::ratio)
                            .collect(Collectors.toCollection(LinkedHashSet::new)))
                    .toOptional()
                    .orElseGet(LinkedHashSet::new);
            List<Place> ratios = Stream.concat(
                            influence.largest(INFLUENTIAL).stream().map(Influence.Effect::ratio),
                            outliers.stream().limit(INFLUENTIAL))
                    .distinct()
                    .toList();
            Table.Builder table = Table.titled(title)
                    .note(words.get("note.influence"))
                    .links(ratios)
                    .headings(
                            words.get("term.origin"),
                            words.get("term.step"),
                            words.get("term.link-ratio"),
                            words.get("term.if-excluded"),
                            words.get("term.outlier"));
            for (Place ratio : ratios) {
                int i = development.axes().row(ratio.origin());
                int j = development.axes().column(ratio.age());
                table.row(
                        words.name(ratio.origin()),
                        Table.Datum.of(Words.step(development.axes(), j)),
                        Table.Datum.of(development.triangle().ratio(i, j), Format.FACTOR),
                        Table.Datum.amount(influence.at(i, j)),
                        Table.Datum.of(outliers.contains(ratio) ? words.get("term.suggested") : ""));
            }
            return table.build();
        });
    }
}
