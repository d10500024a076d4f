package diagonal.io.importing.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.text.DateOrder;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dates of a ledger's rows, and what follows from them: its periods, its valuation date and the rows that cannot be placed. */
final class LedgerCalendar {
    /** What systems write for no date. */
    private static final int NO_YEAR = 1900;

    /** The absence of so many rows is no chance. */
    private static final int MISSED = 3;

    private final TableColumns table;
    private final LedgerDates losses;
    private final LedgerDates events;
    private final Optional<LedgerDates> reports;
    private final List<Assumption> assumptions;

    /** How many rows each month has. All the books of a ledger end together. */
    private final NavigableMap<Integer, Integer> months = new TreeMap<>();

    private final int firstLoss;

    private LedgerCalendar(
            TableColumns table,
            LedgerDates losses,
            LedgerDates events,
            Optional<LedgerDates> reports,
            List<Assumption> assumptions) {
        this.table = table;
        this.losses = losses;
        this.events = events;
        this.reports = reports;
        this.assumptions = assumptions;
        int[] counts = new int[events.lastMonth() + 1];
        int earliest = Integer.MAX_VALUE;
        for (int row : table.rows()) {
            if (fault(row, Integer.MAX_VALUE) == null) {
                counts[events.month(row)]++;
                earliest = Math.min(earliest, losses.month(row));
            }
        }
        this.firstLoss = earliest;
        IntStream.range(0, counts.length)
                .filter(month -> counts[month] > 0)
                .forEach(month -> months.put(month, counts[month]));
    }

    static Result<LedgerCalendar> of(TableColumns table, Layout.Rows layout, Reading reading) {
        List<String> headings = Lists.filter(
                List.of(
                        layout.origin(),
                        layout.development(),
                        requireNonNull(layout.ledger()).reported()),
                heading -> !heading.isEmpty());
        return Result.all(Lists.map(headings, table::named)).flatMap(columns -> {
            List<LedgerDates.Coded> coded = columns.parallelStream()
                    .map(column -> new LedgerDates.Coded(table, column))
                    .toList();
            Boolean stated = reading.monthFirst();
            return (stated != null ? Result.success(Decision.certain(stated)) : dateOrder(table, coded)).map(order -> {
                List<Assumption> assumed = new ArrayList<>(
                        order.assumptions((taken, rival) -> DateOrder.assumption(layout.origin(), taken)));
                LedgerDates losses = LedgerDates.of(coded.get(0), order.taken(), false);
                LedgerDates events = countedAges(coded.get(1), columns.get(1), losses, reading, assumed)
                        .orElseGet(() -> LedgerDates.of(coded.get(1), order.taken(), true));
                Optional<LedgerDates> reports =
                        coded.stream().skip(2).findFirst().map(cells -> LedgerDates.of(cells, order.taken(), true));
                return new LedgerCalendar(table, losses, events, reports, assumed);
            });
        });
    }

    /** Where no single date shows the order, the likelier one is that under which fewer rows come before their loss. */
    private static Result<Decision<Boolean>> dateOrder(TableColumns table, List<LedgerDates.Coded> coded) {
        ToLongFunction<Boolean> beforeLoss = monthFirst -> {
            LedgerDates losses = LedgerDates.of(coded.get(0), monthFirst, false);
            LedgerDates events = LedgerDates.of(coded.get(1), monthFirst, true);
            return Arrays.stream(table.rows())
                    .filter(row -> events.has(row) && events.day(row) < losses.day(row))
                    .count();
        };
        return LedgerDates.isMonthFirst(coded)
                .map(order -> order.isCertain()
                        ? order
                        : new Evidence<>(List.of(false, true))
                                .add(order.taken(), Strength.CUSTOM)
                                .addIf(
                                        beforeLoss.applyAsLong(!order.taken()) < beforeLoss.applyAsLong(order.taken()),
                                        !order.taken(),
                                        Strength.LIKELY_FIGURES)
                                .decide());
    }

