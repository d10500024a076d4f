package diagonal.io.importing.ledger;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.DateOrder;
import diagonal.io.importing.text.PeriodLabel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of dates or periods, decoded once for all its rows. */
final class LedgerDates {
    private static final int NONE = -1;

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

    static Result<Decision<Boolean>> isMonthFirst(List<Coded> columns) {
        return DateOrder.isMonthFirst(() ->
                columns.stream().flatMap(cells -> Lists.only(String.class, cells.distinct).stream()));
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
            return atEnd ? PeriodLabel.DAYS_A_MONTH * (start + grain.months()) - 1 : PeriodLabel.DAYS_A_MONTH * start;
        };
        return new LedgerDates(
                cells.column,
                cells.decoded(cell -> PeriodLabel.of(cell)
                        .filter(label -> label.form() == form)
                        .map(day::applyAsInt)
                        .orElse(NONE)),
                grain);
    }

    /**
     * Ages in the place of dates: each row falls at the end of its age. Empty unless the column holds ages.
     *
     * @param period the length of a step, where the ages only count 1, 2, 3
     */
    static Optional<LedgerDates> ofAges(Coded cells, LedgerDates origins, Grain period) {
        List<Object> aged = Lists.filter(
                cells.distinct,
                cell -> AgeLabel.of(cell).isPresent()
                        && PeriodLabel.of(cell)
                                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                                .isEmpty());
        if (2 * aged.size() <= cells.distinct.size()) {
            return Optional.empty();
        }
        return AgeLabel.ages(Lists.map(aged, cell -> AgeLabel.of(cell).orElseThrow()), period)
                .map(ages -> {
                    int[] months = cells.decoded(
                            cell -> aged.contains(cell) ? ages.months().get(aged.indexOf(cell)) : NONE);
                    // Claims are valued together, so their ages count from the start of the period of loss and not from
                    // its day.
                    boolean fromPeriod = origins.column.hasMidMonthDays() || ages.counted();
                    IntUnaryOperator start = row -> fromPeriod && ages.step().months() > origins.grain.months()
                            ? Origin.containing(origins.month(row), ages.step()).startMonth()
                            : origins.month(row);
                    int[] days = IntStream.range(0, months.length)
                            .map(row -> months[row] < 0 || origins.days[row] < 0
                                    ? NONE
                                    : PeriodLabel.DAYS_A_MONTH * (start.applyAsInt(row) + months[row]) - 1)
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
        return Arrays.stream(days).max().orElse(0) / PeriodLabel.DAYS_A_MONTH;
    }

    boolean has(int row) {
        return days[row] >= 0;
    }

    int month(int row) {
        return days[row] / PeriodLabel.DAYS_A_MONTH;
    }
}
