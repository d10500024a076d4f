package diagonal.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Words;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes reports and reads them back with POI, which shares no code with our writer. */
public final class Reports {
    private Reports() {}

    public static ReportRequest request(Study study, Depth depth) {
        return new ReportRequest(depth, study.segments(), false, "Year end", LocalDate.of(2026, 1, 15));
    }

    public static Path write(Path file, Study study, Words words, Depth depth) {
        return Report.write(file, Valuation.of(study), words, request(study, depth), Progress.IGNORED)
                .orElseThrow();
    }

    public static XSSFWorkbook load(Path file) throws IOException {
        ZipSecureFile.setMaxFileCount(100_000);
        try (InputStream in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    /** The cell so many rows and columns from the first one that holds a text. */
    public static Cell from(XSSFSheet sheet, String text, int rows, int columns) {
        for (Row row : sheet) {
            if (row.getRowNum() > 2
                    && row.getCell(0) != null
                    && row.getCell(0).toString().equals(text)) {
                return sheet.getRow(row.getRowNum() + rows).getCell(columns);
            }
        }
        throw new AssertionError("No " + text + " on " + sheet.getSheetName());
    }

    public static List<String> sheetNames(XSSFWorkbook workbook) {
        return Lists.tabulate(workbook.getNumberOfSheets(), workbook::getSheetName);
    }

    public static List<Cell> cells(XSSFWorkbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells;
    }

    /** Every formula's stored result is what POI makes of it. */
    public static void assertStoredAsCalculated(XSSFWorkbook workbook) {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        for (Cell cell : Lists.filter(cells(workbook), one -> one.getCellType() == CellType.FORMULA)) {
            CellValue expected = evaluator.evaluate(cell);
            Supplier<String> where =
                    () -> cell.getSheet().getSheetName() + "!" + cell.getAddress() + " " + cell.getCellFormula();
            assertEquals(expected.getCellType(), cell.getCachedFormulaResultType(), where);
            if (expected.getCellType() == CellType.NUMERIC) {
                // POI rounds each operation to fifteen digits, and its inverse of the normal law has nine.
                assertEquals(
                        expected.getNumberValue(),
                        cell.getNumericCellValue(),
                        1e-3 + 1e-8 * Math.abs(expected.getNumberValue()),
                        where);
            }
        }
    }
}
