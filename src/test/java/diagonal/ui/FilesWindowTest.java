package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.Imports;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.portfolio.ControlTotal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Importing, saving and recovering, through the real dialogs. */
class FilesWindowTest extends Bench {
    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void workbookGivenAsAnArgumentIsReviewedImportedAndSaved() {
        start(Path.of("samples/liability.xlsx"));
        assertTrue(texts(".import-summary").startsWith("Latest diagonal: 157,103,659.00"));
        answer("Import");
        assertEquals(List.of("81,451,054", "Not saved"), List.of(tile("reserve"), texts("#status-saved")));
        picks.add(folder.resolve("close.diagonal"));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertEquals("Saved", texts("#status-saved"));
        assertEquals(
                shown(),
                StudyFile.open(folder.resolve("close.diagonal")).orElseThrow().study());
        assertEquals(List.of(folder.resolve("close.diagonal")), new Preferences(folder.resolve("home")).recent());
    }

    @Test
    void questionIsAnsweredAndARangeIsDragged() throws IOException {
        start(text("filled.csv", "Cumulative,1,2,3\n2020,100,150,165\n2021,120,180,999\n2022,100,999,999\n"));
        assertTrue(this.<Node>node("#import-accept").isDisabled());
        click("#import-use-diagonal");
        assertTrue(texts(".import-summary").startsWith("Latest diagonal: 445.00"));
        // Monocle tells a dialog's scene its width only when that changes.
        Window dialog = this.<Node>node("#grid-sheet").getScene().getWindow();
        interact(() -> dialog.setWidth(dialog.getWidth() + 10));
        Node corner = cell("sheet", 3, 2);
        drag(cell("sheet", 1, 1)).moveBy(3, 3).dropTo(corner);
        click("#import-use-range");
        assertTrue(texts(".import-summary").startsWith("Latest diagonal: 430.00"));
        answer("Import");
        assertEquals("50.00", tile("reserve"));
    }

    @Test
    void refreshListsTheChangesAndKeepsTheExclusion() throws IOException {
        Path file = text("book.csv", Imports.text(triangle(B.replace("140", "70"))));
        start(Imports.studyOf(file)
                .withSegment(
                        1,
                        segment -> segment.withChoices(Measure.PAID, choices -> choices.excluding(ratios("2021:1")))));
        text("book.csv", Imports.text(triangle(B)));
        keys(KeyCode.F5);
        assertEquals("Cells that changed in the sources: 1", card("refresh").title());
        answer("Take the new amounts");
        assertEquals("248.69", tile("reserve"));
    }

    @Test
    void triangleIsPastedOrTyped() {
        start(Defaults.study(ENGLISH));
        copy(Imports.text(triangle(B)).replace(',', '\t'));
        click("Paste a triangle");
        answer("Import");
        assertEquals("245.43", tile("reserve"));
        click("#page-data");
        click("#action-new-triangle");
        fill("#series-origins", "2");
        enter("new", 0, 0, "100");
        enter("new", 0, 1, "150");
        enter("new", 1, 0, "80");
        answer("OK");
        assertEquals(List.of(2, "40.00"), List.of(shown().segments().size(), tile("reserve")));
    }

    @Test
    void badFileLeavesTheStudyOpen() throws IOException {
        start(study(excess(SHOCK), segment(triangle(B))));
        Study before = shown();
        picks.add(text("broken.diagonal", "{\"format\""));
        click("#action-open");
        assertTrue(texts(".message-text").startsWith("broken.diagonal is damaged"));
        answer("Close");
        assertEquals(before, shown());
    }

    @Test
    void unsavedWorkIsAutosavedAskedAboutAndNeverPutOverSomeoneElses() {
        start(study(excess(SHOCK), segment(triangle(B))));
        choose("#setting-average", "Simple");
        File recovery = folder.resolve("home/recovery").toFile();
        until(() -> recovery.exists() && recovery.list((parent, name) -> name.endsWith(".diagonal")).length == 1);
        Platform.runLater(workspace::quit);
        settle();
        answer("Cancel");
        assertTrue(read(stage::isShowing));
        Study theirs = StudyFile.save(folder.resolve("start.diagonal"), study(excess(SHOCK), liability()))
                .orElseThrow()
                .study();
        click("#action-save");
        picks.add(folder.resolve("mine.diagonal"));
        answer("Save as…");
        assertEquals(
                theirs,
                StudyFile.open(folder.resolve("start.diagonal")).orElseThrow().study());
        assertEquals(
                shown(),
                StudyFile.open(folder.resolve("mine.diagonal")).orElseThrow().study());
        until(() -> recovery.list().length == 0);
    }

