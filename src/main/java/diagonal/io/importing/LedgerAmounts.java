package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A ledger's columns of amounts: their decimal mark, and whether each holds movements or what a claim stands at. */
final class LedgerAmounts {
    private static final int ROWS_WEIGHED = 20_000;
    private static final int FEWEST_STEPS = 8;
    private static final Pattern SNAPSHOT = Vocabulary.words("e?valuation|as (at|of)|snapshot|inventaire|arrete");
    private static final Pattern PAYMENT = Vocabulary.words("payments?|paiements?|reglements?|transactions?");

    private final TableColumns table;
    private final LedgerDates events;
    private final Optional<TableColumn> claims;
    private final Once<List<TableColumn>> marking = new Once<>();
    private final Once<List<TableColumn>> numeric = new Once<>();
    private final Once<Result<Character>> mark = new Once<>();
    private final Memo<String, Boolean> negative = new Memo<>();
    private final Memo<List<Object>, Result<Basis>> bases = new Memo<>();

    LedgerAmounts(TableColumns table, LedgerDates events, Optional<TableColumn> claims) {
        this.table = table;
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

    /** NaN for an empty cell. */
    Result<double[]> read(TableColumn column, int[] rows, Reading reading) {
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
                        && claims.filter(column::equals).isEmpty()));
    }

    /** Where a column marks recoveries or credits and none of them has a sign, they are given one. */
    Optional<Notice> deductReceipts(int[] rows, double[] values) {
        for (TableColumn column : marking.get(() ->
                Lists.filter(table.asWritten(), one -> !RowKinds.receipts(one).isEmpty()))) {
            Set<String> receipts = RowKinds.receipts(column);
            int[] marked = IntStream.range(0, rows.length)
                    .filter(k -> receipts.contains(column.text(rows[k])) && Math.abs(values[k]) > 0)
                    .toArray();
            if (marked.length > 0
                    && 2 * marked.length <= rows.length
                    && Arrays.stream(marked).allMatch(k -> values[k] > 0)) {
                Arrays.stream(marked).forEach(k -> values[k] = -values[k]);
                return Optional.of(ImportNotice.RECEIPTS_DEDUCTED.with(
                        column.heading(), column.text(rows[marked[0]]), marked.length));
            }
        }
        return Optional.empty();
    }

    /** Most are nil, which tells nothing. Unless the heading says, they are to date if they repeat along a claim's rows and hardly ever fall. */
    Basis basisOfRecoveries(TableColumn column) {
        return Vocabulary.basisOfColumn(column.heading())
                .orElseGet(() -> claims.isEmpty()
                        ? Basis.INCREMENTAL
                        : bases.get(List.of(column.heading()), () -> {
                                    Map<String, Double> last = new HashMap<>();
                                    int repeats = 0;
                                    int falls = 0;
                                    for (int row : inOrder(Arrays.stream(table.rows())
                                            .filter(events::has)
                                            .toArray())) {
                                        double size = Math.abs(NumberText.either(column.at(row)));
                                        Double before =
                                                last.put(claims.orElseThrow().text(row), Double.isNaN(size) ? 0 : size);
                                        repeats += before != null && before > 0 && size == before ? 1 : 0;
                                        falls += before != null && before > 0 && !(size >= before) ? 1 : 0;
                                    }
                                    return Result.success(
                                            repeats >= FEWEST_STEPS && 20 * falls <= repeats
                                                    ? Basis.CUMULATIVE
                                                    : Basis.INCREMENTAL);
                                })
                                .orElseThrow());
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

    /** By date. Rows of one day keep the file's own order, which may run from the newest. */
    int[] inOrder(int[] rows) {

        int falls = IntStream.range(1, rows.length)
                .map(k -> Integer.signum(events.day(rows[k - 1]) - events.day(rows[k])))
                .sum();
        int flip = falls > 0 ? Integer.MAX_VALUE : 0;
        return Arrays.stream(rows)
                .mapToLong(row -> (long) events.day(row) << Integer.SIZE | (row ^ flip))
                .sorted()
                .mapToInt(key -> (int) key ^ flip)
                .toArray();
    }

    Result<Basis> basis(TableColumn column, Reading reading) {
        Result<Basis> found = Optional.ofNullable(reading.basis())
                .or(() -> Vocabulary.basisOfColumn(column.heading()))
                .map(Result::success)
                .orElseGet(
                        () -> bases.get(List.of(column.heading(), reading.measure()), () -> weighed(column, reading)));
        return found.flatMap(basis -> basis == Basis.INCREMENTAL || claims.isPresent()
                ? found
                : Result.failure(ImportNotice.BALANCES_NEED_CLAIMS.with(column.heading())));
    }

    private Result<Basis> weighed(TableColumn column, Reading reading) {
        Notice doubt = ImportNotice.ASK_MOVEMENTS.with(column.heading());
        Measure measure = reading.measure().gross();
        int[] sampled = Arrays.stream(table.rows())
                .filter(events::has)
                .limit(ROWS_WEIGHED)
                .toArray();
        double[] values = Arrays.stream(sampled)
                .mapToDouble(row -> NumberText.either(column.at(row)))
                .toArray();
        boolean negatives =
                50 * Arrays.stream(values).filter(value -> value < 0).count() > values.length;
        if (measure == Measure.CASE_RESERVES) {
            return negatives
                    ? Result.success(Basis.INCREMENTAL)
                    : claims.isPresent() ? Result.success(Basis.BALANCE) : Result.failure(doubt);
        } else if (negatives || Vocabulary.says(PAYMENT, column.heading())) {
            return Result.success(Basis.INCREMENTAL);
        } else if (claims.isEmpty()) {
            // Rows that merely repeat a period may be two books with no column to tell them apart.
            return events.column().hasMidMonthDays() ? Result.success(Basis.INCREMENTAL) : Result.failure(doubt);
        }
        boolean snapshots = Vocabulary.says(SNAPSHOT, events.column().heading());
        return Result.of(
                byClaim(column, sampled, measure)
                        .or(() -> Optional.of(Basis.CUMULATIVE).filter(any -> snapshots)),
                doubt);
    }

    /** Amounts paid to date hardly ever fall from one of a claim's rows to the next, and payments do so about every other time. Amounts that mostly repeat may be either a balance or level instalments. */
    private Optional<Basis> byClaim(TableColumn column, int[] sampled, Measure measure) {
        Map<String, Double> last = new HashMap<>();
        int steps = 0;
        int falls = 0;
        int rises = 0;
        for (int row : inOrder(sampled)) {
            double value = NumberText.either(column.at(row));
            Double before =
                    Double.isNaN(value) ? null : last.put(claims.orElseThrow().text(row), value);
            if (before != null && before != 0) {
                steps++;
                falls += value < before ? 1 : 0;
                rises += value > before ? 1 : 0;
            }
        }
        if (steps == 0) {
            return Optional.of(Basis.INCREMENTAL);
        } else if (steps >= FEWEST_STEPS && 20 * falls <= steps && 3 * rises >= steps) {
            return Optional.of(Basis.CUMULATIVE);
        }
        return measure != Measure.INCURRED && 4 * falls >= steps ? Optional.of(Basis.INCREMENTAL) : Optional.empty();
    }
}
