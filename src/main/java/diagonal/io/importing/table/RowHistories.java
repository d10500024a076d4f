package diagonal.io.importing.table;

import diagonal.io.importing.amounts.Runs;
import diagonal.io.importing.text.NumberText;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A sample of a table's rows, arranged so that each origin or each claim can be followed from date to date. */
public final class RowHistories {
    private static final int MOST_ROWS_OF_A_LEDGER = 20_000;
    private static final int MOST_ROWS_OF_A_LONG_TABLE = 2000;

    /** History after history, each in order of date. */
    private final int[] rows;

    private final Runs runs;

    private RowHistories(Collection<int[]> histories, TableColumn development) {
        int[] written = histories.stream().flatMapToInt(Arrays::stream).toArray();
        double[] times = development.times(written);
        IntStream.Builder ordered = IntStream.builder();
        int start = 0;
        for (int[] history : histories) {
            IntStream.range(start, start + history.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> times[k]))
                    .forEach(k -> ordered.add(written[k]));
            start += history.length;
        }
        this.rows = ordered.build().toArray();
        this.runs =
                new Runs(histories.stream().mapToInt(history -> history.length).toArray());
    }

    /** @param keys the columns whose values are the same all along one history */
    public static RowHistories of(int[] rows, List<TableColumn> keys, TableColumn development) {
        int[] first = Arrays.copyOf(rows, Math.min(rows.length, MOST_ROWS_OF_A_LEDGER));
        return new RowHistories(TableColumns.grouped(keys, first).values(), development);
    }

    /** The rows of some whole books from all down a long table. */
    static int[] someBooks(Collection<int[]> books) {
        List<int[]> all = List.copyOf(books);
        int stride = 1 + all.stream().mapToInt(book -> book.length).sum() / MOST_ROWS_OF_A_LONG_TABLE;
        return IntStream.iterate(0, k -> k < all.size(), k -> k + stride)
                .flatMap(k -> Arrays.stream(all.get(k)))
                .toArray();
    }

    int[] rows() {
        return rows;
    }

    /** NaN where a cell is empty. */
    public double[] amounts(TableColumn column) {
        double[] amounts = new double[rows.length];
        Arrays.setAll(amounts, k -> NumberText.either(column.at(rows[k])));
        return amounts;
    }

    public Runs runs() {
        return runs;
    }
}
