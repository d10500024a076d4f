package diagonal.valuation.risk;

import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.uncertainty.StandardErrors;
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
    /** Merz-Wüthrich's, or the bootstrap's where a tail or random inflation is beyond the closed form. */
    public static double variation(RiskValuation risk, Progress progress) {
        return risk.choices().randomInflation() || risk.development().orNaN(Development::tail) != 1
                ? risk.distribution(RiskChoices.Model.ONE_YEAR, risk.bookedLayer(), progress)
                        .orNaN(ReserveDistribution::variation)
                : risk.variation(risk.closedForm(RiskChoices.Model.ONE_YEAR).orNaN(StandardErrors::total));
    }

    public static double lognormal(RiskValuation risk, Progress progress) {
        return bestEstimate(risk) == 0
                ? 0
                : StandardFormula.lognormalCapital(bestEstimate(risk), variation(risk, progress));
    }

    public static Capital of(RiskValuation risk, StandardFormula formula, Progress progress) {
        double estimate = bestEstimate(risk);
        return new Capital(
                estimate,
                variation(risk, progress),
                lognormal(risk, progress),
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
}
