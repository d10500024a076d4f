package diagonal.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of transactions, added up into the cells of a triangle. A cell with no row is a nil movement. */
final class Ledger {
    /** What systems write for no date. */
    private static final int NO_YEAR = 1900;

    /** The absence of so many rows is no chance. */
    private static final int MISSED = 3;

    private final TableColumns table;
    private final LedgerDates losses;
    private final LedgerDates events;
    private final Optional<LedgerDates> reports;
    private final Optional<TableColumn> claims;
    private final LedgerAmounts amounts;
    private final Once<List<TableColumn>> voidable = new Once<>();

    /** How many rows each month has. All the books of a ledger end together. */
    private final NavigableMap<Integer, Integer> months = new TreeMap<>();

    private Ledger(
            TableColumns table,
            LedgerDates losses,
            LedgerDates events,
            Optional<LedgerDates> reports,
            Optional<TableColumn> claims) {
        this.table = table;
        this.losses = losses;
        this.events = events;
        this.reports = reports;
        this.claims = claims;
        this.amounts = new LedgerAmounts(table, events, claims);
        int[] counts = new int[events.lastMonth() + 1];
        Arrays.stream(table.rows())
                .filter(row -> fault(row, Integer.MAX_VALUE) == null)
                .forEach(row -> counts[events.month(row)]++);
        IntStream.range(0, counts.length)
                .filter(month -> counts[month] > 0)
                .forEach(month -> months.put(month, counts[month]));
    }

    static Result<Ledger> of(TableColumns table, Layout.Rows layout) {
        Layout.Transactions named = requireNonNull(layout.ledger());
        List<String> dates = Lists.filter(
                List.of(layout.origin(), layout.development(), named.reported()), heading -> !heading.isEmpty());
        Result<Optional<TableColumn>> claims = named.claim().isEmpty()
                ? Result.success(Optional.empty())
                : table.named(named.claim()).map(Optional::of);
        return Result.all(Lists.map(dates, table::named))
                .map(columns -> Lists.map(columns, column -> new LedgerDates.Coded(table, column)))
                .flatMap(coded -> LedgerDates.isMonthFirst(coded).flatMap(monthFirst -> {
                    LedgerDates losses = LedgerDates.of(coded.get(0), monthFirst, false);
                    LedgerDates events = LedgerDates.ofAges(coded.get(1), losses)
                            .orElseGet(() -> LedgerDates.of(coded.get(1), monthFirst, true));
                    Optional<LedgerDates> reports =
                            coded.stream().skip(2).findFirst().map(cells -> LedgerDates.of(cells, monthFirst, true));
                    return claims.map(column -> new Ledger(table, losses, events, reports, column));
                }));
    }

    /** Why a row is left out, or null. */
    private @Nullable ImportNotice fault(int row, int valuationMonth) {
        if (!losses.has(row) || !events.has(row) || losses.month(row) / 12 == NO_YEAR) {
            return ImportNotice.ROWS_WITHOUT_DATE;
        }
        return events.month(row) < losses.month(row)
                ? ImportNotice.ROWS_BEFORE_LOSS
                : events.month(row) >= valuationMonth ? ImportNotice.ROWS_AFTER_VALUATION : null;
    }

