package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Study;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PasteWindowTest extends Bench {
    private void pasteOn(String rows, int column) {
        choose("#grid-rows", rows);
        copy("150\t260\n");
        clickOn(cell("data", 1, column));
        keys(KeyCode.SHORTCUT, KeyCode.V);
    }

    @Test
    void aRangeIsPastedByOriginAndNeverOverDiagonals() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))).withRuns(new RunPlan(100, 1)));
        Study before = shown();
        click("#page-data");
        pasteOn("Diagonals", 1);
        assertEquals(before, shown());
        assertEquals(ENGLISH.get("data.paste-by-origin"), texts(".grid-detail"));
        pasteOn("Origins", 2);
        assertEquals(
                260,
                shown().segments()
                        .get(0)
                        .triangles()
                        .get(Measure.PAID)
                        .current()
                        .at(1, 1));
    }

    @Test
    void aRangeThatChangesOneCellIsARangeStill() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))).withRuns(new RunPlan(100, 1)));
        Study before = shown();
        click("#page-data");
        choose("#grid-rows", "Diagonals");
        copy(content("data", 1, 1).raw() + "\t260\n");
        clickOn(cell("data", 1, 1));
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertEquals(before, shown());
        assertEquals(ENGLISH.get("data.paste-by-origin"), texts(".grid-detail"));
    }
}
