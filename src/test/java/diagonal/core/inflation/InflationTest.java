package diagonal.core.inflation;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from a separate NumPy implementation, unless a source is named. */
class InflationTest {
    private static final Scenario RECENT = Scenario.of("Recent", new Scenario.Future.RecentTrend(4));

    private static MeasuredInflation measured(String name) {
        return value(perClaim(name)).inflation();
    }

    @Test
    void motorGivesThePublishedLambda() {
        Separation separation = measured("motor-incremental").separation().orElseThrow();
        assertClose(
                Doubles.of(0.012061, 0.143240, 0.195068), separation.pattern().slice(0, 3), 5e-7);
        assertEquals(18_552.1995, separation.lambda().get(0), 5e-5);
        assertEquals(16_549.9237, separation.lambda().last(), 5e-5);
        Doubles diallo = Doubles.of(
                6397.3, 6772.9, 4894.6, 4646.3, 4733.0, 4460.8, 5062.0, 5347.6, 5074.0, 5484.2, 4068.7, 4463.5, 4577.5,
                4901.2, 3621.8, 3896.9, 6033.1, 5706.9);
        assertClose(diallo, separation.lambda().map(level -> level / 2.9), 0.05);
    }

    @Test
    void trendDependsOnTheExposure() {
        Segment book = liability();
        assertEquals(0.030, value(book).inflation().embeddedRate().orElseThrow(), 5e-4);
        assertEquals(
                0.001,
                value(book.withExposure(Exposure.Kind.CLAIMS, book.exposure(Exposure.Kind.PREMIUM)))
                        .inflation()
                        .trend()
                        .orElseThrow(),
                5e-4);
        assertEquals(
                0.055,
                value(segment(read("liability-paid"))).inflation().trend().orElseThrow(),
                5e-4);
    }

    @Test
    void withoutCountsATotalPathWaitsForATypedRateAndAnExcessDoesNot() {
        Segment bare = segment(read("taylor-ashe"));
        assertEquals(
                ValuationNotice.NEEDS_EMBEDDED_RATE, failure(value(bare, RECENT).reserve()));
        assertTrue(value(bare.withInflation(InflationChoices.DEFAULT.withEmbeddedRate(0.02)), RECENT)
                .reserve()
                .succeeded());
        assertTrue(value(bare, excess(SHOCK)).reserve().succeeded());
    }

    @Property(tries = 40, seed = "31")
    void knownPatternAndInflationComeBack(
            @ForAll long seed,
            @ForAll Separation.Variant variant,
            @ForAll @IntRange(min = 4, max = 9) int ages,
            @ForAll boolean hole) {
        Random random = new Random(seed);
        Doubles weights = Doubles.tabulate(ages, j -> 0.2 + random.nextDouble());
        Doubles pattern = weights.map(weight -> weight / weights.sum());
        Doubles lambda = Doubles.tabulate(9, k -> 1000 * Math.pow(1.04, k) * (1 + 0.05 * random.nextDouble()));
        Doubles claims = Doubles.tabulate(9, i -> 50 + random.nextInt(50));
        Triangle whole = Triangle.incremental(
                Axes.regular(Origin.year(2010), 9, Grain.YEAR, ages),
                (i, j) -> claims.get(i) * pattern.get(j) * lambda.get(i + j));
        Triangle paid =
                Triangle.cumulative(whole.axes(), (i, j) -> hole && i == 2 && j == 1 ? Double.NaN : whole.at(i, j));
        Separation separation = Separation.of(paid, claims, variant, Set.of()).orElseThrow();
        assertClose(pattern, separation.pattern(), 1e-9);
        assertClose(lambda, separation.lambda(), 1e-6);
    }

    @Test
    void droppedIncrementLeavesLambda() {
        // Flat amounts but for one: without it, λ is flat.
        Triangle paid = triangle("50 80 100 / 50 980 / 50");
        assertClose(
                Doubles.of(100, 100, 100),
                Separation.of(paid, Doubles.of(1, 1, 1), Separation.Variant.ARITHMETIC, Set.copyOf(ratios("2021:2")))
                        .orElseThrow()
                        .lambda(),
                1e-7);
    }

    @Test
    void meaninglessLambdaIsSaidToBe() {
        Doubles ones = Doubles.of(1, 1, 1, 1);
        assertEquals(
                List.of(InflationNotice.LAMBDA_SWINGS),
                kinds(Separation.of(
                                triangle("5 900 905 2000 / 700 701 1500 / 3 800 / 900"),
                                ones,
                                Separation.Variant.ARITHMETIC,
                                Set.of())
                        .orElseThrow()
                        .notices()));
        Result<Separation> geometric = measured("motor-incremental").separation(Separation.Variant.GEOMETRIC);
        assertEquals(
                Optional.of(InflationNotice.INCREMENT_NOT_POSITIVE.with(
                        ratios("2005:11").get(0))),
                geometric.problem());
    }

    @Test
    void loessMatchesR() {
        MeasuredInflation household = measured("household-incremental");
        Doubles levels = household.smoothed().orElseThrow().levels();
        assertClose(
                Doubles.of(2011.2146, 2389.9667, 3054.9487),
                Doubles.of(levels.get(0), levels.get(9), levels.last()),
                5e-5);
        assertEquals(
                2970.4873,
                household
                        .smoothedBy(new Loess(0.75, 1, false))
                        .smoothed()
                        .orElseThrow()
                        .levels()
                        .last(),
                5e-5);
        assertEquals(
                2990.7461,
                household
                        .smoothedBy(new Loess(1.5, 2, false))
                        .smoothed()
                        .orElseThrow()
                        .levels()
                        .last(),
                5e-5);
        assertEquals(
                InflationNotice.SPAN_TOO_SMALL,
                failure(household.smoothedBy(new Loess(0.2, 2, false)).smoothed()));
    }

