package diagonal.io.report;

import diagonal.core.Progress;
import diagonal.exhibit.Words;
import diagonal.io.importing.Importer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** The workbook being written: its sheets, with valid and distinct names, its styles and its charts' data. */
final class ReportBook implements AutoCloseable {
    private static final int LONGEST_NAME = 31;

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Styles styles = new Styles(workbook);
    private final List<ReportSheet> sheets = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Words words;
    private @Nullable NativeCharts charts;

    ReportBook(Words words) {
        this.words = words;
        // The formulas are ours, and parsing each twice would double the time.
        workbook.setCellFormulaValidation(false);
        workbook.getProperties().getCoreProperties().setCreator("Diagonal");
    }

    Words words() {
        return words;
    }

    Styles styles() {
        return styles;
    }

    NativeCharts charts() {
        if (charts == null) {
            charts = new NativeCharts(create("", words.get("sheet.chart-data"), Importer.RESULT_SHEET), styles);
        }
        return charts;
    }

    /** A sheet about the whole study. */
    ReportSheet sheet(String key, String subtitle) {
        return added(
                new ReportSheet(this, create("", words.get(key), Importer.RESULT_SHEET), words.get(key), subtitle));
    }

    /** A sheet about one segment or treaty, whose name may be anything. */
    ReportSheet sheet(String owner, String topic, String subtitle, String role) {
        return added(new ReportSheet(this, create(owner, topic, role), owner, topic + " · " + subtitle));
    }

    private ReportSheet added(ReportSheet sheet) {
        sheets.add(sheet);
        return sheet;
    }

    private XSSFSheet create(String owner, String topic, String role) {
        // POI takes a comma in a range's sheet name for the start of a second range.
        String safe = XmlText.of(owner)
                .replaceAll(", ?", " ")
                .replaceAll("[\\\\/?*:\\[\\]'\"!\\p{Cntrl}\\x{10000}-\\x{10FFFF}]", " ")
                .strip();
        String name;
        int number = 1;
        do {
            String suffix = (number == 1 ? "" : " " + number) + " " + topic;
            int room = Math.min(safe.length(), LONGEST_NAME - suffix.length());
            name = (safe.substring(0, room).strip() + suffix).strip();
            number++;
        } while (!names.add(name.toLowerCase(Locale.ROOT)));
        XSSFSheet sheet = workbook.createSheet(name);
        sheet.getCTWorksheet().addNewSheetPr().setCodeName(role + names.size());
        return sheet;
    }

    /** Stores the value of every formula, so that a viewer that does not calculate shows figures too. */
    void finish(Progress progress) {
        XSSFFormulaEvaluator evaluator = new XSSFFormulaEvaluator(workbook);
        for (int k = 0; k < sheets.size(); k++) {
            for (Row row : workbook.getSheetAt(k)) {
                progress.report((double) k / sheets.size());
                for (Cell cell : row) {
                    evaluator.evaluateFormulaCell(cell);
                }
            }
            sheets.get(k).finish();
        }
    }

    void writeTo(OutputStream out) throws IOException {
        workbook.write(out);
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
