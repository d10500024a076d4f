package diagonal.io.importing.ledger;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.BasisDetector;
import diagonal.io.importing.decision.Course;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.ColumnBases;
import diagonal.io.importing.table.RowHistories;
import diagonal.io.importing.table.RowTypes;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A ledger's columns of amounts: their decimal mark, and whether each holds movements or what a claim stands at. */
final class LedgerAmounts {

    private final ColumnBases bases;
    private final TableColumns table;
    private final LedgerDates events;
    private final Optional<TableColumn> claims;
    private final Once<List<TableColumn>> numeric = new Once<>();
    private final Once<Result<Character>> mark = new Once<>();
    private final Memo<String, Boolean> negative = new Memo<>();
    private final Memo<List<Object>, Decision<Basis>> decided = new Memo<>();

    LedgerAmounts(ColumnBases bases, LedgerDates events, Optional<TableColumn> claims) {
        this.bases = bases;
        this.table = bases.plan().columns();
        this.events = events;
        this.claims = claims;
    }

    /** The first row that can be read one way only settles it. */
    private Result<Character> mark() {
        return mark.get(() -> {
            DecimalMarks marks = new DecimalMarks(table.sheet());

            Arrays.stream(table.rows())
                    .takeWhile(row -> !marks.isSettled())
                    .forEach(row ->
                            numeric().forEach(column -> marks.see(column.at(row), () -> table.address(row, column))));
            return marks.decide(null, new ArrayList<>());
        });
    }

    /** Without the rows whose type is to be left out. */
    int[] counted(int[] rows) {
        List<IntUnaryOperator> signs = signs();
        return signs.isEmpty()
                ? rows
                : Arrays.stream(rows)
                        .filter(row -> signs.stream().allMatch(sign -> sign.applyAsInt(row) != 0))
                        .toArray();
    }

    private List<IntUnaryOperator> signs() {
        return Lists.map(Lists.filter(bases.plan().rowTypes(), RowTypes::changesAmounts), RowTypes::signs);
    }

    /**
     * NaN for an empty cell.
     *
     * @param signed whether the rows that are marked as recoveries or credits are negated, once however many columns mark them
     */
    Result<double[]> read(TableColumn column, int[] rows, Reading reading, boolean signed) {
        List<IntUnaryOperator> signs = signed ? signs() : List.of();
        Character stated = reading.decimalMark();
        return (stated != null ? Result.success(stated) : mark()).flatMap(decimal -> {
            double[] values = new double[rows.length];
            for (int k = 0; k < rows.length; k++) {
                int row = rows[k];
                Object cell = column.at(row);
                values[k] = NumberText.value(cell, decimal);
                if (Double.isNaN(values[k]) && !NumberText.isMissing(cell)) {
                    return DecimalMarks.read(cell, decimal, () -> table.address(row, column))
                            .propagate();
                } else if (!signs.isEmpty() && signs.stream().anyMatch(sign -> sign.applyAsInt(row) < 0)) {
                    values[k] = -values[k];
                }
            }
            return Result.success(values);
        });
    }

    /** An empty cell beside another amount is usual. A row with no amount at all is not. */
    Optional<Notice> unfilled(int[] rows, double[] values) {
        IntPredicate odd = row -> numeric().stream().allMatch(other -> NumberText.isMissing(other.at(row)));
        int[] empty = IntStream.range(0, rows.length)
                .filter(k -> Double.isNaN(values[k]))
                .map(k -> rows[k])
                .filter(odd)
                .toArray();
        return empty.length == 0
                ? Optional.empty()
                : Optional.of(ImportNotice.ROWS_WITHOUT_AMOUNT.with(
                        empty.length, Listing.rows(Arrays.stream(empty).map(row -> row + 1))));
    }

    private List<TableColumn> numeric() {
        return numeric.get(() -> Lists.filter(
                table.all(),
                column -> column.isNumeric()
                        && !column.equals(events.column())
                        && bases.plan().roleOf(column) != ColumnRole.CLAIM));
    }

