package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.Development;
import diagonal.core.diagnostics.Linearity;
import diagonal.core.diagnostics.RankTest;
import diagonal.core.diagnostics.Residuals;
import diagonal.core.diagnostics.Residuals.Residual;
import diagonal.core.statistics.SeriesTests;
import diagonal.core.statistics.TestResult;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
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
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The chain ladder's assumptions on one triangle, each with its plots, its tests and a verdict. */
public final class DiagnosticExhibits {
    public enum Assumption {
        LINEARITY,
        INDEPENDENCE,
        VARIANCE,
        RESAMPLING
    }

    /** @param passes null where the triangle is too small to tell */
    private record Check(
            String key,
            double statistic,
            Datum criterion,
            @Nullable Boolean passes) {
        static Check of(String key, TestResult test) {
            return new Check(
                    key,
                    test.statistic(),
                    Datum.of(test.pValue(), Format.RATIO),
                    test.known() ? !test.rejects() : null);
        }
    }

    private final Words words;
    private final Development development;
    private final Axes axes;
    private final Residuals residuals;
    private final Linearity linearity;
    private final Map<Assumption, List<Check>> checks = new EnumMap<>(Assumption.class);

    public DiagnosticExhibits(Words words, Development development) {
        this.words = words;
        this.development = development;
        this.axes = development.axes();
        this.residuals = MackParameters.of(development, MackOptions.DEFAULT.withCertainTail())
                .map(Residuals::of)
                .orElse(new Residuals(axes, List.of()));
        this.linearity = Linearity.of(development);
    }

    private List<Check> checks(Assumption assumption) {

        return checks.computeIfAbsent(assumption, key -> switch (assumption) {
            case LINEARITY -> List.of(intercepts());
            case INDEPENDENCE ->
                List.of(
                        ranked("calendar", RankTest.calendarYears(development)),
                        ranked("correlation", RankTest.correlatedFactors(development)));
            case VARIANCE ->
                List.of(
                        Check.of("spread-size", residuals.spreadAgainst(Residual::size)),
                        Check.of("spread-age", residuals.spreadAgainst(Residual::column)),
                        Check.of("drift-origin", residuals.driftAlong(Residual::row)),
                        Check.of("drift-calendar", residuals.driftAlong(Residual::period)));
            case RESAMPLING ->
                List.of(
                        Check.of("next-origin", residuals.neighbours(1, 0)),
                        Check.of("next-age", residuals.neighbours(0, 1)),
                        Check.of("same-diagonal", residuals.neighbours(1, -axes.stepsPerOrigin())),
                        Check.of("ljung-box", residuals.ljungBox()),
                        Check.of("normality", residuals.normality()));
        });
    }

    private Check ranked(String key, RankTest test) {
        String range = words.get(
                "check.range",
                words.pattern(test.expected() - test.margin(), "0.00"),
                words.pattern(test.expected() + test.margin(), "0.00"));
        return new Check(
                key,
                test.statistic(),
                Datum.of(test.known() ? range : Words.UNKNOWN),
                test.known() ? !test.rejects() : null);
    }

    /** How many of an assumption's tests pass, out of those that can be run. */
    public Figure score(Assumption assumption) {
        long known = checks(assumption).stream()
                .filter(check -> check.passes() != null)
                .count();
        long failed = checks(assumption).stream()
                .filter(check -> Boolean.FALSE.equals(check.passes()))
                .count();
        if (known == 0) {
            return new Figure(words.name(assumption), Double.NaN, Format.COUNT, words.get("check.unknown"));
        }
        String note = words.get(failed == 0 ? "check.all-pass" : "check.some-fail", known, failed);
        return new Figure(
                words.name(assumption),
                known - failed,
                Format.COUNT,
                note,
                words.get(failed == 0 ? "check.holds" : "check.doubtful"));
    }

