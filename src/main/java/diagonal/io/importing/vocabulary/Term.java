package diagonal.io.importing.vocabulary;

/** A meaning that a word of a title or a heading can have. The vocabulary files list the words under these names. */
public enum Term {
    // What is measured.
    PAID,
    /** The noun. Like {@link #PAID}, but in a ledger it suggests that each row is one payment. */
    PAYMENT,
    INCURRED,
    CASE_RESERVE,
    /** Case reserves in a heading, but often only the subject of the work in a long title. */
    RESERVE,
    REPORTED,
    COUNT,
    CLOSED,
    OPEN,
    PREMIUM,
    EXPOSURE,
    RECOVERY,
    COSTS,
    CLAIM,
    CLAIMS,
    LOSS,
    AMOUNT,

    // Figures that stand beside the claims and are not the claims.
    AVERAGE,
    PER_CLAIM,
    RATIO,
    LOSS_RATIO,
    ESTIMATE,
    /** A premium for the whole origin, however much of it is earned. */
    FULL_YEAR,
    EARLIER,
    OTHER_AMOUNT,

    // Qualifiers.
    CUMULATIVE,
    INCREMENTAL,
    MOVEMENT,
    STANDING,
    YEAR_TO_DATE,
    GROSS,
    NET,
    CEDED,
    WRITTEN,
    EARNED,
    TOTAL,
    ALL,
    INCLUDING,
    EXCLUDING,

    // Time.
    ACCIDENT,
    ORIGIN,
    UNDERWRITING,
    SITE_OPENING,
    BY_OPENING,
    DEVELOPMENT,
    AGE,
    VALUATION,
    TRANSACTION,
    /** The last of several dates, such as a claim's last payment. */
    LAST,
    DATE,
    YEAR,
    QUARTER,
    MONTH,
    PERIOD,

    // Columns of names and codes.
    LINE,
    ENTITY,
    PLACE,
    /** The name of a line of business, such as "Motor". */
    BUSINESS,
    NUMBER,
    IDENTIFIER,
    POLICY,
    TYPE,
    STATUS,
    REMARK,
    TITLE,
    CAUSE,
    PERSON,
    CURRENCY,
    THRESHOLD,

    // Values in rows, and the words of other tables.
    DEBIT,
    CREDIT,
    VOID,
    YES,
    DISCOUNT_FACTOR,
    PERCENT,
    TO_ULTIMATE,
    /** Labels a row of results under a triangle. */
    SUMMARY,

    // Words that say nothing of the figures.
    SHEET,
    FILLER,
    UNIT
}
