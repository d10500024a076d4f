package diagonal.exhibit.inflation;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexModel;
import diagonal.core.inflation.InflationNotice;
import diagonal.core.inflation.Scenario;
import diagonal.core.statistics.Law;
import diagonal.core.statistics.PrincipalComponents;
import diagonal.core.statistics.Regression;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.statistics.SeriesTests;
import diagonal.core.statistics.TestResult;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.Sensitivity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The economic series, and the regression that explains smoothed λ by them. */
public record IndexExhibits(Words words, SegmentValuation valuation) {
    private static final int YEARS_AHEAD = 6;

    private Exhibit exhibit(String key, BiFunction<String, IndexModel, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), valuation.inflation().indexModel(), words, exhibit);
    }

    private Axis years() {
        return Axis.of(words.get("axis.calendar"), Format.PLAIN);
    }

    private static String names(List<EconomicSeries> series) {
        return series.isEmpty()
                ? Words.UNKNOWN
                : series.stream().map(EconomicSeries::name).collect(joining(", "));
    }

    /** Yearly means rebased to 100, each followed by its projection. Drawn even without a model, since it shows what is missing. */
    public Exhibit series() {
        List<EconomicSeries> all = valuation.inflation().economy().series().stream()
                .filter(one -> one.years().length > 0)
                .toList();
        if (all.isEmpty()) {
            return new Exhibit.Remark(
                    words.get("chart.series"), words.name(InflationNotice.NEEDS_SERIES.with()), Exhibit.Tone.PLAIN);
        }
        Optional<IndexModel> model = valuation.inflation().indexModel().toOptional();
        int base = model.map(IndexModel::fromYear)
                .orElse(all.stream().mapToInt(one -> one.years()[0]).max().orElseThrow());
        double deviations =
                valuation.scenario().future() instanceof Scenario.Future.Indices indices ? indices.deviations() : 0;
        List<Series> lines = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            EconomicSeries one = all.get(k).rebased(base).orElse(all.get(k));
            int[] known = one.years();
            Doubles x = Doubles.tabulate(known[known.length - 1] - known[0] + 1, t -> known[0] + t);
            Hue hue = Hue.number(k);
            lines.add(Series.of(one.name(), Mark.LINE, hue, x, x.map(year -> one.level(Origin.year((int) year)))));
            model.ifPresent(fit -> one.yearly(fit.lastYear(), fit.lastYear())
                    .flatMap(last -> fit.choices()
                            .path(one)
                            .project(one, fit.lastYear(), YEARS_AHEAD, deviations)
                            .map(last::concat))
                    .toOptional()
                    .ifPresent(path -> lines.add(Series.of(
                            "", Mark.DASHED, hue, Doubles.tabulate(path.size(), t -> fit.lastYear() + t), path))));
        }
        return Chart.of(
                words.get("chart.series"),
                years(),
                Axis.of(Origin.year(base).label() + " = 100", Format.NUMBER),
                lines);
    }

    private static PrincipalComponents components(IndexModel model) {
        return PrincipalComponents.of(model.values());
    }

    public Exhibit correlations() {
        return exhibit("table.correlations", (title, model) -> {
            List<String> names =
                    model.candidates().stream().map(EconomicSeries::name).toList();
            Table.Builder table = Table.titled(title)
                    .note(String.join(" ", words.names(model.notices())))
                    .texts("", names);
            IntStream.range(0, names.size())
                    .forEach(k -> table.numbers(
                            names.get(k),
                            Format.RATIO,
                            components(model).correlations().get(k)));
            return table.build();
        });
    }

    /** The years as points and the series as arrows, on the first two components. */
    public Exhibit biplot() {
        return exhibit("chart.biplot", (title, model) -> {
            if (model.candidates().size() < 2) {
                return new Exhibit.Remark(title, words.get("note.biplot"), Exhibit.Tone.PLAIN);
            }
            PrincipalComponents pca = components(model);
            IntFunction<Doubles> scores = k -> pca.scores()
                    .get(k)
                    .map(score -> score * Math.sqrt(pca.shares().get(k)));
            List<Origin> years = model.years().stream()
                    .mapToObj(year -> Origin.year((int) year))
                    .toList();
            List<Series> series = new ArrayList<>(List.of(
                    Series.of(words.get("series.years"), Mark.POINTS, Hue.OBSERVED, scores.apply(0), scores.apply(1))
                            .linked(years)));
            for (int k = 0; k < model.candidates().size(); k++) {
                series.add(Series.of(
                        model.candidates().get(k).name(),
                        Mark.LINE,
                        Hue.number(k),
                        Doubles.of(0, pca.loadings().get(0).get(k)),
                        Doubles.of(0, pca.loadings().get(1).get(k))));
            }
            IntFunction<Axis> axis = k -> Axis.of(
                    words.get(
                            "axis.component",
                            k + 1,
                            new Notice.Rate(pca.shares().get(k))),
                    Format.NUMBER);
            return Chart.of(title, axis.apply(0), axis.apply(1), series);
        });
    }

    public Exhibit coefficients() {
        return exhibit("table.regression", (title, model) -> {
            Regression fit = model.regression();
            return Table.titled(title)
                    .note(words.get(
                            "note.regression",
                            Origin.year(model.fromYear()),
                            Origin.year(model.toYear()),
                            fit.adjustedRSquared(),
                            fit.aic()))
                    .texts(
                            "",
                            Stream.concat(
                                            Stream.of(words.get("report.intercept")),
                                            model.kept().stream().map(EconomicSeries::name))
                                    .toList())
                    .numbers(words.get("term.coefficient"), Format.NUMBER, fit.coefficients())
                    .numbers(words.get("term.standard-error"), Format.NUMBER, fit.standardErrors())
                    .numbers(words.get("term.p-value"), Format.FACTOR, fit.pValues())
                    .build();
        });
    }

    public Exhibit steps() {
        return exhibit("table.steps", (title, model) -> {
            Table.Builder table =
                    Table.titled(title).headings(words.get("term.series-kept"), "AIC", words.get("term.adjusted-r2"));
            model.steps()
                    .forEach(step -> table.row(
                            names(step.series()),
                            Datum.of(step.regression().aic(), Format.NUMBER),
                            Datum.of(step.regression().adjustedRSquared(), Format.FACTOR)));
            return table.build();
        });
    }

    public Exhibit fit() {
        return exhibit(
                "chart.index-fit",
                (title, model) -> Chart.of(
                        title,
                        years(),
                        Axis.of(words.get("axis.lambda"), Format.AMOUNT),
                        List.of(
                                Series.of(
                                        words.get("term.smoothed-lambda"),
                                        Mark.POINTS,
                                        Hue.SELECTED,
                                        model.years(),
                                        model.regression().response()),
                                Series.of(
                                        words.get("series.fitted"),
                                        Mark.LINE,
                                        Hue.FITTED,
                                        model.years(),
                                        model.regression().fitted()))));
    }

    public Exhibit stability() {
        return exhibit("table.stability", (title, chosen) -> {
            Table.Builder table = Table.titled(title)
                    .headings(
                            words.get("setting.span"),
                            words.get("term.series-kept"),
                            words.get("term.adjusted-r2"),
                            words.get("term.first-year"));
            for (double span : new Sensitivity(valuation).spans().toArray()) {
                Result<IndexModel> model = valuation
                        .inflation()
                        .smoothedBy(valuation.inflation().choices().loess().withSpan(span))
                        .indexModel();
                table.row(
                        words.pattern(span, "0.00"),
                        Datum.of(model.map(one -> names(one.kept())).orElse(Words.UNKNOWN)),
                        Datum.of(model.orNaN(one -> one.regression().adjustedRSquared()), Format.FACTOR),
                        Datum.of(
                                model.flatMap(one -> one.futureRates(1, 0)).orNaN(rates -> rates.get(0)), Format.RATE));
            }
            return table.build();
        });
    }

    public Exhibit tests() {
        return exhibit("table.residual-tests", (title, model) -> {
            Table.Builder table = Table.titled(title)
                    .headings(
                            words.get("term.test"),
                            words.get("term.statistic"),
                            words.get("term.p-value"),
                            words.get("term.verdict"));
            for (ResidualTest test : ResidualTest.values()) {
                TestResult result = test.apply(model.regression());
                table.row(
                        words.name(test),
                        Datum.of(result.statistic(), Format.NUMBER),
                        Datum.of(result.pValue(), Format.RATIO),
                        Datum.of(words.get(
                                !result.known()
                                        ? "check.unknown"
                                        : Words.key(test) + (result.rejects() ? ".fails" : ".holds"))));
            }
            return table.build();
        });
    }

    public Exhibit plot(ResidualTest test) {
        return exhibit(Words.key(test), (title, model) -> {
            Regression fit = model.regression();
            Doubles residuals = fit.residuals();
            int n = residuals.size();
            Axis residual = Axis.of(words.get("axis.residual"), Format.AMOUNT);
            BiFunction<Doubles, Doubles, List<Series>> points =
                    (x, y) -> List.of(Series.of("", Mark.POINTS, Hue.SELECTED, x, y));
            double deviation = Math.sqrt(fit.residualSquares() / fit.freedom());
            return switch (test) {
                case RAINBOW -> Chart.of(title, years(), residual, points.apply(model.years(), residuals));
                case LJUNG_BOX -> {
                    Doubles lags = Doubles.tabulate(Math.min(6, n - 2), k -> k + 1);
                    Doubles limit = lags.map(lag -> Law.z(0.975) / Math.sqrt(n));
                    yield Chart.of(
                            title,
                            Axis.of(words.get("axis.lag"), Format.PLAIN),
                            Axis.of(words.get("axis.autocorrelation"), Format.NUMBER),
                            List.of(
                                    Series.band("", Hue.ALTERNATIVE, lags, limit.map(x -> -x), limit),
                                    Series.of(
                                            "",
                                            Mark.BARS,
                                            Hue.SELECTED,
                                            lags,
                                            lags.map(lag -> SeriesTests.autocorrelation(residuals, (int) lag)))));
                }
                case DURBIN_WATSON ->
                    Chart.of(
                            title,
                            Axis.of(words.get("axis.previous-residual"), Format.AMOUNT),
                            residual,
                            points.apply(residuals.slice(0, n - 1), residuals.slice(1, n)));
                case BREUSCH_PAGAN ->
                    Chart.of(
                            title,
                            Axis.of(words.get("series.fitted"), Format.AMOUNT),
                            Axis.of("|" + residual.title() + "|", Format.AMOUNT),
                            points.apply(fit.fitted(), residuals.map(Math::abs)));
                case SHAPIRO_WILK ->
                    DiagnosticExhibits.quantilePlot(
                            words,
                            title,
                            Doubles.of(residuals.stream()
                                    .sorted()
                                    .map(value -> value / deviation)
                                    .toArray()),
                            List.of());
            };
        });
    }

    /** Everything, for the report and the terminal. */
    public List<Exhibit> all() {
        return Stream.concat(
                        Stream.of(
                                coefficients(),
                                steps(),
                                tests(),
                                stability(),
                                correlations(),
                                series(),
                                biplot(),
                                fit()),
                        Stream.of(ResidualTest.values()).map(this::plot))
                .toList();
    }
}
