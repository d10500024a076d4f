package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Words;
import diagonal.io.sample.CompanySample;
import diagonal.io.sample.Examples;
import diagonal.io.sample.SampleClose;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutWindowTest extends Bench {
    private static Study sample(String name, Words words) {
        return switch (name) {
            case "company" -> CompanySample.of(words);
            case "close" -> SampleClose.of(words);
            default ->
                Examples.of(words)
                        .adding(segment(triangle("5")))
                        .adding(Segment.of("Clos", Measure.CLOSED_COUNTS, dataset(triangle(B))));
        };
    }

    /** The segment changes from tab to tab, and French is shown in the dark theme. French on the small screen is the tightest. */
    @ParameterizedTest
    @CsvSource({
        "company,en,1366,768",
        "company,fr,1366,768",
        "company,fr,1920,1080",
        "examples,fr,1366,768",
        "examples,en,1920,1080",
        "close,fr,1366,768",
        "close,en,1920,1080"
    })
    void everyPageAndTabIsWhole(String name, String language, int width, int height) {
        start(sample(name, language.equals("fr") ? FRENCH : ENGLISH).withRuns(new RunPlan(200, 1)));
        interact(() -> {
            workspace.prefer("language", language);
            workspace.prefer("dark", language.equals("fr"));
        });
        settle();
        Map<String, String> faults = new TreeMap<>();
        List<Segment> segments = shown().segments();
        int turn = language.equals("fr") ? 1 : 0;

        onWindow(() -> {
            stage.setMaximized(false);
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        for (Pages page : Pages.values()) {
            onWindow(() -> ((Shell) stage.getScene().getRoot()).show(page));
            List<ToggleButton> tabs = read(this::tabs);
            for (int tab = 0; tab < Math.max(1, tabs.size()); tab++) {
                Optional<ToggleButton> button = tabs.stream().skip(tab).findFirst();
                List<Segment> suited = Lists.filter(
                        segments, one -> page != Pages.CONSTRUCTION || one.kind() == SegmentKind.BUILDING_COVER);
                Segment segment = suited.isEmpty() ? segments.get(0) : suited.get(turn++ % suited.size());
                onWindow(() -> {
                    button.ifPresent(ToggleButton::fire);
                    workspace.session().focus(segment);
                });
                String where = page + " " + tab + " " + segment.name();
                read(() -> LayoutFaults.in(stage.getScene().getRoot()))
                        .forEach(fault -> faults.putIfAbsent(fault, where));
            }
        }
        assertEquals("", faults.entrySet().stream().map(Object::toString).collect(joining("\n")));
    }

    private void onWindow(Runnable action) {
        read(Executors.callable(action));
        until(workspace::isIdle);
        for (int pass = 0; pass < 3; pass++) {
            boolean first = pass == 0;
            read(Executors.callable(() -> {
                if (first) {
                    stage.getScene().lookup(".evidence").applyCss();
                }
                stage.getScene().getRoot().layout();
            }));
        }
    }

    /** A layout that asks for another would have the window drawn sixty times a second, for ever. */
    @Test
    void everyPageComesToRest() {
        start(CompanySample.of(ENGLISH).withRuns(new RunPlan(200, 1)));
        for (Pages page : Pages.values()) {
            onWindow(() -> ((Shell) stage.getScene().getRoot()).show(page));
            AtomicInteger layouts = new AtomicInteger();
            interact(() -> Lists.only(Parent.class, stage.getScene().getRoot().lookupAll("*"))
                    .forEach(node -> node.needsLayoutProperty()
                            .addListener((property, was, needs) -> layouts.incrementAndGet())));
            int tries = 0;
            do {
                assertTrue(tries++ < 100, page + " never rests");
                layouts.set(0);
                sleep(150);
            } while (layouts.get() > 0);
        }
    }

    @Test
    void eachKindOfFaultIsFound() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))));
        Set<String> faults = read(() -> {
            Label moved = new Label("page.overview");
            VBox box = new VBox(new Label("A text far too long for the room that it is given"), moved);
            new Scene(box, 120, 60);
            box.applyCss();
            box.layout();
            moved.setLayoutY(2);
            return LayoutFaults.in(box);
        });
        assertEquals(List.of("cut", "overlap", "raw"), Lists.map(faults, fault -> fault.split(":")[0]));
    }
}
