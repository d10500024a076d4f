package diagonal.core;

import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.value;
import static diagonal.Fixtures.withOptions;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.diagnostics.RankTest;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.statistics.Distribution;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.core.uncertainty.PoissonModel;
import diagonal.study.ExposureData;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What R and Python give on Taylor-Ashe. Unlike {@link ReferenceTest}, it needs nothing outside the repository. */
class QuotedFiguresTest {
    private static final Triangle PAID = read("taylor-ashe");

    private DevelopmentChoices choices = DevelopmentChoices.DEFAULT;
    private MethodOptions methodOptions = MethodOptions.DEFAULT;
    private MackOptions mackOptions = MackOptions.DEFAULT;
    private int runs;

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvFileSource(resources = "/data/taylor-ashe-quoted.csv", numLinesToSkip = 1)
    void agreesWithThePeer(
            String calculation,
            @Nullable String options,
            String figure,
            double expected,
            double tolerance,
            String source) {
        if (options != null) {
            List.of(options.split(" ")).forEach(this::choose);
        }
        assertEquals(expected, requireNonNull(figures(calculation).get(figure), figure), tolerance, source);
    }

    private void choose(String option) {
        String text = option.substring(option.indexOf('=') + 1);
        String constant = text.toUpperCase(Locale.ROOT).replace('-', '_');
        Averaging averaging = choices.averaging();
        switch (option.replaceFirst("=.*", "")) {
            case "average" -> choices = choices.withAveraging(averaging.withAverage(Average.valueOf(constant)));
            case "last" -> choices = choices.withAveraging(averaging.withLast(Integer.parseInt(text)));
            case "without-highest" -> choices = choices.withAveraging(averaging.withDropHigh(true));
            case "without-lowest" -> choices = choices.withAveraging(averaging.withDropLow(true));
            case "exclude" -> choices = choices.excluding(ratios(text.split("\\+")));
            case "tail" -> choices = choices.withTail(new TailChoice.Typed(Double.parseDouble(text)));
            case "curve" -> choices = choices.withTail(TailChoice.Fitted.of(TailCurve.valueOf(constant)));
            case "fit-from" -> choices = choices.withTail(fittedFrom(Integer.parseInt(text)));
            case "loss-ratio" -> methodOptions = methodOptions.withLossRatio(Double.parseDouble(text));
            case "trend" -> methodOptions = methodOptions.withCapeCodTrend(Double.parseDouble(text));
            case "decay" -> methodOptions = methodOptions.withCapeCodDecay(Double.parseDouble(text));
            case "growth" -> methodOptions = methodOptions.withGrowthCurve(GrowthCurve.valueOf(constant));
            case "end" -> methodOptions = methodOptions.withGrowthEnd(new Age(12 * Integer.parseInt(text)));
            case "sigma" -> mackOptions = mackOptions.withSigmaRule(MackOptions.SigmaRule.valueOf(constant));
            case "tail-sigma" -> mackOptions = mackOptions.withTailSigma(Double.parseDouble(text));
            case "tail-error" -> mackOptions = mackOptions.withTailError(Double.parseDouble(text));
            case "runs" -> runs = Integer.parseInt(text);
            default -> throw new IllegalArgumentException(option);
        }
    }

    private TailChoice fittedFrom(int factor) {
        Set<Age> earlier =
                IntStream.range(0, factor - 1).mapToObj(PAID.axes()::age).collect(Collectors.toSet());
        return ((TailChoice.Fitted) choices.tail()).withLeftOut(earlier);
    }

    private Map<String, Double> figures(String calculation) {
        Development development = Development.of(PAID, choices).orElseThrow();
        return switch (calculation) {
            case "tail" -> Map.of("factor", development.tail());
            case "mack" -> mack(Mack.of(development, mackOptions).orElseThrow());
            case "merz-wuthrich" ->
                oneYear(MackParameters.of(development, mackOptions).orElseThrow());
            case "poisson" -> poisson(PoissonModel.of(development).orElseThrow());
            case "poisson-bootstrap" -> bootstrap();
            case "calendar-years" -> ranks(RankTest.calendarYears(development));
            case "correlated-factors" -> ranks(RankTest.correlatedFactors(development));
            default -> method(calculation);
        };
    }

    /** The peers were given a premium of 10,000,000 that rises by 400,000 a year. */
    private Segment book() {
        Map<Origin, Double> premium = new HashMap<>();
        for (int i = 0; i < PAID.origins(); i++) {
            premium.put(PAID.axes().origin(i), 10_000_000 + 400_000.0 * i);
        }
        Segment segment = segment(PAID)
                .withChoices(Measure.PAID, old -> choices)
                .withExposure(Exposure.Kind.PREMIUM, ExposureData.of(new Exposure(premium), null));
        return withOptions(segment, old -> methodOptions);
    }

    private Map<String, Double> method(String id) {
        MethodKey key = new MethodKey(id, Measure.PAID);
        double ultimate =
                value(book()).projection(key).orElseThrow().ultimates().sum();
        return Map.of("ultimate", ultimate, "reserve", ultimate - PAID.latest().sum());
    }

    private static Map<String, Double> mack(Mack mack) {
        return Map.of(
                "error", mack.errors().total(),
                "process error", mack.process().total(),
                "parameter error", mack.parameter().total());
    }

    private static Map<String, Double> oneYear(MackParameters parameters) {
        MerzWuthrich oneYear = MerzWuthrich.of(parameters);
        Map<String, Double> figures = new HashMap<>();
        figures.put("error", oneYear.prospective().total());
        for (int k = 0; k < oneYear.runOff().size(); k++) {
            figures.put("error of year " + (k + 1), oneYear.runOff().get(k).total());
        }
        return figures;
    }

    private static Map<String, Double> poisson(PoissonModel model) {
        double error = model.predictionErrors().orElseThrow().total();
        return Map.of("dispersion", model.dispersion(), "error", error);
    }

    private Map<String, Double> bootstrap() {
        double[] totals = risk(value(book()), runs)
                .sample(RiskChoices.Model.POISSON, Progress.IGNORED)
                .orElseThrow()
                .totals();
        Distribution reserve = new Distribution(totals);
        return Map.of("mean", reserve.mean(), "standard deviation", reserve.standardDeviation());
    }

    private static Map<String, Double> ranks(RankTest test) {
        return Map.of(
                "statistic", test.statistic(),
                "expected", test.expected(),
                "variance", test.variance(),
                "rejects", test.rejects() ? 1.0 : 0.0);
    }
}
