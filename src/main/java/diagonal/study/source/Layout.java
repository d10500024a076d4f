package diagonal.study.source;

import diagonal.core.Maps;
import java.util.Map;

/** Where the amounts of a triangle or an exposure stand on a sheet. */
public sealed interface Layout {
    CellRange range();

    /** A grid of amounts. The range holds the amounts only; the labels are looked for around it. */
    record Block(CellRange range, boolean originsAcross) implements Layout {}

    /**
     * One row for each origin and age. The range includes the row of headings, by which the columns are named.
     *
     * @param filter only the rows with these values in these columns
     */
    record Rows(CellRange range, String origin, String development, String amount, Map<String, String> filter)
            implements Layout {
        public Rows {
            filter = Maps.sorted(filter);
        }
    }

    /** One value for each origin: a single column or row, with its labels in the column or row of this number. */
    record Vector(CellRange range, int labels, boolean originsAcross) implements Layout {}
}
