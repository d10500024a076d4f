package diagonal.study.source;

import diagonal.core.Maps;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the amounts of a triangle or an exposure stand on a sheet. */
public sealed interface Layout {
    CellRange range();

    /** A grid of amounts. The range holds the amounts only; the labels are looked for around it. */
    record Block(CellRange range, boolean originsAcross) implements Layout {}

    /** A long table or a ledger. The range includes the row of headings, by which the columns are named.
     *
     * @param filter only the rows with these values in these columns
     * @param addedOver the columns whose values each have a triangle, all of which are added up
     * @param ledger null where each cell has one row
     * @param numberedPeriods the development column numbers calendar periods, as the origins do, and does not count ages
     * @param rowTypes for each column that marks the type of a row, what each of its values means
     */
    @RecordBuilder
    record Rows(
            CellRange range,
            String origin,
            String development,
            String amount,
            Map<String, String> filter,
            List<String> addedOver,
            @Nullable Transactions ledger,
            boolean numberedPeriods,
            Map<String, Map<String, ColumnRole>> rowTypes)
            implements Layout, LayoutRowsBuilder.With {
        public Rows {
            filter = Maps.sorted(filter);
            addedOver = List.copyOf(addedOver);
            Map<String, Map<String, ColumnRole>> types = new HashMap<>(rowTypes);
            types.replaceAll((heading, meanings) -> Maps.sorted(meanings));
            rowTypes = Maps.sorted(types);
        }

        public Rows(CellRange range, String origin, String development, String amount, Map<String, String> filter) {
            this(range, origin, development, amount, filter, List.of(), null, false, Map.of());
        }
    }

    /** The headings of a ledger's claim numbers, dates of report and recoveries to deduct; empty where it has none. */
    record Transactions(String claim, String reported, String recoveries) {}

    /** One value for each origin: a single column or row, with its labels in the column or row of this number. */
    record Vector(CellRange range, int labels, boolean originsAcross) implements Layout {}
}
