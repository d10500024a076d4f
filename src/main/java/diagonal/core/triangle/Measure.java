package diagonal.core.triangle;

/** What a triangle counts. */
public enum Measure {
    PAID,
    INCURRED,
    CASE_RESERVES,
    REPORTED_COUNTS,
    CLOSED_COUNTS
}
