package diagonal.core.reserving;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static diagonal.Fixtures.withOptions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from a separate NumPy implementation, or from hand arithmetic where it is shown. */
class MethodsTest {
    private static double reserve(Segment segment, String method, Measure measure) {
        return value(selecting(segment, method, measure))
                .selected()
                .orElseThrow()
                .total();
    }

    @ParameterizedTest
    @CsvSource({
        "chain-ladder, PAID, 81451054",
        "chain-ladder, INCURRED, 80891815",
        "bornhuetter-ferguson, PAID, 74523445",
        "benktander, PAID, 77259869",
        "cape-cod, PAID, 79459243",
        "additive, PAID, 78601443",
        "count-times-cost, INCURRED, 80889664",
        "credibility, PAID, 79182962"
    })
    void reservesOfTheLiabilityBook(String method, Measure measure, double expected) {
        assertEquals(expected, reserve(liability(), method, measure), 0.5);
    }

    @Test
    void credibilityWithEqualWeights() {
        assertEquals(
                80_011_625,
                reserve(
                        withOptions(liability(), options -> options.withCredibilityPower(0)),
                        "credibility",
                        Measure.PAID),
                0.5);
    }

    @Test
    void leastSquaresOnTaylorAshe() {
        assertEquals(19_173_009, reserve(segment(read("taylor-ashe")), "least-squares", Measure.PAID), 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "separation, 83367005",
        "geometric-separation, 83982495",
        "as-if, 81183029",
        "iterated-deflation, 80720323"
    })
    void methodsOfInflationAtThreePercent(String method, double expected) {
        Scenario threePercent = Scenario.of("3%", new Scenario.Future.Typed(Doubles.of(0.03)));
        assertEquals(
                expected,
                value(selecting(liability(), method, Measure.PAID), threePercent)
                        .reserve()
                        .orElseThrow(),
                0.5);
    }

    @Test
    void developedInflation() {
        Segment segment = selecting(segment(read("taylor-ashe")), "developed", Measure.PAID);
        assertEquals(21_371_527, value(segment, excess(SHOCK)).reserve().orElseThrow(), 0.5);
        Development paid = Development.plain(read("taylor-ashe")).orElseThrow();
        Doubles ownYearOnly = Doubles.tabulate(10, t -> 1 + SHOCK.getOr(t, 0));
        assertEquals(
                19_633_120,
                paid.reserves().sum()
                        + DevelopedInflation.inflation(paid, ownYearOnly)
                                .byOrigin()
                                .sum(),
                0.5);
    }

    @Test
    void asIfIndexesIncrementsAndNotCumulativeAmounts() {
        // 100 × 1.1 × 1.05 + 50 × 1.05 + 20
        assertEquals(
                188,
                AsIf.restate(triangle("100 150 170"), Doubles.of(1, 1.1, 1.155))
                        .orElseThrow()
                        .latest(0),
                1e-9);
    }

    @Test
    void lateClaimsByHand() {
        // Counts: 2 of 100 premium come late, so 4 of 200. Average costs 10 → 12, so 20 → 24; their mean is 18.
        Segment segment = Segment.of("Large", Measure.INCURRED, dataset(triangle("40 72 / 100")))
                .withTriangle(Measure.REPORTED_COUNTS, dataset(triangle("4 6 / 5")))
                .withExposure(
                        Exposure.Kind.PREMIUM,
                        ExposureData.of(
                                new Exposure(Map.of(Origin.year(2020), 100.0, Origin.year(2021), 200.0)), null));
        assertEquals(4 * 18 + (24 - 20) * 5, reserve(segment, "late-claims", Measure.INCURRED), 1e-9);
        assertEquals(
                4 * 16,
                reserve(
                        withOptions(segment, options -> options.withAverageCostsProjectable(false)),
                        "late-claims",
                        Measure.INCURRED),
                1e-9);
    }

    @Test
    void incurredIsPaidPlusCaseReserves() {
        Triangle paid = Triangle.incremental(triangle("0 0 0").axes(), triangle("100 ? 20")::at);
        Segment segment = segment(paid)
                .withTriangle(Measure.CASE_RESERVES, Dataset.of(triangle("80 70 30"), Basis.BALANCE, null));
        assertEquals(
                triangle("180 170 150"),
                value(segment).triangle(Measure.INCURRED).orElseThrow());
    }

    @Test
    void methodWithoutItsDataSaysWhatItNeedsAndNothingStandsInForIt() {
        SegmentValuation valuation = value(selecting(segment(triangle(B)), "cape-cod", Measure.PAID));
        assertEquals(ValuationNotice.NEEDS_PREMIUM, failure(valuation.reserve()));
        assertEquals(
                TriangleNotice.NEEDS_TRIANGLE, failure(valuation.projection(new MethodKey("munich", Measure.PAID))));
        assertTrue(valuation.projection(MethodKey.chainLadder(Measure.PAID)).succeeded());
    }

