package diagonal.core.ifrs17;

import diagonal.core.Code;
import diagonal.core.statistics.Law;

/** A way to the risk adjustment. */
public enum Route {
    @Code("normal")
    NORMAL,
    @Code("lognormal")
    LOGNORMAL,
    @Code("bootstrap")
    BOOTSTRAP,
    @Code("tail-normal")
    TAIL_NORMAL,
    @Code("tail-lognormal")
    TAIL_LOGNORMAL,
    @Code("tail-bootstrap")
    TAIL_BOOTSTRAP,
    /** Merz-Wüthrich's one-year volatility, scaled to the run-off. */
    @Code("one-year")
    ONE_YEAR,
    /** The standard formula's, likewise. */
    @Code("one-year-formula")
    ONE_YEAR_FORMULA,
    @Code("cost-of-capital")
    COST_OF_CAPITAL;

    public boolean isSimulated() {
        return this == BOOTSTRAP || this == TAIL_BOOTSTRAP;
    }

    public boolean isTail() {
        return this == TAIL_NORMAL || this == TAIL_LOGNORMAL || this == TAIL_BOOTSTRAP;
    }

    /** Whether it rests on a standard deviation set by the regulation, and not on the triangle's. */
    public boolean isRegulatory() {
        return this == ONE_YEAR_FORMULA || this == COST_OF_CAPITAL;
    }

    /** The law under which the route's confidence level is read. */
    public Law law() {
        return this == NORMAL || this == TAIL_NORMAL ? Law.NORMAL : Law.LOGNORMAL;
    }
}
