package diagonal.ui;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.study;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Words;
import diagonal.io.sample.Examples;
import diagonal.study.Treaty;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TreatiesWindowTest extends Bench {
    @Test
    void spanOnTheCedantMovesTheInflationReserve() {
        start(Examples.of(ENGLISH).withRuns(new RunPlan(1000, 1)));
        click("#page-treaties");
        double before = figure("inflation-reserve");
        assertTrue(before > 0);
        goToSegment("Household");
        click("#page-workbench");
        interact(this.<Node>node("#setting-span")::requestFocus);
        keys(KeyCode.END);
        click("#page-treaties");
        assertNotEquals(before, figure("inflation-reserve"), 0.02 * before);
        choose("#treaty-treaty", "Motor unlimited xs 10M");
        double indexed = figure("share");
        click("#step-clause");
        choose("#setting-clause", "No clause");
        assertTrue(figure("share") > indexed);
    }

    @Test
    void newTreatyRefusesAnOverlapAndIsFittedToLosses() throws IOException {
        start(study(excess(Doubles.EMPTY), perClaim("household-incremental")).withRuns(new RunPlan(1000, 1)));
        click("#page-treaties");
        assertEquals(Words.UNKNOWN, tile("reserve"));
        click("#treaty-new");
        click("#step-programme");
        click("#treaty-layer-add");
        fill("#setting-priority", "8000000");
        assertTrue(texts(".field-error").contains("would overlap"));
        assertEquals(1e7, shown().treaties().get(0).sections().get(1).layer().priority());
        click("#step-generators");
        String rows = IntStream.range(0, 12)
                .mapToObj(k -> (2020 + k % 3) + "," + (k % 2 == 0 ? 2_000_000 : 4_000_000))
                .collect(joining("\n"));
        picks.add(Files.writeString(folder.resolve("losses.csv"), "year,amount\n" + rows));
        click("#generator-import");
        click("#generator-moments");
        Treaty.Generator fitted = shown().treaties().get(0).generators().get(0);
        assertEquals(4, fitted.frequency().mean());
        // Fitted parameters keep five digits, so the mean of the losses comes back within 5e-5 of itself.
        assertEquals(3e6, fitted.severity().mean(), 150);
        fill("#severity-location", "3000000");
        click("#generator-likelihood");
        assertTrue(texts(".field-error").contains("A fit needs 10"));
    }
}
