package diagonal.core.uncertainty;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.SeriesTests;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Economy;
import diagonal.study.RiskChoices;
import diagonal.study.RiskChoices.Model;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.ReserveDistribution.Layer;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bootstrap against its closed form, which the other tests tie to papers and peers. */
class BootstrapTest {
    private static final int RUNS = 40_000;

    private static Distribution raw(RiskValuation risk, Model model) {
        return new Distribution(
                risk.sample(model, Progress.IGNORED).orElseThrow().totals());
    }

    private static Distribution outcomes(RiskValuation risk, Layer layer) {
        return risk.distribution(Model.MACK, layer, Progress.IGNORED)
                .orElseThrow()
                .outcomes();
    }

    private static void assertMeetsClosedForm(Segment segment, Model model) {
        RiskValuation risk = risk(value(segment), RUNS);
        Distribution sample = raw(risk, model);
        assertRelative(risk.closedForm(model).orElseThrow().total(), sample.standardDeviation(), 0.03);
        assertEquals(
                risk.ownReserves().orElseThrow().sum(),
                sample.mean(),
                (model == Model.POISSON ? 0.1 : 4 / Math.sqrt(RUNS)) * sample.standardDeviation());
    }

    @ParameterizedTest
    @CsvSource({
        "taylor-ashe, MACK",
        "taylor-ashe, ONE_YEAR",
        "taylor-ashe, POISSON",
        "motor-incremental, MACK",
        "motor-incremental, ONE_YEAR",
        "liability-paid, POISSON"
    })
    void withinThreePercentOfTheClosedForm(String name, Model model) {
        assertMeetsClosedForm(segment(read(name)), model);
    }

    @ParameterizedTest
    @EnumSource(MackBootstrap.StepLaw.class)
    void mackHonoursAveragesExclusionsAndTail(MackBootstrap.StepLaw process) {
        Segment segment = segment(read("taylor-ashe"))
                .withRisk(RiskChoices.DEFAULT.withProcess(process))
                .withChoices(
                        Measure.PAID,
                        choices -> choices.excluding(ratios("2004:1", "2004:3"))
                                .withTail(new TailChoice.Typed(1.05))
                                .choosing(new Age(12), Averaging.of(Average.SIMPLE))
                                .choosing(
                                        new Age(24),
                                        Averaging.of(Average.REGRESSION).withLast(5)));
        assertMeetsClosedForm(segment, Model.MACK);
    }

    @Test
    void oneYearCoversFourQuarters() {
        Triangle yearly = random(3, 24, 16);
        assertMeetsClosedForm(
                segment(Triangle.cumulative(
                        Axes.regular(new Origin(12 * 2018, Grain.QUARTER), 24, Grain.QUARTER, 16), yearly::at)),
                Model.ONE_YEAR);
    }

    @Test
    void oneYearOnIncrements() {
        assertMeetsClosedForm(
                segment(read("taylor-ashe")).withRisk(RiskChoices.DEFAULT.withOnIncrements(true)), Model.ONE_YEAR);
    }

    @ParameterizedTest
    @EnumSource(value = Model.class, mode = EnumSource.Mode.EXCLUDE, names = "SECOND_OPINION") // It has its own centre.
    void tailIsInTheMeanAndOriginsAddUp(Model model) {
        RiskValuation risk = risk(
                value(segment(read("liability-paid"))
                        .withChoices(Measure.PAID, choices -> choices.withTail(new TailChoice.Typed(1.1)))),
                5000);
        Sample byOrigin = risk.sampleByOrigin(model, Progress.IGNORED).orElseThrow();
        assertRelative(risk.ownReserves().orElseThrow().sum(), raw(risk, model).mean(), 0.005);
        assertRelative(
                raw(risk, model).standardDeviation(), new Distribution(byOrigin.totals()).standardDeviation(), 0.06);
    }

