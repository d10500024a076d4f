package diagonal.core.uncertainty;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Gamma and lognormal draws whose parameters change at every call. Commons RNG's samplers are built for one set of
 * parameters, and building one a draw would allocate in the inner loop, so the gamma is written here on its normal.
 */
public final class RandomLaws {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;

    public RandomLaws(UniformRandomProvider random) {
        this.random = random;
        this.normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    public double normal() {
        return normal.sample();
    }

    /** With the mean's sign. */
    public double gamma(double mean, double variance) {
        return mean == 0 || variance == 0 ? mean : variance / mean * standardGamma(mean * mean / variance);
    }

    /** With the mean's sign. */
    public double lognormal(double mean, double variance) {
        if (mean == 0 || variance == 0) {
            return mean;
        }
        double spread = 1 + variance / (mean * mean);
        return mean / Math.sqrt(spread) * Math.exp(Math.sqrt(Math.log(spread)) * normal.sample());
    }

    /** Marsaglia and Tsang (2000); below shape 1, Γ(a) = Γ(a + 1) U^(1/a). */
    double standardGamma(double shape) {
        if (!Double.isFinite(shape)) {
            return shape;
        }
        if (shape < 1) {
            return standardGamma(shape + 1) * Math.exp(Math.log(1 - random.nextDouble()) / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal.sample();
            double root = 1 + c * x;
            double v = root * root * root;
            if (v > 0) {
                double u = random.nextDouble();
                if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v))) {
                    return d * v;
                }
            }
        }
    }
}
