package diagonal.core.ifrs17;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.Ifrs17Choices;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskAdjustmentChoices.Steadying;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Entity;
import diagonal.valuation.portfolio.Portfolio;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from a separate NumPy implementation, from Amar (2023) where said, or from hand arithmetic. */
class Ifrs17Test {
    private static Liability liability(Segment segment, DiscountCurve curve) {
        return new Liability(
                risk(value(segment.withRisk(segment.risk().withLine(1))), 20_000),
                Ifrs17Choices.DEFAULT.withCurve(curve),
                StandardFormula.REGULATION.sigmas().get(0),
                List.of(),
                Progress.IGNORED);
    }

    private static final Liability TAYLOR_ASHE = liability(segment(read("taylor-ashe")), DiscountCurve.flat(0.03));

    private static double plain(Liability liability, Route route) {
        return liability.adjustment(route, Steadying.NONE).orElseThrow();
    }

    private static Entity entity(Segment... segments) {
        Study study = study(excess(Doubles.EMPTY), segments);
        return new Entity(Portfolio.of(Valuation.of(study), Progress.IGNORED).risk());
    }

    @Test
    void presentValueAndDuration() {
        assertEquals(17_381_602, TAYLOR_ASHE.total(), 0.5);
        assertEquals(2.385136, TAYLOR_ASHE.presentValue().orElseThrow().duration(), 5e-7);
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 2359855", "LOGNORMAL, 2347515", "TAIL_LOGNORMAL, 3762439", "COST_OF_CAPITAL, 788740"})
    void routesOnTaylorAshe(Route route, double expected) {
        assertEquals(expected, plain(TAYLOR_ASHE, route), 0.5);
    }

    @Test
    void quantileRoutesAmountToTheirOwnLevelAndTheBootstrapIsNearMack() {
        for (Route route : List.of(Route.NORMAL, Route.LOGNORMAL, Route.BOOTSTRAP)) {
            assertEquals(0.85, TAYLOR_ASHE.levelOf(route, plain(TAYLOR_ASHE, route)), 1e-4);
        }
        assertRelative(17_381_602, TAYLOR_ASHE.distribution().orElseThrow().mean(), 1e-7);
        assertRelative(2_347_515, plain(TAYLOR_ASHE, Route.BOOTSTRAP), 0.05);
    }

    @Test
    void publishedFiguresOfAmar() {
        double value = 58_645_527;
        assertEquals(
                6_536_069,
                Adjustments.onLaw(Law.NORMAL, false, value, 6_306_309 / value, 0.85)
                        .orElseThrow(),
                0.5);
        assertEquals(
                6_517_556,
                Adjustments.onLaw(Law.LOGNORMAL, false, value, 6_306_309 / value, 0.85)
                        .orElseThrow(),
                0.5);
        assertEquals(
                8_936_555, Adjustments.scaledOneYear(value, 2.49, 0.08, 0.85).orElseThrow(), 0.5);
        assertEquals(
                129_952_518,
                StandardFormula.REGULATION.between(new int[] {1, 2}).combine(Doubles.of(14_836_047, 121_897_775)),
                0.5);
        assertEquals(0.9187, Law.NORMAL.probability(0, 98_276_248, 137_214_989), 5e-5);
    }

    @Test
    void curveIsLinearInsideFlatBeyondAndMayBeNegative() {
        DiscountCurve curve = new DiscountCurve("", Doubles.of(1, 3), Doubles.of(-0.01, 0.03), 0.005);
        assertClose(Doubles.of(-0.005, 0.005, 0.035), Doubles.of(0.5, 1.5, 9).map(curve::spot), 1e-15);
        assertEquals(
                100 / Math.pow(1.21, 0.125) + 100 / Math.pow(1.21, 0.375),
                new PresentValue(Doubles.of(100, 100), Grain.QUARTER, DiscountCurve.flat(0.21)).total(),
                1e-12);
        assertEquals(
                List.of(Ifrs17Notice.CURVE_TOO_SHORT),
                kinds(liability(segment(read("taylor-ashe")), curve).notices()));
    }

    @Test
    void negativeAndNilReserves() {
        Triangle paid = read("taylor-ashe");
        Liability negative = liability(
                segment(Triangle.cumulative(paid.axes(), (i, j) -> -paid.at(i, j))), DiscountCurve.flat(0.03));
        assertEquals(Ifrs17Notice.LOGNORMAL_NEEDS_POSITIVE, failure(negative.adjustment()));
        assertEquals(2_359_855, plain(negative, Route.NORMAL), 0.5);
        assertEquals(
                0,
                liability(segment(triangle("5 5 5 5 / 6 6 6 / 7 7 / 8")), DiscountCurve.flat(0.03))
                        .adjustment()
                        .orElseThrow());
    }

    @Test
    void steadyingUsesTheTriangleWithoutItsLastDiagonals() {
        Doubles variations = Doubles.tabulate(3, back -> {
            Development then = Development.plain(
                            read("taylor-ashe").withoutDiagonals(back).orElseThrow())
                    .orElseThrow();
            return Mack.of(then, MackOptions.DEFAULT).orElseThrow().errors().total()
                    / then.reserves().sum();
        });
        double perVariation = Law.z(0.85) * TAYLOR_ASHE.total();
        assertRelative(
                perVariation * variations.mean(),
                TAYLOR_ASHE.adjustment(Route.NORMAL, Steadying.MEAN_VARIATION).orElseThrow(),
                1e-12);
        assertRelative(
                perVariation * variations.get(1),
                TAYLOR_ASHE.adjustment(Route.NORMAL, Steadying.LAST_VARIATION).orElseThrow(),
                1e-12);
        // Under the normal law the ratio is proportional to the variation, so the two means agree.
        assertRelative(
                perVariation * variations.mean(),
                TAYLOR_ASHE.adjustment(Route.NORMAL, Steadying.MEAN_RATIO).orElseThrow(),
                1e-12);
        assertEquals(
                Optional.of(Ifrs17Notice.HISTORY_TOO_SHORT.with(3, 2)),
                liability(segment(triangle(B)), DiscountCurve.flat(0))
                        .adjustment(Route.NORMAL, Steadying.MEAN_VARIATION)
                        .problem());
    }

    @Test
    void stressScalesTheLatestIncrementsOnly() {
        assertEquals(
                triangle("100 180 210 220 226 / 110 190 228 240 / 120 222 271.5 / 130 280 / 210"),
                liability(segment(triangle(B)), DiscountCurve.flat(0))
                        .stressed(1.5)
                        .valuation()
                        .triangle(Measure.PAID)
                        .orElseThrow());
    }

    @Test
    void combinedRatiosAddUp() {
        Liability book = liability(
                Fixtures.liability().withRiskAdjustment(RiskAdjustmentChoices.DEFAULT.withAcquisitionCosts(0.2)),
                DiscountCurve.flat(0.03));
        Doubles premium = book.valuation().premium().orElseThrow();
        assertRelative(
                157_103_659 + book.total() + book.adjustment().orElseThrow() + 0.2 * premium.sum(),
                book.combinedRatios().orElseThrow().times(premium).sum(),
                1e-12);
    }

    @Test
    void twinsOnOneLineKeepTheirLevelByEverySource() {
        Segment twin =
                segment(read("taylor-ashe")).withRiskAdjustment(RiskAdjustmentChoices.DEFAULT.withRoute(Route.NORMAL));
        Entity twins = entity(twin, twin);
        assertEquals(2 * 2_359_855, twins.diversified(), 1);
        Stream.of(Ifrs17Choices.Volatility.values()).forEach(source -> assertEquals(0.85, twins.level(source), 1e-9));
        assertEquals(
                Ifrs17Notice.CANNOT_SUM_TRIANGLES,
                failure(entity(twin, Fixtures.liability()).deviation(Ifrs17Choices.Volatility.SUMMED_TRIANGLE)));
    }

    @Property(tries = 15, seed = "81")
    void adjustmentRisesWithTheLevelAndTheTailMeanIsAtLeastTheQuantile(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 0.98) double level) {
        Liability lower =
                liability(segment(random(seed, 8, 8)), DiscountCurve.flat(0.02)).atLevel(level);
        Stream.of(Route.values())
                .filter(route -> route != Route.COST_OF_CAPITAL)
                .forEach(route ->
                        assertTrue(plain(lower.atLevel(level + 0.01), route) > plain(lower, route), route.name()));
        Map.of(
                        Route.NORMAL,
                        Route.TAIL_NORMAL,
                        Route.LOGNORMAL,
                        Route.TAIL_LOGNORMAL,
                        Route.BOOTSTRAP,
                        Route.TAIL_BOOTSTRAP)
                .forEach((quantile, tail) -> assertTrue(plain(lower, tail) >= plain(lower, quantile)));
    }

    @Property(tries = 25, seed = "82")
    void allocationsAddUpAndDiversificationNeverAdds(
            @ForAll long seed, @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 1, max = 12) Integer> lines) {
        Entity entity = entity(IntStream.range(0, lines.size())
                .mapToObj(k -> segment(random(seed + k, 6 + k, 6)).withRisk(RiskChoices.DEFAULT.withLine(lines.get(k))))
                .toArray(Segment[]::new));
        assertRelative(entity.diversified(), entity.allocated().value(), 1e-12);
        assertTrue(entity.diversified() <= entity.adjustments().value() * (1 + 1e-12));
    }
}
