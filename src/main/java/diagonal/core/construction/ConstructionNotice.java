package diagonal.core.construction;

import diagonal.core.NoticeKind;

public enum ConstructionNotice implements NoticeKind {
    YEARS_DIFFER,
    OPENING_NEEDS_EQUAL_PERIODS,
    OPENING_HAS_HOLE,
    DIAGONAL_EXCEEDS_INCURRED,
    NIL_DIAGONAL,
    PREMIUM_MODEL_OFF,
    PREMIUM_MODEL_TOO_SHORT,
    SELECTION_IS_NOT_AGEING,
    NOT_MANIFESTED_EXPLODES
}
