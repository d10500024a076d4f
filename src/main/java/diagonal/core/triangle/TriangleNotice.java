package diagonal.core.triangle;

import diagonal.core.NoticeKind;

public enum TriangleNotice implements NoticeKind {
    NEEDS_TRIANGLE,
    EXPOSURE_MISSING,
    CANNOT_AGGREGATE,
    STOPS_EARLY,
    LOOKS_INCREMENTAL,
    JUMP,
    ALL_NEGATIVE,
    NEWEST_ORIGIN_LOW,
    PREMIUM_WITHOUT_ORIGIN
}
