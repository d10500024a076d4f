package diagonal.core.opinion;

import diagonal.core.statistics.Law;
import org.apache.commons.math3.util.FastMath;

/**
 * A Johnson SU law: mean + λ (sinh(δ Z + ε) − sinh(ε) exp(δ² / 2)), with Z standard normal.
 *
 * @param scale λ, which is positive
 * @param tails δ
 * @param skew ε
 */
public record OutcomeLaw(double mean, double scale, double tails, double skew) {
    private double centre() {
        return Math.sinh(skew) * Math.exp(tails * tails / 2);
    }

    public double outcome(double z) {
        return mean + scale * (Math.sinh(tails * z + skew) - centre());
    }

    public double quantile(double level) {
        return outcome(Law.z(level));
    }

    public double probability(double amount) {
        return Law.NORMAL.probability(0, 1, (FastMath.asinh((amount - mean) / scale + centre()) - skew) / tails);
    }

    public double standardDeviation() {
        double growth = Math.exp(tails * tails);
        return scale * Math.sqrt((growth - 1) * (growth * Math.cosh(2 * skew) + 1) / 2);
    }

    public OutcomeLaw shifted(double by) {
        return new OutcomeLaw(mean + by, scale, tails, skew);
    }
}
