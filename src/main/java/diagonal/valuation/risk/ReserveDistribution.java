package diagonal.valuation.risk;

import diagonal.core.Notice;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.RiskChoices;
import java.util.List;

/**
 * A bootstrap's sample, brought to the selected reserve and inflated.
 *
 * @param rawMean the mean as simulated, before it was centred and before any inflation
 */
public record ReserveDistribution(
        RiskChoices.Model model, Layer layer, Distribution outcomes, double rawMean, List<Notice> notices) {

    /** Which inflation is applied to the simulated payments. */
    public enum Layer {
        NONE,
        /** The scenario. */
        FIXED,
        /** The random paths, less the embedded rate. */
        RANDOM,
        /** The scenario, plus each path's deviation from the paths' mean. */
        BOTH;

        public boolean hasScenario() {
            return this == FIXED || this == BOTH;
        }

        boolean isRandom() {
            return this == RANDOM || this == BOTH;
        }
    }

    public double variation() {
        return outcomes.standardDeviation() / Math.abs(outcomes.mean());
    }

    /** The 99.5% quantile less the mean. */
    public double capital() {
        return outcomes.quantile(StandardFormula.LEVEL) - outcomes.mean();
    }
}
