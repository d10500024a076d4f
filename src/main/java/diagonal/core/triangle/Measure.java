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
    PAID_BY_OPENING,
    @Code("ceded-paid")
    CEDED_PAID,
    @Code("ceded-incurred")
    CEDED_INCURRED,
    @Code("ceded-case-reserves")
    CEDED_CASE_RESERVES;

    /** A stock at each date, which is never cumulated. */
    public boolean isBalance() {
        return this == CASE_RESERVES || this == CEDED_CASE_RESERVES;
    }

    /** What this is the ceded part of, or itself. */
    public Measure gross() {
        return switch (this) {
            case CEDED_PAID -> PAID;
            case CEDED_INCURRED -> INCURRED;
            case CEDED_CASE_RESERVES -> CASE_RESERVES;
            default -> this;
        };
    }

    public boolean isCount() {
        return this == REPORTED_COUNTS || this == CLOSED_COUNTS;
    }

    public boolean isByOpening() {
        return this == BY_OPENING || this == PAID_BY_OPENING;
    }
}
