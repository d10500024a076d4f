package diagonal.core.statistics;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The five tests of a regression's residuals, with the conventions of R's lmtest. Rows are in time order. */
public enum ResidualTest {
    /** Utts (1982): does a fit to the central half of the rows do much better than the fit to all? */
    RAINBOW,
    /** At lag 1. */
    LJUNG_BOX,
    /** One-sided, against positive autocorrelation, with the exact p-value. */
    DURBIN_WATSON,
    /** Studentised (Koenker): n R² of the squared residuals on the regressors. */
    BREUSCH_PAGAN,
    SHAPIRO_WILK;

    public TestResult apply(Regression fit) {
        double responseSquares = fit.response().times(fit.response()).sum();
        if (!(fit.residualSquares() > 1e-20 * responseSquares)) {
            return TestResult.UNKNOWN;
        }
        return switch (this) {
            case RAINBOW -> rainbow(fit);
            case LJUNG_BOX -> SeriesTests.ljungBox(fit.residuals(), 1);
            case DURBIN_WATSON -> durbinWatson(fit);
            case BREUSCH_PAGAN -> breuschPagan(fit);
            case SHAPIRO_WILK -> SeriesTests.shapiroWilk(fit.residuals());
        };
    }

    private static TestResult breuschPagan(Regression fit) {
        int freedom = fit.regressors().size();
        return Regression.fit(fit.regressors(), fit.residuals().times(fit.residuals()))
                .map(squares -> TestResult.chiSquared(fit.size() * squares.rSquared(), freedom))
                .orElse(TestResult.UNKNOWN);
    }

    private static TestResult rainbow(Regression fit) {
        int from = (int) Math.ceil((fit.size() - 1) / 4.0);
        int to = from + fit.size() / 2;
        List<Doubles> central = Lists.map(fit.regressors(), x -> x.slice(from, to));
        return Regression.fit(central, fit.response().slice(from, to))
                .filter(centre -> centre.residualSquares() > 0)
                .map(centre -> {
                    int outside = fit.size() - centre.size();
                    double f = (fit.residualSquares() - centre.residualSquares())
                            / outside
                            / (centre.residualSquares() / centre.freedom());
                    return new TestResult(
                            f, 1 - new FDistribution(null, outside, centre.freedom()).cumulativeProbability(f));
                })
                .orElse(TestResult.UNKNOWN);
    }

    /** P(DW ≤ d) = P(Σ (ν − d) χ² ≤ 0), with ν the eigenvalues of the differencing form on the residual space (Imhof 1961). */
    private static TestResult durbinWatson(Regression fit) {
        int n = fit.size();
        if (fit.freedom() < 2) {
            return TestResult.UNKNOWN;
        }
        Doubles steps = fit.residuals().slice(1, n).minus(fit.residuals().slice(0, n - 1));
        double d = steps.times(steps).sum() / fit.residualSquares();
        RealMatrix space = new QRDecomposition(Regression.design(fit.regressors(), n))
                .getQ()
                .getSubMatrix(0, n - 1, n - fit.freedom(), n - 1);
        RealMatrix differences = space.getSubMatrix(1, n - 1, 0, fit.freedom() - 1)
                .subtract(space.getSubMatrix(0, n - 2, 0, fit.freedom() - 1));
        double[] roots = new EigenDecomposition(differences.transpose().multiply(differences)).getRealEigenvalues();
        // In s = ln u the integrand is smooth and dies out both ways, so the trapezoid rule is all but exact.
        double width = 0.1;
        double integral = 0;
        for (double s = -25; s < 30; s += width) {
            double u = Math.exp(s);
            double angle = 0;
            double logRadius = 0;
            for (double root : roots) {
                angle += Math.atan((root - d) * u) / 2;
                logRadius += Math.log1p((root - d) * (root - d) * u * u) / 4;
            }
            integral += width * Math.sin(angle) * Math.exp(-logRadius);
            if (logRadius > 30) {
                break;
            }
        }
        return new TestResult(d, Math.min(1, Math.max(0, 0.5 - integral / Math.PI)));
    }
}
