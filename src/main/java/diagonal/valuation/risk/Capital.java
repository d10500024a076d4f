package diagonal.valuation.risk;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.ifrs17.Ifrs17Notice;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.RiskChoices;

/**
 * Solvency II reserve-risk capital three ways, for a segment or for several.
 *
 * @param bestEstimate the booked reserve, undiscounted, plus any amount outside the triangle
 * @param variation the one-year coefficient of variation; NaN for a portfolio
 * @param simulated the bootstrap's 99.5% quantile less its mean
 */
public record Capital(
        double bestEstimate, double variation, double lognormal, double simulated, double standardFormula) {
    /** Of the booked reserve over one year. */
    public static Result<Double> variation(RiskValuation risk, Progress progress) {
        return risk.deviation(RiskChoices.Model.ONE_YEAR, progress)
                .flatMap(deviation ->
                        risk.valuation().reserve().map(reserve -> deviation == 0 ? 0 : deviation / Math.abs(reserve)));
    }

    public static Result<Double> lognormal(RiskValuation risk, Progress progress) {
        double estimate = bestEstimate(risk);
        return variation(risk, progress).flatMap(variation -> {
            if (variation == 0) {
                return Result.success(0.0);
            }
            return estimate > 0 && Double.isFinite(variation)
                    ? Result.success(StandardFormula.lognormalCapital(estimate, variation))
                    : Result.failure(Ifrs17Notice.LOGNORMAL_NEEDS_POSITIVE.with(estimate));
        });
    }

    public static Capital of(RiskValuation risk, StandardFormula formula, Progress progress) {
        double estimate = bestEstimate(risk);
        return new Capital(
                estimate,
                variation(risk, progress).orElse(Double.NaN),
                lognormal(risk, progress).orElse(Double.NaN),
                risk.distribution(RiskChoices.Model.ONE_YEAR, risk.bookedLayer(), progress)
                                .orNaN(ReserveDistribution::capital)
                        * coverage(risk),
                formula.capital(risk.choices().line(), estimate));
    }

    private static double bestEstimate(RiskValuation risk) {
        return risk.valuation()
                .reserve()
                .orNaN(reserve -> reserve + risk.choices().uncovered());
    }

    /** An amount outside the triangle bears risk in proportion. */
    public static double coverage(RiskValuation risk) {
        return risk.choices().uncovered() == 0
                ? 1
                : bestEstimate(risk) / risk.valuation().reserve().orElse(Double.NaN);
    }

    /** In another currency or scale. */
    public Capital times(double factor) {
        return new Capital(
                bestEstimate * factor, variation, lognormal * factor, simulated * factor, standardFormula * factor);
    }
}
