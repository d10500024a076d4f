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
public record AdjustmentChoices(Route route, Steadying steadying, int closes, double acquisitionCosts)
        implements AdjustmentChoicesBuilder.With {
    public static final int MOST_CLOSES = 5;
    public static final AdjustmentChoices DEFAULT = new AdjustmentChoices(Route.LOGNORMAL, Steadying.NONE, 3, 0);

    public AdjustmentChoices {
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
