package diagonal.io.report;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Words;
import diagonal.io.sample.Examples;
import diagonal.io.sample.SampleClose;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** Excel is stricter than LibreOffice: every part is held to the schemas of ECMA-376 and to Excel's published limits. */
class ValidForExcelTest {
    @TempDir
    Path folder;

    static Stream<Arguments> reports() {
        RunPlan few = new RunPlan(200, 1);
        Study names = study(
                excess(SHOCK),
                Stream.of("=1+1", "_x0041_", "History", "l'été <&> \"[*]?\"", "a" + (char) 0xFFFE + (char) 1)
                        .map(name -> segment(triangle(B)).withName(name))
                        .toArray(Segment[]::new));
        Study wide = study(excess(SHOCK), segment(random(1, 60, 60)), segment(triangle("5")));
        return Stream.of(
                Arguments.of(Examples.of(FRENCH).withRuns(few), FRENCH, Depth.FULL),
                Arguments.of(SampleClose.of(ENGLISH).withRuns(few), ENGLISH, Depth.FULL),
                Arguments.of(SampleClose.of(FRENCH).withRuns(few), FRENCH, Depth.SUMMARY),
                Arguments.of(names, ENGLISH, Depth.STANDARD),
                Arguments.of(wide, ENGLISH, Depth.STANDARD),
                Arguments.of(Defaults.study(ENGLISH), ENGLISH, Depth.FULL));
    }

    @ParameterizedTest(name = "{index} {2}")
    @MethodSource("reports")
    void everyPartIsValid(Study study, Words words, Depth depth) throws IOException, XmlException {
        Path file = Reports.write(folder.resolve("report.xlsx"), study, words, depth);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith("xl/") && entry.getName().endsWith(".xml")) {
                    XmlObject part = parse(entry.getName(), zip.getInputStream(entry));
                    List<XmlError> errors = new ArrayList<>();
                    assertTrue(
                            part.validate(new XmlOptions().setErrorListener(errors)), () -> entry.getName() + errors);
                }
            }
        }
        try (XSSFWorkbook workbook = Reports.load(file)) {
            workbook.forEach(sheet -> withinLimits((XSSFSheet) sheet));
            workbook.getAllNames().forEach(name -> assertFalse(name.isDeleted(), name::getRefersToFormula));
        }
    }

    private static XmlObject parse(String name, InputStream in) throws IOException, XmlException {
        return switch (name.replaceAll(".*/|\\d*\\.xml", "")) {
            case "workbook" -> WorkbookDocument.Factory.parse(in);
            case "styles" -> StyleSheetDocument.Factory.parse(in);
            case "sheet" -> WorksheetDocument.Factory.parse(in);
            case "drawing" -> WsDrDocument.Factory.parse(in);
            case "chart" -> ChartSpaceDocument.Factory.parse(in);
            default -> throw new AssertionError("No schema for " + name);
        };
    }

    private static void withinLimits(XSSFSheet sheet) {
        WorkbookUtil.validateSheetName(sheet.getSheetName());
        assertTrue(sheet.getRowBreaks().length <= 1026);
        sheet.validateMergedRegions();
        for (Row row : sheet) {
            assertTrue(row.getHeightInPoints() <= 409);
            for (Cell cell : row) {
                assertTrue(sheet.getColumnWidth(cell.getColumnIndex()) <= 255 * 256);
                assertTrue(cell.getCellType() != CellType.FORMULA
                        || cell.getCellFormula().length() <= 8192);
                assertTrue(
                        cell.getCellType() != CellType.FORMULA || cell.getCachedFormulaResultType() != CellType.ERROR,
                        () -> sheet.getSheetName() + cell.getAddress());
            }
        }
        sheet.getHyperlinkList()
                .forEach(link -> assertNotNull(
                        sheet.getWorkbook().getSheet(new CellReference(link.getLocation()).getSheetName()),
                        link::getLocation));
        Optional.ofNullable(sheet.getDrawingPatriarch())
                .ifPresent(drawing -> drawing.getCharts().forEach(chart -> isDrawnWhole(sheet, chart)));
    }

    private static void isDrawnWhole(XSSFSheet sheet, XSSFChart chart) {
        String xml = chart.getCTChart().xmlText();
        assertFalse(xml.matches("(?s).*sourceLinked=\"(1|true)\".*"));
        assertTrue(xml.split("<c:ser>").length <= 256);
        assertFalse(xml.contains("<c:barChart>") && xml.contains("<c:ptCount val=\"1\"/>"), "A chart of one bar");
        for (XSSFShape shape : sheet.getDrawingPatriarch()) {
            XSSFClientAnchor anchor = (XSSFClientAnchor) shape.getAnchor();
            assertTrue(IntStream.of(sheet.getRowBreaks())
                    .noneMatch(last -> last >= anchor.getRow1() && last < anchor.getRow2()));
        }
    }
}
