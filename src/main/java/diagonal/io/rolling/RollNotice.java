package diagonal.io.rolling;

import diagonal.core.NoticeKind;

public enum RollNotice implements NoticeKind {
    DOES_NOT_CONTINUE,
    NOTHING_TO_ROLL,
    NO_SUCCESSOR,
    OTHER_PERIODS,
    NO_NEW_DIAGONAL,
    CLOSE_SKIPPED,
    NEW_IN_OTHER_SCALE,
    ORIGIN_MISSING,
    AGES_MISSING,
    UNEVEN_DIAGONALS,
    MOSTLY_RESTATED,
    EXPOSURE_KEPT,
    OLDER_ORIGINS,
    MATCHED_ON_AMOUNTS,
    REPEATS_KNOWN_DATA,
    BLOCK_NOT_TAKEN
}
