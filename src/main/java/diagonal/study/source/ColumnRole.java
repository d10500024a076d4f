package diagonal.study.source;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import java.util.List;
import java.util.Optional;

/** What a column of a long table or a ledger holds. The roles of amounts also say what a type of row holds. */
public enum ColumnRole {
    @Code("unused")
    UNUSED,
    @Code("origin")
    ORIGIN,
    /** An age, a valuation date or the date of a transaction. */
    @Code("development")
    DEVELOPMENT,
    /** In place of the development, calendar periods that are numbered 1, 2, 3 as the origins are. */
    @Code("calendar")
    CALENDAR,
    /** Each of its values has a segment. */
    @Code("split")
    SPLIT,
    /** Its values say what each row is, such as a payment or a change of reserve. */
    @Code("type")
    TYPE,
    @Code("currency")
    CURRENCY,
    @Code("claim")
    CLAIM,
    @Code("reported")
    REPORTED,
    /** In a ledger, what comes off the paid and incurred amounts. */
    @Code("recoveries")
    RECOVERIES,
    /** Amounts whose measure is told by another column or by the title. */
    @Code("amount")
    AMOUNT,
    @Code("paid")
    PAID,
    @Code("incurred")
    INCURRED,
    @Code("case-reserves")
    CASE_RESERVES,
    @Code("reported-counts")
    REPORTED_COUNTS,
    @Code("closed-counts")
    CLOSED_COUNTS,
    @Code("ceded-paid")
    CEDED_PAID,
    @Code("ceded-incurred")
    CEDED_INCURRED,
    @Code("ceded-case-reserves")
    CEDED_CASE_RESERVES,
    @Code("premium")
    PREMIUM;

    public static ColumnRole of(Measure measure) {
        return measure.isByOpening() ? AMOUNT : valueOf(measure.name());
    }

    /** What the rows of one type, or a block of a sheet, can be said to hold. */
    public static List<ColumnRole> ofRows() {
        return Lists.filter(List.of(values()), role -> role == UNUSED || role.compareTo(RECOVERIES) >= 0);
    }

    public boolean holdsAmounts() {
        return compareTo(AMOUNT) >= 0;
    }

    public Optional<Measure> measure() {
        return holdsAmounts() && this != AMOUNT && this != PREMIUM
                ? Optional.of(Measure.valueOf(name()))
                : Optional.empty();
    }

    public ColumnRole ceded() {
        return switch (this) {
            case PAID -> CEDED_PAID;
            case INCURRED -> CEDED_INCURRED;
            case CASE_RESERVES -> CEDED_CASE_RESERVES;
            default -> this;
        };
    }
}