    /** Ages that count 1, 2, 3 after a day of loss are in the longest periods that do not run past the period of the last loss. */
    private static Optional<LedgerDates> countedAges(
            LedgerDates.Coded cells,
            TableColumn column,
            LedgerDates losses,
            Reading reading,
            List<Assumption> assumed) {
        Optional<Grain> named = column.phrase().grain();
        if (named.isPresent() || !losses.column().hasMidMonthDays()) {
            return LedgerDates.ofAges(cells, losses, named.orElse(losses.grain()));
        }
        List<LedgerDates> possible = Stream.of(Grain.YEAR, Grain.QUARTER, Grain.MONTH)
                .flatMap(period -> LedgerDates.ofAges(cells, losses, period).stream())
                .toList();
        Optional<LedgerDates> stated = Lists.first(possible, ages -> ages.grain() == reading.step());
        Optional<LedgerDates> fitting = Lists.first(
                        possible,
                        ages -> ages.lastMonth()
                                < Origin.containing(losses.lastMonth(), Grain.YEAR)
                                        .endMonth())
                .or(() -> possible.stream().findFirst());
        if (stated.isEmpty()
                && possible.stream().map(LedgerDates::grain).distinct().count() > 1) {
            Grain taken = fitting.orElseThrow().grain();
            assumed.add(Assumption.of(
                    Assumption.Question.STEP, "", taken, taken == Grain.QUARTER ? Grain.MONTH : Grain.QUARTER));
        }
        return stated.or(() -> fitting);
    }

    LedgerDates losses() {
        return losses;
    }

    LedgerDates events() {
        return events;
    }

    /** What was assumed in decoding the dates. */
    List<Assumption> assumptions() {
        return assumptions;
    }

    /** The month in which a row's claim was reported, or else that of the row itself. */
    int reportMonth(int row) {
        return reports.filter(dates -> dates.has(row)).orElse(events).month(row);
    }

    int firstMonth() {
        return months.firstKey();
    }

    /** Dates are gathered by year, unless the whole ledger spans a year or less and would then have nothing to project from. */
    Decision<Grain> originGrain(Reading reading) {
        Grain stated = reading.originGrain();
        if (stated != null || losses.grain() != Grain.MONTH || months.isEmpty()) {
            return Decision.certain(requireNonNullElse(stated, losses.grain()));
        }
        int span = months.lastKey() + 1 - firstLoss;
        boolean byMonth = !losses.column().hasMidMonthDays();
        Grain finer =
                events.grain() != Grain.MONTH ? events.grain() : byMonth || span <= 6 ? Grain.MONTH : Grain.QUARTER;
        boolean oneYear = periodOf(firstLoss, Grain.YEAR, reading).endMonth() > months.lastKey();
        boolean tooShort = finer != Grain.YEAR && (oneYear || span <= 12);
        boolean couldBeMonthly = finer != Grain.YEAR && byMonth && span < 24;
        return new Evidence<>(List.of(Grain.YEAR, finer))
                .add(
                        tooShort ? finer : Grain.YEAR,
                        tooShort || couldBeMonthly ? Strength.LIKELY_FIGURES : Strength.PLAIN_FIGURES)
                .decide();
    }

    /** The period that holds a month. Where losses are dated within the year, years start when the financial year does. */
    Origin periodOf(int month, Grain grain, Reading reading) {
        int offset = losses.grain() == Grain.YEAR ? 0 : requireNonNullElse(reading.yearStart(), 1) - 1;
        return new Origin(Origin.containing(month - offset, grain).startMonth() + offset, grain);
    }

    /** Why a row is left out, or null. */
    @Nullable
    ImportNotice fault(int row, int valuationMonth) {
        if (!losses.has(row) || !events.has(row) || losses.month(row) / 12 == NO_YEAR) {
            return ImportNotice.ROWS_WITHOUT_DATE;
        }
        return events.month(row) < losses.month(row)
                ? ImportNotice.ROWS_BEFORE_LOSS
                : events.month(row) >= valuationMonth ? ImportNotice.ROWS_AFTER_VALUATION : null;
    }

