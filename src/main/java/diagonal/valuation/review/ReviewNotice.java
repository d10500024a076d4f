package diagonal.valuation.review;

import diagonal.core.NoticeKind;

public enum ReviewNotice implements NoticeKind {
    ABOVE_THE_OPINION,
    BELOW_THE_OPINION,
    EXPERIENCE_OUTSIDE,
    PAID_AND_INCURRED_DIFFER,
    RESTATED_BY,
    RESTS_ON_ONE_RATIO,
    CALENDAR_EFFECT,
    NO_KNOWN_OUTCOME
}
