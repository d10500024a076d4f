package diagonal.core.diagnostics;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.statistics.Regression;
import diagonal.core.triangle.Triangle;
import java.util.List;
import java.util.Optional;

/**
 * How well a line through 0 fits each column's closing amounts to its opening ones.
 *
 * @param rSquared uncentred, as R gives it for a model with no intercept; NaN for fewer than three steps
 * @param interceptProbability the p-value of an intercept, were one allowed
 */
public record Linearity(Doubles rSquared, Doubles interceptProbability) {
    public static final double PASS = 0.9;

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
            Optional<Regression> line = fits[j] < 1 - 1e-12 ? Regression.fit(List.of(x), y) : Optional.empty();
            intercepts[j] = line.map(fit -> fit.pValues().get(0)).orElse(Double.NaN);
        }
        return new Linearity(Doubles.of(fits), Doubles.of(intercepts));
    }

    public double mean() {
        return rSquared.stream().filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
