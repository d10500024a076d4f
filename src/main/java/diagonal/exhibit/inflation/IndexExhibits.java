package diagonal.exhibit.inflation;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexModel;
import diagonal.core.inflation.InflationNotice;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.statistics.Law;
import diagonal.core.statistics.Loess;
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
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.Sensitivity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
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
        List<EconomicSeries> all =
                Lists.filter(valuation.inflation().economy().series(), one -> one.years().length > 0);
        if (all.isEmpty()) {
            return new Exhibit.Remark(
                    words.get("chart.series"), words.name(InflationNotice.NEEDS_SERIES.with()), Exhibit.Tone.PLAIN);
        }
        Optional<IndexModel> model = valuation.inflation().indexModel().toOptional();
        int base = model.map(IndexModel::fromYear)
                .orElse(all.stream().mapToInt(one -> one.years()[0]).max().orElseThrow());
        Axis levels = Axis.of(Origin.year(base).label() + " = 100", Format.NUMBER);
        ChartBuilder chart = new ChartBuilder(words.get("chart.series"), years(), levels);
        for (int k = 0; k < all.size(); k++) {
            EconomicSeries one = all.get(k).rebased(base).orElse(all.get(k));
            int[] known = one.years();
            Doubles x = Doubles.tabulate(known[known.length - 1] - known[0] + 1, t -> known[0] + t);
            Hue hue = Hue.number(k);
            chart.at(x).line(one.name(), hue, x.map(year -> one.level(Origin.year((int) year))));
            model.ifPresent(fit -> {
                Doubles path = projected(one, fit).orElse(Doubles.EMPTY);
                chart.at(Doubles.tabulate(path.size(), t -> fit.lastYear() + t)).dashed("", hue, path);
            });
        }
        return chart.build();
    }

    /** The level of the model's last year, then those of the years ahead. */
    private Result<Doubles> projected(EconomicSeries one, IndexModel model) {
        double deviations =
                valuation.scenario().future() instanceof Scenario.Future.Indices indices ? indices.deviations() : 0;
        int year = model.lastYear();
        SeriesPath path = model.choices().path(one);
        return one.yearly(year, year)
                .flatMap(
                        last -> path.project(one, year, YEARS_AHEAD, deviations).map(last::concat));
    }

    private static PrincipalComponents components(IndexModel model) {
        return PrincipalComponents.of(model.values());
    }

    public Exhibit correlations() {
        return exhibit("table.correlations", (title, model) -> {
            List<String> names = Lists.map(model.candidates(), EconomicSeries::name);
            Table.Builder table = Table.titled(title)
                    .note(String.join(" ", words.names(model.notices())))
                    .texts("", names);
            List<Doubles> correlations = components(model).correlations();
            for (int k = 0; k < names.size(); k++) {
                table.numbers(names.get(k), Format.RATIO, correlations.get(k));
            }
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
            IntFunction<Axis> axis = k -> {
                Notice.Rate share = new Notice.Rate(pca.shares().get(k));
                return Axis.of(words.get("axis.component", k + 1, share), Format.NUMBER);
            };
            ChartBuilder chart = new ChartBuilder(title, axis.apply(0), axis.apply(1))
                    .at(scores.apply(0))
                    .points(words.get("series.years"), Hue.OBSERVED, scores.apply(1))
                    .linked(years);
            for (int k = 0; k < model.candidates().size(); k++) {
                Doubles across = Doubles.of(0, pca.loadings().get(0).get(k));
                Doubles up = Doubles.of(0, pca.loadings().get(1).get(k));
                chart.at(across).line(model.candidates().get(k).name(), Hue.number(k), up);
            }
            return chart.build();
        });
    }

    public Exhibit coefficients() {
        return exhibit("table.regression", (title, model) -> {
            Regression fit = model.regression();
            List<String> terms = new ArrayList<>(List.of(words.get("report.intercept")));
            model.kept().forEach(series -> terms.add(series.name()));
            Origin from = Origin.year(model.fromYear());
            Origin to = Origin.year(model.toYear());
            return Table.titled(title)
                    .note(words.get("note.regression", from, to, fit.adjustedRSquared(), fit.aic()))
                    .texts("", terms)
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
        return exhibit("chart.index-fit", (title, model) -> {
            Regression fit = model.regression();
            return new ChartBuilder(title, years(), Axis.of(words.get("axis.lambda"), Format.AMOUNT))
                    .at(model.years())
                    .points(words.get("term.smoothed-lambda"), Hue.SELECTED, fit.response())
                    .line(words.get("series.fitted"), Hue.FITTED, fit.fitted())
                    .build();
        });
    }

    public Exhibit stability() {
        return exhibit("table.stability", (title, chosen) -> {
            Table.Builder table = Table.titled(title)
                    .headings(words, "setting.span", "term.series-kept", "term.adjusted-r2", "term.first-year");
            MeasuredInflation inflation = valuation.inflation();
            for (double span : new Sensitivity(valuation).spans().toArray()) {
                Loess loess = inflation.choices().loess().withSpan(span);
                Result<IndexModel> model = inflation.smoothedBy(loess).indexModel();
                double firstYear = model.flatMap(one -> one.futureRates(1, 0)).orNaN(rates -> rates.get(0));
                table.row(
                        words.pattern(span, "0.00"),
                        Datum.of(model.map(one -> names(one.kept())).orElse(Words.UNKNOWN)),
                        Datum.of(model.orNaN(one -> one.regression().adjustedRSquared()), Format.FACTOR),
                        Datum.of(firstYear, Format.RATE));
            }
            return table.build();
        });
    }

    public Exhibit tests() {
        return exhibit("table.residual-tests", (title, model) -> {
            Table.Builder table =
                    Table.titled(title).headings(words, "term.test", "term.statistic", "term.p-value", "term.verdict");
            for (ResidualTest test : ResidualTest.values()) {
                TestResult result = test.apply(model.regression());
                String verdict = Words.key(test) + (result.rejects() ? ".fails" : ".holds");
                table.row(
                        words.name(test),
                        Datum.of(result.statistic(), Format.NUMBER),
                        Datum.of(result.pValue(), Format.RATIO),
                        Datum.of(words.get(result.known() ? verdict : "check.unknown")));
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
            return switch (test) {
                case RAINBOW -> scatter(title, years(), residual, model.years(), residuals);
                case LJUNG_BOX -> autocorrelations(title, residuals);
                case DURBIN_WATSON -> {
                    Axis previous = Axis.of(words.get("axis.previous-residual"), Format.AMOUNT);
                    yield scatter(title, previous, residual, residuals.slice(0, n - 1), residuals.slice(1, n));
                }
                case BREUSCH_PAGAN -> {
                    Axis fitted = Axis.of(words.get("series.fitted"), Format.AMOUNT);
                    Axis size = Axis.of("|" + residual.title() + "|", Format.AMOUNT);
                    yield scatter(title, fitted, size, fit.fitted(), residuals.map(Math::abs));
                }
                case SHAPIRO_WILK -> {
                    double deviation = Math.sqrt(fit.residualSquares() / fit.freedom());
                    Doubles standardised = residuals.sorted().map(value -> value / deviation);
                    yield DiagnosticExhibits.quantilePlot(words, title, standardised, List.of());
                }
            };
        });
    }

    private static Chart scatter(String title, Axis across, Axis up, Doubles x, Doubles y) {
        return Chart.of(title, across, up, List.of(Series.of("", Mark.POINTS, Hue.SELECTED, x, y)));
    }

    private Chart autocorrelations(String title, Doubles residuals) {
        Doubles lags = Doubles.tabulate(Math.min(6, residuals.size() - 2), k -> k + 1);
        Doubles limit = lags.map(lag -> Law.z(0.975) / Math.sqrt(residuals.size()));
        Axis across = Axis.of(words.get("axis.lag"), Format.PLAIN);
        return new ChartBuilder(title, across, Axis.of(words.get("axis.autocorrelation"), Format.NUMBER))
                .at(lags)
                .band("", Hue.ALTERNATIVE, limit.map(x -> -x), limit)
                .bars("", Hue.SELECTED, lags.map(lag -> SeriesTests.autocorrelation(residuals, (int) lag)))
                .build();
    }

    /** Everything, for the report and the terminal. */
    public List<Exhibit> all() {
        Stream<Exhibit> model =
                Stream.of(coefficients(), steps(), tests(), stability(), correlations(), series(), biplot(), fit());
        return Stream.concat(model, Stream.of(ResidualTest.values()).map(this::plot))
                .toList();
    }
}
