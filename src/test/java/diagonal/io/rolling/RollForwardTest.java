package diagonal.io.rolling;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.Judgements;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.DevelopmentNotice;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Imports;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.sample.SampleClose;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.CellChange;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.history.CloseNotice;
import diagonal.study.source.CellRange;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Portfolio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollForwardTest {
    private static final Triangle FULL = triangle(B);

    @TempDir
    Path folder;

    private static Triangle ago(Triangle triangle, int diagonals) {
        return triangle.withoutDiagonals(diagonals).orElseThrow();
    }

    private static RollForward roll(Study study, Book... books) {
        return RollForward.of(Valuation.of(study), List.of(books), Optional.empty(), Fixtures.STAMP, Progress.IGNORED);
    }

    private static Book pasted(Triangle triangle) {
        return Books.pasted("next", Imports.text(triangle)).orElseThrow();
    }

    private static List<NoticeKind> causes(List<Notice> notices) {
        return notices.stream().map(notice -> failure(Result.failure(notice))).toList();
    }

    /** Each year's workbook has another name and titles, and its blocks in other places. */
    private Path liabilityBook(int back) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet(back == 0 ? "GL final" : "Liability");
        int row = Imports.write(
                sheet, back, "Cumulative paid at 31/12/" + (2025 - back), ago(read("liability-paid"), back));
        Imports.write(
                sheet, row, "Cumulative incurred at 31/12/" + (2025 - back), ago(read("liability-incurred"), back));
        return Imports.save(workbook, folder.resolve("close" + back + ".xlsx"));
    }

    @Test
    void twoClosesKeepEveryJudgement() throws IOException {
        Segment donor = new Judgements(4).segment("Donor");
        Study first = Imports.studyOf(liabilityBook(2))
                .withSegment(
                        1,
                        segment -> segment.with()
                                .development(Map.of(
                                        Measure.PAID,
                                        new DevelopmentChoices(
                                                Averaging.VOLUME.withLast(5),
                                                Map.of(new Age(24), new FactorChoice.Typed(1.7)),
                                                Map.of(ratios("2016:1").get(0), "Storm"),
                                                new TailChoice.Typed(1.02),
                                                Borrowing.NONE)))
                                .ultimates(UltimateChoices.DEFAULT
                                        .selecting(
                                                Origin.year(2023),
                                                Selection.of(MethodKey.chainLadder(Measure.INCURRED)))
                                        .selecting(Origin.year(2015), new Selection.Typed(16e6, true, "Court")))
                                .inflation(donor.inflation().withDropped(Set.copyOf(ratios("2016:2"))))
                                .risk(donor.risk())
                                .notes(donor.notes())
                                .unit("kEUR")
                                .build()
                                .withTriangle(
                                        Measure.PAID,
                                        segment.triangles()
                                                .get(Measure.PAID)
                                                .editing(1, 1, Basis.CUMULATIVE, 4.4e6)
                                                .withNotes(
                                                        Map.of(ratios("2015:2").get(0), "Keyed wrongly"))));
        Study study = Fixtures.signed(first, 1);

        for (int back = 1; back >= 0; back--) {
            RollForward roll = roll(study, Imports.open(liabilityBook(back)));
            assertEquals(List.of(), roll.differences());
            study = StudyFile.open(StudyFile.save(folder.resolve(back + ".diagonal"), roll.rolled())
                            .orElseThrow()
                            .path())
                    .orElseThrow()
                    .study();
        }

        Segment was = first.segments().get(0);
        Segment now = study.segments().get(0);
        Dataset paid = now.triangles().get(Measure.PAID);
        assertEquals(
                List.of(was),
                study.withSegment(1, one -> one.withTriangles(was.triangles())).segments());
        assertEquals(
                List.of(read("liability-paid"), read("liability-incurred")),
                List.of(paid.imported(), now.triangles().get(Measure.INCURRED).current()));
        assertEquals(was.triangles().get(Measure.PAID).edits(), paid.edits());
        assertEquals(was.triangles().get(Measure.PAID).notes(), paid.notes());
        assertEquals(
                List.of(1, 0),
                study.history().closes().stream()
                        .map(close -> close.study().history().signOffs().size())
                        .toList());
        assertEquals(first.segments(), study.history().closes().get(0).study().segments());
        assertEquals(Map.of(), study.history().signOffs());
        assertEquals(
                List.of(CloseNotice.ULTIMATE_TYPED_EARLIER, CloseNotice.TAIL_TYPED_EARLIER),
                kinds(new Continuity(Valuation.of(study)).findings(now)));
    }

    @Test
    void theSampleListsItsRestatementAndItsNewSegment() {
        Study study = SampleClose.of(ENGLISH);
        Continuity continuity = new Continuity(Valuation.of(study));
        CellChange cell = continuity.restated(study.segments().get(1)).get(0);

        assertEquals(
                List.of("Liability", "Property", "Marine"),
                study.segments().stream().map(Segment::name).toList());
        assertEquals(List.of(ratios("2021:4").get(0), 60_000.0), List.of(cell.where(), cell.after() - cell.before()));
        assertEquals(
                List.of(CloseNotice.NEW_SINCE_CLOSE),
                kinds(continuity.findings(study.segments().get(2))));
        assertEquals(
                12,
                study.segments()
                        .get(0)
                        .exposure(Exposure.Kind.PREMIUM)
                        .current()
                        .values()
                        .size());
    }

    @Test
    void aWorkbookThatDoesNotContinueIsRefusedWithTheCause() {
        Study study = study(excess(SHOCK), segment(ago(FULL, 1)));
        Triangle gapped = Triangle.trimmed(FULL.axes(), (i, j) -> i == 2 ? Double.NaN : FULL.at(i, j))
                .orElseThrow();

        assertEquals(
                List.of(RollNotice.NO_NEW_DIAGONAL),
                causes(roll(study, pasted(ago(FULL, 1))).faults()));
        assertEquals(
                List.of(RollNotice.CLOSE_SKIPPED),
                causes(roll(study(excess(SHOCK), segment(ago(FULL, 2))), pasted(FULL))
                        .faults()));
        assertEquals(
                List.of(RollNotice.ORIGIN_MISSING),
                causes(roll(study, pasted(gapped)).faults()));
        assertEquals(
                List.of(RollNotice.NO_SUCCESSOR),
                causes(roll(study, pasted(read("taylor-ashe"))).faults()));
    }

    @Test
    void aHistoryRestatedThroughoutNeedsTheAnalystsWord() throws IOException {
        Study study = Imports.studyOf(Files.writeString(folder.resolve("then.csv"), Imports.text(ago(FULL, 1))));
        RollForward roll = roll(study, pasted(Triangle.cumulative(FULL.axes(), (i, j) -> 1.1 * FULL.at(i, j))));

        assertEquals(
                List.of(List.of(), List.of(RollNotice.MOSTLY_RESTATED)), List.of(roll.faults(), causes(roll.doubts())));
        assertEquals(10, roll.cells().size());
    }

    @Test
    void anUnreadableCellIsNamed() throws IOException {
        Study study = Imports.studyOf(Files.writeString(folder.resolve("then.csv"), Imports.text(ago(FULL, 1))));
        RollForward roll = roll(
                study,
                Books.pasted("next", Imports.text(FULL).replace("222", "oops")).orElseThrow());

        assertTrue(
                ENGLISH.name(roll.faults().get(0)).contains("C4"), roll.faults().toString());
    }

    @Test
    void paidDoesNotPassForAMissingIncurredAndASecondWorkbookCompletesTheRoll() {
        Triangle incurred = Triangle.cumulative(FULL.axes(), (i, j) -> FULL.at(i, j) + (j == 0 ? 40 : 0));
        Study study =
                study(excess(SHOCK), segment(ago(FULL, 1)).withTriangle(Measure.INCURRED, dataset(ago(incurred, 1))));

        assertEquals(
                List.of(RollNotice.NO_SUCCESSOR),
                causes(roll(study, pasted(FULL)).differences()));
        Segment rolled =
                roll(study, pasted(incurred), pasted(FULL)).rolled().segments().get(0);
        assertEquals(
                List.of(FULL, incurred),
                rolled.triangles().values().stream().map(Dataset::current).toList());
    }

    @Test
    void judgementsOnAnOriginThatDropsOffAreListed() {
        Triangle window = Triangle.trimmed(FULL.axes(), (i, j) -> i == 0 ? Double.NaN : FULL.at(i, j))
                .orElseThrow();
        Segment judged = segment(ago(FULL, 1))
                .withChoices(Measure.PAID, choices -> choices.excluding(ratios("2020:1")))
                .withTriangle(Measure.PAID, dataset(ago(FULL, 1)).editing(0, 1, Basis.CUMULATIVE, 181));
        Study rolled =
                roll(study(excess(Doubles.EMPTY), judged), pasted(window)).rolled();

        assertEquals(
                List.of(CloseNotice.ORIGINS_DROPPED, CloseNotice.EDIT_LOST, DevelopmentNotice.EXCLUSION_WITHOUT_RATIO),
                kinds(new Continuity(Valuation.of(rolled))
                        .findings(rolled.segments().get(0))));
    }

    private Book titled(String name, Map<String, Triangle> blocks) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet("Sheet1");
        int row = 0;
        for (String title : new TreeSet<>(blocks.keySet())) {
            row = Imports.write(sheet, row, title, blocks.get(title));
        }
        return Imports.open(Imports.save(workbook, folder.resolve(name)));
    }

    @Test
    void aLookAlikeDoesNotStandInForABlockThatIsStaleOrOfAnotherMeasure() throws IOException {
        Study study = Imports.studyOf(
                titled("then.xlsx", Map.of("Motor net paid", ago(FULL, 1))).file());
        Triangle gross = FULL.with(4, 0, Basis.CUMULATIVE, 900);

        assertEquals(
                List.of(RollNotice.NO_NEW_DIAGONAL),
                causes(roll(study, titled("a.xlsx", Map.of("Motor gross paid", gross, "Motor net paid", ago(FULL, 1))))
                        .faults()));
        assertEquals(
                List.of(RollNotice.NO_SUCCESSOR),
                causes(roll(study, titled("b.xlsx", Map.of("Motor net incurred", gross)))
                        .faults()));
        assertTrue(causes(roll(study, titled("c.xlsx", Map.of("Fleet paid", FULL)))
                        .notices())
                .contains(RollNotice.MATCHED_ON_AMOUNTS));
    }

    @Test
    void theSumOfTheSegmentsIsNoNewSegment() throws IOException {
        Triangle fire = Triangle.cumulative(FULL.axes(), (i, j) -> 300 + 40 * j + 7 * i);
        Study study = Imports.studyOf(titled("then.xlsx", Map.of("Fire paid", ago(fire, 1), "Motor paid", ago(FULL, 1)))
                .file());
        RollForward roll = roll(
                study,
                titled(
                        "now.xlsx",
                        Map.of(
                                "Fire paid",
                                fire,
                                "Motor paid",
                                FULL,
                                "Whole book paid",
                                FULL.combine(fire, Double::sum).orElseThrow())));

        assertEquals(List.of(List.of(), List.of()), List.of(roll.differences(), roll.added()));
        assertTrue(causes(roll.notices()).contains(RollNotice.REPEATS_KNOWN_DATA));
    }

    @Test
    void aChosenRangeKeepsItsOldOriginsOut() throws IOException {
        Book then = titled("then.xlsx", Map.of("Cumulative paid", ago(FULL, 1)));
        Importer importer = new Importer(then);
        Candidate chosen = Candidate.read(
                importer,
                importer.reading(then.sheets().get(0), CellRange.parse("B4:D6").orElseThrow()),
                null,
                "Book",
                true);
        RollForward roll = roll(
                ImportPlan.apply(Defaults.study(ENGLISH), then, List.of(chosen)).orElseThrow(),
                titled("now.xlsx", Map.of("Cumulative paid", FULL)));

        assertEquals(List.of(), roll.differences());
        assertEquals(
                FULL.latest().slice(1, 5),
                roll.rolled()
                        .segments()
                        .get(0)
                        .triangles()
                        .get(Measure.PAID)
                        .current()
                        .latest());
    }

    @Test
    void aYearlyCloseOnQuartersAddsFourDiagonals() {
        Triangle quarters = Triangle.cumulative(
                Axes.regular(new Origin(12 * 2020, Grain.QUARTER), 16, Grain.QUARTER, 8), random(1, 16, 8)::at);
        Study rolled = roll(study(excess(Doubles.EMPTY), segment(ago(quarters, 4))), pasted(quarters))
                .rolled();

        assertRelative(
                ago(quarters, 4).latest().sum() - quarters.latest().sum(),
                Portfolio.of(Valuation.of(rolled), Progress.IGNORED)
                        .change()
                        .orElseThrow()
                        .total(SinceClose.Explained.RESERVE)
                        .step(Waterfall.Cause.PAYMENTS),
                1e-12);
    }

    /** The company's motor damage cedes nothing, so two of its triangles are nil throughout. */
    @Test
    void aTriangleOfNothingContinuesItselfAndAQuarterIsNeverRedatedToAMonth() {
        Book book = Imports.open(Path.of("samples/company.csv"));
        Importer importer =
                new Importer(book, ImportAnswers.NONE, reading -> reading.withValuation(LocalDate.of(2025, 12, 31)));
        Study study = ImportPlan.apply(Defaults.study(ENGLISH), book, Proposal.of(importer, Progress.IGNORED))
                .orElseThrow();
        LocalDate march = LocalDate.of(2026, 3, 31);
        RollForward roll = RollForward.at(
                Optional.of(march),
                Valuation.of(study),
                List.of(book),
                Optional.empty(),
                Fixtures.STAMP,
                Progress.IGNORED);
        assertEquals(List.of(), roll.differences());
        assertEquals(
                Collections.nCopies(6, Axes.monthAfter(march)),
                Lists.map(roll.rolled().segments(), Segment::valuationMonth));
        RollForward january = RollForward.at(
                Optional.of(LocalDate.of(2026, 1, 31)),
                Valuation.of(study),
                List.of(book),
                Optional.empty(),
                Fixtures.STAMP,
                Progress.IGNORED);
        assertTrue(
                ENGLISH.sentences(january.faults()).contains("no diagonal at 31 Jan 2026"),
                ENGLISH.sentences(january.differences()));
    }
}
