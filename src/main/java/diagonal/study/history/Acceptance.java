package diagonal.study.history;

import diagonal.core.Code;

/**
 * A reviewer's word that one reason to look at a segment needs no more.
 *
 * @param amount as it then stood, in the segment's money
 */
public record Acceptance(int segment, Reason reason, double amount, String note) {
    private static final double GROWTH = 1.1;

    public enum Reason {
        @Code("second-opinion")
        SECOND_OPINION,
        @Code("experience")
        EXPERIENCE,
        @Code("paid-and-incurred")
        PAID_AND_INCURRED,
        @Code("restatement")
        RESTATEMENT,
        @Code("stale")
        STALE,
        @Code("one-ratio")
        ONE_RATIO,
        @Code("calendar")
        CALENDAR,
        @Code("no-reserve")
        NO_RESERVE,
        /** It is confirmed and not accepted, so it is never stored. */
        @Code("assumed-reading")
        ASSUMED_READING;

        /** Whether it is about one close alone, so that its acceptance ends with that close. */
        public boolean isOfOneClose() {
            return this == EXPERIENCE || this == RESTATEMENT || this == STALE;
        }
    }

    /** Until the amount grows by a tenth, or changes sign. */
    public boolean covers(double today) {
        return today * amount >= 0 && Math.abs(today) <= GROWTH * Math.abs(amount);
    }
}