    @Test
    void weightsAndTypedUltimatesDriveTheReserve() {
        Segment segment = liability();
        Selection mix = new Selection.Weighted(Map.of(
                MethodKey.chainLadder(Measure.PAID), 1.0, new MethodKey("bornhuetter-ferguson", Measure.PAID), 3.0));
        UltimateChoices choices = segment.ultimates()
                .selectingForAll(mix)
                .selecting(Origin.year(2014), new Selection.Typed(14_150_994 + 1000, false, ""));
        SegmentValuation valuation = value(segment.withUltimates(choices));
        assertEquals(
                0.25 * 81_451_054 + 0.75 * 74_523_445 + 1000,
                valuation.reserve().orElseThrow(),
                1);
        assertEquals(
                1000,
                valuation.cashFlows().orElseThrow().at(0, 0),
                1e-6); // nothing of the pattern is left, so it falls next year
    }

    @Test
    void otherPaymentPatterns() {
        Segment segment = segment(triangle("100 150 200 / 100 150 / 60"));
        PaymentPattern typed = PaymentPattern.Typed.yearly(Doubles.of(6, 3, 1));
        // Reserves 50 and 60. The second is paid 3 to 1 on the typed pattern, and 1 to 1 on the mean of the origins.
        assertClose(
                Doubles.of(50 + 45, 15),
                value(segment.withUltimates(UltimateChoices.DEFAULT.withPattern(typed)))
                        .cashFlows()
                        .orElseThrow()
                        .byPeriod(),
                1e-9);
        assertClose(
                Doubles.of(50 + 30, 30),
                value(segment.withUltimates(UltimateChoices.DEFAULT.withPattern(new PaymentPattern.MeanOfOrigins())))
                        .cashFlows()
                        .orElseThrow()
                        .byPeriod(),
                1e-9);
    }

    private static Segment book(long seed, double factor) {
        Triangle paid = random(seed, 9, 9);
        Triangle scaled = Triangle.cumulative(paid.axes(), (i, j) -> factor * paid.at(i, j));
        Triangle reserves = random(seed + 1, 9, 9);
        return segment(scaled)
                .withTriangle(
                        Measure.INCURRED,
                        dataset(Triangle.cumulative(
                                paid.axes(), (i, j) -> factor * (paid.at(i, j) + reserves.increment(i, j)))))
                .withExposure(
                        Exposure.Kind.PREMIUM,
                        ExposureData.of(
                                Exposure.of(paid.axes(), Doubles.tabulate(9, i -> Math.abs(factor) * (5e6 + 2e5 * i))),
                                null))
                .withUltimates(UltimateChoices.DEFAULT.withOptions(
                        MethodOptions.DEFAULT.withLossRatio(0.7 * Math.signum(factor))))
                .withInflation(InflationChoices.DEFAULT.withPerClaim(true));
    }

    @Property(tries = 12, seed = "21")
    void everyMethodFollowsAChangeOfUnitAndOfSign(@ForAll long seed, @ForAll boolean mirrored) {
        double factor = mirrored ? -1 : 0.001;
        Set<String> needPositiveAmounts = Set.of("geometric-separation", "second-opinion");
        SegmentValuation plain = value(book(seed, 1));
        SegmentValuation changed = value(book(seed, factor));
        for (MethodKey key : Methods.keys()) {
            if (plain.projection(key).succeeded() && !(mirrored && needPositiveAmounts.contains(key.id()))) {
                assertRelative(
                        factor * plain.projection(key).orElseThrow().ultimates().sum(),
                        changed.projection(key).orNaN(one -> one.ultimates().sum()),
                        1e-5);
            }
        }
        assertRelative(
                Math.abs(factor)
                        * risk(plain, 100).mack().orElseThrow().errors().total(),
                risk(changed, 100).mack().orElseThrow().errors().total(),
                1e-9);
    }

    @Property(tries = 30, seed = "22")
    void bornhuetterFergusonOnTheChainLaddersUltimatesIsTheChainLadder(@ForAll long seed) {
        Development development = Development.of(
                        random(seed, 10, 7), DevelopmentChoices.DEFAULT.withTail(new TailChoice.Typed(1.04)))
                .orElseThrow();
        assertClose(development.ultimates(), BornhuetterFerguson.ultimates(development, development.ultimates()), 1e-6);
    }

    @Property(tries = 30, seed = "23")
    void cashFlowsAddUpToTheReserveAndPositiveRatesNeverLowerIt(
            @ForAll long seed, @ForAll @DoubleRange(max = 0.2) double rate, @ForAll boolean midYear) {
        Segment segment = selecting(book(seed, 1), "cape-cod", Measure.PAID)
                .withChoices(Measure.PAID, choices -> choices.withTail(new TailChoice.Typed(1.03)));
        SegmentValuation valuation =
                value(segment, excess(Doubles.of(rate, 0, rate)).withMidYear(midYear));
        assertClose(
                valuation.selected().orElseThrow().reserves(),
                valuation.cashFlows().orElseThrow().byOrigin(),
                1e-6);
        assertTrue(valuation.load().orElseThrow().total() >= 0);
    }
}
