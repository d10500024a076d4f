package diagonal.core.statistics;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** A test's statistic and p-value; both NaN where there are too few points. */
public record TestResult(double statistic, double pValue) {
    public static final TestResult UNKNOWN = new TestResult(Double.NaN, Double.NaN);
    public static final double LEVEL = 0.05;

    public boolean known() {
        return Double.isFinite(pValue);
    }

    public boolean rejects() {
        return pValue < LEVEL;
    }

    static TestResult chiSquared(double statistic, int freedom) {
        return Double.isFinite(statistic) && freedom > 0
                ? new TestResult(
                        statistic, 1 - new ChiSquaredDistribution(null, freedom).cumulativeProbability(statistic))
                : UNKNOWN;
    }
}