    @Test
    void crossValidationMatchesR() {
        List<SmoothedLambda.Validation> trials = measured("motor-incremental").crossValidation();
        SmoothedLambda.Validation best = SmoothedLambda.best(trials).orElseThrow();
        assertClose(
                Doubles.of(0.75, 1998.61, 2479.67, 2251.13),
                Doubles.of(
                        best.span(),
                        best.rootMeanSquare(),
                        trials.get(0).rootMeanSquare(),
                        trials.get(10).rootMeanSquare()),
                0.005);
    }

    @Test
    void typedExcess() {
        Segment taylorAshe = segment(read("taylor-ashe"));
        assertEquals(
                1_797_991, value(taylorAshe, excess(SHOCK)).load().orElseThrow().total(), 0.5);
        assertEquals(
                1_532_285,
                value(taylorAshe, excess(SHOCK).withMidYear(true))
                        .load()
                        .orElseThrow()
                        .total(),
                0.5);
        assertEquals(
                7_847_712,
                value(selecting(liability(), "chain-ladder", Measure.INCURRED), excess(SHOCK))
                        .load()
                        .orElseThrow()
                        .total(),
                0.5);
    }

    @ParameterizedTest
    @CsvSource({"motor-incremental, -0.010528, 0.076203, 12548.27", "household-incremental, 0.018088, 0.040566, 146.83"
    })
    void recentTrend(String name, double embedded, double recent, double load) {
        SegmentValuation valuation = value(perClaim(name), RECENT);
        assertEquals(embedded, valuation.inflation().embeddedRate().orElseThrow(), 5e-7);
        assertEquals(recent, valuation.inflation().recentRate().orElseThrow(), 5e-7);
        assertEquals(load, valuation.load().orElseThrow().total(), 0.005);
    }

    @Test
    void passThroughFactorsMultiply() {
        Segment halved = segment(read("taylor-ashe"))
                .withInflation(InflationChoices.DEFAULT.withPassThrough(new PassThrough(0.5, 1, 0.5, Map.of())));
        assertEquals(
                1_797_991 / 4.0,
                value(halved, excess(SHOCK)).load().orElseThrow().total(),
                0.5);
        // 30 of 120 are case reserves, which pass nothing; the origin is past 24 months.
        assertEquals(
                0.75 * 0.8,
                new PassThrough(1, 0, 1, Map.of(new Age(24), 0.8)).factor(new Age(36), PassThrough.caseShare(30, 120)),
                1e-12);
    }

    @Test
    void ratesAreYearlyOnAQuarterlyTriangle() {
        assertClose(
                Doubles.of(1.1, 1.21, 1.331, 1.4641, 1.4641),
                Outlook.index(Doubles.of(0.4641, 0), 5, Grain.QUARTER, false),
                1e-12);
    }

    @Test
    void excessStopsOnceLittleIsLeftToPay() {
        Outlook outlook = new Outlook(Doubles.of(0.05), Doubles.of(0.02))
                .endingWhenLeft(0.1, Doubles.of(60, 30, 6, 4), Grain.YEAR);
        assertClose(Doubles.of(0.05, 0.05, 0.02, 0.02), Doubles.tabulate(4, outlook::future), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"separation", "geometric-separation", "as-if", "iterated-deflation"})
    void inflationIsNeverCountedTwice(String method) {
        // At a = 5% the method's own reserve is the answer, whatever part of the 5% is called embedded.
        Segment segment = selecting(liability(), method, Measure.PAID);
        Scenario five = Scenario.of("5%", new Scenario.Future.Typed(Doubles.of(0.05)));
        SegmentValuation allEmbedded = value(segment, five.withEmbedded(new Scenario.Embedded.Rate(0.05)));
        assertEquals(0, allEmbedded.load().orElseThrow().total(), 1e-6);
        assertRelative(
                allEmbedded.reserve().orElseThrow(),
                value(segment, five.withEmbedded(new Scenario.Embedded.Rate(0.01)))
                        .reserve()
                        .orElseThrow(),
                1e-12);
        Selection half = new Selection.Weighted(
                Map.of(new MethodKey(method, Measure.PAID), 1.0, MethodKey.chainLadder(Measure.PAID), 1.0));
        assertRelative(
                (value(segment, five).reserve().orElseThrow()
                                + value(liability(), five).reserve().orElseThrow())
                        / 2,
                value(segment.withUltimates(segment.ultimates().selectingForAll(half)), five)
                        .reserve()
                        .orElseThrow(),
                1e-12);
    }

    @Test
    void typedUltimateSaysWhetherItTakesTheLoad() {
        Segment segment = segment(triangle("100 150 / 100"));
        for (boolean included : new boolean[] {true, false}) {
            Segment typed = segment.withUltimates(
                    UltimateChoices.DEFAULT.selecting(Origin.year(2021), new Selection.Typed(200, included, "")));
            assertEquals(
                    included ? 0 : 10,
                    value(typed, excess(Doubles.of(0.1))).load().orElseThrow().total(),
                    1e-9);
        }
    }
}
