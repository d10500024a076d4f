package diagonal.study;

import diagonal.core.NoticeKind;

public enum LinkNotice implements NoticeKind {
    CIRCLE,
    DATA_IS_DERIVED,
    SOURCE_GONE,
    SOURCE_IN_USE,
    BENCHMARK_GONE,
    SOURCE_TWICE,
    NOTHING_ADDED,
    SOURCE_IN_OTHER_CURRENCY,
    SOURCE_PER_CLAIM,
    SOURCES_UNLIKE,
    NO_COMMON_DATA,
    LENDER_FAILS,
    ALLOCATED_TWICE,
    NOT_ALLOCATED,
    NET_HAS_A_NET,
    NET_IN_OTHER_CURRENCY
}
