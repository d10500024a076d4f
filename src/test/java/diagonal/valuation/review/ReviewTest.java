package diagonal.valuation.review;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.rolled;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.shortened;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.AwkwardStudies;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.ReservingNotice;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Distribution;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.audit.Journal;
import diagonal.study.ExposureData;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.history.Acceptance;
import diagonal.study.setting.RiskSettings;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReviewTest {
    private static final Segment STEADY = segment(random(5, 8, 8));

    private static Portfolio portfolio(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    private static List<ReviewList.Line> lines(Study study) {
        return ReviewList.of(portfolio(study)).lines();
    }

    private static Segment typing(double ultimate) {
        return STEADY.withUltimates(
                UltimateChoices.DEFAULT.selecting(Origin.year(2023), new Selection.Typed(ultimate, false, "")));
    }

    @Test
    void aTailIsTakenOffBeforeTheSelectionIsPlaced() {
        double plain =
                Development.plain(random(5, 8, 8)).orElseThrow().reserves().sum();
        assertEquals(
                plain,
                Standing.of(value(
                                STEADY.withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.2))),
                                excess(SHOCK)))
                        .orElseThrow()
                        .alike(),
                1e-6);
    }

    @Test
    void theLargestStakeComesFirstAndAnAcceptedReasonReturnsOnlyIfItGrows() {
        Study study = study(excess(Doubles.EMPTY), STEADY, typing(1.2e7), typing(2e7));
        assertEquals(
                List.of(3, 2), Lists.map(lines(study), line -> line.segment().id()));
        Flag flag = lines(study).get(0).flag();
        Study accepted = study.changingHistory(
                history -> history.accepting(new Acceptance(3, flag.reason(), flag.amount(), "Known claim")));
        Function<Double, Integer> open = ultimate -> ReviewList.of(portfolio(accepted.withSegment(
                        3, old -> old.withUltimates(typing(ultimate).ultimates()))))
                .openSegments();
        assertEquals(List.of(1, 1, 2), Lists.map(List.of(1.8e7, 2.1e7, 2.4e7), open));
        assertEquals(
                "Known claim",
                Journal.account("review.accept", study, accepted)
                        .in("en")
                        .changes()
                        .get(0)
                        .note());
    }

    @Test
    void aRollBringsItsOwnReasons() {
        Triangle later = random(5, 9, 9);
        Study then = study(
                excess(Doubles.EMPTY),
                shortened(segment(later), 1)
                        .withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.05))));
        Triangle shaken =
                later.with(7, 1, Basis.INCREMENTAL, 3 * later.at(7, 0)).with(0, 7, Basis.INCREMENTAL, 4e5);
        Set<Acceptance.Reason> reasons = Set.copyOf(Lists.map(
                lines(rolled(then, segment -> segment.withTriangle(Measure.PAID, dataset(shaken)))),
                line -> line.flag().reason()));
        assertTrue(
                reasons.containsAll(
                        Set.of(Acceptance.Reason.EXPERIENCE, Acceptance.Reason.RESTATEMENT, Acceptance.Reason.STALE)),
                reasons.toString());
    }

    /** The chain ladder on the four oldest origins expects 1,800 by their fourth year, and 1,900 came. */
    @Test
    void hindsightCutsBackToTheLargestSquare() {
        Triangle known = triangle(
                "100 200 300 400 400 400 400 / 100 200 300 400 400 400 / 100 200 300 400 400 / 150 300 450 700 / 9 9 9 / 9 9 / 9");
        Trial trial = Hindsight.of(portfolio(study(excess(Doubles.EMPTY), segment(known))))
                .orElseThrow()
                .trials()
                .get(0);
        assertEquals(4, trial.years());
        assertEquals(-100 / 1900.0, trial.ladderError(), 1e-12);
        assertEquals(
                ReviewNotice.NO_KNOWN_OUTCOME,
                failure(Hindsight.of(portfolio(study(excess(Doubles.EMPTY), segment(triangle(B)))))));
    }

    @Test
    void capeCodWorksRoundAnOriginWithNoPremium() {
        Triangle paid = triangle("100 150 165 / 200 300 / 100");
        SegmentValuation valuation = value(selecting(
                segment(paid)
                        .withExposure(
                                Exposure.Kind.PREMIUM,
                                ExposureData.of(Exposure.of(paid.axes(), Doubles.of(200, -5, 330)), null)),
                "cape-cod",
                Measure.PAID));
        assertClose(
                Doubles.of(0, 30, 265 / 400.0 * 130),
                valuation.selected().orElseThrow().reserves(),
                1e-9);
        assertEquals(
                List.of(ReservingNotice.ORIGINS_WITHOUT_PREMIUM),
                kinds(valuation
                        .projection(valuation.selectedMethods().get(0))
                        .orElseThrow()
                        .notices()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void asAModelItIsCentredOnTheBookedFigureAndLeavesTheOneYearErrorAlone(int seed) {
        Study plain = new AwkwardStudies(seed)
                .booked()
                .withSegment(1, segment -> segment.withRisk(segment.risk().withRandomInflation(false)))
                .withRuns(new RunPlan(20_000, 1));
        Study study =
                plain.withSegment(1, segment -> RiskSettings.MODEL.set(segment, RiskChoices.Model.SECOND_OPINION));
        RiskValuation risk = Valuation.of(study).risk(study.segments().get(0));
        Distribution outcomes =
                risk.distribution(Progress.IGNORED).orElseThrow().outcomes();
        assertEquals(risk.valuation().reserve().orElseThrow(), outcomes.mean(), 1e-3);
        assertRelative(
                risk.deviation(risk.ultimateModel(), Progress.IGNORED).orElseThrow(),
                outcomes.standardDeviation(),
                0.15);
        assertEquals(
                Valuation.of(plain)
                        .risk(plain.segments().get(0))
                        .deviation(RiskChoices.Model.ONE_YEAR, Progress.IGNORED),
                risk.deviation(RiskChoices.Model.ONE_YEAR, Progress.IGNORED));
        assertEquals(
                risk.opinionLaw().orElseThrow().mean(),
                risk.ownReserves(RiskChoices.Model.SECOND_OPINION).orElseThrow().sum(),
                1e-3);
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }
}
