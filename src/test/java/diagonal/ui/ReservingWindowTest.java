package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.development.Averaging;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.io.importing.Imports;
import diagonal.io.sample.Examples;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.MoveTo;
import org.junit.jupiter.api.Test;

/** The main job, with real clicks and keys. Expected figures are the check values of the core's tests. */
class ReservingWindowTest extends Bench {
    private static Study taylorAshe() {
        return Defaults.study(ENGLISH).withRuns(new RunPlan(20_000, 1)).adding(segment(Fixtures.read("taylor-ashe")));
    }

    @Test
    void opensOnTheSampleWithFourChartsAndNoWarning() {
        start();
        Stream.of("pattern", "lambda", "ultimates", "distribution")
                .forEach(id -> assertInstanceOf(Chart.class, card(id), id));
        assertEquals("", texts(".node-warnings"));
    }

    @Test
    void followsTheSpan() {
        start(Examples.of(ENGLISH));
        assertEquals(List.of("78,942", "12,548"), List.of(tile("reserve"), tile("load")));
        List<Exhibit> before = List.of(card("lambda"), card("ultimates"), card("distribution"));
        drag(this.<Node>node("#setting-span").lookup(".thumb"))
                .moveBy(20, 0)
                .moveBy(20, 0)
                .drop();
        settle();
        double span = shown().segments().get(0).inflation().loess().span();
        Segment motor = perClaim("motor-incremental");
        assertTrue(span > 0.9);
        assertEquals(
                ENGLISH.amount(value(motor, shown().scenario("Recent trend").orElseThrow())
                        .smoothedBy(Loess.DEFAULT.withSpan(span))
                        .load()
                        .orElseThrow()
                        .total()),
                tile("load"));
        Stream.of("lambda", "ultimates", "distribution").forEach(id -> assertFalse(before.contains(card(id)), id));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals("12,548", tile("load"));
    }

    @Test
    void excludePinChangeScenarioUndoAndExport() {
        start(taylorAshe());
        assertEquals("18,680,856", tile("reserve"));
        assertTrue(tile("error", ".tile-caption").endsWith("2,447,095"));
        assertRelative(2_447_095, figure("error"), 0.03);
        click("#action-pin");
        doubleClickOn(cell("ratios", 5, 0));
        settle();
        clickOn(cell("ratios", 5, 2));
        keys(KeyCode.SPACE);
        assertEquals(List.of("18,009,060", "▼ 671,796"), List.of(tile("reserve"), tile("reserve", ".tile-change")));
        assertEquals("excluded", content("ratios", 5, 2).styles());
        assertTrue(texts(".grid-detail").contains("2,195,047 → 3,757,447"));
        assertTrue(((Chart) card("pattern"))
                .series().stream().anyMatch(series -> series.name().equals("Baseline")));
        click("#action-undo");
        click("#action-undo");
        choose("#tool-scenario", "Typed excess");
        assertEquals(List.of("20,478,847", "1,797,991"), List.of(tile("reserve"), tile("load")));
        fill("#field-excess", "ten");
        assertEquals(List.of("“ten” is not a number.", "1,797,991"), List.of(texts(".field-error"), tile("load")));
        fill("#field-excess", "10");
        assertEquals("1,868,086", tile("load"));
        picks.add(folder.resolve("report"));
        clickOn("#action-export");
        until(() -> lookup("#export-go").tryQuery().isPresent());
        click("#export-go");
        assertEquals(
                Fixtures.read("taylor-ashe"),
                Imports.studyOf(folder.resolve("report.xlsx"))
                        .segments()
                        .get(0)
                        .triangles()
                        .get(Measure.PAID)
                        .current());
    }

    @Test
    void scenarioThatCannotBeAppliedShowsNoReserveUntilItsRateIsTyped() {
        start(taylorAshe());
        click("#scenario-add");
        fill(".dialog-pane .text-field", "Mine");
        interact(stage::requestFocus);
        choose("#setting-future", "Typed total");
        assertEquals(Words.UNKNOWN, tile("reserve"));
        assertTrue(texts(".warnings .hyperlink").startsWith("Without claim counts"));
        fill("#setting-embedded-rate", "3");
        assertEquals(
                List.of("18,680,856", "Mine"),
                List.of(tile("reserve"), shown().segments().get(0).scenario()));
    }

