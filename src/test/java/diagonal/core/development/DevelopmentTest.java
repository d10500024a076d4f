package diagonal.core.development;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are hand arithmetic or come from a separate NumPy implementation, unless a source is named. */
class DevelopmentTest {
    private static Development develop(Triangle triangle, UnaryOperator<DevelopmentChoices> change) {
        return Development.of(triangle, change.apply(DevelopmentChoices.DEFAULT))
                .orElseThrow();
    }

    private static Development plain(String rows) {
        return Development.plain(triangle(rows)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "taylor-ashe, 18680856, 0.5",
        "motor-incremental, 66394.149, 0.0005",
        "household-incremental, 4849.112, 0.0005",
        "liability-paid, 81451054, 0.5"
    })
    void chainLadderReserve(String name, double reserve, double tolerance) {
        assertEquals(
                reserve,
                Development.plain(read(name)).orElseThrow().reserves().sum(),
                tolerance); // the first is Mack 1993
    }

    @ParameterizedTest
    @CsvSource({
        "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230 / 140, 245.432465",
        "100 150 165 / 0 60 / 80, 110.8",
        "? ? 300 315 / ? 220 264 / 100 200 / 110, 232.4",
        "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230, 74.998223",
        "100 150 165 / 110 176 190 / 120 174 195 / 130 208 / 140, 117.826087",
        "100 150 150 150 150 / 110 176 176 176 / 120 174 174 / 130 208 / 140, 75.478261"
    })
    void anyShape(String rows, double reserve) {
        assertEquals(reserve, plain(rows).reserves().sum(), 5e-7);
    }

    @Test
    void stepFromZeroCountsInTheVolumeAverageOnly() {
        Development development = plain("100 150 165 / 0 60 / 80");
        assertEquals(2.1, development.factors().get(0), 1e-12);
        assertEquals(List.of(DevelopmentNotice.STEP_FROM_ZERO), kinds(development.notices()));
        assertEquals(1.5, Averaging.of(Average.SIMPLE).factor(development.triangle(), 0, Set.of()), 1e-12);
    }

    @Test
    void zeroOnTheLatestDiagonalKeepsItsOrigin() {
        Development development = plain("100 150 165 / 120 180 / 0");
        assertClose(Doubles.of(0, 18, 0), development.reserves(), 1e-9);
        assertEquals(List.of(DevelopmentNotice.LATEST_IS_ZERO), kinds(development.notices()));
        assertEquals(
                110.303030,
                BornhuetterFerguson.ultimates(development, Doubles.of(0, 0, 0.7 * 400))
                        .last(),
                5e-7);
    }

    @Test
    void amountAfterMissingHistoryIsNoIncrement() {
        Triangle triangle = triangle("? ? 300 315 / ? 220 264 / 100 200 / 110");
        assertTrue(Double.isNaN(triangle.increment(0, 2)));
        assertClose(
                Doubles.of(2, 1.2, 1.05),
                Development.plain(triangle).orElseThrow().factors(),
                1e-12);
    }

    @Test
    void originsThatStopEarlyAreProjectedFromThereAndNamed() {
        Development development = plain("100 160 176 180 / 120 180 / 130");
        assertClose(Doubles.of(180, 202.5, 226.022727), development.ultimates(), 5e-7);
        assertEquals(
                List.of(TriangleNotice.STOPS_EARLY, TriangleNotice.STOPS_EARLY),
                kinds(DataChecks.of(development.triangle())));
    }

    @Test
    void fallingAmountsAreNeverFloored() {
        assertClose(
                Doubles.of(0, 2.186667, -6.801616, 67.515323),
                plain("100 160 150 152 / 110 170 164 / 120 190 / 130").reserves(),
                5e-7);
    }

    @Test
    void exclusions() {
        assertEquals(
                18_009_060,
                develop(read("taylor-ashe"), c -> c.excluding(ratios("2004:1", "2004:3")))
                        .reserves()
                        .sum(),
                0.5);
        assertEquals(
                229.606424,
                develop(triangle(B), c -> c.excluding(ratios("2020:3", "2021:2", "2022:1")))
                        .reserves()
                        .sum(),
                5e-7);
    }

