package diagonal.valuation.segment;

import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorTest {
    private static Dataset of(double first, double second, double next) {
        double[][] rows = {{first, second}, {next, Double.NaN}};
        return dataset(Triangle.cumulative(Axes.regular(Origin.year(2020), 2, Grain.YEAR, 2), (i, j) -> rows[i][j]));
    }

    /** At 24 months: paid 600, incurred 800, premium 2,000, 50 claims reported and 40 closed. */
    @ParameterizedTest
    @CsvSource({
        "PAID_TO_INCURRED,0.75",
        "PAID_LOSS_RATIO,0.3",
        "INCURRED_LOSS_RATIO,0.4",
        "AVERAGE_PAID,15",
        "AVERAGE_CASE_RESERVE,20",
        "FREQUENCY,25000",
        "CLOSURE_RATE,0.8"
    })
    void eachRatioByHand(Indicator indicator, double expected) {
        Dataset paid = of(300, 600, 330);
        Axes axes = paid.current().axes();
        Segment segment = segment(paid.current())
                .withTriangle(Measure.INCURRED, of(700, 800, 720))
                .withTriangle(Measure.REPORTED_COUNTS, of(45, 50, 44))
                .withTriangle(Measure.CLOSED_COUNTS, of(20, 40, 44))
                .withExposure(Exposure.Kind.PREMIUM, ExposureData.of(Exposure.of(axes, Doubles.of(2000, 2100)), null));
        assertEquals(
                expected,
                indicator.of(value(segment), Measure.PAID).orElseThrow().applyAsDouble(axes.place(0, 1)),
                1e-9);
        assertTrue(
                Double.isNaN(Indicator.AVERAGE_CASE_RESERVE
                        .of(value(segment), Measure.PAID)
                        .orElseThrow()
                        .applyAsDouble(axes.place(1, 0))),
                "No claim is open");
        assertFalse(indicator.of(value(segment(paid.current())), Measure.PAID).succeeded());
    }
}