    Result<ReadTriangle> triangle(Layout.Rows layout, Reading reading, int[] rows) {
        List<Notice> notices = new ArrayList<>();
        Grain asked =
                requireNonNullElse(reading.originGrain(), losses.grain() == Grain.MONTH ? Grain.YEAR : losses.grain());
        Grain step = requireNonNullElse(reading.step(), events.grain() == Grain.MONTH ? asked : events.grain());
        Grain originGrain = step.months() > asked.months() ? step : asked;
        if (originGrain.months() < losses.grain().months()
                || step.months() < events.grain().months()) {
            return Result.failure(ImportNotice.PERIODS_TOO_FINE.with(losses.grain(), events.grain()));
        }
        return valuationMonth(reading, step, notices).flatMap(month -> {
            int[] kept =
                    Arrays.stream(rows).filter(row -> fault(row, month) == null).toArray();
            notices.addAll(leftOut(rows, kept, month));
            notices.addAll(doubts(kept));
            boolean counts = claims.filter(column -> column.heading().equalsIgnoreCase(layout.amount()))
                    .isPresent();
            int end =
                    reading.shortDiagonal() ? Origin.containing(month - 1, step).endMonth() : month;
            return axes(kept, originGrain, step, end)
                    .flatMap(axes -> counts
                            ? Result.success(counted(axes, kept, notices))
                            : table.named(layout.amount())
                                    .flatMap(column -> netOfRecoveries(axes, kept, column, reading, notices)))
                    .map(read -> end == month ? read : read.datedAt(month));
        });
    }

