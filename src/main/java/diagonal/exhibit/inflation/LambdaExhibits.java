package diagonal.exhibit.inflation;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Inflation as the triangle shows it: λ, its rates, its loess and where the scenario takes it. */
public record LambdaExhibits(Words words, SegmentValuation valuation) {
    private static final int YEARS_AHEAD = 6;

    private MeasuredInflation inflation() {
        return valuation.inflation();
    }

    private Exhibit exhibit(String key, BiFunction<String, Separation, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), inflation().separation(), words, exhibit);
    }

    private Axis calendar() {
        return Axis.of(words.get("axis.calendar"), Format.PLAIN);
    }

    private Axis level() {
        return Axis.of(words.get(inflation().isPerClaim() ? "axis.lambda" : "axis.lambda-total"), Format.AMOUNT);
    }

    private static Doubles smoothed(MeasuredInflation inflation) {
        int periods = inflation
                .separation()
                .map(separation -> separation.lambda().size())
                .orElse(0);
        return inflation
                .smoothed()
                .map(SmoothedLambda::levels)
                .toOptional()
                .orElseGet(() -> Doubles.tabulate(periods, k -> Double.NaN));
    }

    private List<Series> points(Separation separation) {
        List<Origin> periods = IntStream.range(0, separation.lambda().size())
                .mapToObj(separation::calendar)
                .toList();
        Function<Boolean, Doubles> levels = out -> Doubles.tabulate(
                periods.size(),
                k -> inflation().choices().leftOut().contains(periods.get(k)) == out
                        ? separation.lambda().get(k)
                        : Double.NaN);
        return List.of(
                Series.of("λ", Mark.POINTS, Hue.OBSERVED, separation.times(), levels.apply(false))
                        .linked(periods),
                Series.of(
                                words.get("series.left-out"),
                                Mark.CROSSES,
                                Hue.ADVERSE,
                                separation.times(),
                                levels.apply(true))
                        .linked(periods));
    }

    /** The points, the loess, and its last level carried on at the scenario's and at the embedded rates. */
    public Exhibit chart(@Nullable SegmentValuation baseline) {
        return exhibit("chart.lambda", (title, separation) -> {
            List<Series> series = new ArrayList<>(points(separation));
            if (baseline != null) {
                baseline.inflation().separation().toOptional().ifPresent(pinned -> {
                    Series ahead = ahead(baseline, pinned, Outlook::future, "series.baseline", Hue.BASELINE);
                    series.add(Series.of(
                            ahead.name(),
                            Mark.DASHED,
                            Hue.BASELINE,
                            pinned.times().concat(ahead.x()),
                            smoothed(baseline.inflation()).concat(ahead.y())));
                });
            }
            series.add(Series.of(
                    words.get("series.loess"), Mark.LINE, Hue.SELECTED, separation.times(), smoothed(inflation())));
            series.add(ahead(valuation, separation, Outlook::embedded, "series.embedded", Hue.FITTED));
            series.add(ahead(valuation, separation, Outlook::future, "series.future", Hue.INFLATION));
            return Chart.of(title, calendar(), level(), series).noting(caveat());
        });
    }

    private String caveat() {
        return inflation().smoothed().problem().map(words::name).orElseGet(() -> {
            List<String> parts = new ArrayList<>();
            if (!inflation().isPerClaim()) {
                parts.add(words.get("note.no-counts"));
            }
            if (!inflation().exclusionsStillInLambda().isEmpty()) {
                parts.add(words.get("note.exclusions-in-lambda"));
            }
            inflation().separation().orElseThrow().notices().forEach(notice -> parts.add(words.name(notice)));
            return String.join(" ", parts);
        });
    }

    private Series ahead(
            SegmentValuation subject, Separation separation, Function<Outlook, Doubles> path, String key, Hue hue) {
        // With no b to be had, a typed excess is still drawn: over the trend of the λ that is on the chart.
        Optional<Outlook> outlook = subject.totalOutlook()
                .toOptional()
                .or(() -> subject.outlook()
                        .flatMap(stated -> subject.inflation().trend().map(trend -> stated.over(Doubles.of(trend))))
                        .toOptional());
        double start = subject.inflation()
                .smoothed()
                .map(smoothed -> smoothed.levels().last())
                .orElse(separation.lambda().last());
        Doubles levels = outlook.map(known -> Doubles.of(1)
                        .concat(Outlook.index(path.apply(known), YEARS_AHEAD, Grain.YEAR, false))
                        .map(index -> index * start))
                .orElse(Doubles.EMPTY);
        return Series.of(
                words.get(key),
                hue == Hue.INFLATION ? Mark.LINE : Mark.DASHED,
                hue,
                Doubles.tabulate(levels.size(), t -> separation.times().last() + t),
                levels);
    }

    public Exhibit table() {
        return exhibit(
                "table.lambda",
                (title, separation) -> Table.titled(title)
                        .note(caveat())
                        .texts(
                                words.get("term.period"),
                                IntStream.range(0, separation.lambda().size())
                                        .mapToObj(k -> words.name(separation.calendar(k)))
                                        .toList())
                        .numbers("λ", Format.AMOUNT, separation.lambda())
                        .numbers(
                                words.get("term.yearly-rate"), Format.RATE, separation.yearlyRates(separation.lambda()))
                        .numbers(words.get("term.smoothed-lambda"), Format.AMOUNT, smoothed(inflation()))
                        .numbers(
                                words.get("term.smoothed-rate"),
                                Format.RATE,
                                separation.yearlyRates(smoothed(inflation())))
                        .build());
    }

    /** λ by each of the three variants that can run. */
    public Exhibit variants() {
        return exhibit("chart.variants", (title, chosen) -> {
            List<Series> series = new ArrayList<>();
            for (Separation.Variant variant : Separation.Variant.values()) {
                inflation()
                        .separation(variant)
                        .toOptional()
                        .ifPresent(separation -> series.add(Series.of(
                                words.name(variant),
                                variant == inflation().choices().variant() ? Mark.LINE : Mark.DASHED,
                                Hue.number(variant.ordinal()),
                                separation.times(),
                                separation.lambda())));
            }
            return Chart.of(title, calendar(), level(), series).noting(caveat());
        });
    }

    public Exhibit patterns() {
        return exhibit("chart.two-patterns", (title, separation) -> {
            Axes axes = separation.triangle().axes();
            List<Age> ages = IntStream.range(0, axes.ages()).mapToObj(axes::age).toList();
            Doubles chainLadder = valuation
                    .development(Measure.PAID)
                    .map(paid -> {
                        Doubles developed = paid.developed()
                                .slice(0, paid.triangle().ages())
                                .map(share -> share * paid.tail());
                        Doubles reached = Doubles.tabulate(
                                ages.size(), j -> developed.getOr(paid.axes().column(ages.get(j)), 1));
                        return Doubles.tabulate(ages.size(), j -> reached.get(j) - reached.getOr(j - 1, 0));
                    })
                    .orElse(Doubles.EMPTY);
            return Chart.of(
                    title,
                    Axis.categories(
                            words.get("axis.age"),
                            ages.stream()
                                    .map(age -> String.valueOf(age.months()))
                                    .toList()),
                    Axis.of(words.get("axis.share-paid"), Format.PERCENT),
                    List.of(
                            Series.of(words.get("series.separation"), Mark.BARS, Hue.FITTED, separation.pattern()),
                            Series.of(words.get("method.chain-ladder"), Mark.LINE, Hue.SELECTED, chainLadder)));
        });
    }

    /** Late cells are tiny and their relative residuals wild, so each is weighted by √c(j). */
    public Exhibit residuals() {
        return exhibit("chart.separation-residuals", (title, separation) -> {
            List<Double> times = new ArrayList<>();
            List<Double> values = new ArrayList<>();
            List<Place> cells = new ArrayList<>();
            Triangle paid = separation.triangle();
            for (int i = 0; i < paid.origins(); i++) {
                for (int j = 0; j <= paid.latestColumn(i); j++) {
                    times.add(separation.calendar(separation.diagonal(i, j)).time());
                    values.add(separation.relativeResidual(i, j)
                            * Math.sqrt(Math.abs(separation.pattern().get(j))));
                    cells.add(paid.axes().place(i, j));
                }
            }
            return Chart.of(
                    title,
                    calendar(),
                    Axis.of(words.get("axis.weighted-residual"), Format.PERCENT),
                    List.of(Series.of("", Mark.POINTS, Hue.SELECTED, Doubles.of(times), Doubles.of(values))
                            .linked(cells)));
        });
    }

    public Exhibit spans() {
        return exhibit("chart.spans", (title, separation) -> {
            Loess chosen = inflation().choices().loess();
            List<Series> series = new ArrayList<>(points(separation));
            double[] others = DoubleStream.of(0.5, 0.75, 1, 1.5)
                    .filter(span -> span != chosen.span())
                    .limit(3)
                    .toArray();
            for (int k = 0; k < others.length; k++) {
                Doubles levels = smoothed(inflation().smoothedBy(chosen.withSpan(others[k])));
                series.add(Series.of(
                        words.get("series.span", others[k]),
                        Mark.DASHED,
                        List.of(Hue.FITTED, Hue.ALTERNATIVE, Hue.INFLATION).get(k),
                        separation.times(),
                        levels));
            }
            series.add(Series.of(
                    words.get("series.span", chosen.span()),
                    Mark.LINE,
                    Hue.SELECTED,
                    separation.times(),
                    smoothed(inflation())));
            return Chart.of(title, calendar(), level(), series).noting(caveat());
        });
    }

    public Exhibit crossValidation() {
        List<SmoothedLambda.Validation> trials = inflation().crossValidation();
        String title = words.get("chart.cross-validation");
        Optional<SmoothedLambda.Validation> best = SmoothedLambda.best(trials);
        if (best.isEmpty()) {
            return new Exhibit.Remark(title, words.get("note.no-validation"), Exhibit.Tone.WARNING);
        }
        Doubles spans = Doubles.tabulate(trials.size(), k -> trials.get(k).span());
        return Chart.of(
                title,
                Axis.of(words.get("setting.span"), Format.NUMBER),
                Axis.of(words.get("axis.error"), Format.AMOUNT),
                List.of(
                        Series.of(
                                words.get("series.rmse"),
                                Mark.LINE,
                                Hue.SELECTED,
                                spans,
                                Doubles.tabulate(
                                        trials.size(), k -> trials.get(k).rootMeanSquare())),
                        Series.of(
                                words.get("series.mae"),
                                Mark.LINE,
                                Hue.ALTERNATIVE,
                                spans,
                                Doubles.tabulate(
                                        trials.size(), k -> trials.get(k).meanAbsolute())),
                        Series.rule(
                                words.get("series.suggested", best.orElseThrow().span()),
                                Hue.FITTED,
                                best.orElseThrow().span())));
    }

    public Figure embeddedRate() {
        boolean typed = inflation().choices().embeddedRate() != null;
        Result<Double> rate = inflation().embeddedRate();
        return new Figure(
                words.get("setting.embedded-rate"),
                rate.orElse(Double.NaN),
                Format.RATE,
                words.get(!rate.succeeded() ? "figure.type-it" : typed ? "term.typed" : "term.triangle-trend"));
    }

    public Figure recentRate() {
        return new Figure(
                words.get("term.recent-rate"),
                inflation().recentRate().orElse(Double.NaN),
                Format.RATE,
                words.get("series.span", inflation().choices().loess().span()));
    }
}
