package diagonal.core.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.StandardFormula;

/** The closed-form risk adjustments. A negative present value bears the risk of its size, except under the lognormal. */
public final class Adjustments {
    private Adjustments() {}

    /**
     * The quantile, or the mean beyond it, less the present value.
     *
     * @param variation measured undiscounted, and applied to the present value
     */
    public static Result<Double> onLaw(Law law, boolean tail, double presentValue, double variation, double level) {
        if (law == Law.LOGNORMAL && !(presentValue > 0)) {
            return Result.failure(Ifrs17Notice.LOGNORMAL_NEEDS_POSITIVE.with(presentValue));
        }
        double deviation = variation * Math.abs(presentValue);
        return finite(
                (tail ? law.tailMean(presentValue, deviation, level) : law.quantile(presentValue, deviation, level))
                        - presentValue);
    }

    /** √D × z(α) / z(0.995) × 3 v₁ PV. */
    public static Result<Double> scaledOneYear(
            double presentValue, double duration, double oneYearVariation, double level) {
        return finite(Math.sqrt(duration)
                * Law.z(level)
                / Law.z(StandardFormula.LEVEL)
                * 3
                * oneYearVariation
                * Math.abs(presentValue));
    }

    /** rate × Σ capital(t − 1) / (1 + spot(t))^t, with capital(t) = 3 σ × the payments remaining at t. */
    public static Result<Double> costOfCapital(PresentValue value, double sigma, double rate) {
        Doubles remaining = value.remaining();
        Doubles discountedCapital = Doubles.tabulate(
                remaining.size(),
                t -> 3 * sigma * Math.abs(remaining.get(t)) * value.curve().factor(t + 1));
        return finite(rate * discountedCapital.sum());
    }

    private static Result<Double> finite(double adjustment) {
        return Double.isFinite(adjustment)
                ? Result.success(adjustment)
                : Result.failure(Ifrs17Notice.NO_VARIATION.with());
    }
}
