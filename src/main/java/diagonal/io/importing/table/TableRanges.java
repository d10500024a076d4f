package diagonal.io.importing.table;

import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Where a sheet has tables: runs of three headings or more, each with the rows under it down to the next wide gap. */
public final class TableRanges {
    /** Past so many rows it is surely a table, and any cell continues it. */
    private static final int ROWS_CHECKED = 2000;

    private TableRanges() {}

    public static List<CellRange> on(Sheet sheet) {
        List<CellRange> found = new ArrayList<>();
        for (int row = 0; row < sheet.height() - 3; row++) {
            int end = row;
            for (int left = 0; left < sheet.width(row); left++) {
                int right = left - 1;
                while (sheet.at(row, right + 1) instanceof String text
                        && !NumberText.isNumber(text)
                        && PeriodLabel.of(text).isEmpty()) {
                    right++;
                }
                int bottom = right - left >= 2 ? lastRow(sheet, row, left, right) : row;
                if (bottom - row >= 3) {
                    found.add(new CellRange(row, left, bottom, right));
                    end = Math.max(end, bottom);
                }
                left = Math.max(left, right);
            }
            row = end;
        }
        return found;
    }

    private static int lastRow(Sheet sheet, int header, int left, int right) {
        int last = header;
        for (int row = header + 1; row < sheet.height() && row - last <= Captions.REACH; row++) {
            for (int column = left; column <= right && last < row; column++) {
                Object cell = sheet.at(row, column);
                if (cell != null
                        && (row - header > ROWS_CHECKED || cell instanceof LocalDate || NumberText.isNumber(cell))) {
                    last = row;
                }
            }
            if (last == header && row > header + 1) {
                break;
            }
        }
        return last;
    }
}
