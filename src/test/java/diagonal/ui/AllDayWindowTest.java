package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.Clark;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.ReservingMethod;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.TickList;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.shape.MoveTo;
import org.junit.jupiter.api.Test;

class AllDayWindowTest extends Bench {
    private void search(String text) {
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        fill("#palette", text);
        interact(stage::requestFocus);
        targetWindow(stage);
        settle();
    }

    private void fromTheMenuOf(String card, int item) {
        MenuButton menu = (MenuButton) this.<Node>node("#card-" + card).lookup(".card-menu");
        interact(() -> menu.getItems().get(item).fire());
        settle();
    }

    @Test
    void aLargeTriangleShowsItsNewestDiagonalFirstAndAChartExcludes() {
        Triangle triangle = random(1, 40, 40);
        Axes axes = triangle.axes();
        start(study(excess(Doubles.EMPTY), segment(triangle)).withRuns(new RunPlan(100, 1)));
        assertEquals(
                List.of(axes.place(38, 0), axes.place(0, 38)),
                List.of(
                        content("ratios", 2, 0).subject(),
                        content("ratios", 2, 38).subject()));
        click("#page-factors");
        fill("#grid-last", "3");
        GridContent shown = read(this.<SheetGrid>node("#grid-ratios")::content);
        assertEquals(
                39 + 38 + 37,
                shown.rows().stream()
                        .flatMap(List::stream)
                        .filter(cell -> cell.subject() instanceof Place)
                        .count());
        clickOn(cell("ratios", shown.frozenRows(), 2));
        settle();
        assertTrue(card("column").title().contains("36–48"), card("column").title());
        javafx.scene.shape.Path points = read(() -> lookup("#card-column .mark-points")
                .match(javafx.scene.shape.Path.class::isInstance)
                .query());
        MoveTo first = read(() -> (MoveTo) points.getElements().get(0));
        clickOn(read(() -> points.localToScreen(first.getX() + 3, first.getY())));
        settle();
        assertEquals(
                Set.of(axes.place(0, 2)),
                shown().segments().get(0).choices(Measure.PAID).exclusions().keySet());
        click("#grid-fit-all");
        assertEquals(0, read(() -> lookup(".heat.excluded").queryAll().size()));
        fill("#grid-last", " ");
        assertEquals(1, read(() -> lookup(".heat.excluded").queryAll().size()));
    }

    @Test
    void aCardStaysLiveAloneAndInItsOwnWindow() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))).withRuns(new RunPlan(100, 1)));
        Region chart = node("#card-ultimates");
        double width = read(chart::getWidth);
        Exhibit before = card("ultimates");
        fromTheMenuOf("ultimates", 0);
        assertTrue(read(chart::getWidth) > 1.9 * width);
        click("#card-restore");
        assertEquals(width, read(chart::getWidth), 1);
        fromTheMenuOf("ultimates", 1);
        interact(() -> workspace
                .session()
                .development()
                .change("setting.tail", own -> own.withTail(new TailChoice.Typed(1.1))));
        settle();
        Exhibit after = card("ultimates");
        ExhibitCard apart = node("#card-detached");
        assertNotEquals(before, after);
        until(() -> apart.exhibit().equals(after));
    }

    @Test
    void theSearchBoxFindsASegmentAPageASettingAndAnAction() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B)), liability().withName("Marine hull"))
                .withRuns(new RunPlan(100, 1)));
        search("hull");
        assertEquals(
                "Marine hull",
                read(() -> workspace.session().current().orElseThrow().name()));
        search("reserve risk");
        assertEquals(Pages.RISK, read(((Shell) stage.getScene().getRoot())::current));
        search(ENGLISH.get("setting.cape-cod-decay"));
        assertEquals(
                "setting-cape-cod-decay",
                read(() -> stage.getScene().getFocusOwner().getId()));
        search("pin baseline");
        assertTrue(read(workspace.session()::isPinned));
    }

    @Test
    void theMethodsShownBringTheirSettingsAndAreSaved() {
        start(study(excess(Doubles.EMPTY), liability()).withRuns(new RunPlan(100, 1)));
        click("#page-ultimates");
        assertFalse(texts(".field-label").contains(ENGLISH.get("setting.growth-curve")));
        click("#ultimates-choose");
        TickList<ReservingMethod> list = node("#shown-methods");
        interact(() -> list.choose(Clark.class::isInstance));
        answer("OK");
        assertEquals(Lists.map(Lists.only(Clark.class, Methods.ALL), Clark::id), shown().shownMethods());
        assertTrue(texts(".field-label").contains(ENGLISH.get("setting.growth-curve")));
        assertFalse(texts(".field-label").contains(ENGLISH.get("setting.cape-cod-decay")));
    }

    @Test
    void aJudgementIsTakenFromAColleaguesFile() {
        Study ours = study(excess(Doubles.EMPTY), segment(triangle(B))).withRuns(new RunPlan(100, 1));
        Study theirs = ours.withSegment(
                1, one -> one.withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.1))));
        start(ours);
        goTo(Pages.COMPARE);
        assertEquals(ENGLISH.get("compare.nothing"), texts(".need"));
        picks.add(StudyFile.save(folder.resolve("theirs.diagonal"), theirs)
                .orElseThrow()
                .path());
        click("#compare-file");
        assertEquals(
                figure("second") - figure("first"),
                ((Table) card("differences")).lines().get(1).data().get(4).value(),
                0.02);
        clickOn(read(() -> lookup("#card-differences .table-cell")
                .match(cell -> ((Labeled) cell).getText() != null
                        && ((Labeled) cell).getText().startsWith("Tail"))
                .<Node>query()));
        settle();
        answer("Take it");
        assertEquals(theirs.segments(), shown().segments());
    }

    @Test
    void aPageBuiltWhileIdleShowsTodaysFigures() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))).withRuns(new RunPlan(100, 1)));
        interact(workspace::preparePagesWhileIdle);
        until(() -> stage.getScene().lookup("#grid-ultimates") instanceof SheetGrid grid
                && !grid.content().rows().isEmpty());
        String before = tile("reserve");
        interact(() -> workspace
                .session()
                .development()
                .change("setting.tail", own -> own.withTail(new TailChoice.Typed(1.1))));
        settle();
        String after = tile("reserve");
        click("#page-ultimates");
        assertNotEquals(before, after);
        assertEquals(
                Double.parseDouble(after),
                Double.parseDouble(content("ultimates", 0, 1).raw()),
                0.005);
    }
}
