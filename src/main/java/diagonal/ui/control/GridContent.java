package diagonal.ui.control;

import diagonal.core.Lists;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.sheet.TextSheets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SheetGrid} shows. It is built in the background, as plain data.
 *
 * @param frozenRows how many rows stay in view at the top
 */
public record GridContent(List<String> rowHeaders, List<String> columnHeaders, List<List<Cell>> rows, int frozenRows) {
    public static final GridContent EMPTY = new GridContent(List.of(), List.of(), List.of(), 0);

    /**
     * @param raw what is edited and copied: full precision, no thousands separators
     * @param styles style classes, separated by spaces
     * @param subject what the cell stands for, in terms that outlive a recalculation
     * @param detail shown under the grid while the cell has the mouse or the focus
     */
    public record Cell(
            String text,
            String raw,
            String styles,
            boolean editable,
            @Nullable Object subject,
            Supplier<String> detail) {
        public static final Cell BLANK = text("", "blank");

        public static Cell text(String text, String styles) {
            return new Cell(text, TextSheets.inert(text), styles, false, null, () -> "");
        }

        public static Cell number(double value, Format format, Words words, String styles) {
            boolean known = Double.isFinite(value);
            String raw = known && format.isPercentage()
                    ? words.exact(100 * value) + "%"
                    : words.exact(value / words.divisor(format));
            return new Cell(known ? words.format(value, format) : "", raw, styles, false, null, () -> "");
        }

        public Cell about(Object other, Supplier<String> explanation) {
            return new Cell(text, raw, styles, editable, other, explanation);
        }

        public Cell asEditable() {
            return new Cell(text, raw, styles + " editable", true, subject, detail);
        }
    }

    @FunctionalInterface
    public interface Cells {
        Cell at(int row, int column);
    }

    public static GridContent of(List<String> rowHeaders, List<String> columnHeaders, int frozenRows, Cells cells) {
        List<List<Cell>> rows = Lists.tabulate(
                rowHeaders.size(), row -> Lists.tabulate(columnHeaders.size(), column -> cells.at(row, column)));
        return new GridContent(rowHeaders, columnHeaders, rows, frozenRows);
    }

    public Cell at(int row, int column) {
        return row >= 0 && row < rows.size() && column >= 0 && column < columnHeaders.size()
                ? rows.get(row).get(column)
                : Cell.BLANK;
    }

    /** A long heading, broken at the space nearest its middle. */
    public static String onTwoLines(String heading) {
        int middle = heading.length() / 2;
        Optional<Integer> space = IntStream.range(0, heading.length())
                .filter(k -> heading.charAt(k) == ' ')
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(k - middle)));
        return space.filter(k -> heading.length() > 11)
                .map(k -> heading.substring(0, k) + "\n" + heading.substring(k + 1))
                .orElse(heading);
    }
}