    @Test
    void unstablePoissonIsRefusedAndTheSteadiedRefitIsNot() {
        Segment motor = segment(read("motor-incremental")).withRisk(RiskChoices.DEFAULT.withModel(Model.POISSON));
        assertEquals(
                UncertaintyNotice.POISSON_UNSTABLE,
                failure(risk(value(motor), 100_000).distribution(Progress.IGNORED)));
        assertRelative(
                20_200,
                raw(risk(value(motor.withRisk(motor.risk().withSteadied(true))), RUNS), Model.POISSON)
                        .standardDeviation(),
                0.02);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void sameFiguresOnOneTwoAndEightThreads(Model model) {
        SegmentValuation valuation = value(segment(read("taylor-ashe")));
        IntFunction<double[]> totals =
                threads -> new RiskValuation(valuation, new RunPlan(9500, 42), new Samples(threads))
                        .sample(model, Progress.IGNORED)
                        .orElseThrow()
                        .totals();
        assertArrayEquals(totals.apply(1), totals.apply(2));
        assertArrayEquals(totals.apply(1), totals.apply(8));
        assertNotEquals(totals.apply(1)[0], totals.apply(1)[RunPlan.BLOCK]);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void finishedDevelopmentStaysFinite(Model model) {
        RiskValuation risk = risk(
                value(segment(triangle("100 150 150 150 150 / 110 176 176 176 / 120 174 174 / 130 208 / 140"))), 2000);
        assertRelative(75.478261, raw(risk, model).mean(), 0.02);
    }

    @Test
    void accountingSignMirrorsTheSample() {
        Triangle paid = read("taylor-ashe");
        Distribution mirrored =
                raw(risk(value(segment(Triangle.cumulative(paid.axes(), (i, j) -> -paid.at(i, j)))), 2000), Model.MACK);
        assertRelative(
                -raw(risk(value(segment(paid)), 2000), Model.MACK).quantile(0.95), mirrored.quantile(0.05), 1e-9);
    }

    @Test
    void sampleIsCentredOnTheBookedReserveAndANewScenarioDoesNotSimulate() {
        Samples samples = new Samples(2);
        Study study = study(excess(SHOCK), selecting(liability(), "bornhuetter-ferguson", Measure.PAID));
        Segment segment = study.segments().get(0);
        Valuation first = Valuation.of(study, samples);
        Valuation second = first.next(study.withScenario("Excess", scenario -> scenario.withShift(0.02)));
        for (Valuation valuation : List.of(first, second)) {
            assertRelative(
                    valuation.segment(segment).reserve().orElseThrow(),
                    outcomes(valuation.risk(segment), Layer.FIXED).mean(),
                    1e-9);
        }
        assertEquals(1, samples.simulations());
    }

    @Test
    void incurredIsPaidOutOnThePaymentPattern() {
        RiskValuation risk = risk(
                value(
                        liability()
                                .withRisk(RiskChoices.DEFAULT
                                        .withMeasure(Measure.INCURRED)
                                        .withCentring(RiskChoices.Centring.NONE)),
                        excess(SHOCK)),
                RUNS);
        assertRelative(80_891_815, outcomes(risk, Layer.NONE).mean(), 0.001);
        assertRelative(
                7_847_712,
                outcomes(risk, Layer.FIXED).mean() - outcomes(risk, Layer.NONE).mean(),
                0.001);
    }

    @Test
    void fixedInflationMovesTheMeanAndRandomPathsWidenTheSpread() {
        Economy economy = Economy.DEFAULT.withPaths(new RandomPaths.Vasicek(0.03, 0.3, 0.02, 0.03));
        RiskValuation risk = risk(new SegmentValuation(liability(), excess(SHOCK), economy), RUNS);
        ToDoubleFunction<Layer> variation = layer -> outcomes(risk, layer).standardDeviation()
                / outcomes(risk, layer).mean();
        assertTrue(outcomes(risk, Layer.FIXED).mean()
                > 1.08 * outcomes(risk, Layer.NONE).mean());
        assertRelative(variation.applyAsDouble(Layer.NONE), variation.applyAsDouble(Layer.FIXED), 0.02);
        assertTrue(variation.applyAsDouble(Layer.BOTH) > 1.3 * variation.applyAsDouble(Layer.FIXED));
        // The paths' mean is the embedded 3%, and on a scenario only their deviations count.
        assertRelative(
                outcomes(risk, Layer.NONE).mean(), outcomes(risk, Layer.RANDOM).mean(), 0.01);
        assertRelative(
                outcomes(risk, Layer.FIXED).mean(), outcomes(risk, Layer.BOTH).mean(), 0.01);
    }

    @Test
    void runsThatChangeSignAreCountedAndKept() {
        Sample sample = risk(value(segment(triangle("1 90 95 96 96 / 50 55 70 71 / 2 3 9 / 40 200 / 1"))), 2000)
                .sample(Model.MACK, Progress.IGNORED)
                .orElseThrow();
        assertTrue(sample.signChanges() > 0);
        assertEquals(2000, sample.totals().length);
    }

    @Test
    void cancellationStopsAtTheNextBlock() {
        AtomicInteger blocks = new AtomicInteger();
        RiskValuation risk = risk(value(segment(read("taylor-ashe"))), 1_000_000);
        assertThrows(
                CancellationException.class,
                () -> risk.sample(Model.MACK, fraction -> {
                    blocks.incrementAndGet();
                    throw new CancellationException();
                }));
        assertTrue(blocks.get() <= 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 7.5})
    void gammaDrawsFollowTheGammaLaw(double shape) {
        RandomLaws laws = new RandomLaws(RunPlan.DEFAULT.stream(0));
        double[] draws = DoubleStream.generate(() -> laws.standardGamma(shape))
                .limit(20_000)
                .toArray();
        assertTrue(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new GammaDistribution(shape, 1), draws)
                < 1.95 / Math.sqrt(draws.length));
    }

    @Test
    void copulaOfNormalMarginsHasTheMatrixsVariance() {
        Doubles scores = SeriesTests.normalScores(RUNS);
        for (double rho : new double[] {0, 0.5, 1}) {
            Correlations matrix = Correlations.of(List.of(Doubles.of(1, rho), Doubles.of(rho, 1)))
                    .orElseThrow();
            Distribution sum = Copula.sum(
                    List.of(scores.map(z -> 3 * z), scores.map(z -> 10 + 4 * z)),
                    matrix,
                    new RunPlan(RUNS, 1),
                    Progress.IGNORED);
            assertEquals(10, sum.mean(), 1e-9);
            assertRelative(Math.sqrt(25 + 24 * rho), sum.standardDeviation(), 0.01);
        }
    }
}
