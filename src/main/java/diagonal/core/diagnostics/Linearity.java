package diagonal.core.diagnostics;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.statistics.Regression;
import diagonal.core.triangle.Triangle;
import java.util.List;

/**
 * How well a line through 0 fits each column's closing amounts to its opening ones.
 *
 * @param rSquared uncentred, as R gives it for a model with no intercept; NaN for fewer than three steps
 * @param interceptProbability the p-value of an intercept, were one allowed; NaN for fewer than five steps
 */
public record Linearity(Doubles rSquared, Doubles interceptProbability) {
    private static final int FEWEST_POINTS = 5;
    private static final double SIGNIFICANCE = 0.05;

    public static Linearity of(Development development) {
        Triangle triangle = development.triangle();
        double[] fits = new double[development.columns()];
        double[] intercepts = new double[fits.length];
        for (int column = 0; column < fits.length; column++) {
            int j = column;
            int[] rows = development.usedRows(j);
            Doubles x = Doubles.tabulate(rows.length, k -> triangle.at(rows[k], j));
            Doubles y = Doubles.tabulate(rows.length, k -> triangle.at(rows[k], j + 1));
            double squares = x.times(x).sum() * y.times(y).sum();
            fits[j] = rows.length < 3 ? Double.NaN : Math.pow(x.times(y).sum(), 2) / squares;
            intercepts[j] = rows.length < FEWEST_POINTS ? Double.NaN : interceptProbability(x, y, fits[j]);
        }
        return new Linearity(Doubles.of(fits), Doubles.of(intercepts));
    }

    /** NaN where no column is long enough to test. */
    public double smallestProbability() {
        return interceptProbability.stream().filter(Double::isFinite).min().orElse(Double.NaN);
    }
    /** 5% shared among the columns tested (Bonferroni). Uncentred R² is no test: nearly any triangle passes it. */
    public double threshold() {
        return SIGNIFICANCE
                / Math.max(
                        1,
                        interceptProbability.stream().filter(Double::isFinite).count());
    }

    public boolean isInDoubt() {
        return smallestProbability() < threshold();
    }

    /** Points that lie on a line through 0 leave no doubt, and no residual to test with. */
    private static double interceptProbability(Doubles x, Doubles y, double fit) {
        return fit < 1 - 1e-12
                ? Regression.fit(List.of(x), y)
                        .map(line -> line.pValues().get(0))
                        .orElse(Double.NaN)
                : 1;
    }
}
