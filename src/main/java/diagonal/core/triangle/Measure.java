package diagonal.core.triangle;

/** What a triangle counts. */
public enum Measure {
    PAID,
    INCURRED,
    CASE_RESERVES,
    REPORTED_COUNTS,
    CLOSED_COUNTS,
    /** Today's incurred by site-opening year and delay to occurrence. It is aged before it is developed. */
    BY_OPENING,
    PAID_BY_OPENING;

    public boolean isByOpening() {
        return this == BY_OPENING || this == PAID_BY_OPENING;
    }
}
