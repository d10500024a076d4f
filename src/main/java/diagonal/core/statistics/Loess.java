package diagonal.core.statistics;

import diagonal.core.Doubles;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Local polynomial regression (Cleveland 1979), as R's {@code loess(surface = "direct")}. At x₀ a polynomial is fitted
 * with weights (1 − (d/h)³)³. For a span up to 1, h is the distance to the floor(n × span + 1e-5)-th nearest point;
 * above 1 it is the largest distance times √span. Commons Math's version is local linear only.
 *
 * @param robust reweight three times by the bisquare of the residuals, as R's "symmetric" family
 */
@RecordBuilder
public record Loess(double span, int degree, boolean robust) implements LoessBuilder.With {
    public static final Loess DEFAULT = new Loess(0.75, 2, false);
    private static final int ROBUST_PASSES = 3;

    public Loess {
        if (!(span > 0 && span <= 100) || degree < 1 || degree > 2) {
            throw new IllegalArgumentException("The span must be positive and the degree 1 or 2");
        }
    }

    /**
     * The fewest neighbours that fix the polynomial: the farthest has no weight, and on an even grid it has a twin on
     * the other side.
     */
    public int neighboursNeeded() {
        return degree + 3;
    }

    /** The smallest span, in hundredths, that leaves enough of n points. */
    public double smallestSpan(int points) {
        return Math.ceil(100.0 * neighboursNeeded() / points - 1e-9) / 100;
    }

    public boolean canFit(int points) {
        return span > 1 ? points > degree + 1 : neighbours(points) >= neighboursNeeded();
    }

    /** The curve fitted to (x, y), read at each of the targets. */
    public Doubles fit(Doubles x, Doubles y, Doubles targets) {
        double[] trust = new double[x.size()];
        Arrays.fill(trust, 1);
        for (int pass = 0; robust && pass < ROBUST_PASSES; pass++) {
            Doubles residuals = y.minus(x.map(at -> valueAt(at, x, y, trust))).map(Math::abs);
            double limit = 6 * new Median().evaluate(residuals.toArray());
            if (!(limit > 1e-12 * y.map(Math::abs).mean())) {
                break;
            }
            Arrays.setAll(trust, k -> bisquare(residuals.get(k) / limit));
        }
        return targets.map(at -> valueAt(at, x, y, trust));
    }

    /** R rounds the two ends of the bisquare. */
    private static double bisquare(double scaled) {
        if (scaled > 0.999) {
            return 0;
        }
        return scaled <= 0.001 ? 1 : (1 - scaled * scaled) * (1 - scaled * scaled);
    }

    private int neighbours(int points) {
        return Math.min(points, (int) Math.floor(points * span + 1e-5));
    }

    private double valueAt(double at, Doubles x, Doubles y, double[] trust) {
        int n = x.size();
        double[] distances = new double[n];
        Arrays.setAll(distances, k -> Math.abs(x.get(k) - at));
        Arrays.sort(distances);
        double reach = distances[neighbours(n) - 1] * Math.sqrt(Math.max(1, span));
        double[] moments = new double[2 * degree + 1];
        double[] products = new double[degree + 1];
        for (int k = 0; k < n; k++) {
            double u = (x.get(k) - at) / reach;
            double near = 1 - Math.abs(u * u * u);
            double term = near > 0 ? near * near * near * trust[k] : 0;
            for (int power = 0; power < moments.length && term != 0; power++) {
                moments[power] += term;
                if (power <= degree) {
                    products[power] += term * y.get(k);
                }
                term *= u;
            }
        }
        return intercept(moments, products);
    }

    /** Solves the normal equations by Cramer's rule; where too few points have weight, one degree lower. */
    private static double intercept(double[] m, double[] p) {
        double linear = m[0] * m[2] - m[1] * m[1];
        if (p.length == 3) {
            double first = m[2] * m[4] - m[3] * m[3];
            double second = m[2] * m[3] - m[1] * m[4];
            double third = m[1] * m[3] - m[2] * m[2];
            double determinant = m[0] * first + m[1] * second + m[2] * third;
            if (determinant > 1e-13 * m[0] * m[2] * m[4]) {
                return (p[0] * first + p[1] * second + p[2] * third) / determinant;
            }
        }
        return linear > 1e-13 * m[0] * m[2] ? (p[0] * m[2] - p[1] * m[1]) / linear : p[0] / m[0];
    }
}
