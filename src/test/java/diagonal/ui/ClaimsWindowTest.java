package diagonal.ui;

import static diagonal.Fixtures.data;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.study;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClaimsWindowTest extends Bench {
    @Test
    void fromAListingToASegmentAndAScenario() {
        start(study(excess(Doubles.EMPTY), perClaim("household-incremental")).withRuns(new RunPlan(1000, 1)));
        click("#page-claims");
        picks.addAll(List.of(data("large-claims"), data("large-claims-index")));
        click("#claims-import");
        until(() -> lookup(".dialog-pane").tryQuery().isPresent());
        answer("Import");
        until(() -> workspace.session().editor().study().largeClaims().listing() != null);
        click("#claims-import-index");
        assertEquals(List.of("1,500", "8.834"), List.of(tile("claims"), tile("closing")));
        for (String step : List.of("closing", "pattern", "mean-pattern")) {
            click("#step-" + step);
        }
        // The model generated these claims, so it prices the closed ones exactly.
        assertEquals(
                0, ((Table) card("comparison")).lines().get(0).data().get(1).value(), 1e-5);
        click("#step-indexing");
        click("#step-superimposed");
        click("#claims-make-scenario");
        assertEquals("Superimposed inflation", shown().segments().get(0).scenario());
        click("#step-listing");
        fill("#claims-splits", "600000");
        click("#claims-make-segments");
        assertEquals(3, shown().segments().size());
    }
}
