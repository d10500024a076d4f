package diagonal.exhibit.inflation;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.inflation.SmoothedLambda.Validation;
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
import diagonal.exhibit.ChartBuilder;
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
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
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
        return inflation.smoothed().map(SmoothedLambda::levels).orElse(Doubles.unknown(periods));
    }

    /** A chart that starts with the points of λ, and goes on over the same periods. */
    private ChartBuilder points(String title, Separation separation) {
        Doubles lambda = separation.lambda();
        List<Origin> periods = Lists.tabulate(lambda.size(), separation::calendar);
        IntPredicate isLeftOut = k -> inflation().choices().leftOut().contains(periods.get(k));
        Doubles kept = Doubles.tabulate(lambda.size(), k -> isLeftOut.test(k) ? Double.NaN : lambda.get(k));
        Doubles leftOut = Doubles.tabulate(lambda.size(), k -> isLeftOut.test(k) ? lambda.get(k) : Double.NaN);
        return new ChartBuilder(title, calendar(), level())
                .at(separation.times())
                .points("λ", Hue.OBSERVED, kept)
                .linked(periods)
                .add(words.get("series.left-out"), Mark.CROSSES, Hue.ADVERSE, leftOut)
                .linked(periods);
    }

    /** The points, the loess, and its last level carried on at the scenario's and at the embedded rates. */
    public Exhibit chart(@Nullable SegmentValuation baseline) {
        return exhibit("chart.lambda", (title, separation) -> {
            ChartBuilder chart = points(title, separation);
            if (baseline != null) {
                baseline.inflation().separation().ifSucceeded(pinned -> {
                    Series ahead = ahead(baseline, pinned, Outlook::future, "series.baseline", Hue.BASELINE);
                    Doubles times = pinned.times().concat(ahead.x());
                    Doubles levels = smoothed(baseline.inflation()).concat(ahead.y());
                    chart.add(Series.of(ahead.name(), Mark.DASHED, Hue.BASELINE, times, levels));
                });
            }
            return chart.line(words.get("series.loess"), Hue.SELECTED, smoothed(inflation()))
                    .add(ahead(valuation, separation, Outlook::embedded, "series.embedded", Hue.FITTED))
                    .add(ahead(valuation, separation, Outlook::future, "series.future", Hue.INFLATION))
                    .build()
                    .noting(caveat());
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
                .map(Outlook::fromValuation)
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
        return exhibit("table.lambda", (title, separation) -> {
            Doubles lambda = separation.lambda();
            Doubles smoothed = smoothed(inflation());
            return Table.titled(title)
                    .note(caveat())
                    .texts(words.get("term.period"), lambda.size(), k -> words.name(separation.calendar(k)))
                    .amounts("λ", lambda)
                    .numbers(words.get("term.yearly-rate"), Format.RATE, separation.yearlyRates(lambda))
                    .amounts(words.get("term.smoothed-lambda"), smoothed)
                    .numbers(words.get("term.smoothed-rate"), Format.RATE, separation.yearlyRates(smoothed))
                    .build();
        });
    }

    /** λ by each of the three variants that can run. */
    public Exhibit variants() {
        return exhibit("chart.variants", (title, chosen) -> {
            ChartBuilder chart = new ChartBuilder(title, calendar(), level());
            for (Separation.Variant variant : Separation.Variant.values()) {
                Mark mark = variant == inflation().choices().variant() ? Mark.LINE : Mark.DASHED;
                Hue hue = Hue.number(variant.ordinal());
                inflation()
                        .separation(variant)
                        .ifSucceeded(one -> chart.at(one.times()).add(words.name(variant), mark, hue, one.lambda()));
            }
            return chart.build().noting(caveat());
        });
    }

    /** The share paid at each of these ages, without the tail. */
    private static Doubles increments(Development paid, List<Age> ages) {
        Doubles developed = paid.developed().slice(0, paid.triangle().ages()).map(share -> share * paid.tail());
        Doubles reached = Doubles.of(ages, age -> developed.getOr(paid.axes().column(age), 1));
        return Doubles.tabulate(ages.size(), j -> reached.get(j) - reached.getOr(j - 1, 0));
    }

    public Exhibit patterns() {
        return exhibit("chart.two-patterns", (title, separation) -> {
            Axes axes = separation.triangle().axes();
            List<Age> ages = Lists.tabulate(axes.ages(), axes::age);
            Result<Doubles> chainLadder =
                    valuation.settled().development(Measure.PAID).map(paid -> increments(paid, ages));
            List<String> months = Lists.map(ages, age -> String.valueOf(age.months()));
            Axis shares = Axis.of(words.get("axis.share-paid"), Format.PERCENT);
            return new ChartBuilder(title, Axis.categories(words.get("axis.age"), months), shares)
                    .bars(words.get("series.separation"), Hue.FITTED, separation.pattern())
                    .line(words.get("method.chain-ladder"), Hue.SELECTED, chainLadder.orElse(Doubles.EMPTY))
                    .build();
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
            Series points = Series.of("", Mark.POINTS, Hue.SELECTED, Doubles.of(times), Doubles.of(values));
            Axis up = Axis.of(words.get("axis.weighted-residual"), Format.PERCENT);
            return Chart.of(title, calendar(), up, List.of(points.linked(cells)));
        });
    }

    public Exhibit spans() {
        return exhibit("chart.spans", (title, separation) -> {
            Loess chosen = inflation().choices().loess();
            ChartBuilder chart = points(title, separation);
            List<Hue> hues = List.of(Hue.FITTED, Hue.ALTERNATIVE, Hue.INFLATION);
            double[] others = DoubleStream.of(0.5, 0.75, 1, 1.5)
                    .filter(span -> span != chosen.span())
                    .limit(3)
                    .toArray();
            for (int k = 0; k < others.length; k++) {
                Doubles levels = smoothed(inflation().smoothedBy(chosen.withSpan(others[k])));
                chart.dashed(words.get("series.span", others[k]), hues.get(k), levels);
            }
            chart.line(words.get("series.span", chosen.span()), Hue.SELECTED, smoothed(inflation()));
            return chart.build().noting(caveat());
        });
    }

    public Exhibit crossValidation() {
        List<Validation> trials = inflation().crossValidation();
        String title = words.get("chart.cross-validation");
        Optional<Validation> best = SmoothedLambda.best(trials);
        if (best.isEmpty()) {
            return new Exhibit.Remark(title, words.get("note.no-validation"), Exhibit.Tone.WARNING);
        }
        double suggested = best.orElseThrow().span();
        Axis spans = Axis.of(words.get("setting.span"), Format.NUMBER);
        return new ChartBuilder(title, spans, Axis.of(words.get("axis.error"), Format.AMOUNT))
                .at(Doubles.of(trials, Validation::span))
                .line(words.get("series.rmse"), Hue.SELECTED, Doubles.of(trials, Validation::rootMeanSquare))
                .line(words.get("series.mae"), Hue.ALTERNATIVE, Doubles.of(trials, Validation::meanAbsolute))
                .add(Series.rule(words.get("series.suggested", suggested), Hue.FITTED, suggested))
                .build();
    }

    public Figure embeddedRate() {
        Result<Double> rate = inflation().embeddedRate();
        double error = inflation()
                .separation()
                .orNaN(separation -> separation.trendError(inflation().choices().leftOut()));
        String trend = Double.isFinite(error)
                ? words.get("figure.trend-error", new Notice.Rate(error))
                : words.get("term.triangle-trend");
        String caption = inflation().choices().embeddedRate() != null ? words.get("term.typed") : trend;
        return new Figure(
                words.get("setting.embedded-rate"),
                rate.orElse(Double.NaN),
                Format.RATE,
                rate.succeeded() ? caption : words.get("figure.type-it"));
    }

    public Figure recentRate() {
        return new Figure(
                words.get("term.recent-rate"),
                inflation().recentRate().orElse(Double.NaN),
                Format.RATE,
                words.get("series.span", inflation().choices().loess().span()));
    }
}
