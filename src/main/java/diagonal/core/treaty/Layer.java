package diagonal.core.treaty;

import diagonal.core.Code;
import diagonal.core.Doubles;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * One cover of a programme. A limit or a count that does not bind is infinite.
 *
 * @param share of a quota share
 * @param rates of the successive reinstatements, as shares of the premium; the last goes on
 * @param firstLimitFree reinstatement is charged only on what exceeds the first limit
 */
@RecordBuilder
public record Layer(
        Cover cover,
        double priority,
        double limit,
        double share,
        double annualDeductible,
        double annualLimit,
        double reinstatements,
        Doubles rates,
        boolean firstLimitFree,
        double premium)
        implements LayerBuilder.With {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** The last two apply to the year's total, after the layers and the covers before them. */
    public enum Cover {
        @Code("per-claim")
        PER_CLAIM,
        @Code("quota-share")
        QUOTA_SHARE,
        @Code("stop-loss")
        STOP_LOSS
    }

    /** With free, unlimited reinstatements. */
    public static Layer of(double limit, double priority, double premium) {
        return new Layer(Cover.PER_CLAIM, priority, limit, 0.5, 0, UNLIMITED, UNLIMITED, Doubles.of(0), false, premium);
    }

    public boolean isPerClaim() {
        return cover == Cover.PER_CLAIM;
    }

    public boolean isUnbounded() {
        return cover == Cover.QUOTA_SHARE || (limit == UNLIMITED && (!isPerClaim() || annualLimit == UNLIMITED));
    }

    boolean isPossible() {
        return Doubles.of(priority, annualDeductible, premium).concat(rates).stream()
                        .allMatch(value -> value >= 0 && value < UNLIMITED)
                && !rates.isEmpty()
                && limit > 0
                && annualLimit > 0
                && premium > 0
                && share > 0
                && share <= 1
                && reinstatements >= 0
                && reinstatements == Math.rint(reinstatements);
    }

    /** The part of an amount that lies in the layer, once its bounds are multiplied by a stability factor. */
    public double slice(double amount, double stability) {
        return Math.min(limit * stability, Math.max(0, amount - priority * stability));
    }

    /** From the year's slices. The annual deductible and limit are never indexed. */
    double ceded(double slices, double stability) {
        return Math.min(
                Math.min((reinstatements + 1) * limit * stability, annualLimit),
                Math.max(0, slices - annualDeductible));
    }

    /** Each limit used is bought back pro rata, at its own rate. */
    double reinstatementPremium(double ceded, double stability) {
        double limits = Math.min(reinstatements, ceded / (limit * stability) - (firstLimitFree ? 1 : 0));
        double due = 0;
        for (int k = 0; k < rates.size() && k < limits; k++) {
            due += rates.get(k) * (k == rates.size() - 1 ? limits - k : Math.min(1, limits - k));
        }
        return premium * due;
    }
}