    boolean isMostlyNegative(TableColumn column) {
        return negative.get(
                column.heading(),
                () -> Arrays.stream(table.rows())
                                .mapToDouble(row -> Math.signum(NumberText.either(column.at(row))))
                                .filter(Double::isFinite)
                                .sum()
                        < 0);
    }

    /** The positions of some rows, by date. Rows of one day keep the file's own order, which may run from the newest. */
    int[] inOrderOfDate(int[] rows) {
        int falls = IntStream.range(1, rows.length)
                .map(k -> Integer.signum(events.day(rows[k - 1]) - events.day(rows[k])))
                .sum();
        int flip = falls > 0 ? Integer.MAX_VALUE : 0;
        return IntStream.range(0, rows.length)
                .mapToLong(k -> (long) events.day(rows[k]) << Integer.SIZE | (k ^ flip))
                .sorted()
                .mapToInt(key -> (int) key ^ flip)
                .toArray();
    }

    /** How the amounts of one type of row move along each claim, in every book of the ledger. */
    private Course course(TableColumn column, Layout.Rows layout, DoubleUnaryOperator reading) {
        TablePlan plan = bases.plan();
        int[] rows = plan.typeOf(layout)
                .flatMap(type -> table.rowsWith(Map.of(
                                plan.measureColumn().orElseThrow().column().heading(), type))
                        .toOptional())
                .orElse(table.rows());
        List<TableColumn> keys = Lists.concat(
                Lists.concat(plan.split(), claims.stream().toList()),
                plan.measureColumn().map(RowTypes::column).stream().toList());
        RowHistories histories = RowHistories.of(rows, keys, events.column());
        return histories
                .runs()
                .course(Arrays.stream(histories.amounts(column)).map(reading).toArray());
    }

    Result<Decision<Basis>> basis(TableColumn column, Reading reading) {
        Layout.Rows layout = (Layout.Rows) reading.layout();
        String name = bases.plan().nameOf(layout);
        Phrase heading = Vocabulary.read(name);
        UnaryOperator<BasisDetector> figures = detector -> {
            Course course = course(column, layout, DoubleUnaryOperator.identity());
            return claims.isPresent()
                    ? detector.byClaim(course, heading, events.column().phrase())
                    : detector.withoutClaims(course, heading, events.column().hasMidMonthDays());
        };
        Decision<Basis> basis = reading.basis() != null
                ? Decision.certain(reading.basis())
                : decided.get(
                        List.of(column.heading(), name, reading.measure()),
                        () -> bases.decide(layout, reading.measure(), List.of(), figures));
        if (basis.isUndecided()) {
            return Result.failure(ImportNotice.ASK_MOVEMENTS.with(name));
        }
        return basis.taken() == Basis.INCREMENTAL || claims.isPresent()
                ? Result.success(basis)
                : Result.failure(ImportNotice.BALANCES_NEED_CLAIMS.with(column.heading()));
    }

    Decision<Basis> basisOfRecoveries(TableColumn column, Layout.Rows claimed) {
        Layout.Rows layout = claimed.withAmount(column.heading()).withFilter(Map.of());
        ColumnBases own = new ColumnBases(bases.plan(), bases.answers().withUsualBasis(null));
        DoubleUnaryOperator size = amount -> Double.isNaN(amount) ? 0 : Math.abs(amount);
        return claims.isEmpty()
                ? Decision.certain(Basis.INCREMENTAL)
                : decided.get(
                        List.of(column.heading()),
                        () -> own.decide(
                                layout,
                                Measure.PAID,
                                List.of(),
                                detector -> detector.asRecoveries(course(column, layout, size))));
    }

    List<Assumption> assumptions(Layout.Rows layout, Decision<Basis> basis) {
        return bases.assumptions(layout, basis);
    }
}
