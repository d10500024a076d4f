package diagonal.io.report;

import diagonal.exhibit.Format;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The few looks of a report's cells. A workbook holds a limited number of styles, so each is made once. */
final class Styles {
    private static final int NAVY = 0x1F3A5F;

    enum Look {
        TITLE,
        SECTION,
        NOTE,
        HEADING,
        LABEL,
        WRAPPED,
        /** Data or an assumption that formulas read. */
        INPUT,
        FORMULA,
        /** Computed by Diagonal; it does not follow changes made in Excel. */
        VALUE,
        EDITED,
        TOTAL,
        TOTAL_VALUE,
        WARNING
    }

    private final XSSFWorkbook workbook;
    private final Map<List<Object>, XSSFCellStyle> made = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static byte[] rgb(int colour) {
        return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
    }

    /** @param quoted keep a text that starts like a formula a text, even when it is edited */
    XSSFCellStyle of(Look look, Format format, boolean right, boolean quoted) {
        return made.computeIfAbsent(List.of(look, format, right, quoted), key -> {
            XSSFCellStyle style = workbook.createCellStyle();
            style.setFont(font(look));
            if (format != Format.TEXT) {
                style.setDataFormat(workbook.createDataFormat().getFormat(format.pattern()));
            }
            style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            style.setVerticalAlignment(look == Look.HEADING ? VerticalAlignment.CENTER : VerticalAlignment.TOP);
            boolean indented = look == Look.WRAPPED || look == Look.HEADING || look == Look.LABEL || look == Look.TOTAL;
            style.setIndention((short) (indented && !right ? 1 : 0));
            style.setQuotePrefixed(quoted);
            style.setWrapText(
                    look == Look.HEADING || look == Look.WRAPPED || look == Look.NOTE || look == Look.WARNING);
            if (look == Look.HEADING || look == Look.EDITED) {
                style.setFillForegroundColor(new XSSFColor(rgb(look == Look.HEADING ? NAVY : 0xFFE9B3)));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            if (look == Look.TOTAL || look == Look.TOTAL_VALUE) {
                style.setBorderTop(BorderStyle.THIN);
            }
            return style;
        });
    }

    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Calibri");
        font.setFontHeightInPoints((short) (look == Look.TITLE ? 16 : look == Look.SECTION ? 12 : 10));
        font.setBold(EnumSet.of(Look.TITLE, Look.SECTION, Look.HEADING, Look.TOTAL, Look.TOTAL_VALUE)
                .contains(look));
        font.setItalic(look == Look.VALUE || look == Look.TOTAL_VALUE);
        font.setColor(new XSSFColor(rgb(
                switch (look) {
                    case TITLE, SECTION -> NAVY;
                    case HEADING -> 0xFFFFFF;
                    case NOTE, VALUE, TOTAL_VALUE -> 0x595959;
                    case INPUT, EDITED -> 0x0000FF;
                    case WARNING -> 0xB34700;
                    default -> 0;
                })));
        return font;
    }
}
