package diagonal.study;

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
        NONE,
        MEAN_VARIATION,
        LAST_VARIATION,
        MEAN_RATIO
    }
}
