package diagonal.io.report;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.io.report.Reports.from;
import static diagonal.io.report.Reports.load;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Chart;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.io.ReadFiles;
import diagonal.io.sample.Examples;
import diagonal.io.sample.SampleClose;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.SegmentValuation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumDataSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;

/** What each depth and choice of segments puts in a report. */
class ReportDepthTest {
    private static final Study CLOSE = SampleClose.of(ENGLISH).withRuns(new RunPlan(200, 1));

    @TempDir
    Path folder;

    private XSSFWorkbook report(Study study, ReportRequest request) throws IOException {
        return load(Report.write(folder.resolve("report.xlsx"), Valuation.of(study), ENGLISH, request, Progress.IGNORED)
                .orElseThrow());
    }

    private XSSFWorkbook report(Study study, Depth depth) throws IOException {
        return report(study, Reports.request(study, depth));
    }

    private static String fact(XSSFWorkbook workbook, String label) {
        return from(workbook.getSheet("Summary"), label, 0, 1).getStringCellValue();
    }

    private static double total(XSSFWorkbook workbook) {
        return from(workbook.getSheet("Summary"), "Total", 0, 5).getNumericCellValue();
    }

    @Test
    void eachDepthHoldsTheOneBeforeAndAllAgree() throws IOException {
        List<String> before = List.of(
                "Summary",
                "Contents",
                "Warnings",
                "Portfolio",
                "Exceptions",
                "Change",
                "IFRS 17",
                "Claims development",
                "Movement",
                "S.19.01 Paid",
                "S.19.01 Reserves",
                "Results");
        for (Depth depth : Depth.values()) {
            try (XSSFWorkbook workbook = report(CLOSE, depth)) {
                List<String> sheets = Reports.sheetNames(workbook);
                assertTrue(sheets.containsAll(before), sheets::toString);
                assertEquals(depth == Depth.SUMMARY, sheets.size() == before.size());
                assertEquals(
                        sheets.size(),
                        ReportSize.of(Reports.request(CLOSE, depth)).sheets(),
                        0.1 * sheets.size());
                assertEquals(
                        1,
                        ReportSize.of(Reports.request(CLOSE, depth)).megabytes()
                                * 1e6
                                / Files.size(folder.resolve("report.xlsx")),
                        0.7);
                assertEquals(
                        List.of("Year end", "31 Dec 2025", "EUR"),
                        Lists.map(List.of("Study", "Valuation date", "Currency"), label -> fact(workbook, label)));
                assertTrue(fact(workbook, "Depth").startsWith(ENGLISH.name(depth)));
                assertRelative(
                        Portfolio.of(Valuation.of(CLOSE), Progress.IGNORED)
                                .reserve()
                                .value(),
                        total(workbook),
                        1e-12);
                before = sheets;
            }
        }
    }

    @Test
    void theContentsLeadToEverySheetAndEachLeadsBack() throws IOException {
        try (XSSFWorkbook workbook = report(CLOSE, Depth.FULL)) {
            Function<String, Set<String>> targets = name -> Set.copyOf(Lists.map(
                    workbook.getSheet(name).getHyperlinkList(),
                    link -> new CellReference(link.getLocation()).getSheetName()));
            List<String> others = Lists.filter(Reports.sheetNames(workbook), name -> !name.equals("Contents"));
            assertEquals(Set.copyOf(others), targets.apply("Contents"));
            others.forEach(name -> assertTrue(targets.apply(name).contains("Contents"), name));
        }
    }

    @Test
    void eachWarningStandsOnceAndIsCountedOnce() throws IOException {
        try (XSSFWorkbook workbook = report(Examples.of(ENGLISH).withRuns(new RunPlan(200, 1)), Depth.FULL)) {
            // Motor's reserve does not rest on its index model, whose limits are therefore notes and no warnings.
            List<String> texts = Reports.cells(workbook).stream()
                    .filter(cell -> !cell.getSheet().getSheetName().equals("Motor Indices"))
                    .filter(cell -> cell.getCellType() == CellType.STRING)
                    .map(Cell::getStringCellValue)
                    .toList();
            XSSFSheet sheet = workbook.getSheet("Warnings");
            int first = from(sheet, "Subject", 1, 1).getRowIndex();
            List<String> warnings = Lists.tabulate(
                    sheet.getLastRowNum() + 1 - first,
                    k -> sheet.getRow(first + k).getCell(1).getStringCellValue());
            assertTrue(fact(workbook, "Warnings").startsWith(warnings.size() + "."));
            warnings.forEach(warning -> assertEquals(
                    1, Lists.filter(texts, text -> text.contains(warning)).size(), warning));
        }
    }

