package diagonal.io.report;

import diagonal.study.source.CellRange;

/** A cell of the report, for formulas that read it. */
record Ref(String sheet, int row, int column) {
    Ref plus(int rows, int columns) {
        return new Ref(sheet, row + rows, column + columns);
    }

    /** As a formula on the given sheet writes it. */
    String from(ReportSheet reader) {
        return (reader.name().equals(sheet) ? "" : "'" + sheet.replace("'", "''") + "'!")
                + CellRange.cellName(row, column);
    }

    /** The range that starts here. */
    String span(ReportSheet reader, int rows, int columns) {
        return from(reader) + ":" + CellRange.cellName(row + rows - 1, column + columns - 1);
    }
}
