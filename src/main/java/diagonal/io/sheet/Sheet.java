package diagonal.io.sheet;

import static java.util.Objects.requireNonNullElse;

import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sheet's stored values. It is filled by a reader and only read afterwards. */
public final class Sheet implements Cells {
    /** Ten million rows of a dozen columns. */
    static final long MOST_CELLS = 120_000_000;

    private static final int MOST_ROWS = 10_000_100;
    private static final int MOST_UNPACKED = 20_000;
    private static final int MOST_COLUMNS = 16_384;
    private static final @Nullable Object[] NO_CELLS = new Object[0];

    /** #DIV/0! and its like, or a formula that was saved without its value. */
    public record ErrorValue(String text) {
        /** A formula that a program wrote and no spreadsheet has calculated. */
        public static final ErrorValue NOT_CALCULATED = new ErrorValue("=?");

        @Override
        public String toString() {
            return text;
        }
    }

    /** The sheet is larger than can be held. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final String name;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final PackedRows packed = new PackedRows();
    private String codeName = "";
    private boolean hidden;
    private char separator;
    private int width;
    private long slots;

    public Sheet(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** The name by which macros know a sheet. Diagonal's reports mark their sheets with it. */
    public String codeName() {
        return codeName;
    }

    void codeName(String value) {
        codeName = value;
    }

    public boolean isHidden() {
        return hidden;
    }

    void hide(boolean value) {
        hidden = value;
    }

    /** The field separator of a text file; 0 for a workbook. */
    public char separator() {
        return separator;
    }

    void separator(char value) {
        separator = value;
    }

    public int height() {
        return packed.height() == 0 ? rows.size() : MOST_UNPACKED + packed.height();
    }

    public int width() {
        return width;
    }

    /** No cell of the row lies at or beyond this column. */
    public int width(int row) {
        return row < rows.size() ? Math.min(width, rows.get(row).length) : width;
    }

    @Override
    public @Nullable Object at(int row, int column) {
        if (row >= rows.size()) {
            return row < MOST_UNPACKED || column < 0 ? null : packed.at(row - MOST_UNPACKED, column);
        }
        return row < 0 || column < 0 || column >= rows.get(row).length ? null : rows.get(row)[column];
    }

    @Override
    public String address(int row, int column) {
        return CellRange.cellName(row, column);
    }

    /** Texts are trimmed, and an empty one is no cell. */
    public void put(int row, int column, Object value) {
        Object stored = value instanceof String text ? trim(text) : value;
        if (stored instanceof Double number && !Double.isFinite(number)) {
            stored = new ErrorValue("#NUM!");
        }
        if ("".equals(stored)) {
            return;
        }
        if (row >= MOST_ROWS || column >= MOST_COLUMNS || slots > MOST_CELLS) {
            throw new TooLarge();
        }
        if (separator != 0 && row >= MOST_UNPACKED) {
            slots++;
            packed.put(row - MOST_UNPACKED, column, stored.toString());
            width = Math.max(width, column + 1);
            return;
        }
        while (rows.size() <= row) {
            rows.add(NO_CELLS);
        }
        @Nullable Object[] cells = rows.get(row);
        if (column >= cells.length) {
            int length = Math.max(column + 1, Math.max(Math.min(width, 16), cells.length * 3 / 2));
            slots += length - cells.length;
            cells = Arrays.copyOf(cells, length);
            rows.set(row, cells);
        }
        cells[column] = stored;
        width = Math.max(width, column + 1);
    }

    /** The same cells at the same addresses, in some of the rows. */
    public Sheet keeping(IntPredicate wanted) {
        Sheet some = new Sheet(name);
        some.separator = separator;
        IntStream.range(0, height())
                .filter(wanted)
                .forEach(row -> IntStream.range(0, width)
                        .forEach(column -> some.put(row, column, requireNonNullElse(at(row, column), ""))));
        return some;
    }

    private static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B';
    }
}
