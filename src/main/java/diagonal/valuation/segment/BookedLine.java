package diagonal.valuation.segment;

import diagonal.core.Code;

/** The way from the selected reserve to the books, in its order. */
public enum BookedLine {
    @Code("reserve")
    RESERVE(1),
    @Code("inflationLoad")
    LOAD(1),
    @Code("unearned")
    UNEARNED(-1),
    @Code("adjustments")
    ADJUSTMENTS(1),
    @Code("handling")
    HANDLING(1),
    @Code("gross")
    GROSS(0),
    @Code("ceded")
    CEDED(-1),
    @Code("net")
    NET(0),
    /** For the segment as a whole, and in no best estimate. */
    @Code("margin")
    MARGIN(1);

    private final int sign;

    BookedLine(int sign) {
        this.sign = sign;
    }

    /** How it enters the next subtotal; nil for a subtotal. */
    public int sign() {
        return sign;
    }
}
