package diagonal.io.sheet;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams .xlsx and .xlsm. POI's own handler hands over rounded, formatted text, so the stored values are taken here. */
final class XmlSheets extends DefaultHandler {
    private final ReadOnlySharedStringsTable strings;
    private final BitSet dateStyles = new BitSet();
    private final Set<String> hidden = new HashSet<>();
    private final StringBuilder value = new StringBuilder();
    private final Progress progress;
    private Sheet sheet = new Sheet("");
    private double done;
    private boolean from1904;
    private int row;
    private int column;
    private String type = "n";
    private int style;
    private boolean formula;
    private boolean collecting;
    private boolean phonetic;

    private XmlSheets(ReadOnlySharedStringsTable strings, @Nullable StylesTable styles, Progress progress) {
        this.strings = strings;
        this.progress = progress;
        for (int k = 0; styles != null && k < styles.getNumCellStyles(); k++) {
            XSSFCellStyle one = styles.getStyleAt(k);
            dateStyles.set(k, one != null && DateUtil.isADateFormat(one.getDataFormat(), one.getDataFormatString()));
        }
    }

    static List<Sheet> read(OPCPackage workbook, Progress progress)
            throws IOException, OpenXML4JException, SAXException {
        XSSFReader reader = new XSSFReader(workbook);
        XmlSheets handler =
                new XmlSheets(new ReadOnlySharedStringsTable(workbook, false), reader.getStylesTable(), progress);
        handler.parse(reader.getWorkbookData());
        int count = Math.max(
                1,
                workbook.getPartsByContentType(XSSFRelation.WORKSHEET.getContentType())
                        .size());
        List<Sheet> sheets = new ArrayList<>();
        XSSFReader.SheetIterator parts = reader.getSheetIterator();
        while (parts.hasNext()) {
            InputStream part = parts.next();
            handler.sheet = new Sheet(parts.getSheetName());
            handler.sheet.hide(handler.hidden.contains(parts.getSheetName()));
            handler.row = -1;
            handler.done = Math.min(1, (double) sheets.size() / count);
            handler.parse(part);
            sheets.add(handler.sheet);
        }
        return sheets;
    }

    private void parse(InputStream part) throws IOException, SAXException {
        try (part) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(this);
            parser.setErrorHandler(this);
            parser.parse(new InputSource(part));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
        switch (name) {
            case "workbookPr" ->
                from1904 |= Set.of("1", "true").contains(requireNonNullElse(attributes.getValue("date1904"), ""));
            case "sheet" -> {
                if (!requireNonNullElse(attributes.getValue("state"), "visible").equals("visible")) {
                    hidden.add(attributes.getValue("name"));
                }
            }
            case "sheetPr" -> sheet.codeName(requireNonNullElse(attributes.getValue("codeName"), ""));
            case "row" -> {
                row = attributes.getValue("r") == null ? row + 1 : Integer.parseInt(attributes.getValue("r")) - 1;
                column = -1;
                if (row % 1000 == 0) {
                    progress.report(done);
                }
            }
            case "c" -> {
                String address = attributes.getValue("r");
                column = address == null ? column + 1 : columnOf(address);
                type = requireNonNullElse(attributes.getValue("t"), "n");
                style = Integer.parseInt(requireNonNullElse(attributes.getValue("s"), "0"));
                formula = false;
                value.setLength(0);
            }
            case "f" -> formula = true;
            case "rPh" -> phonetic = true;
            default -> collecting = !phonetic && (name.equals("v") || name.equals("t"));
        }
    }

    /** The letters are a number in base 26, in which A is the first column. */
    private static int columnOf(String address) {
        return address.chars().takeWhile(Character::isLetter).reduce(0, (n, letter) -> 26 * n + letter - 'A' + 1) - 1;
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (collecting) {
            value.append(text, start, length);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
        collecting = false;
        phonetic &= !name.equals("rPh");
        if (name.equals("c")) {
            sheet.put(row, column, cell(value.toString()));
        }
    }

    private Object cell(String stored) {
        if (stored.isEmpty()) {
            return formula && type.equals("n") ? Sheet.ErrorValue.NOT_CALCULATED : "";
        }
        return switch (type) {
            case "s" -> strings.getItemAt(Integer.parseInt(stored.strip())).getString();
            case "e" -> new Sheet.ErrorValue(stored);
            case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
            case "d" -> LocalDate.parse(stored.substring(0, 10));
            case "n" -> number(Double.parseDouble(stored), dateStyles.get(style), from1904);
            default -> stored;
        };
    }

    /** A date is a number with a date format. */
    static Object number(double value, boolean dateFormat, boolean from1904) {
        return dateFormat && value >= 1 && value < 200_000
                ? DateUtil.getLocalDateTime(value, from1904).toLocalDate()
                : value;
    }
}
