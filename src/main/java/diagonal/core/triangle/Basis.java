package diagonal.core.triangle;

/** How the amounts of a row relate to each other. */
public enum Basis {
    CUMULATIVE,
    INCREMENTAL,
    /** A stock at each date, such as case reserves: never cumulated. */
    BALANCE
}
