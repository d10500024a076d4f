package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.vocabulary.Currencies;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The names and codes that all the rows of one book share, and its currency. */
final class BookAttributes {
    private final TablePlan plan;
    private final TableColumns columns;
    private final Memo<Map<String, String>, Map<String, String>> shared = new Memo<>();
    private final Memo<Map<String, String>, Optional<Notice>> currencyProblems = new Memo<>();

    private final Memo<List<String>, String> units = new Memo<>();

    BookAttributes(TablePlan plan) {
        this.plan = plan;
        this.columns = plan.columns();
    }

    /** By heading. An empty cell does not stop the others from agreeing. */
    Map<String, String> of(Layout.Rows layout) {
        return shared.get(layout.filter(), () -> {
            Map<String, String> values = new HashMap<>();
            int[] rows = columns.rowsWith(layout.filter()).orElse(new int[0]);
            for (TableColumn column : plan.labels()) {
                String key = layout.filter().get(column.heading());
                int[] spellings = key != null ? new int[0] : firstRowsOfTwoValues(column, rows);
                String value = key != null ? key : spellings.length == 1 ? column.text(rows[spellings[0]]) : "";
                if (!value.isEmpty()) {
                    values.put(column.heading(), value);
                }
            }
            return values;
        });
    }

    /** Among some rows, the positions of the first with a value and of the first with another, as far as there are any. */
    private static int[] firstRowsOfTwoValues(TableColumn column, int[] rows) {
        int first = IntStream.range(0, rows.length)
                .filter(k -> column.at(rows[k]) != null)
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return new int[0];
        }
        String value = column.text(rows[first]);
        Predicate<String> differs = text ->
                !text.isEmpty() && !text.equals(value) && !Spelling.key(text).equals(Spelling.key(value));
        IntStream other = IntStream.range(first, rows.length)
                .filter(k -> differs.test(column.text(rows[k])))
                .limit(1);
        return IntStream.concat(IntStream.of(first), other).toArray();
    }

    /** The currency and the scale of a column of one book. Its own heading outranks a column of currencies, which may be those of the original claims. */
    String unit(Layout.Rows layout) {
        Optional<String> own = plan.column(ColumnRole.CURRENCY)
                .map(column -> of(layout).get(column.heading()))
                .or(() -> Lists.first(
                                layout.filter().values(),
                                value -> !Currencies.inTitle(value).isEmpty())
                        .map(Currencies::inTitle));
        return units.get(List.of(layout.amount(), own.orElse("")), () -> {
            String heading = layout.amount() + " "
                    + columns.named(layout.amount()).map(columns::unitsOf).orElse("");
            String words = heading + " " + String.join(" ", Captions.above(columns.sheet(), columns.range()));
            return own.filter(code -> Currencies.inTitle(heading).isEmpty())
                    .map(code -> Currencies.scaled(code, words))
                    .orElseGet(() -> Currencies.inTitle(words));
        });
    }

    /** A book's rows, unless they are in several currencies, or in an unknown one among books that differ. */
    Result<int[]> rowsInOneCurrency(Layout.Rows layout) {
        return columns.rowsWith(layout.filter())
                .flatMap(rows -> Result.unless(
                        currencyProblems.get(
                                layout.filter(),
                                () -> plan.column(ColumnRole.CURRENCY)
                                        .flatMap(column -> currencyProblem(column, rows))),
                        rows));
    }

    private Optional<Notice> currencyProblem(TableColumn column, int[] rows) {
        int[] found = firstRowsOfTwoValues(column, rows);
        if (found.length == 2) {
            return Optional.of(ImportNotice.MIXED_CURRENCIES.with(
                    column.text(rows[found[0]]), column.text(rows[found[1]]), column.heading()));
        } else if (found.length == 0) {
            return column.sample().isEmpty()
                    ? Optional.empty()
                    : Optional.of(ImportNotice.NO_CURRENCY.with(columns.address(rows[0], column)));
        } else if (column.sample().stream().distinct().limit(2).count() < 2) {
            return Optional.empty();
        }
        int row = rows[found[0]];
        return Currencies.ofCell(column.text(row)).isPresent()
                ? Optional.empty()
                : Optional.of(ImportNotice.UNKNOWN_CURRENCY.with(columns.address(row, column), column.text(row)));
    }
}
