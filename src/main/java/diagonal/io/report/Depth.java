package diagonal.io.report;

import diagonal.core.Code;

/** How much a report holds. Each depth has all that the one before has. */
public enum Depth {
    @Code("summary")
    SUMMARY,
    @Code("standard")
    STANDARD,
    @Code("full")
    FULL
}
