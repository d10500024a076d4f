package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.io.importing.decision.Course;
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

    /** Where each history starts among the rows, followed by the end of the last. */
    private final int[] starts;

    private RowHistories(Collection<int[]> histories, TableColumn development) {
        this.rows = histories.stream().flatMapToInt(Arrays::stream).toArray();
        this.starts = new int[histories.size() + 1];
        int count = 0;
        for (int[] history : histories) {
            starts[count + 1] = starts[count] + history.length;
            count++;
        }
        double[] times = development.times(rows);
        int[] written = rows.clone();
        for (int h = 0; h < count; h++) {
            int[] order = IntStream.range(starts[h], starts[h + 1])
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> times[k]))
                    .mapToInt(k -> written[k])
                    .toArray();
            System.arraycopy(order, 0, rows, starts[h], order.length);
        }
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

    /** The positions of the rows that follow another in their history. */
    int[] laterRows() {
        return IntStream.range(0, starts.length - 1)
                .flatMap(h -> IntStream.range(starts[h] + 1, starts[h + 1]))
                .toArray();
    }

    /** The positions of the first and of the last row of the longest history. */
    int[] endsOfLongest() {
        int longest = IntStream.range(0, starts.length - 1)
                .boxed()
                .max(Comparator.comparingInt(h -> starts[h + 1] - starts[h]))
                .orElseThrow();
        return new int[] {starts[longest], starts[longest + 1] - 1};
    }

    public Course course(double[] amounts) {
        return Course.of(Lists.tabulate(starts.length - 1, h -> Arrays.copyOfRange(amounts, starts[h], starts[h + 1])));
    }
}
