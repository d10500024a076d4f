package diagonal.core.reserving;

import diagonal.core.NoticeKind;

public enum ReservingNotice implements NoticeKind {
    PRIOR_HAS_NO_ORIGINS,
    PRIOR_ROLLS_ON_ITSELF,
    PRIOR_NOT_ROLLED,
    NEEDS_LOSS_RATIO,
    NEEDS_CASE_TREND,
    NEEDS_WHOLE_HISTORY,
    NO_COUNT,
    TOO_FEW_CELLS,
    NOT_CONVERGED,
    SHAPES_DIFFER,
    CANNOT_RESTATE,
    PATTERN_IS_EMPTY,
    NO_FINITE_ULTIMATE
}
