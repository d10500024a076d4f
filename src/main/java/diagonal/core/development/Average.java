package diagonal.core.development;

import diagonal.core.Code;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A way to average the link ratios of one column. */
public enum Average {
    @Code("volume")
    VOLUME(1),
    @Code("simple")
    SIMPLE(0),
    @Code("regression")
    REGRESSION(2),
    @Code("median")
    MEDIAN(0),
    @Code("geometric")
    GEOMETRIC(0);

    private final int weightPower;

    Average(int weightPower) {
        this.weightPower = weightPower;
    }

    /** δ in the weights C^δ of Mack (1999). The median and the geometric mean weigh all ratios alike. */
    public int weightPower() {
        return weightPower;
    }

    /**
     * The factor of column j over the given origins; NaN when it does not exist. A step from 0 has no ratio, yet its
     * closing amount counts in the volume average.
     */
    double over(Triangle triangle, int j, int[] rows) {
        if (this == MEDIAN) {
            return new Median()
                    .evaluate(Arrays.stream(rows)
                            .mapToDouble(i -> triangle.ratio(i, j))
                            .filter(Double::isFinite)
                            .toArray());
        }
        double numerator = 0;
        double denominator = 0;
        for (int i : rows) {
            double opening = triangle.at(i, j);
            double closing = triangle.at(i, j + 1);
            if (this == VOLUME) {
                numerator += closing;
                denominator += opening;
            } else if (this == REGRESSION) {
                numerator += opening * closing;
                denominator += opening * opening;
            } else if (opening != 0) {
                numerator += this == SIMPLE ? closing / opening : Math.log(closing / opening);
                denominator++;
            }
        }
        double mean = numerator / denominator;
        if (!Double.isFinite(mean)) {
            return Double.NaN;
        }
        return this == GEOMETRIC ? Math.exp(mean) : mean;
    }
}