    /** The end of the last transaction's period. A ledger that stops well short of it is valued at its own last quarter or month, and a lone late date is doubted. */
    private Result<Integer> valuationMonth(Reading reading, Grain step, List<Notice> notices) {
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
                    Axes.dayBefore(Origin.containing(before, step).endMonth())));
        }
        int end = Origin.containing(last, step).endMonth();
        if (expected(last, end, step) == 0) {
            return Result.success(end);
        }
        int quarter = Math.min(end, Origin.containing(last, Grain.QUARTER).endMonth());
        int own = expected(last, quarter, step) >= MISSED
                ? last + 1
                : expected(last, end, step) >= MISSED ? quarter : end;
        notices.add((reading.shortDiagonal() ? ImportNotice.SHORT_DIAGONAL_DATED : ImportNotice.VALUATION_ASSUMED)
                .with(Axes.dayBefore(own)));
        return Result.success(own);
    }

    /** The rows that the months after the last would have up to some month, going by the same months of the period before. */
    private int expected(int last, int until, Grain step) {
        return months.subMap(last + 1 - step.months(), until - step.months()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private List<Notice> leftOut(int[] rows, int[] kept, int month) {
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

    /** An extract may start after its oldest losses, whose early payments would pass for nil. Void rows may or may not have their reversals. */
    private List<Notice> doubts(int[] rows) {
        List<Notice> notices = new ArrayList<>();
        int start = months.firstKey();
        long older = Arrays.stream(rows)
                .filter(row -> losses.month(row) / 12 < start / 12)
                .count();
        if (20 * older > rows.length) {
            notices.add(ImportNotice.HISTORY_MISSING.with(Origin.containing(start, Grain.MONTH), (int) older));
        }
        for (TableColumn column : voidable.get(
                () -> Lists.filter(table.all(), one -> !RowKinds.voids(one).isEmpty()))) {
            Set<String> voids = RowKinds.voids(column);
            int[] marked = Arrays.stream(rows)
                    .filter(row -> voids.contains(column.text(row)))
                    .toArray();
            if (marked.length > 0) {
                notices.add(ImportNotice.VOID_ROWS_COUNTED.with(
                        column.heading(),
                        column.text(marked[0]),
                        Listing.rows(Arrays.stream(marked).map(row -> row + 1))));
            }
        }
        return notices;
    }

    /** Every origin up to the valuation date. Ages are counted back from that date, so that the last diagonal is a whole step. */
    private Result<Axes> axes(int[] rows, Grain originGrain, Grain step, int month) {
        OptionalInt earliest = Arrays.stream(rows).map(losses::month).min();
        if (earliest.isEmpty()) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        Origin first = Origin.containing(earliest.getAsInt(), originGrain);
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

    private void add(double[][] cells, Axes axes, int row, int month, double amount) {
        int start = axes.origin(0).startMonth();
        int length = axes.originGrain().months();
        int i = (losses.month(row) - start) / length;
        int beyondFirst = month + 1 - start - i * length - axes.firstAge().months();
        cells[i][Math.max(0, -Math.floorDiv(-beyondFirst, axes.step().months()))] += amount;
    }

    /** A claim counts once: when it was reported, or else at its first row. */
    private ReadTriangle counted(Axes axes, int[] rows, List<Notice> notices) {
        TableColumn numbers = claims.orElseThrow();
        Map<String, Integer> firstRows = new HashMap<>();
        for (int row : rows) {
            firstRows.merge(numbers.text(row), row, (one, other) -> events.day(other) < events.day(one) ? other : one);
        }
        firstRows.remove("");
        double[][] cells = new double[axes.size()][axes.ages()];
        for (int row : firstRows.values()) {
            int reported =
                    reports.filter(dates -> dates.has(row)).orElse(events).month(row);
            add(cells, axes, row, Math.max(losses.month(row), Math.min(reported, axes.valuationMonth() - 1)), 1);
        }
        return new ReadTriangle(
                Triangle.incremental(axes, (i, j) -> cells[i][j]), Basis.INCREMENTAL, Basis.INCREMENTAL, notices);
    }

    private static String recoveries(Reading reading) {
        return requireNonNull(((Layout.Rows) reading.layout()).ledger()).recoveries();
    }

    /** Recoveries may be written with either sign. */
    private Result<ReadTriangle> netOfRecoveries(
            Axes axes, int[] rows, TableColumn column, Reading reading, List<Notice> notices) {
        Result<ReadTriangle> gross = added(axes, rows, column, reading, notices);
        String heading = recoveries(reading);
        if (heading.isEmpty() || (reading.measure() != Measure.PAID && reading.measure() != Measure.INCURRED)) {
            return gross;
        }
        return gross.flatMap(claims -> table.named(heading)
                .flatMap(back -> added(
                                axes, rows, back, reading.withBasis(amounts.basisOfRecoveries(back)), new ArrayList<>())
                        .map(read -> {
                            double sign = amounts.isMostlyNegative(back) ? 1 : -1;
                            return claims.with(
                                    claims.triangle()
                                            .combine(read.triangle(), (paid, recovered) -> paid + sign * recovered)
                                            .orElseThrow(),
                                    List.of(ImportNotice.RECOVERIES_DEDUCTED.with(heading, column.heading())));
                        })));
    }

    private Result<ReadTriangle> added(
            Axes axes, int[] rows, TableColumn column, Reading reading, List<Notice> notices) {
        return amounts.basis(column, reading).flatMap(written -> {
            boolean standing = written != Basis.INCREMENTAL;
            int[] ordered = standing ? amounts.inOrder(rows) : rows;
            return amounts.read(column, ordered, reading).map(values -> {
                amounts.unfilled(ordered, values).ifPresent(notices::add);
                if (!standing && !column.heading().equalsIgnoreCase(recoveries(reading))) {
                    amounts.deductReceipts(ordered, values).ifPresent(notices::add);
                }

                double[][] cells = new double[axes.size()][axes.ages()];
                Map<String, Integer> stands = new HashMap<>();
                for (int k = 0; k < ordered.length; k++) {
                    if (!Double.isNaN(values[k])) {
                        int month = events.month(ordered[k]);
                        add(cells, axes, ordered[k], month, values[k]);
                        // A claim's balance stands until its next row, which takes it back from the origin that had it.
                        Integer earlier =
                                standing ? stands.put(claims.orElseThrow().text(ordered[k]), k) : null;
                        if (earlier != null) {
                            add(cells, axes, ordered[earlier], month, -values[earlier]);
                        }
                    }
                }
                Triangle sums = Triangle.incremental(axes, (i, j) -> cells[i][j]);
                Basis basis = reading.measure().isBalance() ? Basis.BALANCE : Basis.INCREMENTAL;
                // Cents that cancel leave a residue, from which a link ratio would be enormous.
                return new ReadTriangle(
                        Triangle.cumulative(axes, (i, j) -> Math.abs(sums.at(i, j)) < 1e-6 ? 0 : sums.at(i, j)),
                        basis,
                        written,
                        notices);
            });
        });
    }
}
