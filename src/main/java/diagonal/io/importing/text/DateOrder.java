package diagonal.io.importing.text;

import diagonal.core.Result;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.decision.Strength;
import diagonal.study.source.Assumption;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether the day or the month comes first in 03/04/2025. One order holds for all the dates of a table. */
public final class DateOrder {
    private static final Pattern EITHER = Pattern.compile("(\\d\\d?)[-/.](?!\\1[-/.])\\d\\d?[-/.]\\d{2,4}.*");
    private static final Pattern MONTH_FIRST = Pattern.compile("\\d\\d?[-/.](1[3-9]|[23]\\d)[-/.]\\d{2,4}.*");
    private static final Pattern DAY_FIRST = Pattern.compile("(1[3-9]|[23]\\d)[-/.]\\d\\d?[-/.]\\d{2,4}.*");

    private DateOrder() {}

    /** Whether a text is a date that would be another under the other order. */
    public static boolean matters(String text) {
        return EITHER.matcher(text).matches();
    }

    /** True for the month. Where no date has a day after the twelfth, the day is assumed to come first. */
    public static Result<Decision<Boolean>> isMonthFirst(Supplier<Stream<String>> dates) {
        Function<Pattern, Optional<String>> example =
                form -> dates.get().filter(form.asMatchPredicate()).findFirst();
        Optional<String> month = example.apply(MONTH_FIRST);
        Optional<String> day = example.apply(DAY_FIRST);
        if (month.isPresent() && day.isPresent()) {
            return Result.failure(ImportNotice.MIXED_DATES.with(day.orElseThrow(), month.orElseThrow()));
        }
        boolean open = month.isEmpty() && day.isEmpty() && example.apply(EITHER).isPresent();
        // Where every date is the first of a month under one order only, that order is meant.
        boolean firstsOfMonths = open
                && dates.get()
                        .filter(EITHER.asMatchPredicate())
                        .allMatch(date -> date.matches("\\d\\d?[-/.]0?1[-/.].*"));
        return Result.success(new Evidence<>(List.of(false, true))
                .add(month.isPresent() || firstsOfMonths, open ? Strength.CUSTOM : Strength.PROVED)
                .decide());
    }

    /** The statement that the dates of a column were read in one order and not the other. */
    public static Assumption assumption(String heading, boolean monthFirst) {
        List<String> orders = monthFirst ? List.of("month-first", "day-first") : List.of("day-first", "month-first");
        return new Assumption(Assumption.Question.DATE_ORDER, heading, List.of(), orders.get(0), orders.get(1));
    }
}
