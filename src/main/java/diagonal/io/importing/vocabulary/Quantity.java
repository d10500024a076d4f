package diagonal.io.importing.vocabulary;

import diagonal.core.triangle.Measure;
import java.util.Optional;

/** What the words over some figures say that they are. */
public enum Quantity {
    PAID,
    INCURRED,
    CASE_RESERVES,
    /** "Reported claims" are counts in London and incurred amounts in America, so the figures must decide. */
    REPORTED_CLAIMS,
    REPORTED_COUNTS,
    CLOSED_COUNTS,
    PREMIUM,
    RECOVERIES,
    COSTS,
    /** An average, a ratio, an estimate, last period's figure or a limit: something other than the claims themselves. */
    OTHER_FIGURE,
    /** Only "Amount" or "Value". */
    AMOUNT,
    /** The words do not say. */
    UNSTATED;

    /** Whether the words name a particular kind of figure. */
    public boolean isSpecific() {
        return this != AMOUNT && this != UNSTATED;
    }

    public Optional<Measure> measure() {
        return Optional.ofNullable(
                switch (this) {
                    case PAID -> Measure.PAID;
                    case INCURRED -> Measure.INCURRED;
                    case CASE_RESERVES -> Measure.CASE_RESERVES;
                    case REPORTED_CLAIMS, REPORTED_COUNTS -> Measure.REPORTED_COUNTS;
                    case CLOSED_COUNTS -> Measure.CLOSED_COUNTS;
                    default -> null;
                });
    }
}
