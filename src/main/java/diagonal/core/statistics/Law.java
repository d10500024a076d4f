package diagonal.core.statistics;

import diagonal.core.Code;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A two-moment law that turns a mean and a standard deviation into quantiles. The lognormal needs a positive mean. */
public enum Law {
    @Code("normal")
    NORMAL,
    @Code("lognormal")
    LOGNORMAL;

    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    /** The standard normal quantile. */
    public static double z(double level) {
        return STANDARD.inverseCumulativeProbability(level);
    }

    /** The standard normal distribution function. */
    public static double phi(double z) {
        return STANDARD.cumulativeProbability(z);
    }

    public double quantile(double mean, double deviation, double level) {
        if (this == NORMAL) {
            return mean + z(level) * deviation;
        }
        double s = logDeviation(mean, deviation);
        return mean * Math.exp(z(level) * s - s * s / 2);
    }

    /** The mean beyond the quantile. */
    public double tailMean(double mean, double deviation, double level) {
        return this == NORMAL
                ? mean + deviation * STANDARD.density(z(level)) / (1 - level)
                : mean * phi(logDeviation(mean, deviation) - z(level)) / (1 - level);
    }

    /** The probability of an outcome no greater than the amount. */
    public double probability(double mean, double deviation, double amount) {
        if (this == NORMAL) {
            return phi((amount - mean) / deviation);
        }
        double s = logDeviation(mean, deviation);
        return amount <= 0 && mean > 0 ? 0 : phi((Math.log(amount / mean) + s * s / 2) / s);
    }

    private static double logDeviation(double mean, double deviation) {
        return mean > 0 ? Math.sqrt(Math.log1p(deviation * deviation / (mean * mean))) : Double.NaN;
    }
}
