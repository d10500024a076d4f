package diagonal.valuation;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.rolled;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.AwkwardStudies;
import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.Route;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.risk.Capital;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import diagonal.valuation.segment.ValuationNotice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;

/** What must hold however the features of a study meet. */
class AwkwardStudiesTest {
    private static Liability liability(Study study) {
        return Valuation.of(study).figures(study.segments().get(0)).liability(Progress.IGNORED);
    }

    private static SegmentValuation valued(Study study) {
        return Valuation.of(study).segments().get(0);
    }

    private static Study typing(Study study, int i, double ultimate) {
        Origin origin = valued(study).axes().origin(i);
        return study.withSegment(
                1,
                one -> one.withUltimates(one.ultimates().selecting(origin, new Selection.Typed(ultimate, false, ""))));
    }

    private static Doubles figures(Study study) {
        Liability liability = liability(study);
        RiskValuation risk = liability.risk();
        SegmentValuation own = liability.valuation();
        // A lognormal is steep in its mean once that is small beside its deviation.
        double capital = Capital.variation(risk, Progress.IGNORED).orElse(1.0) < 1
                ? Capital.lognormal(risk, Progress.IGNORED).orElse(Double.NaN)
                : Double.NaN;
        return Doubles.of(
                own.reserve().orElseThrow(),
                own.loadedCashFlows().orNaN(flows -> flows.byPeriod().getOr(0, 0)),
                liability.total(),
                liability.adjustment().orElse(Double.NaN),
                risk.deviation(risk.ultimateModel(), Progress.IGNORED).orElse(Double.NaN),
                capital);
    }

    @Property(tries = 150, seed = "1")
    void partsAddUp(@ForAll long seed) {
        SegmentValuation own = valued(new AwkwardStudies(seed).study());
        assertClose(
                own.selected().orElseThrow().reserves(),
                own.cashFlows().orElseThrow().byOrigin(),
                1e-5);
        assertEquals(
                own.reserve().orElseThrow(),
                own.loadedCashFlows().orElseThrow().byPeriod().sum(),
                1e-5);
    }

    /** An ultimate is walked across the amount paid, where the reserve changes sign, and across its method's figure. */
    @Property(tries = 120, seed = "2")
    void aSmallRiseOfAnUltimateRaisesTheReserveAndMovesLittleElse(@ForAll long seed) {
        Study study = new AwkwardStudies(seed).study();
        SelectedUltimates selected = valued(study).selected().orElseThrow();
        int i = Math.floorMod(seed, selected.axes().size());
        double step = 100;
        for (double around : new double[] {
            selected.latest().get(i),
            selected.ultimates().get(i),
            1.5 * selected.ultimates().get(i)
        }) {
            Doubles moves =
                    figures(typing(study, i, around + step / 2)).minus(figures(typing(study, i, around - step / 2)));
            assertTrue(moves.get(0) > 0, moves::toString);
            assertFalse(moves.stream().anyMatch(move -> Math.abs(move) > 20 * step), moves::toString);
        }
    }

    @Property(tries = 120, seed = "3")
    void aSmallEditOfACellMovesLittle(@ForAll long seed) {
        Study study = new AwkwardStudies(seed).study();
        SegmentValuation own = valued(study);
        Measure main = own.data().main();
        Triangle triangle = own.triangle(main).orElseThrow();
        int i = Math.floorMod(seed, triangle.origins());
        int j = Math.floorMod(seed >> 8, triangle.latestColumn(i) + 1);
        Study edited = study.withSegment(
                1,
                one -> one.withTriangle(
                        main, dataset(triangle.with(i, j, Basis.INCREMENTAL, triangle.increment(i, j) + 1))));
        // A new residual deals a bootstrap other draws, and that noise is no effect of the edit.
        Segment segment = own.segment();
        Assume.that(valued(edited).reserve().succeeded()
                && !segment.simulatesAdjustment()
                && !segment.risk().randomInflation());
        Doubles moves = figures(edited).minus(figures(study));
        assertFalse(
                moves.stream().anyMatch(move -> Math.abs(move) > 1000),
                () -> moves + " " + Warning.of(liability(edited).risk()));
    }

