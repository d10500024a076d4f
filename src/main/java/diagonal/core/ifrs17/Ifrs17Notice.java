package diagonal.core.ifrs17;

import diagonal.core.NoticeKind;

public enum Ifrs17Notice implements NoticeKind {
    LOGNORMAL_NEEDS_POSITIVE,
    NO_VARIATION,
    LEVEL_DIFFERS_ON_SAMPLE,
    CURVE_TOO_SHORT,
    CURVE_IS_ILLUSTRATIVE,
    HISTORY_TOO_SHORT,
    ROOT_DURATION_OVERSTATES,
    NEGATIVE_ADJUSTMENT,
    CANNOT_SUM_TRIANGLES
}
