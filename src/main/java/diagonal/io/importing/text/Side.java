package diagonal.io.importing.text;

import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;

/** A sheet as it stands, or with its rows read as columns. */
public record Side(Sheet sheet, boolean turned) {
    public Cells cells() {
        return turned ? sheet.transposed() : sheet;
    }

    public int height() {
        return turned ? sheet.width() : sheet.height();
    }

    public int width() {
        return turned ? sheet.height() : sheet.width();
    }
}
