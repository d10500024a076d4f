package diagonal.io.report;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.io.report.Reports.from;
import static diagonal.io.report.Reports.load;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import diagonal.AwkwardStudies;
import diagonal.Fixtures;
import diagonal.Judgements;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.io.FileNotice;
import diagonal.io.importing.Imports;
import diagonal.io.sample.Examples;
import diagonal.io.sample.SampleClose;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Entity;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.treaty.TreatyValuation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final int RESERVE = 5;

    @TempDir
    Path folder;

    private Path write(Study study, Words words) {
        return Reports.write(folder.resolve("report.xlsx"), study, words, Depth.FULL);
    }

    private static Cell flag(XSSFWorkbook workbook, String segment, int i, int j) {
        return from(workbook.getSheet(segment + " Development"), "Flags", 3 + i, 1 + j);
    }

    private static double recalculated(XSSFWorkbook workbook, String segment) {
        return workbook.getCreationHelper()
                .createFormulaEvaluator()
                .evaluate(from(workbook.getSheet("Summary"), segment, 0, RESERVE))
                .getNumberValue();
    }

    private static double reserve(Study study, int segment) {
        return Valuation.of(study).segments().get(segment).reserve().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
    void formulasGiveOurReserveWhateverTheJudgements(long seed) throws IOException {
        Study study = new Judgements(seed).study();
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            assertEquals(
                    CellType.FORMULA,
                    from(workbook.getSheet("Summary"), "Motor", 0, RESERVE).getCellType());
            assertRelative(reserve(study, 0), recalculated(workbook, "Motor"), 1e-9);
            workbook.forEach(any -> any.forEach(row -> row.forEach(cell -> assertFalse(
                    cell.getCellType() == CellType.FORMULA && cell.getCachedFormulaResultType() == CellType.ERROR,
                    cell::getCellFormula))));
            Reports.assertStoredAsCalculated(workbook);
            TreatyValuation treaty =
                    new TreatyValuation(Valuation.of(study), study.treaties().get(0), Progress.IGNORED);
            assertRelative(
                    treaty.inflationReserves(treaty.central(), true).sum(),
                    from(workbook.getSheet("XL Treaty"), "Total", 0, 7).getNumericCellValue(),
                    1e-9);
            Liability liability = Valuation.of(study)
                    .figures(study.segments().get(0))
                    .liability(study.runs().runs(), Progress.IGNORED);
            XSSFSheet sheet = workbook.getSheet("Motor IFRS 17");
            assertRelative(liability.total(), from(sheet, "Total", 0, 4).getNumericCellValue(), 1e-9);
            for (Route route : Route.values()) {
                liability
                        .adjustment(route, liability.choices().steadying())
                        .toOptional()
                        .ifPresent(expected -> assertRelative(
                                expected,
                                from(sheet, "Route", 1 + route.ordinal(), 2).getNumericCellValue(),
                                1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Law.class)
    void entityFollowsAChangedLevel(Law law) throws IOException {
        Study examples = Examples.of(ENGLISH);
        Study study = examples.withSegments(
                        Lists.map(examples.segments(), segment -> segment.withMoney(Money.UNSTATED)))
                .withRuns(new RunPlan(200, 1))
                .withIfrs17(Ifrs17Choices.DEFAULT.withLaw(law));
        Entity expected = Portfolio.of(
                        Valuation.of(study.withIfrs17(study.ifrs17().withLevel(0.75))), Progress.IGNORED)
                .risk()
                .entity();
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            XSSFSheet sheet = workbook.getSheet("IFRS 17");
            from(sheet, "Confidence", 0, 1).setCellValue(0.75);
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            assertRelative(
                    expected.allocated().parts().get(2),
                    evaluator.evaluate(from(sheet, "Taylor-Ashe", 0, 3)).getNumberValue(),
                    1e-6);
            assertEquals(
                    expected.level(Ifrs17Choices.Volatility.CORRELATIONS),
                    evaluator
                            .evaluate(from(sheet, "Entity’s confidence level", 0, 1))
                            .getNumberValue(),
                    1e-6);
        }
    }

    @Test
    void changedRateOrWeightGivesOurFigure() throws IOException {
        MethodKey prior = new MethodKey("bornhuetter-ferguson", Measure.PAID);
        Function<Double, Selection> mix =
                weight -> new Selection.Weighted(Map.of(MethodKey.chainLadder(Measure.PAID), 0.5, prior, weight));
        Segment segment = liability().withUltimates(liability().ultimates().selectingForAll(mix.apply(0.5)));
        try (XSSFWorkbook workbook = load(write(study(excess(SHOCK), segment), ENGLISH))) {
            from(workbook.getSheet("Book Inflation"), "Future year", 2, 1).setCellValue(0.08);
            from(workbook.getSheet("Book Ultimates"), "Reserves by origin", 13, 2)
                    .setCellValue(1.5);
            Segment changed = segment.withUltimates(segment.ultimates().selecting(Origin.year(2025), mix.apply(1.5)));
            assertRelative(
                    reserve(study(excess(Doubles.of(0.064, 0.08, 0.01, 0.002)), changed), 0),
                    recalculated(workbook, "Book"),
                    1e-12);
        }
    }

    @Test
    void theCloseIsReportedAndItsStepsAddUpInExcel() throws IOException {
        Study study = Fixtures.signed(SampleClose.of(ENGLISH).withRuns(new RunPlan(200, 1)), 2);

        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            Cell sum = from(workbook.getSheet("Change"), "Liability", 0, 9);
            assertEquals(CellType.FORMULA, sum.getCellType());
            assertRelative(reserve(study, 0), sum.getNumericCellValue(), 1e-12);
            assertEquals(
                    "Signed off",
                    from(workbook.getSheet("Portfolio"), "Property", 0, 1).getStringCellValue());
            assertEquals(
                    "1", from(workbook.getSheet("Marine Review"), "Rank", 1, 0).getStringCellValue());
            assertEquals(
                    "Flat at 2.50%",
                    from(workbook.getSheet("Journal"), "When", 1, 6).getStringCellValue());
        }
    }

    @Test
    void tiesAndZerosAreTrimmedAsInDiagonal() throws IOException {
        Segment segment = segment(
                        triangle("100 150 150 165 / 200 300 300 330 / 100 150 180 / 0 60 90 / 50 100 / 80 160 / 70"))
                .withChoices(
                        Measure.PAID, choices -> choices.withAveraging(new Averaging(Average.VOLUME, 0, true, true)));
        Study study = study(excess(SHOCK), segment);
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            assertRelative(reserve(study, 0), recalculated(workbook, "Book"), 1e-12);
        }
    }

    @Test
    @Timeout(180)
    void libreOfficeRecalculatesAChangedFlagToOurReserve() throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.exists(Path.of(bin, "soffice"))),
                "LibreOffice is not installed");
        Segment plain = segment(read("taylor-ashe"))
                .withName("Plain")
                .withChoices(Measure.PAID, choices -> choices.excluding(ratios("2004:1")));
        Segment rich = selecting(liability(), "bornhuetter-ferguson", Measure.PAID)
                .withChoices(
                        Measure.PAID,
                        choices -> choices.withAveraging(new Averaging(Average.SIMPLE, 8, true, true))
                                .withTail(TailChoice.Fitted.of(TailCurve.WEIBULL)));
        XSSFWorkbook workbook = load(write(study(excess(SHOCK).withMidYear(true), plain, rich), ENGLISH));
        flag(workbook, "Plain", 3, 2).setCellValue(0);
        flag(workbook, "Book", 8, 1).setCellValue(0);
        // LibreOffice keeps stored values even when it is told to recalculate.
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA
                    && ((XSSFCell) cell).getCTCell().isSetV()) {
                ((XSSFCell) cell).getCTCell().unsetV();
            }
        })));
        Path changed = Imports.save(workbook, folder.resolve("changed.xlsx"));
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        folder.resolve("out").toString(),
                        changed.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("office.log").toFile())
                .start();
        assertEquals(0, office.waitFor());
        try (XSSFWorkbook result = load(folder.resolve("out/changed.xlsx"))) {
            assertEquals(
                    18_009_060,
                    from(result.getSheet("Summary"), "Plain", 0, RESERVE - 2).getNumericCellValue(),
                    0.5);
            Study expected = study(
                    excess(SHOCK).withMidYear(true),
                    rich.withChoices(Measure.PAID, choices -> choices.excluding(ratios("2022:2"))));
            assertRelative(
                    reserve(expected, 0),
                    from(result.getSheet("Summary"), "Book", 0, RESERVE).getNumericCellValue(),
                    1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void reportImportsBack(Language language) {
        Words words = new Words(language);
        Study sample = Examples.of(words).withRuns(new RunPlan(200, 1)).adding(new Judgements(4).segment("Judged"));
        Study back = Imports.studyOf(write(sample, words));
        Function<Segment, Object> data = segment -> List.of(
                segment.name(),
                segment.adoptingUnit().money(),
                segment.inflation().perClaim(),
                segment.triangles().entrySet().stream()
                        .map(entry -> Map.entry(entry.getKey(), entry.getValue().current()))
                        .toList(),
                segment.exposures().entrySet().stream()
                        .map(entry -> Map.entry(entry.getKey(), entry.getValue().current()))
                        .toList());
        assertEquals(
                sample.segments().stream().map(data).toList(),
                back.segments().stream().map(data).toList());
        assertEquals(
                FileNotice.IS_A_SOURCE,
                failure(Report.write(
                        folder.resolve("report.xlsx"),
                        Valuation.of(back),
                        words,
                        Reports.request(back, Depth.FULL),
                        Progress.IGNORED)));
    }

    @Test
    void namesStayTextAndGetValidSheetNames() throws IOException {
        String lengthy = "A name far longer than Excel allows for a sheet ";
        Study study = study(
                excess(SHOCK),
                Stream.of("=1+1", "_x0041_", "UK, Motor; (1,5)", "a/b:c", "l'été [*]?", lengthy + 1, lengthy + 2)
                        .map(name -> segment(triangle(B)).withName(name))
                        .toArray(Segment[]::new));
        try (XSSFWorkbook workbook = load(write(study, FRENCH))) {
            workbook.forEach(sheet -> WorkbookUtil.validateSheetName(sheet.getSheetName()));
            for (Segment segment : study.segments()) {
                assertEquals(
                        CellType.STRING,
                        from(workbook.getSheetAt(0), segment.name(), 0, 0).getCellType());
                assertRelative(
                        reserve(study, 0),
                        from(workbook.getSheetAt(0), segment.name(), 0, RESERVE).getNumericCellValue(),
                        1e-12);
            }
        }
    }

    @Test
    void totalIsNotShownWithoutOneOfItsSegmentsAndTheAuditTrailIsThere() throws IOException {
        Segment noted = perClaim("motor-incremental")
                .withChoices(
                        Measure.PAID,
                        choices ->
                                choices.withExclusions(Map.of(ratios("2009:12").get(0), "One large claim")));
        Study study = study(
                Scenario.of("Recent", new Scenario.Future.RecentTrend(4)),
                noted,
                segment(read("taylor-ashe")),
                segment(triangle("5")),
                Segment.of("Counts", Measure.CLOSED_COUNTS, dataset(triangle(B))));
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            assertEquals(
                    Words.UNKNOWN,
                    from(workbook.getSheet("Summary"), "Total", 0, RESERVE).getStringCellValue());
            assertEquals(
                    "One large claim",
                    from(workbook.getSheet("Exclusions and edits"), "Book", 0, 5)
                            .getStringCellValue());
            assertTrue(from(workbook.getSheet("Warnings"), "Book 2; Book 3", 0, 1)
                    .getStringCellValue()
                    .startsWith("Without claim counts"));
            for (String sheet : List.of("Development", "Ultimates", "Inflation", "Distribution")) {
                assertFalse(
                        workbook.getSheet("Book " + sheet)
                                .getDrawingPatriarch()
                                .getCharts()
                                .isEmpty(),
                        sheet);
            }
        }
    }

    @Test
    void charactersThatXmlForbidsDoNotBreakTheWorkbook() throws IOException {
        Study study =
                study(excess(SHOCK), segment(triangle(B)).withName("a" + (char) 0xFFFE + (char) 1 + (char) 0xD800));
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            assertRelative(reserve(study, 0), recalculated(workbook, "a" + "�".repeat(3)), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
    void anAwkwardStudyRecalculatesToTheWindowsFigures(long seed) throws IOException {
        Study study = new AwkwardStudies(seed).study();
        Liability liability =
                Valuation.of(study).figures(study.segments().get(0)).liability(Progress.IGNORED);
        try (XSSFWorkbook workbook = load(write(study, ENGLISH))) {
            XSSFSheet sheet = workbook.getSheet("Book IFRS 17");
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            assertEquals(reserve(study, 0), recalculated(workbook, "Book"), 0.001);
            Reports.assertStoredAsCalculated(workbook);
            assertEquals(
                    liability.total(),
                    evaluator.evaluate(from(sheet, "Total", 0, 4)).getNumberValue(),
                    0.001);
            Cell adjustment =
                    from(sheet, "Route", 1 + liability.choices().route().ordinal(), 2);
            liability
                    .adjustment()
                    .ifSucceeded(expected -> assertRelative(
                            expected, evaluator.evaluate(adjustment).getNumberValue(), 1e-6));
        }
    }
}
