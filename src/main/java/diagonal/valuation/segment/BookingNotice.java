package diagonal.valuation.segment;

import diagonal.core.NoticeKind;

public enum BookingNotice implements NoticeKind {
    UNEARNED_CAPPED,
    HANDLING_WITHOUT_PAYMENTS,
    CEDED_DATA_INCOMPLETE,
    CEDED_AT_OTHER_DATE,
    NET_FAILS,
    NET_UNLIKE,
    CEDED_NEGATIVE,
    CEDED_ABOVE_GROSS,
    ADJUSTMENT_TO_REVIEW,
    ADJUSTMENT_WITHOUT_ORIGIN,
    ADJUSTMENT_EXCEEDS_ORIGIN,
    ONLY_IBNR,
    SHARE_TYPED_EARLIER
}
