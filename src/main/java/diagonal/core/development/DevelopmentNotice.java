package diagonal.core.development;

import diagonal.core.NoticeKind;

public enum DevelopmentNotice implements NoticeKind {
    EMPTY_COLUMN,
    STEP_FROM_ZERO,
    LATEST_IS_ZERO,
    RATIO_NOT_POSITIVE,
    EXCLUSION_WITHOUT_RATIO,
    FACTORS_OVERFLOW,
    TAIL_TOO_FEW_FACTORS,
    TAIL_DOES_NOT_DECAY,
    TAIL_DEPENDS_ON_HORIZON,
    TAIL_IN_ONE_PERIOD,
    TAIL_CUT_SHORT,
    CLOSING_CHANGE_NEEDS_RATIOS,
    CLOSING_CHANGE_TOO_LARGE
}
