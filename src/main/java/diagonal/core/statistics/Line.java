package diagonal.core.statistics;

import diagonal.core.Doubles;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A straight line fitted by least squares. */
public record Line(double intercept, double slope) {
    /** Over the pairs in which both values are finite; empty with fewer than two distinct x. */
    public static Optional<Line> fit(Doubles x, Doubles y) {
        SimpleRegression regression = new SimpleRegression();
        for (int k = 0; k < x.size(); k++) {
            if (Double.isFinite(x.get(k)) && Double.isFinite(y.get(k))) {
                regression.addData(x.get(k), y.get(k));
            }
        }
        return Double.isFinite(regression.getSlope())
                ? Optional.of(new Line(regression.getIntercept(), regression.getSlope()))
                : Optional.empty();
    }

    /** The trend of ln y on the positions 0, 1, 2, …, over the positive values. */
    public static Optional<Line> logTrend(Doubles y) {
        return fit(Doubles.tabulate(y.size(), k -> k), y.map(Math::log));
    }

    public double at(double x) {
        return intercept + slope * x;
    }
}