    @Test
    void emptiedColumnGetsOneAndAWarning() {
        Development development =
                develop(triangle(B), c -> c.excluding(ratios("2020:4", "2021:3", "2022:2", "2023:1")));
        assertClose(Doubles.of(1.793939, 1.183784, 1.047619, 1), development.factors(), 5e-7);
        assertEquals(List.of(DevelopmentNotice.EMPTY_COLUMN.with(new Age(48), new Age(60))), development.notices());
    }

    @Test
    void exclusionThatMatchesNothingIsReported() {
        assertEquals(
                List.of(DevelopmentNotice.EXCLUSION_WITHOUT_RATIO),
                kinds(develop(triangle(B), c -> c.excluding(ratios("2024:1"))).notices()));
    }

    @Test
    void windowComesBeforeHighAndLow() {
        Triangle seven = triangle("100 300 / 100 110 / 100 150 / 100 140 / 100 160 / 100 130 / 100 190");
        assertEquals(1.5, new Averaging(Average.VOLUME, 5, true, true).factor(seven, 0, Set.of()), 1e-12);
        // The window is not refilled: 140, 160, 130 and 190 remain, then 140 and 160.
        assertEquals(
                1.5,
                new Averaging(Average.VOLUME, 5, true, true).factor(seven, 0, Set.copyOf(ratios("2022:1"))),
                1e-12);
        assertEquals(
                1.01,
                new Averaging(Average.VOLUME, 0, true, true)
                        .factor(triangle("100 100 / 100 100 / 100 102 / 100 105"), 0, Set.of()),
                1e-12);
        assertEquals(1.6, new Averaging(Average.VOLUME, 2, true, true).factor(seven, 0, Set.of()), 1e-12);
    }

    @Test
    void medianAndGeometricAverages() {
        Triangle triangle = triangle("100 100 / 50 100 / 10 80");
        assertEquals(2, Averaging.of(Average.MEDIAN).factor(triangle, 0, Set.of()), 1e-12);
        assertEquals(Math.cbrt(16), Averaging.of(Average.GEOMETRIC).factor(triangle, 0, Set.of()), 1e-12);
        assertEquals(
                DevelopmentNotice.RATIO_NOT_POSITIVE,
                failure(Development.of(
                        triangle("100 -5 / 50 100"),
                        DevelopmentChoices.DEFAULT.withAveraging(Averaging.of(Average.GEOMETRIC)))));
    }

    @ParameterizedTest
    @CsvSource({"EXPONENTIAL, 1.029499", "INVERSE_POWER, 1.292430", "WEIBULL, 1.036069"})
    void fittedTailsMatchChainladderPython(TailCurve curve, double tail) {
        assertEquals(
                tail,
                develop(read("taylor-ashe"), c -> c.withTail(TailChoice.Fitted.of(curve)))
                        .tail(),
                5e-7);
    }

