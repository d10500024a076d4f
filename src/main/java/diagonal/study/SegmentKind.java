package diagonal.study;

/** What a segment's data makes of it. */
public enum SegmentKind {
    ORDINARY,
    /** It also has claims by site-opening year, and so a second reserve for those not yet manifested. */
    BUILDING_COVER
}
