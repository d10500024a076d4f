package diagonal.io.importing;

import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;

/** A sheet as it stands, or with its rows read as columns. */
record Side(Sheet sheet, boolean turned) {
    Cells cells() {
        return turned ? sheet.transposed() : sheet;
    }

    int height() {
        return turned ? sheet.width() : sheet.height();
    }

    int width() {
        return turned ? sheet.height() : sheet.width();
    }
}