    private static Result<Development> fittedTo(TailCurve curve, double... factors) {
        Doubles steps = Doubles.of(factors);
        Triangle triangle = Triangle.cumulative(
                Axes.regular(Origin.year(2010), factors.length + 1, Grain.YEAR, factors.length + 1),
                (i, j) -> steps.stream().limit(j).reduce(100, (a, b) -> a * b));
        return Development.of(triangle, DevelopmentChoices.DEFAULT.withTail(TailChoice.Fitted.of(curve)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.99, 1.000001})
    void factorAtOrBelowOneStaysOutOfTheFit(double flat) {
        assertEquals(
                1.025209,
                fittedTo(TailCurve.EXPONENTIAL, 1.4, 1.2, flat, 1.05, 1.025)
                        .orElseThrow()
                        .tail(),
                5e-7);
    }

    @ParameterizedTest
    @EnumSource(TailCurve.class)
    void risingFactorsGiveNoTail(TailCurve curve) {
        assertEquals(DevelopmentNotice.TAIL_DOES_NOT_DECAY, failure(fittedTo(curve, 1.02, 1.03, 1.045)));
    }

    @Test
    void slowInversePowerWarnsOfItsHorizon() {
        assertEquals(
                List.of(DevelopmentNotice.TAIL_DEPENDS_ON_HORIZON),
                kinds(fittedTo(TailCurve.INVERSE_POWER, 1.04, 1.03, 1.025)
                        .orElseThrow()
                        .notices()));
    }

    @Test
    void typedTailDecaysAtTheExponentialRate() {
        // f − 1 halves at each step, so ln 1.05 is shared a half, a quarter, an eighth.
        Doubles steps = develop(
                        triangle("100 140 168 184.8 / 100 140 168 / 100 140 / 100"),
                        c -> c.withTail(new TailChoice.Typed(1.05)))
                .steps();
        assertClose(Doubles.of(Math.pow(1.05, 0.5), Math.pow(1.05, 0.25)), steps.slice(3, 5), 1e-12);
    }

    @Test
    void cashFlowsOfTaylorAshe() {
        assertClose(
                Doubles.of(5_226_536, 4_179_394, 3_131_668, 2_127_272, 1_561_879, 1_177_744, 744_287, 445_521, 86_555),
                value(segment(read("taylor-ashe"))).cashFlows().orElseThrow().byPeriod(),
                0.5);
    }

    @Test
    void quarterlyAgesValuedInJuneGiveTheSameUltimatesByYear() {
        Triangle quarterly =
                triangle("10 30 60 100 130 150 160 165 168 170 / 12 33 66 110 143 165 / 11 36", Grain.QUARTER);
        Triangle yearly = Aggregation.to(quarterly, Grain.YEAR, Grain.YEAR).orElseThrow();
        assertEquals(
                List.of(new Age(6), new Age(30)),
                List.of(yearly.axes().age(0), yearly.axes().age(yearly.ages() - 1)));
        for (Triangle view : List.of(quarterly, yearly)) {
            assertClose(
                    Doubles.of(170, 187, 204),
                    Development.plain(view).orElseThrow().ultimates(),
                    1e-9);
        }
    }

    @Test
    void quartersAddUpToYearsAtEqualDates() {
        Triangle quarterly = Triangle.cumulative(
                Axes.regular(new Origin(12 * 2020, Grain.QUARTER), 8, Grain.QUARTER, 8), (i, j) -> j + 1);
        // At the end of its year the four quarters have ages 4, 3, 2, 1; a year later 8, 7, 6, 5.
        assertEquals(
                triangle("10 26 / 10"),
                Aggregation.to(quarterly, Grain.YEAR, Grain.YEAR).orElseThrow());
        assertEquals(
                TriangleNotice.CANNOT_AGGREGATE, failure(Aggregation.to(triangle(B), Grain.QUARTER, Grain.QUARTER)));
    }

    @Test
    void changeOfClosingDateLevelsTheFirstRatios() {
        // Before: 1.5 and 1.7, mean 1.6. After: 2. Each earlier ratio gains 0.4.
        Triangle restated = ClosingDateChange.restate(
                        triangle("100 150 160 170 / 100 170 180 / 100 200 / 90"), Origin.year(2022))
                .orElseThrow();
        assertClose(Doubles.of(150 / 1.9, 170 / 2.1, 100, 90), Doubles.tabulate(4, i -> restated.at(i, 0)), 1e-9);
    }

    @Test
    void slippedDigitIsFlagged() {
        List<Notice> notices = DataChecks.of(triangle(B.replace("222", "2220")));
        assertEquals(Optional.of(ratios("2022:2").get(0)), notices.get(0).detail(Place.class));
        assertEquals(List.of(), DataChecks.of(read("taylor-ashe")));
    }

    @Property(tries = 40, seed = "11")
    void influenceIsWhatTogglingTheRatioDoes(
            @ForAll long seed, @ForAll Average average, @ForAll boolean trimmed, @ForAll boolean fitted) {
        Triangle triangle = random(seed, 8, 7);
        DevelopmentChoices choices = DevelopmentChoices.DEFAULT
                .withAveraging(new Averaging(average, trimmed ? 5 : 0, trimmed, trimmed))
                .withTail(fitted ? TailChoice.Fitted.of(TailCurve.EXPONENTIAL) : new TailChoice.Typed(1.02))
                .excluding(List.of(triangle.axes().place(4, 0)));
        Development development = Development.of(triangle, choices).orElseThrow();
        Influence influence = new Influence(development);
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; triangle.hasLink(i, j); j++) {
                double toggled = Development.of(
                                triangle,
                                choices.toggling(List.of(triangle.axes().place(i, j))))
                        .orNaN(other -> other.reserves().sum());
                assertEquals(toggled - development.reserves().sum(), influence.at(i, j), 1e-5);
            }
        }
    }
}
