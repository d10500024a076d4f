package diagonal.study.source;

import diagonal.core.Code;
import diagonal.core.Codes;
import diagonal.core.Notice;
import java.time.LocalDate;
import java.util.List;

/**
 * A reading of a file that was the likeliest but was not certain. It is stated with its rival until the analyst confirms it.
 *
 * @param subject the heading, the title or the cell that it is about
 * @param values the values of that column that it is about, or the other column that was taken instead
 * @param taken the code of the reading that was used, or a date
 * @param rival likewise, of the next best reading
 */
public record Assumption(Question question, String subject, List<String> values, String taken, String rival) {
    /** What had to be decided. */
    public enum Question {
        @Code("column-role")
        COLUMN_ROLE,
        /** The subject lost a role to another column. */
        @Code("column-choice")
        COLUMN_CHOICE,
        @Code("row-type")
        ROW_TYPE,
        /** Rows that are named like a total, or that may repeat others, were kept. */
        @Code("kept-as-book")
        KEPT_AS_BOOK,
        @Code("left-out-as-repeat")
        LEFT_OUT_AS_REPEAT,
        /** Whether the values of a column are books, to be added up in the total. */
        @Code("split")
        SPLIT,
        @Code("block-role")
        BLOCK_ROLE,
        @Code("column-basis")
        COLUMN_BASIS,
        @Code("block-basis")
        BLOCK_BASIS,
        @Code("ledger-date")
        LEDGER_DATE,
        @Code("short-diagonal-date")
        SHORT_DIAGONAL_DATE,
        @Code("zero-diagonal")
        ZERO_DIAGONAL,
        @Code("step")
        STEP,
        @Code("origin-period")
        ORIGIN_PERIOD,
        @Code("decimal-mark")
        DECIMAL_MARK,
        @Code("date-order")
        DATE_ORDER,
        @Code("exposure-column")
        EXPOSURE_COLUMN,
        @Code("listing-column")
        LISTING_COLUMN;

        /** Whether its readings are dates, which the next close replaces. */
        public boolean isOfValuationDate() {
            return this == LEDGER_DATE || this == SHORT_DIAGONAL_DATE || this == ZERO_DIAGONAL;
        }
    }

    public Assumption {
        values = List.copyOf(values);
    }

    /** Between two constants, such as two roles or two bases. */
    public static Assumption of(Question question, String subject, Enum<?> taken, Enum<?> rival) {
        return new Assumption(question, subject, List.of(), Codes.of(taken), Codes.of(rival));
    }

    public static Assumption ofDate(Question question, String subject, LocalDate taken, LocalDate rival) {
        return new Assumption(question, subject, List.of(), taken.toString(), rival.toString());
    }

    public Assumption about(List<String> others) {
        return new Assumption(question, subject, others, taken, rival);
    }

    public Notice notice() {
        return SourceNotice.ASSUMED.with(this);
    }

    /** Whether its subject was left out of the import. */
    public boolean leavesOut() {
        return question == Question.COLUMN_CHOICE || taken.equals(Codes.of(ColumnRole.UNUSED));
    }
}
