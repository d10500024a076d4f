package diagonal.io.importing;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Grain;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of dates or periods, decoded once for all its rows. */
final class LedgerDates {
    static final int DAYS = 32;
    private static final int NONE = -1;
    private static final Pattern MONTH_FIRST = Pattern.compile("\\d\\d?[-/.](1[3-9]|[23]\\d)[-/.]\\d{2,4}.*");
    private static final Pattern DAY_FIRST = Pattern.compile("(1[3-9]|[23]\\d)[-/.]\\d\\d?[-/.]\\d{2,4}.*");

    private final TableColumn column;

    /** For each row of the sheet, 32 × its month + its day; negative where it has no date. */
    private final int[] days;

    private final Grain grain;

    private LedgerDates(TableColumn column, int[] days, Grain grain) {
        this.column = column;
        this.days = days;
        this.grain = grain;
    }

    /** The distinct cells of a column, and which of them each row has. */
    static final class Coded {
        private final TableColumn column;
        private final List<Object> distinct;
        private final int[] codes;

        Coded(TableColumns table, TableColumn column) {
            Map<Object, Integer> known = new LinkedHashMap<>();
            this.column = column;
            this.codes = new int[table.range().bottom() + 1];
            for (int row : table.rows()) {
                codes[row] = known.computeIfAbsent(withoutTime(column.at(row)), first -> known.size());
            }
            this.distinct = List.copyOf(known.keySet());
        }

        private static Object withoutTime(@Nullable Object cell) {
            int colon = cell instanceof String text ? text.indexOf(':') : -1;
            return colon > 9
                    ? String.valueOf(cell).substring(0, colon - 2).strip().replaceFirst("T$", "")
                    : requireNonNullElse(cell, "");
        }

        int[] decoded(ToIntFunction<Object> decoder) {
            int[] values = distinct.stream().mapToInt(decoder).toArray();
            return Arrays.stream(codes).map(code -> values[code]).toArray();
        }
    }

    /** One order holds for all the dates of a table, and the day comes first unless some date shows otherwise. */
    static Result<Boolean> isMonthFirst(List<Coded> columns) {
        return isMonthFirst(() -> columns.stream().flatMap(cells -> Lists.only(String.class, cells.distinct).stream()));
    }

    static Result<Boolean> isMonthFirst(Supplier<Stream<String>> dates) {
        Function<Pattern, Optional<String>> example =
                form -> dates.get().filter(form.asMatchPredicate()).findFirst();
        Optional<String> month = example.apply(MONTH_FIRST);
        Optional<String> day = example.apply(DAY_FIRST);
        return month.isPresent() && day.isPresent()
                ? Result.failure(ImportNotice.MIXED_DATES.with(day.orElseThrow(), month.orElseThrow()))
                : Result.success(month.isPresent());
    }

    /** @param atEnd whether a period stands at its end, as that of a payment does, or at its start */
    static LedgerDates of(Coded cells, boolean monthFirst, boolean atEnd) {
        List<PeriodLabel> labels = cells.distinct.stream()
                .flatMap(cell -> PeriodLabel.of(cell).stream())
                .toList();
        PeriodLabel.Form form = labels.stream()
                .collect(Collectors.groupingBy(PeriodLabel::form, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(PeriodLabel.Form.MONTH);
        Grain grain = switch (form) {
            case MONTH -> Grain.MONTH;
            case QUARTER -> Grain.QUARTER;
            case HALF_YEAR -> Grain.HALF_YEAR;
            case YEAR, NUMBER -> Grain.YEAR;
        };
        ToIntFunction<PeriodLabel> day = label -> {
            if (label.day() > 0) {
                return label.dayNumber(monthFirst);
            }
            int start = form == PeriodLabel.Form.NUMBER ? 12 * label.month() : label.month();
            return atEnd ? DAYS * (start + grain.months()) - 1 : DAYS * start;
        };
        return new LedgerDates(
                cells.column,
                cells.decoded(cell -> PeriodLabel.of(cell)
                        .filter(label -> label.form() == form)
                        .map(day::applyAsInt)
                        .orElse(NONE)),
                grain);
    }

    /** Ages in the place of dates: each row falls at the end of its age. Empty unless the column holds ages. */
    static Optional<LedgerDates> ofAges(Coded cells, LedgerDates origins) {
        List<Object> aged = Lists.filter(
                cells.distinct,
                cell -> AgeLabel.of(cell).isPresent()
                        && PeriodLabel.of(cell)
                                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                                .isEmpty());
        if (2 * aged.size() <= cells.distinct.size()) {
            return Optional.empty();
        }
        return AgeLabel.ages(Lists.map(aged, cell -> AgeLabel.of(cell).orElseThrow()), origins.grain)
                .map(ages -> {
                    int[] months = cells.decoded(
                            cell -> aged.contains(cell) ? ages.months().get(aged.indexOf(cell)) : NONE);
                    int[] days = IntStream.range(0, months.length)
                            .map(row -> months[row] < 0 || origins.days[row] < 0
                                    ? NONE
                                    : DAYS * (origins.month(row) + months[row]) - 1)
                            .toArray();
                    return new LedgerDates(cells.column, days, ages.step());
                });
    }

    TableColumn column() {
        return column;
    }

    /** The length of the periods that it names, or a month for dates. */
    Grain grain() {
        return grain;
    }

    int day(int row) {
        return days[row];
    }

    int lastMonth() {
        return Arrays.stream(days).max().orElse(0) / DAYS;
    }

    boolean has(int row) {
        return days[row] >= 0;
    }

    int month(int row) {
        return days[row] / DAYS;
    }
}
