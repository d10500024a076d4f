package diagonal.ui.importing;

import diagonal.exhibit.Words;
import diagonal.io.importing.text.NumberText;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A window on a sheet, with one block picked out and the others tinted. Only so many cells are shown around the block. */
record SheetPreview(Sheet sheet, CellRange window) {
    private static final int MOST_ROWS = 250;
    private static final int MOST_COLUMNS = 70;

    static SheetPreview around(Sheet sheet, CellRange block) {
        int top = block.bottom() < MOST_ROWS ? 0 : Math.max(0, block.top() - 10);
        int left = block.right() < MOST_COLUMNS ? 0 : Math.max(0, block.left() - 4);
        int bottom = Math.min(top + MOST_ROWS, Math.max(top + 30, sheet.height()));
        int right = Math.min(left + MOST_COLUMNS, Math.max(left + 12, sheet.width()));
        return new SheetPreview(sheet, new CellRange(top, left, bottom, right));
    }

    CellRange onSheet(CellRange selection) {
        return new CellRange(
                window.top() + selection.top(),
                window.left() + selection.left(),
                window.top() + selection.bottom(),
                window.left() + selection.right());
    }

    GridContent content(Words words, List<CellRange> current, List<CellRange> others) {
        List<String> rows = IntStream.rangeClosed(window.top(), window.bottom())
                .mapToObj(row -> String.valueOf(row + 1))
                .toList();
        List<String> columns = IntStream.rangeClosed(window.left(), window.right())
                .mapToObj(CellRange::columnName)
                .toList();
        return GridContent.of(rows, columns, 0, (i, j) -> {
            int row = window.top() + i;
            int column = window.left() + j;
            Predicate<CellRange> holds = range -> range.contains(row, column);
            String style = current.stream().anyMatch(holds)
                    ? "block"
                    : others.stream().anyMatch(holds) ? "other-block" : "plain";
            Object value = sheet.at(row, column);
            String text = value instanceof Double number
                    ? words.pattern(number, Math.abs(number) < 10_000 ? "0.###" : "#,##0")
                    : sheet.text(row, column);
            // A title would widen its whole column; it is given in full under the grid.
            String shortened = text.length() > 14 ? text.substring(0, 13) + "…" : text;
            Supplier<String> inFull = () -> value == null
                    ? ""
                    : words.get("notice.at-place", sheet.address(row, column), sheet.text(row, column));
            return Cell.text(shortened, NumberText.isNumber(value) ? style : style + " words")
                    .about(List.of(row, column), inFull);
        });
    }
}
