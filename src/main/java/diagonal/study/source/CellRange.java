package diagonal.study.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of a sheet; rows and columns count from 0 and both ends are included. */
public record CellRange(int top, int left, int bottom, int right) {
    private static final Pattern A1 = Pattern.compile("([A-Z]{1,3})(\\d{1,7})(?::([A-Z]{1,3})(\\d{1,7}))?");

    public CellRange {
        if (top < 0 || left < 0 || bottom < top || right < left) {
            throw new IllegalArgumentException("Not a range of cells");
        }
    }

    /** Reads B4:K13, in either order of corners, with or without dollar signs. */
    public static Optional<CellRange> parse(String text) {
        Matcher matcher = A1.matcher(text.strip().replace("$", "").toUpperCase(Locale.ROOT));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int last = matcher.group(3) == null ? 1 : 3;
        int[] rows = {Integer.parseInt(matcher.group(2)) - 1, Integer.parseInt(matcher.group(last + 1)) - 1};
        int[] columns = {column(matcher.group(1)), column(matcher.group(last))};
        Arrays.sort(rows);
        Arrays.sort(columns);
        return rows[0] < 0 ? Optional.empty() : Optional.of(new CellRange(rows[0], columns[0], rows[1], columns[1]));
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    public static String columnName(int column) {
        return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public static String cellName(int row, int column) {
        return columnName(column) + (row + 1);
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public CellRange transposed() {
        return new CellRange(left, top, right, bottom);
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public boolean overlaps(CellRange other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    @Override
    public String toString() {
        return cellName(top, left) + ":" + cellName(bottom, right);
    }
}