    public Exhibit.Remark verdict(Assumption assumption) {
        List<String> doubts = checks(assumption).stream()
                .filter(check -> Boolean.FALSE.equals(check.passes()))
                .map(check -> words.get("check." + check.key() + ".fails"))
                .toList();
        if (checks(assumption).stream().allMatch(check -> check.passes() == null)) {
            return new Exhibit.Remark(words.name(assumption), words.get("check.too-small"), Exhibit.Tone.PLAIN);
        }
        return doubts.isEmpty()
                ? new Exhibit.Remark(
                        words.name(assumption), words.get(Words.key(assumption) + ".holds"), Exhibit.Tone.PASS)
                : new Exhibit.Remark(words.name(assumption), String.join(" ", doubts), Exhibit.Tone.WARNING);
    }

    public Table tests(Assumption assumption) {
        Table.Builder table = Table.titled(words.get("table.tests"))
                .headings(words, "term.test", "term.statistic", "term.criterion", "term.verdict");
        for (Check check : checks(assumption)) {
            Boolean passes = check.passes();
            table.row(
                    words.get("check." + check.key()),
                    Datum.of(check.statistic(), Format.RATIO),
                    check.criterion(),
                    Datum.of(words.get(passes == null ? "check.unknown" : passes ? "check.passes" : "check.fails")));
        }
        return table.build();
    }

    /** @param column the column of ratios shown by the plots that take one */
    public List<Exhibit> evidence(Assumption assumption, int column) {
        int j = Math.min(column, development.columns() - 1);
        if (j < 0) {
            return List.of();
        }
        return switch (assumption) {
            case LINEARITY -> List.of(scatter(j), fits());
            case INDEPENDENCE -> List.of(ratiosByOrigin(j), tallies());
            case VARIANCE -> residualCharts();
            case RESAMPLING -> List.of(quantilePlot());
        };
    }

    private List<Exhibit> residualCharts() {
        Axis size = Axis.of(words.get("axis.relative-size"), Format.NUMBER);
        Axis origin = Axis.of(words.get("term.origin"), Format.PLAIN);
        Axis age = Axis.of(words.get("axis.age"), Format.PLAIN);
        Axis calendar = Axis.of(words.get("axis.calendar"), Format.PLAIN);
        ToDoubleFunction<Residual> period = one -> axes.calendar(one.period()).time();
        ToDoubleFunction<Residual> start = one -> one.ratio().origin().time();
        ToDoubleFunction<Residual> months = one -> one.ratio().age().months();
        return List.of(
                residualChart("chart.residuals-size", size, Residual::size),
                residualChart("chart.residuals-origin", origin, start),
                residualChart("chart.residuals-age", age, months),
                residualChart("chart.residuals-calendar", calendar, period));
    }

    private List<Series> points(int j, IntToDoubleFunction x, IntToDoubleFunction y) {
        int[] rows = IntStream.range(0, axes.size())
                .filter(i -> development.triangle().hasLink(i, j))
                .toArray();
        List<Place> links = Arrays.stream(rows).mapToObj(i -> axes.place(i, j)).toList();
        Doubles across = Doubles.tabulate(rows.length, k -> x.applyAsDouble(rows[k]));
        Function<Boolean, Doubles> up = used -> Doubles.tabulate(
                rows.length, k -> development.isUsed(rows[k], j) == used ? y.applyAsDouble(rows[k]) : Double.NaN);
        return List.of(
                Series.of(words.get("series.origins"), Mark.POINTS, Hue.OBSERVED, across, up.apply(true))
                        .linked(links),
                Series.of(words.get("series.left-out"), Mark.CROSSES, Hue.ADVERSE, across, up.apply(false))
                        .linked(links));
    }

    private Chart scatter(int j) {
        Triangle triangle = development.triangle();
        List<Series> points = points(j, i -> triangle.at(i, j), i -> triangle.at(i, j + 1));
        DoubleSummaryStatistics reach = points.get(0).x().stream().summaryStatistics();
        Doubles ends = Doubles.of(Math.min(0, reach.getMin()), Math.max(0, reach.getMax()));
        Doubles selected = ends.map(end -> end * development.steps().get(j));
        Axis before = Axis.of(words.get("axis.amount-at", axes.age(j)), Format.AMOUNT);
        Axis after = Axis.of(words.get("axis.amount-at", axes.age(j + 1)), Format.AMOUNT);
        return Chart.of(words.get("chart.linearity", Words.step(axes, j)), before, after, points)
                .adding(List.of(Series.of(words.get("term.selected"), Mark.LINE, Hue.SELECTED, ends, selected)));
    }

