package diagonal.study;

import diagonal.core.Code;
import diagonal.core.ifrs17.Route;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A segment's risk adjustment.
 *
 * @param closes how many closes the steadying looks at, today's included
 * @param acquisitionCosts as a share of premium
 */
@RecordBuilder
public record RiskAdjustmentChoices(Route route, Steadying steadying, int closes, double acquisitionCosts)
        implements RiskAdjustmentChoicesBuilder.With {
    public static final int MOST_CLOSES = 5;
    public static final RiskAdjustmentChoices DEFAULT =
            new RiskAdjustmentChoices(Route.LOGNORMAL, Steadying.NONE, 3, 0);

    public RiskAdjustmentChoices {
        if (closes < 2 || closes > MOST_CLOSES) {
            throw new IllegalArgumentException("Steadying looks at 2 to 5 closes");
        }
    }

    public enum Steadying {
        @Code("none")
        NONE,
        @Code("mean-variation")
        MEAN_VARIATION,
        @Code("last-variation")
        LAST_VARIATION,
        @Code("mean-ratio")
        MEAN_RATIO
    }
}