    @Test
    void amountsAreEditedRefusedPastedAndRestored() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))));
        click("#page-data");
        enter("data", 4, 2, "280");
        assertEquals("415.87", tile("reserve")); // 245.43 + 170.43: the newest origin's reserve doubles
        assertEquals("edited editable", content("data", 4, 2).styles());
        assertTrue(content("data", 4, 2).detail().get().contains("140.00"));
        enter("data", 1, 3, "1x");
        assertEquals("2021 at 24 months: “1x” is not a number.", texts(".grid-detail"));
        keys(KeyCode.ESCAPE);
        assertEquals("190", content("data", 1, 3).text());
        choose("#data-shown-as", "Incremental");
        copy("90\t1,5\n85\t\n");
        clickOn(cell("data", 0, 3));
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertEquals(
                triangle("100 190 191.5 201.5 205.5 / 110 195 233 241 / 120 222 255 / 130 230 / 280"),
                shown().segments().get(0).triangles().get(Measure.PAID).current());
        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        keys(KeyCode.SHORTCUT, KeyCode.C);
        assertEquals("90\t1.5\n", read(Styled::clipboardText));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        clickOn(cell("data", 4, 2));
        keys(KeyCode.DELETE);
        assertEquals(List.of("245.43", "0"), List.of(tile("reserve"), tile("edits")));
    }

    @Test
    void factorsArePickedTypedAndGivenATail() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))));
        click("#page-factors");
        clickOn(cell("ratios", 11, 1));
        menu("ratios", "Exclude the diagonal");
        assertEquals("229.61", tile("reserve"));
        menu("ratios", "Put the diagonal back");
        clickOn(cell("ratios", 5, 0));
        settle();
        assertEquals("1.7846", content("ratios", 0, 0).text()); // the median: (1.8 + 230/130) / 2
        enter("ratios", 0, 0, "2");
        enter("ratios", 0, 4, "1.1");
        assertEquals(
                List.of("2.0000", "1.1000"), List.of(content("ratios", 0, 0).text(), tile("tail")));
        choose("#setting-last", "2");
        click("#ratios-add-row");
        assertTrue(shown().averages().contains(Averaging.VOLUME.withLast(2)));
    }

    @Test
    void fittedTailAndAResidualThatLeadsToItsCell() {
        start(taylorAshe());
        choose("#setting-tail", "Exponential");
        click("#page-diagnostics");
        click("#assumption-resampling");
        Node points = read(() -> lookup("#card-plot-0 .mark-points")
                .match(javafx.scene.shape.Path.class::isInstance)
                .query());
        MoveTo lowest = read(
                () -> (MoveTo) ((javafx.scene.shape.Path) points).getElements().get(0));
        Object ratio = ((Chart) card("plot-0")).series().get(1).links().get(0);
        clickOn(read(() -> points.localToScreen(lowest.getX() + 3, lowest.getY())));
        settle();
        assertEquals("1.0295", tile("tail"));
        assertEquals(List.of(ratio), read(this.<SheetGrid>node("#grid-ratios")::selectedSubjects));
    }

    @Test
    void ultimatesAreSelectedWeightedAndTyped() {
        start(study(excess(Doubles.EMPTY), liability()));
        click("#page-ultimates");
        doubleClickOn(cell("ultimates", 0, 5));
        settle();
        assertEquals("74,523,445", tile("reserve"));
        choose("#ultimates-shown", "Weights");
        enter("ultimates", 0, 3, "25");
        assertEquals(0.25 * 81_451_054 + 0.75 * 74_523_445, figure("reserve"), 1);
        enter("ultimates", 1, 0, "14151994");
        assertEquals(0.25 * 81_451_054 + 0.75 * 74_523_445 + 1000, figure("reserve"), 1);
        click("#step-methods");
        assertTrue(card("methods").toString().contains("Needs a triangle of Closed claims"));
    }
}
