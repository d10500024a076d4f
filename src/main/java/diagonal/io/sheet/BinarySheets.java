package diagonal.io.sheet;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.io.FileNotice;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.apache.poi.xssf.binary.XSSFBSharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFBReader;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.xml.sax.SAXException;

/**
 * Streams .xlsb ([MS-XLSB] 2.4). POI splits the records; the cells are decoded here, because its handler rounds numbers,
 * hides which error a cell holds and skips the short cell records that some writers use.
 */
final class BinarySheets extends XSSFBParser {
    private static final int ROW = 0;
    private static final int BLANK = 1;
    private static final int PACKED = 2;
    private static final int ERROR = 3;
    private static final int BOOLEAN = 4;
    private static final int REAL = 5;
    private static final int TEXT = 6;
    private static final int SHARED_TEXT = 7;
    private static final int FORMULA_TEXT = 8;
    private static final int FORMULA_REAL = 9;
    private static final int FORMULA_BOOLEAN = 10;
    private static final int FORMULA_ERROR = 11;
    /** Records 12 to 18 are 1 to 7 without their column, which is the next one. */
    private static final int SHORT_OFFSET = 11;

    private static final int RICH_TEXT = 62;
    private static final int EXTENT = 148;
    private static final int WORKBOOK_PROPERTIES = 153;
    private static final int SHEET_ENTRY = 156;

    private final Sheet sheet;
    private final XSSFBSharedStringsTable strings;
    private final DateStyles styles;
    private final List<Boolean> hidden = new ArrayList<>();
    private boolean from1904;
    private int row;
    private int column = -1;
    private int statedLastColumn;
    private int lastColumn;

    private BinarySheets(InputStream part, String name, XSSFBSharedStringsTable strings, DateStyles styles) {
        super(part);
        this.sheet = new Sheet(name);
        this.strings = strings;
        this.styles = styles;
    }

    static Result<List<Sheet>> read(OPCPackage workbook, String file, Progress progress)
            throws IOException, OpenXML4JException, SAXException {
        XSSFBReader reader = new XSSFBReader(workbook);
        XSSFBSharedStringsTable strings = new XSSFBSharedStringsTable(workbook);
        List<PackagePart> styleParts = workbook.getPartsByName(Pattern.compile("/xl/styles\\.bin"));
        DateStyles styles;
        try (InputStream part = styleParts.isEmpty()
                ? InputStream.nullInputStream()
                : styleParts.get(0).getInputStream()) {
            styles = new DateStyles(part);
            styles.parse();
        }
        BinarySheets properties;
        try (InputStream part = reader.getWorkbookData()) {
            properties = new BinarySheets(part, "", strings, styles);
            properties.parse();
        }
        List<Sheet> sheets = new ArrayList<>();
        XSSFReader.SheetIterator parts = reader.getSheetIterator();
        while (parts.hasNext()) {
            progress.report(0);
            try (InputStream part = new BufferedInputStream(parts.next())) {
                BinarySheets parser = new BinarySheets(part, parts.getSheetName(), strings, styles);
                parser.from1904 = properties.from1904;
                parser.sheet.hide(sheets.size() < properties.hidden.size() && properties.hidden.get(sheets.size()));
                parser.parse();
                if (parser.lastColumn < parser.statedLastColumn) {
                    return Result.failure(FileNotice.CELLS_LOST.with(file, parser.sheet.name()));
                }
                sheets.add(parser.sheet);
            }
        }
        return Result.success(sheets);
    }

    @Override
    public void handleRecord(int type, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (type == ROW) {
            row = data.getInt();
            column = -1;
        } else if (type == EXTENT) {
            statedLastColumn = data.getInt(12);
        } else if (type == SHEET_ENTRY) {
            hidden.add(data.getInt() != 0);
        } else if (type == WORKBOOK_PROPERTIES) {
            from1904 = (data.getInt() & 1) != 0;
        } else if (type <= SHARED_TEXT + SHORT_OFFSET || type == RICH_TEXT) {
            boolean isShort = type > FORMULA_ERROR && type != RICH_TEXT;
            column = isShort ? column + 1 : data.getInt();
            lastColumn = Math.max(lastColumn, column);
            int style = data.getInt() & 0xFFFFFF;
            sheet.put(row, column, value(isShort ? type - SHORT_OFFSET : type, style, data));
        }
    }

    private Object value(int type, int style, ByteBuffer data) {
        return switch (type) {
            case BLANK -> "";
            case PACKED -> number(unpack(data.getInt()), style);
            case REAL, FORMULA_REAL -> number(data.getDouble(), style);
            case ERROR, FORMULA_ERROR ->
                new Sheet.ErrorValue(FormulaError.forInt(data.get()).getString());
            case BOOLEAN, FORMULA_BOOLEAN -> data.get() == 0 ? "FALSE" : "TRUE";
            case SHARED_TEXT -> strings.getItemAt(data.getInt()).getString();
            case TEXT, FORMULA_TEXT -> text(data);
            default -> text(data.position(data.position() + 1));
        };
    }

    private static String text(ByteBuffer data) {
        int letters = data.getInt();
        return new String(data.array(), data.arrayOffset() + data.position(), 2 * letters, StandardCharsets.UTF_16LE);
    }

    /** An RkNumber: 30 bits of an integer or of the top of a double, perhaps in hundredths. */
    private static double unpack(int packed) {
        double value = (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
        return (packed & 1) != 0 ? value / 100 : value;
    }

    private Object number(double value, int style) {
        return XmlSheets.number(value, styles.dates.get(style), from1904);
    }

    /** Which cell styles have a date format. */
    private static final class DateStyles extends XSSFBParser {
        private static final int NUMBER_FORMAT = 44;
        private static final int STYLE = 47;
        private static final int CELL_STYLES_BEGIN = 617;

        private final Map<Integer, String> formats = new HashMap<>();
        private final BitSet dates = new BitSet();
        private int next = -1;

        DateStyles(InputStream part) {
            super(part);
        }

        @Override
        public void handleRecord(int type, byte[] bytes) {
            ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            if (type == NUMBER_FORMAT) {
                formats.put((int) data.getChar(), text(data));
            } else if (type == CELL_STYLES_BEGIN) {
                next = 0;
            } else if (type == STYLE && next >= 0) {
                int format = data.getChar(2);
                dates.set(next++, DateUtil.isADateFormat(format, formats.get(format)));
            }
        }
    }
}
