package diagonal.io.sheet;

import diagonal.core.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** Reads .xls, which is small enough by its own limits to be loaded whole. */
final class LegacySheets {
    private LegacySheets() {}

    static List<Sheet> read(POIFSFileSystem container, String password, Progress progress) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password.isEmpty() ? null : password);
        try (HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
            List<Sheet> sheets = new ArrayList<>();
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            for (int k = 0; k < workbook.getNumberOfSheets(); k++) {
                progress.report((double) k / workbook.getNumberOfSheets());
                HSSFSheet source = workbook.getSheetAt(k);
                Sheet sheet = new Sheet(source.getSheetName());
                sheet.hide(workbook.isSheetHidden(k) || workbook.isSheetVeryHidden(k));
                for (Row row : source) {
                    for (Cell cell : row) {
                        sheet.put(cell.getRowIndex(), cell.getColumnIndex(), stored(cell, from1904));
                    }
                }
                sheets.add(sheet);
            }
            return sheets;
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static Object stored(Cell cell, boolean from1904) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> XmlSheets.number(cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR ->
                new Sheet.ErrorValue(
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> "";
        };
    }
}