    @Test
    void someSegmentsAreTotalledAloneAndTheOthersStayOut() throws IOException {
        Segment property = CLOSE.segmentNamed("Property").orElseThrow();
        try (XSSFWorkbook workbook =
                report(CLOSE, Reports.request(CLOSE, Depth.FULL).withSegments(List.of(property)))) {
            assertTrue(fact(workbook, "Segments").startsWith("1 of the study’s 3"));
            assertRelative(Valuation.of(CLOSE).segment(property).reserve().orElseThrow(), total(workbook), 1e-12);
            assertTrue(Reports.cells(workbook).stream()
                    .noneMatch(cell -> cell.toString().equals("Marine")));
        }
    }

    @Test
    void workbooksOfOneSegmentAddUpToTheirSummary() throws IOException {
        Study study = study(
                excess(SHOCK), segment(triangle(B)).withName("a/b"), liability().withName("A:B"));
        ReportRequest request = Reports.request(study, Depth.STANDARD).withSplit(true);
        try (XSSFWorkbook summary = report(study, request);
                XSSFWorkbook first = load(folder.resolve("report - a b.xlsx"));
                XSSFWorkbook second = load(folder.resolve("report - A B 2.xlsx"))) {
            assertRelative(total(summary), total(first) + total(second), 1e-12);
        }
    }

    @Test
    void theStepsOfTheChangeFollowAnAmountChangedInExcel() throws IOException {
        try (XSSFWorkbook workbook = report(CLOSE, Depth.STANDARD)) {
            Reports.assertStoredAsCalculated(workbook);
            XSSFSheet change = workbook.getSheet("Change");
            Waterfall ours = SinceClose.of(Valuation.of(CLOSE))
                    .orElseThrow()
                    .waterfall(CLOSE.segments().get(1), SinceClose.Explained.RESERVE);
            List<Waterfall.Cause> causes = List.copyOf(ours.steps().keySet());
            for (int k = 0; k < causes.size(); k++) {
                assertEquals(
                        CellType.FORMULA, from(change, "Property", 0, 3 + k).getCellType());
                assertEquals(
                        ours.step(causes.get(k)),
                        from(change, "Property", 0, 3 + k).getNumericCellValue(),
                        1e-6);
            }
            // The new origin's one payment enters no factor, so only the payments and the new origin move.
            Cell newest = from(workbook.getSheet("Property Data"), "2025.0", 0, 1);
            newest.setCellValue(newest.getNumericCellValue() + 1000);
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            assertEquals(
                    ours.step(Waterfall.Cause.PAYMENTS) - 1000,
                    evaluator.evaluate(from(change, "Property", 0, 3)).getNumberValue(),
                    1e-6);
            assertEquals(0, evaluator.evaluate(from(change, "Property", 0, 11)).getNumberValue());
        }
    }

    @Test
    void chartsFollowAFlagChangedInExcel() throws IOException {
        Segment segment = segment(read("taylor-ashe"));
        Study changed =
                study(excess(SHOCK), segment.withChoices(Measure.PAID, choices -> choices.excluding(ratios("2004:3"))));
        SegmentValuation expected = Valuation.of(changed).segments().get(0);
        try (XSSFWorkbook workbook = report(study(excess(SHOCK), segment), Depth.STANDARD)) {
            from(workbook.getSheet("Book Development"), "Flags", 6, 3).setCellValue(0);
            List<XSSFChart> charts =
                    workbook.getSheet("Book Workbench").getDrawingPatriarch().getCharts();
            assertEquals(4, charts.size());
            List<CTScatterSer> pattern = charts.get(0)
                    .getCTChart()
                    .getPlotArea()
                    .getScatterChartArray(0)
                    .getSerList();
            List<Chart.Series> lines =
                    ((Chart) new DevelopmentExhibits(ENGLISH, expected, Measure.PAID).pattern(null)).series();
            assertDraws(lines.get(0).y(), workbook, pattern.get(0).getYVal());
            assertDraws(
                    lines.get(lines.size() - 1).y(),
                    workbook,
                    pattern.get(pattern.size() - 1).getYVal());
            List<Chart.Series> bars = ((Chart) new UltimateExhibits(ENGLISH, expected).chart(null)).series();
            for (int k = 0; k < 3; k++) {
                assertDraws(
                        bars.get(k).y(),
                        workbook,
                        charts.get(2)
                                .getCTChart()
                                .getPlotArea()
                                .getBarChartArray(0)
                                .getSerArray(k)
                                .getVal());
            }
        }
    }

