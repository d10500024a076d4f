package diagonal.core.statistics;

import diagonal.core.Doubles;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/** Tests on one or two series of numbers. */
public final class SeriesTests {
    private SeriesTests() {}

    public static double autocorrelation(Doubles series, int lag) {
        double mean = series.mean();
        Doubles centred = series.map(value -> value - mean);
        return centred.slice(lag, centred.size())
                        .times(centred.slice(0, centred.size() - lag))
                        .sum()
                / centred.times(centred).sum();
    }

    /** Ljung-Box: n (n + 2) Σ ρ(k)² / (n − k). */
    public static TestResult ljungBox(Doubles series, int lags) {
        int n = series.size();
        if (n <= lags + 1) {
            return TestResult.UNKNOWN;
        }
        double sum = IntStream.rangeClosed(1, lags)
                .mapToDouble(k -> Math.pow(autocorrelation(series, k), 2) / (n - k))
                .sum();
        return TestResult.chiSquared(n * (n + 2.0) * sum, lags);
    }

    /** Spearman's rank correlation, with the two-sided p-value of Student's approximation. */
    public static TestResult spearman(Doubles x, Doubles y) {
        int n = x.size();
        double rho = n < 4 ? Double.NaN : new SpearmansCorrelation().correlation(x.toArray(), y.toArray());
        if (Double.isNaN(rho)) {
            return TestResult.UNKNOWN;
        }
        double t = Math.abs(rho) * Math.sqrt((n - 2) / Math.max(1e-300, 1 - rho * rho));
        return new TestResult(rho, 2 * new TDistribution(null, n - 2).cumulativeProbability(-t));
    }

    /** Kolmogorov-Smirnov against the standard normal, with Stephens' (1970) correction of the limiting law. */
    public static TestResult kolmogorovSmirnov(Doubles values) {
        if (values.size() < 5) {
            return TestResult.UNKNOWN;
        }
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        double distance = test.kolmogorovSmirnovStatistic(new NormalDistribution(null, 0, 1), values.toArray());
        double root = Math.sqrt(values.size());
        return new TestResult(distance, 1 - test.ksSum(distance * (root + 0.12 + 0.11 / root), 1e-12, 100_000));
    }

    /** The normal quantiles against which n sorted values are plotted (Blom's positions). */
    public static Doubles normalScores(int n) {
        return Doubles.tabulate(n, k -> Law.z((k + 0.625) / (n + 0.25)));
    }

    /** Shapiro-Wilk, with the coefficients and the p-value of Royston (1992, 1995). */
    public static TestResult shapiroWilk(Doubles values) {
        int n = values.size();
        double squares = n < 4 ? 0 : StatUtils.variance(values.toArray()) * (n - 1);
        if (!(squares > 0)) {
            return TestResult.UNKNOWN;
        }
        Doubles scores = normalScores(n);
        double total = scores.times(scores).sum();
        double u = 1 / Math.sqrt(n);
        double[] ends = {
            scores.get(n - 1) / Math.sqrt(total)
                    + polynomial(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
            scores.get(n - 2) / Math.sqrt(total) + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
        };
        int corrected = n > 5 ? 2 : 1;
        double innerScores = total;
        double innerWeights = 1;
        for (int k = 0; k < corrected; k++) {
            innerScores -= 2 * scores.get(k) * scores.get(k);
            innerWeights -= 2 * ends[k] * ends[k];
        }
        double scale = Math.sqrt(innerWeights / innerScores);
        Doubles weights = Doubles.tabulate(
                n, k -> k < corrected ? -ends[k] : n - 1 - k < corrected ? ends[n - 1 - k] : scores.get(k) * scale);
        double w = Math.min(1, Math.pow(weights.times(values.sorted()).sum(), 2) / squares);
        double z = n <= 11
                ? (-Math.log(polynomial(n, -2.273, 0.459) - Math.log1p(-w))
                                - polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
                : (Math.log1p(-w) - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                        / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
        return new TestResult(w, Double.isNaN(z) ? 0 : 1 - Law.phi(z));
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
