package diagonal.ui;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.exhibit.Defaults;
import diagonal.study.Study;
import diagonal.ui.manual.Chapter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class HelpWindowTest extends Bench {
    @Test
    void everyAssumptionOfEveryPageExplainsItself() {
        start(study(excess(SHOCK), liability()));
        List<String> silent = new ArrayList<>();
        for (Pages page : Pages.values()) {
            keys(KeyCode.SHORTCUT, KeyCode.getKeyCode(String.valueOf(page.shortcut())));
            assertTrue(read(this.<ToggleButton>node("#" + page.key().replace('.', '-'))::isSelected), page.name());
            Node form = node(".form");
            read(() -> form.lookupAll("*")).stream()
                    .filter(node -> node instanceof Control
                            && node.getAccessibleHelp() != null
                            && node.getAccessibleHelp().isEmpty())
                    .forEach(node -> silent.add(node.getId()));
        }
        assertEquals(List.of(), silent);
    }

    @Test
    void f1OpensTheManualAtThePageInViewAndEveryChapterIsLaidOut() {
        start(study(excess(SHOCK), segment(triangle(B))));
        click("#page-close");
        keys(KeyCode.F1);
        ListView<Chapter> contents = node("#manual-contents");

        assertEquals(Chapter.CLOSE, read(contents.getSelectionModel()::getSelectedItem));
        for (Chapter chapter : Chapter.values()) {
            interact(() -> contents.getSelectionModel().select(chapter));
            assertEquals(1, read(() -> lookup(".level-1").queryAll().size()), chapter.name());
        }
    }

    @Test
    void anUnexpectedErrorOffersItsLogAndKeepsTheStudy() throws IOException {
        start(study(excess(SHOCK), segment(triangle(B))));
        Study before = shown();
        interact(() -> workspace.session().recalculator().submit(run -> {
            throw new IllegalStateException("planted");
        }));
        settle();
        answer("Show the error log");

        assertTrue(read(this.<TextArea>node("#error-log")::getText).contains("IllegalStateException: planted"));
        answer("Close");
        assertTrue(Files.readString(folder.resolve("home/diagonal.log")).contains("planted"));
        assertEquals(before, shown());
        failures.remove(0);
    }

    @Test
    void sizeThemeAndLanguageAreRemembered() {
        start(study(excess(SHOCK), segment(triangle(B))));
        until(() -> stage.getMinWidth() < 1300);
        interact(() -> {
            stage.setWidth(1300);
            workspace.prefer("dark", true);
            workspace.prefer("language", "fr");
        });
        settle();
        interact(workspace::quit);
        start(folder.resolve("start.diagonal"));

        assertEquals(
                List.of(1300.0, true, "Arrêté"),
                read(() -> List.of(
                        stage.getWidth(),
                        stage.getScene().getRoot().getStyleClass().contains("dark"),
                        ((Labeled) stage.getScene().lookup("#page-close")).getText())));
    }

    @Test
    void theKeyboardReachesTheAssumptionsTheGridAndTheTabs() {
        start(study(excess(Doubles.EMPTY), segment(triangle(B))));
        keys(KeyCode.F6);
        assertEquals(
                "setting-average", read(() -> stage.getScene().getFocusOwner().getId()));

        keys(KeyCode.F6);
        Stream.of(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN, KeyCode.SPACE).forEach(this::keys);
        assertEquals("248.69", tile("reserve"));

        keys(KeyCode.SHORTCUT, KeyCode.L);
        keys(KeyCode.SHORTCUT, KeyCode.PAGE_UP);
        assertEquals("Journal", card("journal").title());
    }

    @Test
    void aGridScrollsWithTheArrowsAndOpensItsMenuFromTheKeyboard() {
        start(study(excess(Doubles.EMPTY), segment(random(1, 40, 40))));
        Node grid = node("#grid-ratios");
        keys(KeyCode.F6);
        keys(KeyCode.F6);
        type(KeyCode.RIGHT).type(KeyCode.DOWN, 30);
        settle();

        assertTrue(read(() -> grid.lookupAll(".spreadsheet-cell").stream()
                .anyMatch(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == 30
                        && cell.getParent().isVisible()
                        && grid.getLayoutBounds().contains(grid.sceneToLocal(cell.localToScene(5, 18))))));
        keys(KeyCode.SHIFT, KeyCode.F10);
        assertEquals(
                1,
                read(() -> Window.getWindows()
                        .filtered(ContextMenu.class::isInstance)
                        .size()));
    }

    @Test
    void treatiesNeedNoTriangle() {
        start(Defaults.study(ENGLISH));
        click("#page-claims");
        click("#page-treaties");
        click("#treaty-new");
        click("#step-programme");

        assertEquals("5,000,000", read(this.<TextField>node("#setting-priority")::getText));
        fill("#setting-priority", "2,500,000");
        assertEquals(2.5e6, shown().treaties().get(0).sections().get(0).layer().priority());
    }
}
