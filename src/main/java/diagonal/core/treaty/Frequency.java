package diagonal.core.treaty;

import diagonal.core.Code;
import diagonal.core.Notice;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Optional;

/**
 * The law of a year's number of claims.
 *
 * @param variance read only by the negative binomial
 */
@RecordBuilder
public record Frequency(FrequencyLaw law, double mean, double variance) implements FrequencyBuilder.With {
    public static final double MOST_CLAIMS = 10_000;
    private static final double MOST_DISPERSION = 1000;

    public enum FrequencyLaw {
        @Code("poisson")
        POISSON,
        @Code("negative-binomial")
        NEGATIVE_BINOMIAL
    }

    public static Frequency poisson(double mean) {
        return new Frequency(FrequencyLaw.POISSON, mean, mean);
    }

    public static Frequency negativeBinomial(double mean, double variance) {
        return new Frequency(FrequencyLaw.NEGATIVE_BINOMIAL, mean, variance);
    }

    public Optional<Notice> problem() {
        if (!(mean > 0 && mean <= MOST_CLAIMS)) {
            return Optional.of(TreatyNotice.FREQUENCY_OUT_OF_RANGE.with(MOST_CLAIMS));
        }
        return law == FrequencyLaw.POISSON || (variance > mean && variance <= MOST_DISPERSION * mean)
                ? Optional.empty()
                : Optional.of(TreatyNotice.VARIANCE_NOT_ABOVE_MEAN.with(variance, mean, MOST_DISPERSION));
    }

    /**
     * P(N = k), as far as any mass is left. With p = m / s² and r = m p / (1 − p), each term is the last times
     * (k + r) (1 − p) / (k + 1); the Poisson is the case p = 1.
     */
    public double[] probabilities() {
        double p = law == FrequencyLaw.POISSON ? 1 : mean / variance;
        double[] masses = new double[(int) (mean + 12 * Math.sqrt(mean / p) + 40 / p)];
        double logMass = p == 1 ? -mean : mean * p / (1 - p) * Math.log(p);
        for (int k = 0; k < masses.length; k++) {
            masses[k] = Math.exp(logMass);
            logMass += Math.log((k * (1 - p) + mean * p) / (k + 1));
        }
        return masses;
    }
}
