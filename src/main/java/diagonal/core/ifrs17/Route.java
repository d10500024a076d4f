package diagonal.core.ifrs17;

import diagonal.core.statistics.Law;

/** A way to the risk adjustment. */
public enum Route {
    NORMAL,
    LOGNORMAL,
    BOOTSTRAP,
    TAIL_NORMAL,
    TAIL_LOGNORMAL,
    TAIL_BOOTSTRAP,
    /** Merz-Wüthrich's one-year volatility, scaled to the run-off. */
    ONE_YEAR,
    /** The standard formula's, likewise. */
    ONE_YEAR_FORMULA,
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
