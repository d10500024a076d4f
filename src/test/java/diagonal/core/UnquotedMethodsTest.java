package diagonal.core;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static diagonal.Fixtures.withOptions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.reserving.MethodKey;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.Segment;
import org.junit.jupiter.api.Test;

/** The calculations of {@link ReferenceTest} for which no peer has a figure on our samples. */
class UnquotedMethodsTest {
    private static Doubles ultimates(Segment segment, String method, Measure measure) {
        return value(segment)
                .projection(new MethodKey(method, measure))
                .orElseThrow()
                .ultimates();
    }

    /** Over one step, λ σ / ρ is the weighted slope of the link ratios' gaps on the gaps of other / own amount. */
    @Test
    void munichCorrectsAStepByTheSlopeOnTheOtherTriangle() {
        Segment book = segment(triangle("100 140 / 100 150 / 100 160 / 100"))
                .withTriangle(Measure.INCURRED, dataset(triangle("160 176 / 200 200 / 240 224 / 280")));

        // Paid: f = 1.5, missed by -0.1, 0 and 0.1; I/P = 2.2, missed by -0.6, -0.2 and 0.2; equal weights.
        double paidSlope = (0.06 + 0.02) / (0.36 + 0.04 + 0.04);
        Doubles paid = Doubles.of(140, 150, 160, 1.5 * 100 + paidSlope * (280 - 2.2 * 100));
        assertClose(paid, ultimates(book, "munich", Measure.PAID), 1e-9);

        // Incurred: f = 1, missed by amounts of 16, 0 and -16; P/I = 5/11, missed by 300/11, 100/11 and -100/11.
        double products = (300.0 * 16 / 160 + 100.0 * 16 / 240) / 11;
        double squares = (300.0 * 300 / 160 + 100.0 * 100 / 200 + 100.0 * 100 / 240) / 121;
        Doubles incurred = Doubles.of(176, 200, 224, 280 + products / squares * (100 - 280 * 5.0 / 11));
        assertClose(incurred, ultimates(book, "munich", Measure.INCURRED), 1e-9);
    }

    @Test
    void munichProjectsBothTrianglesTogether() {
        // From a separate NumPy calculation, which gives R's ultimates on the triangles of Quarg and Mack.
        assertEquals(
                240_843_043.15, ultimates(liability(), "munich", Measure.PAID).sum(), 0.01);
        assertEquals(
                237_817_789.43,
                ultimates(liability(), "munich", Measure.INCURRED).sum(),
                0.01);
    }

    private static Segment withCounts(String paid, String closed) {
        return segment(triangle(paid))
                .withTriangle(Measure.REPORTED_COUNTS, dataset(triangle("10 10 10 / 10 10 / 10")))
                .withTriangle(Measure.CLOSED_COUNTS, dataset(triangle(closed)));
    }

    @Test
    void berquistShermanRestatesPaidAtTheNewestShareOfClaimsClosed() {
        Segment book = withCounts("100 400 500 / 200 800 / 300", "4 8 10 / 4 8 / 6");

        // Six closed is halfway from four to eight, so the first column becomes √(100 × 400) and √(200 × 800).
        // The factors are then 1200 / 600 and 500 / 400.
        Doubles expected = Doubles.of(500, 800 * 1.25, 300 * 2 * 1.25);
        assertClose(expected, ultimates(book, "berquist-sherman", Measure.PAID), 1e-9);
    }

    @Test
    void berquistShermanTakesTheNewestCaseReservesBackAtTheTrend() {
        Segment book = withCounts("50 100 150 / 60 120 / 70", "5 8 10 / 5 8 / 5")
                .withTriangle(Measure.INCURRED, dataset(triangle("90 130 150 / 110 164 / 191")));
        Segment trended = withOptions(book, options -> options.withCaseTrend(0.1));

        // An open claim holds 24.2 at the first age, so 22 and 20 before; and 22 at the second, so 20 before.
        // Incurred becomes 150 140 150 / 170 164 / 191.
        double first = (140.0 + 164) / (150 + 170);
        double second = 150.0 / 140;
        Doubles expected = Doubles.of(150, 164 * second, 191 * first * second);
        assertClose(expected, ultimates(trended, "berquist-sherman", Measure.INCURRED), 1e-9);
    }

    @Test
    void robustLoessOfTaylorAshesFirstColumn() {
        Triangle paid = read("taylor-ashe");
        Doubles x = Doubles.tabulate(paid.origins(), i -> i);
        Doubles y = Doubles.tabulate(paid.origins(), i -> paid.at(i, 0));

        Doubles fitted = Loess.DEFAULT.withDegree(1).withRobust(true).fit(x, y, Doubles.of(0, 4, 9));

        // From a separate NumPy calculation, which gives the values of R's "symmetric" family on another series.
        assertClose(Doubles.of(346_712.7040, 369_578.8309, 347_409.4796), fitted, 1e-4);
    }
}
