package diagonal.core.triangle;

import diagonal.core.Code;

/** What a triangle counts. */
public enum Measure {
    @Code("paid")
    PAID,
    @Code("incurred")
    INCURRED,
    @Code("case-reserves")
    CASE_RESERVES,
    @Code("reported-counts")
    REPORTED_COUNTS,
    @Code("closed-counts")
    CLOSED_COUNTS,
    /** Today's incurred by site-opening year and delay to occurrence. It is aged before it is developed. */
    @Code("by-opening")
    BY_OPENING,
    @Code("paid-by-opening")
    PAID_BY_OPENING;

    public boolean isByOpening() {
        return this == BY_OPENING || this == PAID_BY_OPENING;
    }
}
