package diagonal.ui;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.decennial;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Table;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ConstructionWindowTest extends Bench {
    @Test
    void exclusionOnTheAgedTriangleMovesOnlyTheClaimsToCome() {
        start(study(excess(SHOCK), decennial()).withRuns(new RunPlan(1000, 1)));
        click("#page-construction");
        assertEquals(List.of("35,997,460", "68,226,671"), List.of(tile("outstanding"), tile("to-come")));
        click("#step-aged");
        clickOn(cell("ratios", 3, 0));
        keys(KeyCode.SPACE);
        assertEquals(
                1,
                shown().segments()
                        .get(0)
                        .choices(Measure.BY_OPENING)
                        .exclusions()
                        .size());
        assertEquals("35,997,460", tile("outstanding"));
        assertNotEquals("68,226,671", tile("to-come"));
        List.of("reserves", "one-year", "alternatives", "portfolio").forEach(step -> click("#step-" + step));
        assertEquals(
                figure("to-come"),
                ((Table) card("portfolio")).lines().get(0).data().get(7).value(),
                0.5);
        List.of("workbench", "factors", "diagnostics", "data").forEach(page -> click("#page-" + page));
    }
}