    @Property(tries = 150, seed = "4")
    void theQuantileAtTheDisclosedLevelIsTheLiability(@ForAll long seed) {
        Study study = new AwkwardStudies(seed).study();
        Liability liability = liability(study);
        Route route = liability.choices().route();
        Assume.that(liability.adjustment().succeeded() && liability.level() < 0.9999);
        double booked = liability.total() + liability.adjustment().orElseThrow();
        double level = liability.level();
        assertEquals(
                level,
                Portfolio.of(Valuation.of(study), Progress.IGNORED)
                        .risk()
                        .entity()
                        .level(study.ifrs17().volatility()));
        if (route.isSimulated()) {
            Distribution sample = liability.distribution().orElseThrow();
            assertEquals(liability.total(), sample.mean(), 1e-3);
            assertTrue(
                    sample.quantile(level - 0.002) <= booked && booked <= sample.quantile(Math.min(1, level + 0.002)));
            return;
        }
        double deviation = liability.variation().orElseThrow() * Math.abs(liability.total());
        double score = new NormalDistribution().inverseCumulativeProbability(level);
        double variance = Math.log1p(Math.pow(deviation / liability.total(), 2));
        boolean lognormal = route.law() == Law.LOGNORMAL && liability.total() > 0;
        assertEquals(
                booked,
                lognormal
                        ? liability.total() * Math.exp(score * Math.sqrt(variance) - variance / 2)
                        : liability.total() + score * deviation,
                1e-4 * deviation);
    }

    /** Each origin pays exactly the first of its expected payments, and incurred amounts follow their own factors. */
    @Property(tries = 200, seed = "5", maxDiscardRatio = 10)
    void aPeriodThatGoesAsExpectedShowsNoExperience(@ForAll long seed) {
        Study study = new AwkwardStudies(seed).study();
        SegmentValuation own = valued(study);
        Axes axes = own.axes();
        Assume.that(axes.originGrain() == axes.step()
                && axes.ages() == axes.size()
                && own.data().main() == Measure.PAID);
        Axes later = Axes.regular(axes.origin(0), axes.size() + 1, axes.step(), axes.ages() + 1);
        Study rolled = rolled(study, one -> {
            Map<Measure, Dataset> triangles = new HashMap<>(one.triangles());
            triangles.replaceAll((measure, data) -> dataset(next(own, measure, later)));
            Exposure premium = Exposure.of(
                    later,
                    own.premium()
                            .orElseThrow()
                            .concat(Doubles.of(own.premium().orElseThrow().last())));
            return one.withTriangles(triangles).withExposure(Exposure.Kind.PREMIUM, ExposureData.of(premium, null));
        });
        Assume.that(valued(rolled).reserve().succeeded());
        Waterfall change = SinceClose.of(Valuation.of(rolled))
                .orElseThrow()
                .waterfall(rolled.segments().get(0), SinceClose.Explained.RESERVE);
        assertEquals(0, change.step(Waterfall.Cause.EXPERIENCE), 0.01, change::toString);
    }

    private static Triangle next(SegmentValuation own, Measure measure, Axes later) {
        Triangle old = own.triangle(measure).orElseThrow();
        CashFlows before = measure == Measure.PAID
                ? own.cashFlows().orElseThrow()
                : own.development(measure)
                        .map(Development::flows)
                        .orElse(own.cashFlows().orElseThrow());
        CashFlows flows = before.plus(own.load().orElseThrow().amounts());
        return Triangle.cumulative(later, (i, j) -> {
            if (i == old.origins()) {
                return old.at(i - 1, 0);
            }
            return old.has(i, j) ? old.at(i, j) : old.latest(i) + flows.at(i, 0);
        });
    }

    @Property(tries = 3, seed = "6")
    void aJudgementEitherMovesAMethodOrDrawsAWarning(@ForAll long seed) {
        Segment base = Fixtures.liability().withTriangle(Measure.CLOSED_COUNTS, dataset(read("liability-counts")));
        Axes axes = new PreparedData(base).axes();
        Random random = new Random(seed);
        List<UnaryOperator<DevelopmentChoices>> judgements = List.of(
                choices -> choices.withAveraging(Averaging.of(Average.SIMPLE)),
                choices -> choices.withTail(new TailChoice.Typed(1.07)),
                choices -> choices.excluding(List.of(axes.place(random.nextInt(5), 1))),
                choices -> choices.withColumns(Map.of(axes.age(1 + random.nextInt(3)), new FactorChoice.Typed(1.9))));
        for (MethodKey key : Methods.keys()) {
            Segment plain = selecting(base, key.id(), key.measure());
            Result<Double> before = value(plain).reserve();
            for (int k = 0; k < judgements.size() && before.succeeded(); k++) {
                SegmentValuation judged = value(plain.withChoices(key.measure(), judgements.get(k)));
                boolean moved = !judged.reserve().succeeded()
                        || Math.abs(judged.reserve().orElseThrow() - before.orElseThrow()) > 0.01;
                boolean warned = Warning.of(risk(judged, 100)).stream()
                        .anyMatch(warning -> warning.notice().kind() == ValuationNotice.METHOD_IGNORES);
                assertTrue(moved || warned, key + " " + k);
            }
        }
    }
}