    private Table fits() {
        return Table.titled(words.get("table.fits"))
                .note(words.get("note.fits"))
                .texts(words.get("term.step"), development.columns(), j -> Words.step(axes, j))
                .numbers("R²", Format.FACTOR, linearity.rSquared())
                .numbers(words.get("term.intercept-p"), Format.RATIO, linearity.interceptProbability())
                .build();
    }

    private Chart ratiosByOrigin(int j) {
        List<Series> points = points(j, i -> i, i -> development.triangle().ratio(i, j));
        Doubles rows = points.get(0).x();
        Doubles selected = rows.map(i -> development.steps().get(j));
        Axis origins = Axis.categories(words.get("term.origin"), words.names(axes.origins()));
        Axis ratios = Axis.of(words.get("term.link-ratio"), Format.RATIO);
        return Chart.of(words.get("chart.ratios", Words.step(axes, j)), origins, ratios, points)
                .adding(List.of(Series.of(words.get("term.selected"), Mark.LINE, Hue.SELECTED, rows, selected)));
    }

    private Chart tallies() {
        List<RankTest.Tally> tallies = RankTest.tallies(development);
        List<String> periods = Lists.map(tallies, tally -> words.name(axes.calendar(tally.period())));
        Axis calendar = Axis.categories(words.get("axis.calendar"), periods);
        return new ChartBuilder(words.get("chart.tallies"), calendar, Axis.of(words.get("axis.ratios"), Format.COUNT))
                .bars(words.get("series.above"), Hue.ADVERSE, Doubles.of(tallies, RankTest.Tally::large))
                .bars(words.get("series.below"), Hue.ALTERNATIVE, Doubles.of(tallies, tally -> -tally.small()))
                .build();
    }

    private Chart residualChart(String key, Axis axis, ToDoubleFunction<Residual> x) {
        Series points = Series.of("", Mark.POINTS, Hue.SELECTED, residuals.values(x), residuals.values(Residual::value))
                .linked(Lists.map(residuals.all(), Residual::ratio));
        return Chart.of(words.get(key), axis, Axis.of(words.get("axis.residual"), Format.NUMBER), List.of(points));
    }

    private Chart quantilePlot() {
        List<Residual> sorted = residuals.all().stream()
                .sorted(Comparator.comparingDouble(Residual::value))
                .toList();
        List<Place> ratios = Lists.map(sorted, Residual::ratio);
        return quantilePlot(words, words.get("chart.quantiles"), Doubles.of(sorted, Residual::value), ratios);
    }

    /** Sorted standardised residuals against the normal law. */
    public static Chart quantilePlot(Words words, String title, Doubles sorted, List<?> links) {
        Doubles scores = SeriesTests.normalScores(sorted.size());
        Axis across = Axis.of(words.get("axis.normal-quantile"), Format.NUMBER);
        Axis up = Axis.of(words.get("axis.residual"), Format.NUMBER);
        Series diagonal = Series.of("", Mark.DASHED, Hue.FITTED, scores, scores);
        Series points = Series.of("", Mark.POINTS, Hue.SELECTED, scores, sorted);
        return Chart.of(title, across, up, List.of(diagonal, points.linked(links)));
    }

    private Check intercepts() {
        double smallest = linearity.smallestProbability();
        Datum criterion = Datum.of(
                Double.isNaN(smallest) ? Words.UNKNOWN : "≥ " + words.pattern(linearity.threshold(), "0.0000"));
        return new Check("intercepts", smallest, criterion, Double.isNaN(smallest) ? null : !linearity.isInDoubt());
    }
}
