package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Basis;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything that was decided about a table. Its readers follow this, and guess nothing.
 *
 * @param columns the table with its names repaired, its types grouped and its numbered periods turned into ages
 * @param roles by heading, in the order of the columns
 * @param split the columns whose values make books or triangles, in the order of the books' names
 * @param addedOver columns that tell books apart, which are then added up
 * @param labels the columns of names and codes, which describe a segment where they have one value in it
 * @param spare amounts that are offered but not taken: a second column of one kind, or one that is not understood
 * @param books by heading or by type of row, the name of the book that those amounts make on their own
 * @param provedBases likewise, the bases that arithmetic proves
 * @param repeated by heading, the values whose rows other rows already hold
 * @param remarks the names that were repaired
 */
public record TablePlan(
        TableColumns columns,
        Map<String, ColumnRole> roles,
        boolean ledger,
        List<TableColumn> split,
        List<TableColumn> addedOver,
        List<TableColumn> labels,
        List<TableColumn> spare,
        List<RowTypes> rowTypes,
        Map<String, String> books,
        Map<String, Basis> provedBases,
        Map<String, Set<String>> repeated,
        List<Doubt> doubts,
        List<Notice> remarks) {

    public ColumnRole roleOf(TableColumn column) {
        return roles.getOrDefault(column.heading(), ColumnRole.UNUSED);
    }

    public Optional<TableColumn> column(ColumnRole role) {
        return Lists.first(columns.all(), column -> roleOf(column) == role);
    }

    public List<TableColumn> amounts() {
        return Lists.filter(columns.all(), column -> roleOf(column).holdsAmounts());
    }

    /** The column whose values make different triangles of one book, if there is one. */
    public Optional<RowTypes> measureColumn() {
        return Lists.first(rowTypes, RowTypes::splits);
    }

    /** The value of that column among those that pick out a triangle. */
    public Optional<String> typeOf(Layout.Rows layout) {
        return measureColumn()
                .flatMap(types -> Lists.first(
                        layout.filter().entrySet(),
                        key -> key.getKey().equalsIgnoreCase(types.column().heading())))
                .map(Map.Entry::getValue);
    }

    /** The name under which a triangle's amounts were decided: the type of its rows, or else the heading of its column. */
    public String nameOf(Layout.Rows layout) {
        return typeOf(layout).orElse(layout.amount());
    }

    /** The columns of whose values the analyst can say something: the types of rows, and the books. */
    public List<TableColumn> columnsOfAnswerableRows() {
        return Stream.of(Lists.map(rowTypes, RowTypes::column), split, addedOver)
                .flatMap(List::stream)
                .toList();
    }

    public boolean repeatsOthers(String heading, String value) {
        return repeated.getOrDefault(heading, Set.of()).contains(value);
    }
}
