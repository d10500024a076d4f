package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.development.Average;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Table;
import diagonal.io.importing.Imports;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CloseWindowTest extends Bench {
    private Table table(String id) {
        return (Table) card(id);
    }

    private List<String> column(String id, int column) {
        return table(id).lines().stream()
                .map(line -> line.data().get(column).shown(ENGLISH))
                .toList();
    }

    private void rollTo(Triangle triangle) throws IOException {
        picks.add(Files.writeString(folder.resolve("next.csv"), Imports.text(triangle)));
        keys(KeyCode.SHORTCUT, KeyCode.R);
    }

    @Test
    void aWrongWorkbookIsRefusedAndTheNextOneIsExplained() throws IOException {
        start(study(excess(Doubles.EMPTY), segment(triangle("100 150 / 110"))));
        Study before = shown();

        rollTo(triangle("100 150 / 110"));
        assertTrue(read(this.<TextArea>node("#roll-differences")::getText).contains("no new diagonal"));
        answer("Cancel");
        assertEquals(before, shown());

        rollTo(triangle("100 150 165 / 110 176 / 120"));
        answer("Roll forward");
        click("#step-change");
        assertEquals(
                List.of("55.00", "-201.00", "204.91", "0.00", "43.60", "0.00", "0.00", "", "", "", "102.51"),
                column("steps", 1));
        assertEquals("47.51", tile("change"));

        click("#page-factors");
        assertEquals(
                List.of("1.5524", "1.5000"),
                List.of(content("ratios", 0, 0).text(), content("ratios", 1, 0).text()));
        click("#page-ultimates");
        assertEquals(
                List.of("193.60", "165.00"),
                List.of(
                        content("ultimates", 2, 0).text(),
                        content("ultimates", 2, 1).text()));

        picks.add(folder.resolve("next.diagonal"));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertEquals(
                before,
                StudyFile.open(folder.resolve("start.diagonal")).orElseThrow().study());
        assertEquals(
                shown(),
                StudyFile.open(folder.resolve("next.diagonal")).orElseThrow().study());
    }

    @Test
    void signOffLocksUntilAReasonIsGivenAndTheJournalTellsAll() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))));
        click("#page-close");
        click("#close-sign");
        answer("OK");
        assertEquals("Signed off", column("portfolio", 1).get(0));

        click("#page-workbench");
        choose("#setting-average", "Simple");
        assertTrue(texts(".message-text").contains("is signed off"));
        answer("Close");
        assertEquals(
                List.of("245.43", Map.entry(Average.VOLUME, "Volume")),
                List.of(tile("reserve"), read(this.<ComboBox<?>>node("#setting-average")::getValue)));

        click("#page-close");
        click("#close-reopen");
        answer("OK");
        assertEquals("A segment is reopened only with a reason.", texts(".field-error"));
        click("#close-reopen");
        fill(".dialog-pane .text-field", "Late claim");
        targetWindow(stage);
        click("#step-journal");
        assertEquals(List.of("Reopen", "Sign off"), column("journal", 2));
        assertEquals(List.of("Late claim", ""), column("journal", 8));
    }

    @Test
    void backTestFollowsTheNumberOfDiagonals() {
        start(study(excess(Doubles.EMPTY), segment(Fixtures.read("taylor-ashe"))));
        click("#page-close");
        click("#step-back-test");
        fill("#setting-tested-diagonals", "1");

        assertEquals(List.of("4,841,124"), column("diagonals", 1));
        assertEquals(1, shown().history().testedDiagonals());
    }
}
