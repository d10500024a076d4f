package diagonal.io.workbook;

import static java.util.Objects.requireNonNull;

import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet, held until the workbook has written it. */
public final class Worksheet {
    public static final int MOST_ROWS = 1 << 20;
    private static final int MOST_LETTERS = 32_000;

    private final WorkbookWriter book;
    private final String name;
    private final String codeName;
    private final ArrayList<List<@Nullable Cell>> rows = new ArrayList<>();
    private final Map<String, String> links = new LinkedHashMap<>();
    private final Map<List<Integer>, Cell> kept = new HashMap<>();

    Worksheet(WorkbookWriter book, String name, String codeName) {
        this.book = book;
        this.name = name;
        this.codeName = codeName;
    }

    public String name() {
        return name;
    }

    String codeName() {
        return codeName;
    }

    WorkbookWriter book() {
        return book;
    }

    /** What stands before a cell's name in another sheet's formula. */
    public static String prefix(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    public void text(int row, int column, String text, Style style) {
        put(row, column, new Cell(style, null, text.substring(0, Math.min(MOST_LETTERS, text.length()))));
    }

    public void number(int row, int column, double value, Style style) {
        put(row, column, new Cell(style, null, value));
    }

    public void formula(int row, int column, String formula, Style style) {
        Cell cell = new Cell(style, formula, null);
        put(row, column, cell);
        book.toCalculate(() -> cell.value(this));
    }

    /** A click on the cell leads to the top of another sheet. */
    public void link(int row, int column, String sheet) {
        links.put(CellRange.cellName(row, column), prefix(sheet) + "A1");
    }

    Map<String, String> links() {
        return links;
    }

    private void put(int row, int column, Cell cell) {
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        List<@Nullable Cell> line = rows.get(row);
        while (line.size() <= column) {
            line.add(null);
        }
        line.set(column, cell);
    }

    public int rows() {
        return rows.size();
    }

    /** One more than the last column in use on a row. */
    public int columns(int row) {
        return row < rows.size() ? rows.get(row).size() : 0;
    }

    public @Nullable Cell at(int row, int column) {
        return column < columns(row) ? rows.get(row).get(column) : null;
    }

    /** Null for an empty cell. */
    public @Nullable Object value(int row, int column) {
        Cell cell = rows.isEmpty() ? requireNonNull(kept.get(List.of(row, column)), name) : at(row, column);
        return cell == null ? null : cell.value(this);
    }

    /** Other sheets' formulas can still read this cell once the sheet is written. */
    public void keep(int row, int column) {
        kept.put(List.of(row, column), requireNonNull(at(row, column)));
    }

    void release() {
        rows.clear();
        rows.trimToSize();
    }
}
