package diagonal.core.triangle;

import diagonal.core.Code;

/** How the amounts of a row relate to each other. */
public enum Basis {
    @Code("cumulative")
    CUMULATIVE,
    @Code("incremental")
    INCREMENTAL,
    /** A stock at each date, such as case reserves: never cumulated. */
    @Code("balance")
    BALANCE
}
