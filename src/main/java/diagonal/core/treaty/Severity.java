package diagonal.core.treaty;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Notice;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The law of one claim's amount. */
public record Severity(SeverityLaw law, Doubles parameters) {
    private static final double LARGEST = 1e18;
    private static final double HEAVIEST = 5;

    /** The first parameter of the first three is the threshold, below which there is no claim. */
    public enum SeverityLaw {
        /** μ, σ, ξ. */
        @Code("generalised-pareto")
        GENERALISED_PARETO,
        /** The shift, then the mean and the deviation of ln(x − shift). */
        @Code("lognormal")
        LOGNORMAL,
        /** L, H, the shape. */
        @Code("pareto")
        PARETO,
        /** A probability, its amount, the next probability and so on, from 0 to 1. */
        @Code("custom")
        CUSTOM
    }

    public static Severity of(SeverityLaw law, double... parameters) {
        return new Severity(law, Doubles.of(parameters));
    }

    /** Something valid to start typing from. */
    public static Severity example(SeverityLaw law, double threshold) {
        double size = threshold > 0 ? threshold : 1;
        return switch (law) {
            case GENERALISED_PARETO -> of(law, threshold, size, 0.3);
            case LOGNORMAL -> of(law, threshold, Math.round(10 * Math.log(size)) / 10.0, 1);
            case PARETO -> of(law, size, 100 * size, 1.5);
            case CUSTOM -> of(law, 0, threshold, 0.5, 2 * size, 0.9, 5 * size, 1, 20 * size);
        };
    }

    private double at(int index) {
        return parameters.get(index);
    }

    public Severity with(int index, double value) {
        return new Severity(law, Doubles.tabulate(parameters.size(), k -> k == index ? value : at(k)));
    }

    public double threshold() {
        return at(law == SeverityLaw.CUSTOM ? 1 : 0);
    }

    public Optional<Notice> problem() {
        boolean sized = law == SeverityLaw.CUSTOM
                ? parameters.size() >= 4 && parameters.size() % 2 == 0
                : parameters.size() == 3;
        boolean possible = sized
                && parameters.stream().allMatch(value -> Math.abs(value) < LARGEST)
                && threshold() >= 0
                && switch (law) {
                    case GENERALISED_PARETO -> at(1) > 0 && Math.abs(at(2)) <= HEAVIEST;
                    case LOGNORMAL -> Math.abs(at(1)) <= 40 && at(2) > 0 && at(2) <= HEAVIEST;
                    case PARETO -> at(0) > 0 && at(1) > at(0) && at(2) > 0;
                    case CUSTOM -> at(0) == 0 && at(parameters.size() - 2) == 1 && tableRises();
                };
        return possible
                ? Optional.empty()
                : Optional.of(TreatyNotice.SEVERITY_IMPOSSIBLE.with(law, Rule.valueOf(law.name())));
    }

    /** The levels rise, and the amounts do not fall. */
    private boolean tableRises() {
        return IntStream.range(2, parameters.size()).allMatch(k -> k % 2 == 0 ? at(k) > at(k - 2) : at(k) >= at(k - 2));
    }

    /** What each law asks of its parameters, for the message. */
    enum Rule {
        GENERALISED_PARETO,
        LOGNORMAL,
        PARETO,
        CUSTOM
    }

    /** @param level from 0 to below 1 */
    public double quantile(double level) {
        return switch (law) {
            case GENERALISED_PARETO -> {
                double exponential = -Math.log(1 - level);
                yield at(0) + at(1) * exponential * growth(at(2) * exponential);
            }
            case LOGNORMAL -> at(0) + Math.exp(at(1) + at(2) * Math.sqrt(2) * Erf.erfInv(2 * level - 1));
            case PARETO -> at(0) * Math.pow(1 - level * (1 - Math.pow(at(0) / at(1), at(2))), -1 / at(2));
            case CUSTOM -> {
                int k = 2;
                while (at(k) < level) {
                    k += 2;
                }
                yield at(k - 1) + (level - at(k - 2)) / (at(k) - at(k - 2)) * (at(k + 1) - at(k - 1));
            }
        };
    }

    /** By bisection on the quantile: it serves plots only. */
    public double probability(double amount) {
        double low = 0;
        double high = 1;
        for (int step = 0; step < 45; step++) {
            double middle = (low + high) / 2;
            if (quantile(middle) <= amount) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public double mean() {
        return switch (law) {
            case GENERALISED_PARETO -> at(2) < 1 ? at(0) + at(1) / (1 - at(2)) : Double.POSITIVE_INFINITY;
            case LOGNORMAL -> at(0) + Math.exp(at(1) + at(2) * at(2) / 2);
            case PARETO -> {
                double range = Math.log(at(1) / at(0));
                yield at(0) * growth((1 - at(2)) * range) / growth(-at(2) * range);
            }
            case CUSTOM ->
                IntStream.range(1, parameters.size() / 2)
                        .mapToDouble(k -> (at(2 * k) - at(2 * k - 2)) * (at(2 * k + 1) + at(2 * k - 1)) / 2)
                        .sum();
        };
    }

    public boolean hasFiniteVariance() {
        return law != SeverityLaw.GENERALISED_PARETO || at(2) < 0.5;
    }

    /** (eˣ − 1) / x, which stays exact through x = 0. */
    private static double growth(double x) {
        return Math.abs(x) < 1e-6 ? 1 + x / 2 : (Math.exp(x) - 1) / x;
    }
}
