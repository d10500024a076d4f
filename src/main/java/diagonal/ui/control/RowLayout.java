package diagonal.ui.control;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Words;
import diagonal.study.setting.Values;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.session.Lens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How the rows of a triangle's grid are laid out.
 *
 * @param last how many of the newest diagonals are shown; empty for all
 * @param originsInView with more, the latest diagonal would lie out of sight, and automatic rows are diagonals
 */
public record RowLayout(Rows rows, Optional<Integer> last, int originsInView) {
    public static final RowLayout AUTOMATIC = new RowLayout(Rows.AUTOMATIC, Optional.empty(), 15);

    /** The step to a short diagonal has its origin as its subject, and comes before the newest whole one. */
    private static final int SHORT_DIAGONAL = -1;

    public enum Rows {
        AUTOMATIC,
        ORIGINS,
        DIAGONALS
    }

    public boolean isByDiagonal(Axes axes) {
        return rows == Rows.DIAGONALS || (rows == Rows.AUTOMATIC && axes.size() > originsInView);
    }

    public static void addFields(Form form, Lens<RowLayout> layout) {
        form.choice(
                "grid.rows",
                List.of(Rows.values()),
                layout.at(RowLayout::rows, (old, rows) -> new RowLayout(rows, old.last(), old.originsInView())));
        form.typed(
                "grid.last",
                Values.whole(1, Axes.MOST_PERIODS).optional(),
                layout.at(RowLayout::last, (old, last) -> new RowLayout(old.rows(), last, old.originsInView())));
    }

    /**
     * Rearranges the rows that stand for origins.
     *
     * @param first the row of the oldest origin
     * @param ahead 1 for link ratios, which belong to the diagonal that they end on, and 0 for amounts
     */
    public GridContent apply(Words words, GridContent content, int first, Axes axes, int ahead) {
        boolean byDiagonal = isByDiagonal(axes);
        int shown = last.orElse(Integer.MAX_VALUE);
        // With steps shorter than the origins, it takes several diagonals to give each column a cell.
        int perRow = axes.stepsPerOrigin();
        SortedMap<Integer, List<Cell>> body = new TreeMap<>();
        for (int i = 0; i < axes.size(); i++) {
            List<Cell> own = content.rows().get(first + i);
            for (int column = 0; column < own.size(); column++) {
                Cell cell = own.get(column);
                int back = cell.subject() instanceof Place place
                        ? -axes.period(i, axes.column(place.age()) + ahead) / perRow
                        : !byDiagonal ? 0 : ahead > 0 && cell.subject() instanceof Origin ? SHORT_DIAGONAL : shown;
                if (back < shown) {
                    body.computeIfAbsent(
                                    byDiagonal ? back : i,
                                    row -> new ArrayList<>(Collections.nCopies(own.size(), Cell.BLANK)))
                            .set(column, cell);
                }
            }
        }
        // Beside diagonals, a column of figures by origin has nothing to show.
        List<Integer> columns = Lists.filter(
                Lists.tabulate(content.columnHeaders().size(), j -> j),
                j -> !byDiagonal
                        || first > 0
                        || body.values().stream().anyMatch(row -> row.get(j).subject() != null));
        List<String> headers = new ArrayList<>(content.rowHeaders().subList(0, first));
        body.keySet()
                .forEach(row -> headers.add(
                        row == SHORT_DIAGONAL
                                ? words.get("grid.short-diagonal")
                                : byDiagonal
                                        ? words.get(
                                                perRow == 1 ? "grid.diagonal" : "grid.diagonals",
                                                axes.calendar(-row * perRow))
                                        : content.rowHeaders().get(first + row)));
        int end = first + axes.size();
        List<List<Cell>> cells = Lists.concat(
                Lists.concat(content.rows().subList(0, first), body.values()),
                content.rows().subList(end, content.rows().size()));
        return new GridContent(
                Lists.concat(
                        headers,
                        content.rowHeaders().subList(end, content.rows().size())),
                Lists.map(columns, content.columnHeaders()::get),
                Lists.map(cells, row -> Lists.map(columns, row::get)),
                content.frozenRows());
    }
}
