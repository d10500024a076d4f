package diagonal.io.importing.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.ColumnBases;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TablePlan;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds a table of transactions up into the cells of a triangle. A cell with no row is a nil movement. */
public final class LedgerReader {
    /** Cents that cancel leave a residue smaller than this, from which a link ratio would be enormous. */
    private static final double RESIDUE = 1e-6;

    private final TablePlan plan;
    private final TableColumns table;
    private final LedgerCalendar calendar;
    private final LedgerDates losses;
    private final LedgerDates events;
    private final Optional<TableColumn> claims;
    private final LedgerAmounts amounts;

    private LedgerReader(TablePlan plan, ImportAnswers answers, LedgerCalendar calendar, Optional<TableColumn> claims) {
        this.plan = plan;
        this.table = plan.columns();
        this.calendar = calendar;
        this.losses = calendar.losses();
        this.events = calendar.events();
        this.claims = claims;
        this.amounts = new LedgerAmounts(new ColumnBases(plan, answers), events, claims);
    }

    /** It serves every reading that has the same columns of dates and says the same of them. */
    public static Result<LedgerReader> of(TablePlan plan, ImportAnswers answers, Layout.Rows layout, Reading reading) {
        String numbers = requireNonNull(layout.ledger()).claim();
        Result<Optional<TableColumn>> claims = numbers.isEmpty()
                ? Result.success(Optional.empty())
                : plan.columns().named(numbers).map(Optional::of);
        return LedgerCalendar.of(plan.columns(), layout, reading)
                .flatMap(calendar -> claims.map(column -> new LedgerReader(plan, answers, calendar, column)));
    }

    /** @param rows those of one book */
    public Result<ReadTriangle> triangle(Layout.Rows layout, Reading reading, int[] rows) {
        Decision<Grain> asked = calendar.originGrain(reading);
        Grain step = requireNonNullElse(reading.step(), events.grain() == Grain.MONTH ? asked.taken() : events.grain());
        Grain originGrain = step.months() > asked.taken().months() ? step : asked.taken();
        if (originGrain.months() < losses.grain().months()
                || step.months() < events.grain().months()) {
            return Result.failure(ImportNotice.PERIODS_TOO_FINE.with(losses.grain(), events.grain()));
        }
        List<Assumption> assumed = Lists.concat(
                calendar.assumptions(),
                reading.step() != null
                        ? List.of()
                        : asked.assumptions((taken, rival) ->
                                Assumption.of(Assumption.Question.ORIGIN_PERIOD, layout.origin(), taken, rival)));
        List<Notice> notices = new ArrayList<>(Lists.map(assumed, Assumption::notice));
        return calendar.valuationMonth(reading, step, notices).flatMap(month -> {
            int[] placed = Arrays.stream(rows)
                    .filter(row -> calendar.fault(row, month) == null)
                    .toArray();
            notices.addAll(calendar.leftOut(rows, placed, month));
            missingHistory(placed).ifPresent(notices::add);
            int[] kept = amounts.counted(placed);
            boolean counts = claims.filter(column -> column.heading().equalsIgnoreCase(layout.amount()))
                    .isPresent();
            int end = reading.shortDiagonal()
                    ? calendar.periodOf(month - 1, step, reading).endMonth()
                    : month;
            return calendar.axes(kept, originGrain, step, end, reading)
                    .flatMap(axes -> counts
                            ? Result.success(counted(axes, kept, notices))
                            : table.named(layout.amount())
                                    .flatMap(column -> netOfRecoveries(axes, kept, column, reading, notices)))
                    .map(read -> end == month ? read : read.datedAt(month));
        });
    }

    /** An extract may start after its oldest losses, whose early payments would pass for nil. One row in twenty shows it. */
    private Optional<Notice> missingHistory(int[] rows) {
        int start = calendar.firstMonth();
        long older = Arrays.stream(rows)
                .filter(row -> losses.month(row) / 12 < start / 12)
                .count();
        return 20 * older > rows.length
                ? Optional.of(ImportNotice.HISTORY_MISSING.with(Origin.containing(start, Grain.MONTH), (int) older))
                : Optional.empty();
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
            int reported = calendar.reportMonth(row);
            add(cells, axes, row, Math.max(losses.month(row), Math.min(reported, axes.valuationMonth() - 1)), 1);
        }
        return new ReadTriangle(
                Triangle.incremental(axes, (i, j) -> cells[i][j]), Basis.INCREMENTAL, Basis.INCREMENTAL, notices);
    }

    /** Recoveries may be written with either sign. */
    private Result<ReadTriangle> netOfRecoveries(
            Axes axes, int[] rows, TableColumn column, Reading reading, List<Notice> notices) {
        Layout.Rows layout = (Layout.Rows) reading.layout();
        Result<ReadTriangle> gross = amounts.basis(column, reading)
                .flatMap(basis -> amounts.read(column, rows, reading, true).map(values -> {
                    amounts.unfilled(rows, values).ifPresent(notices::add);
                    Basis kind = reading.measure().isBalance() ? Basis.BALANCE : Basis.INCREMENTAL;
                    return new ReadTriangle(added(axes, rows, values, basis.taken()), kind, basis.taken(), notices)
                            .assuming(amounts.assumptions(layout, basis));
                }));
        String heading = requireNonNull(layout.ledger()).recoveries();
        if (heading.isEmpty() || (reading.measure() != Measure.PAID && reading.measure() != Measure.INCURRED)) {
            return gross;
        }
        return gross.flatMap(paid -> table.named(heading)
                .flatMap(back -> amounts.read(back, rows, reading, false).map(values -> {
                    Decision<Basis> basis = amounts.basisOfRecoveries(back, layout);
                    double sign = amounts.isMostlyNegative(back) ? 1 : -1;
                    Triangle net = paid.triangle()
                            .combine(
                                    added(axes, rows, values, basis.taken()),
                                    (amount, recovered) -> amount + sign * recovered)
                            .orElseThrow();
                    return paid.with(net, List.of(ImportNotice.RECOVERIES_DEDUCTED.with(heading, column.heading())))
                            .assuming(amounts.assumptions(
                                    layout.withAmount(heading).withFilter(Map.of()), basis));
                })));
    }

    /** @param values one for each of the rows, NaN where it has none */
    private Triangle added(Axes axes, int[] rows, double[] values, Basis written) {
        boolean standing = written != Basis.INCREMENTAL;
        double[][] cells = new double[axes.size()][axes.ages()];
        Map<String, Integer> stands = new HashMap<>();
        for (int k : standing
                ? amounts.inOrderOfDate(rows)
                : IntStream.range(0, rows.length).toArray()) {
            if (!Double.isNaN(values[k])) {
                int month = events.month(rows[k]);
                add(cells, axes, rows[k], month, values[k]);
                // A claim's balance stands until its next row, which takes it back from the origin that had it.
                Integer earlier = standing ? stands.put(account(rows[k]), k) : null;
                if (earlier != null) {
                    add(cells, axes, rows[earlier], month, -values[earlier]);
                }
            }
        }
        Triangle sums = Triangle.incremental(axes, (i, j) -> cells[i][j]);
        return Triangle.cumulative(axes, (i, j) -> Math.abs(sums.at(i, j)) < RESIDUE ? 0 : sums.at(i, j));
    }

    /** A claim keeps one balance for each type of row, such as its indemnity reserve and its expense reserve. */
    private String account(int row) {
        String claim = claims.orElseThrow().text(row);
        return plan.measureColumn()
                .map(types -> claim + '\n' + types.column().text(row))
                .orElse(claim);
    }
}
