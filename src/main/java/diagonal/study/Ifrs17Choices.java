package diagonal.study;

import diagonal.core.Code;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.statistics.Law;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The entity's choices under IFRS 17.
 *
 * @param stress the share by which the latest diagonal's increments are moved up and down
 * @param law under which the entity's equivalent confidence level is read
 */
@RecordBuilder
public record Ifrs17Choices(
        DiscountCurve curve, double level, double costOfCapital, double stress, Volatility volatility, Law law)
        implements Ifrs17ChoicesBuilder.With {
    /** Stands in until a real curve is given, and is labelled illustrative. */
    public static final DiscountCurve ILLUSTRATIVE_CURVE =
            DiscountCurve.flat(0.03).withLabel("illustrative");

    public static final Ifrs17Choices DEFAULT =
            new Ifrs17Choices(ILLUSTRATIVE_CURVE, 0.85, 0.06, 0.25, Volatility.CORRELATIONS, Law.NORMAL);

    public Ifrs17Choices {
        if (!(level >= 0.5 && level < 1 && costOfCapital >= 0 && costOfCapital <= 1 && stress >= 0 && stress <= 1)) {
            throw new IllegalArgumentException(
                    "The level lies from 50% to below 100%, the cost of capital and the stress from 0 to 100%");
        }
    }

    /** Where the entity's volatility comes from. */
    public enum Volatility {
        @Code("correlations")
        CORRELATIONS,
        @Code("summed-triangle")
        SUMMED_TRIANGLE,
        @Code("weighted-mean")
        WEIGHTED_MEAN
    }

    /** Whatever premium is added to it. */
    public static boolean isIllustrative(DiscountCurve curve) {
        return curve.label().equals(ILLUSTRATIVE_CURVE.label());
    }
}
