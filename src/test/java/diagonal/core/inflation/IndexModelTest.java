package diagonal.core.inflation;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.frenchIndices;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.perClaim;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.NoticeKind;
import diagonal.core.statistics.PrincipalComponents;
import diagonal.core.statistics.Regression;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.statistics.SeriesTests;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Economy;
import diagonal.study.Segment;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from R with lmtest, or from hand arithmetic. */
class IndexModelTest {
    private static SegmentValuation household(List<EconomicSeries> series, IndexChoices choices) {
        Segment segment = perClaim("household-incremental");
        return new SegmentValuation(
                segment.withInflation(segment.inflation().withIndices(choices)),
                Scenario.of("Indices", new Scenario.Future.Indices(0)),
                Economy.DEFAULT.withSeries(series));
    }

    private static final SegmentValuation HOUSEHOLD = household(frenchIndices(), IndexChoices.DEFAULT);
    private static final IndexModel MODEL = HOUSEHOLD.inflation().indexModel().orElseThrow();

    private static EconomicSeries series(String name, int first, double... levels) {
        return new EconomicSeries(
                name,
                IntStream.range(0, levels.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> Origin.year(first + k), k -> levels[k])));
    }

    @Test
    void stepwiseKeepsConstructionCostAlone() {
        Regression fit = MODEL.regression();
        assertEquals(
                List.of("construction cost"),
                MODEL.kept().stream().map(EconomicSeries::name).toList());
        assertClose(
                Doubles.of(74.6144, 74.0788),
                Doubles.of(MODEL.steps().get(0).regression().aic(), fit.aic()),
                5e-5);
        assertClose(Doubles.of(-298.43235, 27.670623), fit.coefficients(), 5e-6);
        assertClose(Doubles.of(271.29159, 2.527695), fit.standardErrors(), 5e-6);
        assertEquals(0.936927, fit.adjustedRSquared(), 5e-7);
        assertEquals(0.99597, PrincipalComponents.of(MODEL.values()).shares().get(0), 5e-6);
        assertEquals(List.of(InflationNotice.SERIES_CORRELATED), kinds(MODEL.notices()));
    }

    @ParameterizedTest
    @CsvSource({
        "RAINBOW, 48.0024, 0.020532, 5e-5",
        "LJUNG_BOX, 0.084195, 0.771691, 5e-7",
        "DURBIN_WATSON, 1.239715, 0.040873, 5e-7",
        "BREUSCH_PAGAN, 0.247672, 0.618719, 5e-7",
        "SHAPIRO_WILK, 0.940602, 0.588247, 5e-7"
    })
    void residualTests(ResidualTest test, double statistic, double pValue, double tolerance) {
        assertEquals(statistic, test.apply(MODEL.regression()).statistic(), tolerance);
        assertEquals(pValue, test.apply(MODEL.regression()).pValue(), 1e-6);
    }

    @Test
    void shapiroWilkRejectsOneNormalSampleInTwenty() {
        Random random = new Random(5);
        long rejected = IntStream.range(0, 4000)
                .filter(k -> SeriesTests.shapiroWilk(Doubles.tabulate(25, n -> random.nextGaussian()))
                        .rejects())
                .count();
        assertEquals(200, rejected, 4 * Math.sqrt(4000 * 0.05 * 0.95));
    }

    @Test
    void crystallisedPathAndCorrector() {
        assertEquals(
                0.041628,
                new SeriesPath.Crystallised()
                        .rates(frenchIndices().get(0), 2022, 5)
                        .orElseThrow()
                        .get(0),
                5e-7);
        assertClose(
                Doubles.of(0.045613, 0.045439),
                HOUSEHOLD.outlook().orElseThrow().future().slice(0, 2),
                5e-7);
        assertEquals(1.101566, HOUSEHOLD.corrector().orElseThrow().claims(), 5e-7);
    }

    @Test
    void forcedSeriesStaysIn() {
        IndexChoices forced = IndexChoices.DEFAULT.withRoles(Map.of("consumer prices", IndexChoices.Role.FORCED_IN));
        assertTrue(household(frenchIndices(), forced)
                .inflation()
                .indexModel()
                .orElseThrow()
                .kept()
                .contains(frenchIndices().get(1)));
    }

    @Test
    void pathsByHand() {
        EconomicSeries line = series("line", 2018, 100, 110, 120, 130, 140);
        assertClose(
                Doubles.of(150, 160),
                new SeriesPath.Polynomial(1).project(line, 2022, 2, 0).orElseThrow(),
                1e-9);
        // Rates of 0% and 20% have a standard deviation of √0.02.
        assertEquals(
                120 * (1.05 + Math.sqrt(0.02)),
                new SeriesPath.Typed(Doubles.of(0.05))
                        .project(series("s", 2020, 100, 100, 120), 2022, 1, 1)
                        .orElseThrow()
                        .get(0),
                1e-9);
    }

    @Test
    void splicingRebasingAndYearlyMeans() {
        EconomicSeries spliced = series("new", 2015, 100, 102)
                .splicedOnto(series("old", 2014, 120, 125), null)
                .orElseThrow();
        assertClose(Doubles.of(96, 100, 102), spliced.yearly(2014, 2016).orElseThrow(), 1e-12);
        assertEquals(106.25, spliced.rebased(2014).orElseThrow().level(Origin.year(2016)), 1e-12);
        assertEquals(
                InflationNotice.SPLICE_NEEDS_LINK,
                failure(series("new", 2016, 100).splicedOnto(series("old", 2014, 120), null)));
        Origin first = new Origin(12 * 2020, Grain.QUARTER);
        EconomicSeries quarterly = new EconomicSeries(
                "q", IntStream.range(0, 6).boxed().collect(Collectors.toMap(first::plus, k -> 100.0 + k)));
        assertEquals(101.5, quarterly.level(Origin.year(2020)), 1e-12);
        assertArrayEquals(new int[] {2020}, quarterly.years());
    }

    @Test
    void unusableSeriesSayWhatToChange() {
        EconomicSeries cost = frenchIndices().get(0);
        Function<List<EconomicSeries>, NoticeKind> problem =
                all -> failure(household(all, IndexChoices.DEFAULT).outlook());
        assertEquals(InflationNotice.NEEDS_SERIES, problem.apply(List.of()));
        assertEquals(InflationNotice.WINDOW_TOO_SHORT, problem.apply(List.of(series("short", 2020, 1, 2, 4))));
        assertEquals(InflationNotice.SERIES_IS_CONSTANT, problem.apply(List.of(series("flat", 2018, 5, 5, 5, 5, 5))));
        assertEquals(
                InflationNotice.SERIES_COLLINEAR,
                problem.apply(List.of(
                        cost,
                        new EconomicSeries(
                                "twin", cost.rebased(2020).orElseThrow().levels()))));
        assertEquals(
                InflationNotice.SERIES_HAS_GAP,
                problem.apply(List.of(new EconomicSeries("holed", Maps.without(cost.levels(), Origin.year(2018))))));
        IndexChoices collapse =
                IndexChoices.DEFAULT.withPaths(Map.of(cost.name(), new SeriesPath.Typed(Doubles.of(-0.5))));
        assertEquals(
                InflationNotice.PROJECTED_LAMBDA_NEGATIVE,
                failure(household(List.of(cost), collapse).outlook()));
    }

    @Test
    void vasicekIsRecoveredFromItsOwnPathAndRefusedWithoutReversion() {
        RandomPaths.Vasicek model = new RandomPaths.Vasicek(0.02, 0.5, 0.01, 0.05);
        RandomPaths.Vasicek fitted = RandomPaths.Vasicek.calibrate(
                        model.paths(4000, new RunPlan(100, 3)).get(0))
                .orElseThrow();
        assertEquals(0.02, fitted.longRun(), 0.002);
        assertEquals(0.5, fitted.reversion(), 0.09);
        assertEquals(0.01, fitted.volatility(), 0.0005);
        assertEquals(
                InflationNotice.VASICEK_SLOPE,
                failure(RandomPaths.Vasicek.calibrate(Doubles.of(0.01, 0.05, 0.012, 0.048, 0.011))));
    }
}
