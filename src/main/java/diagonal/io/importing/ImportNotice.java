package diagonal.io.importing;

import diagonal.core.NoticeKind;

public enum ImportNotice implements NoticeKind {
    NO_TRIANGLE,
    NO_SUCH_SHEET,
    NO_SUCH_COLUMN,
    AT_PLACE,
    NOT_A_NUMBER,
    ERROR_CELL,
    NOT_CALCULATED,
    MIXED_DECIMAL_MARKS,
    ASK_DECIMAL_MARK,
    ASK_BASIS,
    ASK_VALUATION,
    BAD_ORIGINS,
    BAD_AGES,
    DUPLICATE_CELL,
    BEFORE_ORIGIN,
    TOO_MANY_PERIODS,
    NO_AMOUNTS,
    BEING_READ,
    TOO_MANY_SEGMENTS,
    ASSIGNED_TWICE,
    NEEDS_AMOUNTS,
    BLOCK_MOVED,
    BASIS_ASSUMED,
    THOUSANDS_ASSUMED,
    STEP_ASSUMED,
    AGE_REPAIRED,
    ORIGINS_NUMBERED,
    ROW_NOT_READ,
    FUTURE_IGNORED,
    BLANK_INCREMENTS,
    MISSING_CELL,
    NO_VALUES,
    NO_SERIES,
    NOT_POSITIVE,
    NO_RATES,
    NO_THREE_WAY_TABLE,
    BAD_THREE_WAY_CELL,
    LISTING_INCOMPLETE,
    NO_CLAIM_ROWS,
    NO_CEDANT_TABLE,
    BAD_CEDANT_ROW,
    NO_LOSS_TABLE,
    NOT_A_LOSS_YEAR,
    NOT_A_LOSS,
    EXPOSURES_DISAGREE,
    YEAR_WITHOUT_EXPOSURE,
    RATE_UNIT_UNCLEAR;

    /** Whether the analyst can settle it by stating one thing. */
    public boolean isQuestion() {
        return this == ASK_DECIMAL_MARK || this == ASK_BASIS || this == ASK_VALUATION;
    }
}