    @Test
    void workLeftByACrashIsRecovered() throws IOException {
        Study lost = study(excess(Doubles.EMPTY), segment(triangle(B)));
        StudyFile.save(Files.createDirectories(folder.resolve("home/recovery")).resolve("crashed.diagonal"), lost)
                .orElseThrow();
        start();
        answer("Recover");
        assertEquals(List.of("245.43", "Not saved"), List.of(tile("reserve"), texts("#status-saved")));
    }

    @Test
    void twoWorkbooksAtOnceAreBothImported() {
        start(Path.of("samples/taylor-ashe.xlsx"), Path.of("samples/motor.xlsx"));
        answer("Import");
        answer("Import");

        assertEquals(
                List.of("Taylor-Ashe", "Motor"),
                shown().segments().stream().map(Segment::name).toList());
    }

    @Test
    void quitWaitsForAnExportOrAbandonsIt() throws IOException {
        start(study(excess(SHOCK), segment(triangle(B))));
        Path report = text("report.xlsx", "earlier");
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        interact(() -> workspace.jobs().read("job.reading", progress -> gate.join(), ended -> {}));
        picks.add(report);
        Platform.runLater(workspace.exports()::report);
        until(() -> lookup("#export-go").tryQuery().isPresent());
        clickOn("#export-go");
        Platform.runLater(workspace::quit);
        until(() -> lookup("Abandon it").tryQuery().isPresent());
        clickOn("Abandon it");
        gate.complete(true);
        until(() -> !stage.isShowing());

        assertEquals("earlier", Files.readString(report));
        start(folder.resolve("start.diagonal"));
        picks.add(report);
        Platform.runLater(() -> {
            workspace.exports().report();
            workspace.quit();
        });
        until(() -> lookup("#export-go").tryQuery().isPresent());
        clickOn("#export-go");
        until(() -> lookup("Wait, then quit").tryQuery().isPresent());
        clickOn("Wait, then quit");
        until(() -> !stage.isShowing());
        assertTrue(Files.size(report) > 10_000);
    }

    @Test
    void aLedgerIsMappedSplitAndChecked() {
        start(data("ledger"));
        assertTrue(texts(".form-remark").contains("2 segments."));
        choose("#column-1", "Not used");
        fill("#import-control", "3701457.51");
        assertTrue(
                texts(".form-remark").contains("comes to 3,701,457.51 in all. Difference: 0.00"),
                texts(".form-remark"));
        choose("#import-origins-by", "Quarter");
        answer("Import");
        assertEquals(
                List.of(1, 32),
                List.of(
                        shown().segments().size(),
                        shown().segments()
                                .get(0)
                                .triangle(Measure.PAID)
                                .orElseThrow()
                                .origins()));
        assertEquals(3_701_457.51, ControlTotal.of(shown()).get(0).typed());
    }

    @Test
    void theExportDialogChoosesDepthAndSegments() throws IOException {
        start(study(
                excess(SHOCK),
                segment(triangle(B)).withName("First"),
                segment(triangle(B)).withName("Second")));
        picks.add(folder.resolve("some.xlsx"));
        Platform.runLater(workspace.exports()::report);
        until(() -> lookup("#export-go").tryQuery().isPresent());
        assertTrue(texts("#export-size").startsWith("One workbook of about 28 sheets"), texts("#export-size"));
        click("#export-none");
        assertTrue(read(() -> lookup("#export-go").query().isDisabled()));
        click("#export-in-view");
        click("#export-go");
        until(() -> Files.exists(folder.resolve("some.xlsx")));
        assertEquals(
                List.of("First"), Imports.studyOf(folder.resolve("some.xlsx")).segmentNames());
        picks.add(folder);
        interact(workspace.exports()::flatTables);
        settle();
        assertTrue(Files.readString(folder.resolve("results.csv")).contains("Second"));
    }
}
