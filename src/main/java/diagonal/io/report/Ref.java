package diagonal.io.report;

import diagonal.exhibit.Chart;
import diagonal.io.workbook.Worksheet;
import diagonal.study.source.CellRange;

/** A cell of the report, for formulas that read it. */
record Ref(String sheet, int row, int column) implements Points {
    @Override
    public String formula(ReportSheet reader, Chart.Series series, int k) {
        return plus(k, 0).from(reader);
    }

    Ref plus(int rows, int columns) {
        return new Ref(sheet, row + rows, column + columns);
    }

    /** As a formula on the given sheet writes it. */
    String from(ReportSheet reader) {
        return (reader.name().equals(sheet) ? "" : Worksheet.prefix(sheet)) + CellRange.cellName(row, column);
    }

    /** The range that starts here. */
    String span(ReportSheet reader, int rows, int columns) {
        return from(reader) + ":" + CellRange.cellName(row + rows - 1, column + columns - 1);
    }

    /** The same, in a total's money. */
    String times(ReportSheet reader, double factor) {
        return from(reader) + (factor == 1 ? "" : "*" + factor);
    }
}