    private static void assertDraws(Doubles expected, XSSFWorkbook workbook, CTNumDataSource source) {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        CellReference[] cells =
                new AreaReference(source.getNumRef().getF(), SpreadsheetVersion.EXCEL2007).getAllReferencedCells();
        assertEquals(expected.size(), cells.length);
        for (int k = 0; k < cells.length; k++) {
            Row row = workbook.getSheet(cells[0].getSheetName()).getRow(cells[k].getRow());
            Cell cell = row == null ? null : row.getCell(cells[k].getCol());
            assertEquals(
                    expected.get(k),
                    cell == null ? Double.NaN : evaluator.evaluate(cell).getNumberValue(),
                    1e-6);
        }
    }

    @Test
    void whatCannotFitIsRefusedAtOnceWithWhatWould() {
        Study many = study(
                excess(SHOCK), Collections.nCopies(1000, segment(triangle(B))).toArray(Segment[]::new));
        ReportRequest full = Reports.request(many, Depth.FULL);
        Result<Path> refused =
                Report.write(folder.resolve("report.xlsx"), Valuation.of(many), ENGLISH, full, fraction -> {
                    throw new AssertionError("Work was started");
                });
        Notice advice = refused.problem().orElseThrow().detail(Notice.class).orElseThrow();
        assertEquals(Depth.STANDARD, advice.details().get(0));
        ReportRequest fewer = full.withSegments(
                many.segments().subList(0, (Integer) advice.details().get(1)));
        List.of(full.withDepth(Depth.STANDARD), full.withSplit(true), fewer)
                .forEach(request -> assertEquals(Optional.empty(), ReportSize.refusal(request)));
    }

    @Test
    void cancellingLeavesTheEarlierFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("report.xlsx"), "earlier");
        Progress cancelled = fraction -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Report.write(
                        file, Valuation.of(CLOSE), ENGLISH, Reports.request(CLOSE, Depth.STANDARD), cancelled));
        assertEquals("earlier", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void flatTablesAddUpAndKeepNamesAsText() throws IOException {
        Segment named = segment(read("taylor-ashe")).withName("=cmd, \"é\"").withAttributes(Map.of("Line", "@x"));
        Study study = study(excess(SHOCK), named, segment(triangle(B)));
        Portfolio portfolio = Portfolio.of(Valuation.of(study), Progress.IGNORED);
        Path out = new FlatTables(portfolio)
                .write(folder.resolve("flat"), ReadFiles.NONE)
                .orElseThrow();
        List<CSVRecord> results = records(out.resolve("results.csv"));
        List<CSVRecord> flows = records(out.resolve("cash-flows.csv"));
        assertEquals(
                List.of("'=cmd, \"é\"", "'@x"),
                List.of(results.get(0).get("segment"), results.get(0).get("Line")));
        assertEquals(18_680_856, sum(results.subList(0, 10), "reserve"), 0.5);
        assertRelative(portfolio.load().value(), sum(results, "inflationLoad"), 1e-12);
        assertRelative(sum(results, "reserve"), sum(flows, "payments"), 1e-12);
        assertRelative(portfolio.presentValue().value(), sum(flows, "presentValue"), 1e-12);
    }

    private static List<CSVRecord> records(Path file) throws IOException {
        return CSVParser.parse(
                        Files.readString(file).replace("\uFEFF", ""),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    private static double sum(List<CSVRecord> records, String column) {
        return Doubles.of(records, record -> Double.parseDouble(record.get(column)))
                .sum();
    }
}
