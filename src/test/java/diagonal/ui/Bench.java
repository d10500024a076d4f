package diagonal.ui;

import static diagonal.Fixtures.read;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Lists;
import diagonal.exhibit.Exhibit;
import diagonal.io.importing.text.NumberText;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** A real window for one test, with the system's file dialog replaced by a queue of answers. */
public abstract class Bench extends FxRobot {
    @TempDir
    protected Path folder;

    protected final Deque<Path> picks = new ConcurrentLinkedDeque<>();
    protected Workspace workspace;
    protected Stage stage;
    protected final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final Handler watcher = new StreamHandler() {
        @Override
        public void publish(LogRecord entry) {
            failures.add(entry.getThrown());
        }
    };

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    protected void start(Path... files) {
        Logger.getLogger(ErrorLog.class.getName()).addHandler(watcher);
        interact(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            workspace = new Workspace(
                    stage,
                    new Preferences(folder.resolve("home")),
                    (owner, filter, name) -> Optional.ofNullable(picks.poll()));
            workspace.start(List.of(files));
            stage.requestFocus();
        });
        settle();
    }

    protected void start(Study study) {
        start(StudyFile.save(folder.resolve("start.diagonal"), study)
                .orElseThrow()
                .path());
    }

    @AfterEach
    void stop() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> {
            workspace.close();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        Logger.getLogger(ErrorLog.class.getName()).removeHandler(watcher);
        assertEquals(List.of(), failures);
    }

    protected <T> T read(Callable<T> reading) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, reading);
    }

    protected void until(Callable<Boolean> condition) {
        for (int tries = 0; !read(condition); tries++) {
            assertTrue(tries < 1000, "The window never got there");
            sleep(20);
        }
    }

    protected void settle() {
        for (int pass = 0; pass < 2; pass++) {
            WaitForAsyncUtils.waitForFxEvents();
            until(workspace::isIdle);
        }
        interact(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }

    protected Study shown() {
        return read(() -> workspace.session().editor().study());
    }

    protected <T extends Node> T node(String query) {
        return read(() -> lookup(query)
                .match(NodeQueryUtils.isVisible())
                .match(Bench::isShowing)
                .query());
    }

    private static boolean isShowing(Node node) {
        return node == null || (node.isVisible() && isShowing(node.getParent()));
    }

    protected void click(String query) {
        clickOn(this.<Node>node(query));
        settle();
    }

    protected void keys(KeyCode... combination) {
        push(combination);
        settle();
    }

    protected String tile(String id) {
        return tile(id, ".tile-value");
    }

    protected String tile(String id, String part) {
        Node tile = node("#tile-" + id);
        assertFalse(read(() -> tile.getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale"))));
        return read(() -> ((Label) tile.lookup(part)).getText());
    }

    protected double figure(String id) {
        return NumberText.value(tile(id).replace("%", ""), '.');
    }

    protected Exhibit card(String id) {
        return read(this.<ExhibitCard>node("#card-" + id)::exhibit);
    }

    protected Node cell(String grid, int row, int column) {
        SheetGrid owner = node("#grid-" + grid);
        Callable<Optional<Node>> find = () -> owner.lookupAll(".spreadsheet-cell").stream()
                .filter(node -> isShowing(node)
                        && node instanceof TableCell<?, ?> cell
                        && cell.getItem() instanceof SpreadsheetCell item
                        && item.getRow() == row
                        && item.getColumn() == column)
                .findFirst();
        interact(() -> owner.scrollTo(row, column));
        settle();
        until(() -> find.call().isPresent());
        return read(find).orElseThrow();
    }

    protected GridContent.Cell content(String grid, int row, int column) {
        return read(this.<SheetGrid>node("#grid-" + grid)::content).at(row, column);
    }

    /** Types over a cell as in Excel: the first key starts the edit. */
    protected void enter(String grid, int row, int column, String text) {
        clickOn(cell(grid, row, column));
        type(KeyCode.getKeyCode(text.substring(0, 1).toUpperCase(Locale.ROOT)));
        write(text.substring(1), 0);
        keys(KeyCode.ENTER);
    }

    protected void fill(String query, String text) {
        TextInputControl field = node(query);
        interact(() -> {
            field.getScene().getWindow().requestFocus();
            field.requestFocus();
            field.selectAll();
        });
        targetWindow(field).write(text, 0);
        keys(KeyCode.ENTER);
    }

    protected void choose(String query, String text) {
        ComboBox<Object> box = node(query);
        interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(text))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    /** Opens a grid's menu as the keyboard does, since Monocle ignores the right button, and picks an item. */
    protected void menu(String grid, String item) {
        Node target = this.<Node>node("#grid-" + grid).lookup(".table-view");
        interact(() -> target.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 300, true, null)));
        ContextMenu menu = read(() -> (ContextMenu)
                Window.getWindows().filtered(ContextMenu.class::isInstance).get(0));
        Platform.runLater(() -> {
            menu.hide();
            menu.getItems().filtered(one -> item.equals(one.getText())).get(0).fire();
        });
        settle();
    }

    protected void answer(String button) {
        Node target = read(() -> lookup(".dialog-pane .button")
                .match(node -> button.equals(((Button) node).getText()))
                .query());
        clickOn(target);
        interact(stage::requestFocus);
        targetWindow(stage);
        settle();
    }

    protected String texts(String query) {
        return read(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .filter(Bench::isShowing)
                .map(Labeled::getText)
                .collect(joining("\n")));
    }

    protected void copy(String text) {
        interact(() -> Styled.copy(text));
    }

    /** By the tree's search box. */
    protected void goToSegment(String name) {
        fill("#tree-search", name);
        interact(this.<TextInputControl>node("#tree-search")::clear);
        settle();
    }

    /** By its keys, whether or not the node in view has a tab for it. */
    void goTo(Pages page) {
        keys(KeyCode.CONTROL, KeyCode.getKeyCode(String.valueOf(page.shortcut())));
    }

    /** Of the page in view, which comes first in the scene. Call it on the window's thread. */
    protected List<ToggleButton> tabs() {
        return stage.getScene().lookup(".steps") instanceof Parent bar
                ? Lists.only(ToggleButton.class, bar.getChildrenUnmodifiable())
                : List.of();
    }
}