    /** The end of the last transaction's period. A ledger that stops well short of it is valued at its own last quarter or month, and a lone late date is doubted. */
    Result<Integer> valuationMonth(Reading reading, Grain step, List<Notice> notices) {
        LocalDate stated = reading.valuation();
        if (months.isEmpty()) {
            return Result.failure(ImportNotice.NO_DATED_ROWS.with(
                    losses.column().heading(), events.column().heading()));
        }
        int last = months.lastKey();
        if (stated != null) {
            int month = Axes.monthAfter(stated);
            if (month > last + 1 && expected(last, month, Grain.YEAR) >= MISSED) {
                notices.add(ImportNotice.LEDGER_ENDS_EARLY.with(Origin.containing(last, Grain.MONTH), stated));
            }
            return Result.success(month);
        }

        int before = requireNonNullElse(months.lowerKey(last), last);
        int usualGap = months.headMap(before, true).keySet().stream()
                .mapToInt(month -> month - requireNonNullElse(months.lowerKey(month), month - 1))
                .skip(months.size() / 2)
                .max()
                .orElse(1);
        if (last - before > Math.max(step.months(), 2 * usualGap) && months.size() > 2) {
            int row = Arrays.stream(table.rows())
                    .filter(one -> events.month(one) == last)
                    .findFirst()
                    .orElseThrow();
            return Result.failure(ImportNotice.ASK_VALUATION.with(
                    table.address(row, events.column()),
                    Axes.dayBefore(periodOf(before, step, reading).endMonth())));
        }
        int end = periodOf(last, step, reading).endMonth();
        if (expected(last, end, step) == 0) {
            return Result.success(end);
        }
        int quarter = Math.min(end, periodOf(last, Grain.QUARTER, reading).endMonth());
        int own = expected(last, quarter, step) >= MISSED
                ? last + 1
                : expected(last, end, step) >= MISSED ? quarter : end;
        Assumption.Question question =
                reading.shortDiagonal() ? Assumption.Question.SHORT_DIAGONAL_DATE : Assumption.Question.LEDGER_DATE;
        int rival = own < end ? end : quarter < end ? quarter : last + 1;
        notices.add(Assumption.ofDate(question, events.column().heading(), Axes.dayBefore(own), Axes.dayBefore(rival))
                .notice());
        return Result.success(own);
    }

    /** The rows that the months after the last would have up to some month, going by the same months of the period before. */
    private int expected(int last, int until, Grain step) {
        return months.subMap(last + 1 - step.months(), until - step.months()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    List<Notice> leftOut(int[] rows, int[] kept, int month) {
        if (kept.length == rows.length) {
            return List.of();
        }
        return Stream.of(
                        ImportNotice.ROWS_WITHOUT_DATE,
                        ImportNotice.ROWS_BEFORE_LOSS,
                        ImportNotice.ROWS_AFTER_VALUATION)
                .flatMap(reason -> {
                    int[] some = Arrays.stream(rows)
                            .filter(row -> fault(row, month) == reason)
                            .toArray();
                    return some.length == 0
                            ? Stream.empty()
                            : Stream.of(reason.with(
                                    some.length,
                                    Listing.rows(Arrays.stream(some).map(row -> row + 1))));
                })
                .toList();
    }

    /** Every origin up to the valuation date. Ages are counted back from that date, so that the last diagonal is a whole step. */
    Result<Axes> axes(int[] rows, Grain originGrain, Grain step, int month, Reading reading) {
        OptionalInt earliest = Arrays.stream(rows).map(losses::month).min();
        if (earliest.isEmpty()) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        Origin first = periodOf(earliest.getAsInt(), originGrain, reading);
        int span = month - first.startMonth();
        int firstAge = Math.floorMod(span - 1, step.months()) + 1;
        int ages = (span - firstAge) / step.months() + 1;
        if (ages > Axes.MOST_PERIODS) {
            return Result.failure(ImportNotice.TOO_MANY_PERIODS.with());
        }
        return Result.success(new Axes(
                Lists.tabulate((span - 1) / originGrain.months() + 1, first::plus),
                new Age(firstAge),
                step,
                ages,
                month));
    }
}
