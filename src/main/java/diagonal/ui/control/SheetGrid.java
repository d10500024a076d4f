package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Words;
import diagonal.io.importing.text.NumberText;
import diagonal.io.sheet.TextSheets;
import diagonal.study.source.CellRange;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.session.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellBase;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.jspecify.annotations.Nullable;

/** A ControlsFX spreadsheet that behaves as Excel does: arrows, type to edit, and ranges copied and pasted as tab-separated text. */
public final class SheetGrid extends VBox {
    private static final double ROW_HEIGHT = 20;
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    /** A text typed or pasted into a cell. */
    public record Typed(Object subject, String text) {}

    private final Words words;
    private final SpreadsheetView view;
    private final TextRuler ruler = new TextRuler();
    private final GridTools tools;
    private final HeatMap map;
    private Consumer<Object> onCursor = subject -> {};
    private final Label detail = Styled.label("", "grid-detail");
    private final ContextMenu menu = new ContextMenu();
    private final CellEditing type =
            new CellEditing(() -> focused().raw(), text -> typed(row(), column(), text), this::moveOn);
    private final Map<KeyCode, Consumer<List<Object>>> keys = new EnumMap<>(KeyCode.class);
    private GridContent content = GridContent.EMPTY;
    private String hint = "";
    private Consumer<List<Typed>> onTyped = entries -> {};
    private Runnable beforeRange = () -> {};
    private Consumer<Object> onClick = subject -> {};
    private Function<List<Object>, List<MenuItem>> actions = subjects -> List.of();
    private @Nullable Object wanted;
    private boolean typesOverSelection;

    /** As it was at the last key, since starting an edit narrows it to one cell. */
    private Optional<CellRange> typedOver = Optional.empty();

    public SheetGrid(Words words) {
        this.words = words;
        view = new SpreadsheetView(new GridBase(0, 0));
        view.setContextMenu(null);

        // Drawn with no cell, the library's view can cost the window the next frame.
        view.setVisible(false);
        view.setMinSize(0, 0);
        view.setPrefSize(0, 0);
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        view.addEventFilter(MouseEvent.MOUSE_MOVED, event -> cellUnder(event).ifPresent(this::explain));
        view.addEventFilter(MouseEvent.MOUSE_EXITED, event -> explain(focused()));
        view.addEventFilter(MouseEvent.MOUSE_CLICKED, this::clicked);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            menu.hide();
            if (view.getEditingCell() == null) {
                typedOver = Optional.empty();
            }
        });
        view.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            if (view.getEditingCell() == null) {
                showMenu(new Point2D(event.getScreenX(), event.getScreenY()));
                event.consume();
            }
        });
        view.getSelectionModel().getSelectedCells().addListener((InvalidationListener)
                cells -> Platform.runLater(this::followSelection));
        // Reached from the keyboard, a grid has no cell for the arrows to start from.
        view.focusWithinProperty().addListener((property, was, focused) -> {
            if (focused && selection().isEmpty() && !content.rows().isEmpty()) {
                view.getSelectionModel().clearAndSelect(0, view.getColumns().get(0));
            }
        });
        detail.setMaxWidth(Double.MAX_VALUE);
        detail.setMinWidth(0);
        detail.setTooltip(new Tooltip());
        detail.getTooltip().textProperty().bind(detail.textProperty());
        tools = new GridTools(words, view);
        map = new HeatMap(words);
        map.setVisible(false);
        tools.fitsAll().addListener(fits -> show(content));
        map.setOnMouseMoved(event -> explain(map.cellAt(event.getX(), event.getY())));
        map.setOnMouseClicked(event -> clickedOnMap(map.cellAt(event.getX(), event.getY()), event.getClickCount()));
        getChildren().addAll(Styled.growing(new StackPane(view, map)), new HBox(Styled.growing(detail), tools));
        getStyleClass().add("sheet-grid");
        setMinSize(0, 0);
    }

    /** Shown under the grid when no cell has anything to say. */
    public void setHint(String text) {
        hint = text;
        detail.setText(text);
        view.setAccessibleHelp(text);
    }

    /** The handler makes one edit of all the entries, or throws a {@link Refusal}. */
    public void onTyped(Consumer<List<Typed>> handler) {
        onTyped = handler;
    }

    /** What is typed then fills the selected range, and not only the cell with the cursor. */
    public void typeOverSelection() {
        typesOverSelection = true;
    }

    /** The check throws a {@link Refusal} where a block of cells must not be pasted. */
    public void beforePastingRange(Runnable check) {
        beforeRange = check;
    }

    /** Told the subject of the cell that the cursor moves to. */
    public void onCursor(Consumer<Object> handler) {
        onCursor = handler;
    }

    public void onEnlarge(Runnable action) {
        tools.onEnlarge(action);
    }

    private void clickedOnMap(Cell cell, int clicks) {
        Object subject = cell.subject();
        if (subject != null) {
            reveal(subject);
            view.requestFocus();
            if (clicks % 2 == 0) {
                attempt(() -> doubleClicked(subject));
            }
        }
    }

    public void onClick(Consumer<Object> handler) {
        onClick = handler;
    }

    /** The handler gets the subjects of the selected cells. A double click on a cell that cannot be edited counts as Space. */
    public void onKey(KeyCode key, Consumer<List<Object>> handler) {
        keys.put(key, handler);
    }

    public void setActions(Function<List<Object>, List<MenuItem>> menuItems) {
        actions = menuItems;
    }

    public GridContent content() {
        return content;
    }

    /** Changes only the cells that differ, which is several times faster than a new grid. */
    public void show(GridContent next) {
        GridContent old = content;
        content = next;
        boolean awaited = wanted != null && !view.isVisible();
        view.setVisible(!next.rows().isEmpty());
        map.setVisible(tools.fitsAll().get());
        map.show(map.isVisible() ? next : GridContent.EMPTY);

        if (!next.rowHeaders().equals(old.rowHeaders()) || !next.columnHeaders().equals(old.columnHeaders())) {
            rebuild();
            old = GridContent.EMPTY;
        }
        for (int column = 0; column < next.columnHeaders().size(); column++) {
            double widest = Doubles.of(
                            List.of(next.columnHeaders().get(column).split("\n")),
                            line -> 0.92 * ruler.width(line, false))
                    .stream()
                    .max()
                    .orElse(0);
            int longest = 0;
            for (int row = 0; row < next.rows().size(); row++) {
                update(view.getGrid().getRows().get(row).get(column), old.at(row, column), next.at(row, column));
                Cell cell = next.at(row, column);
                boolean bold = cell.styles().contains("selection")
                        || cell.styles().contains("picked")
                        || cell.styles().contains("latest");
                if (bold || cell.text().length() >= longest) {
                    longest = Math.max(longest, cell.text().length());
                    widest = Math.max(widest, Math.min(260, ruler.width(cell.text(), bold)));
                }
            }
            // Odd widths, since the library ignores one of exactly 80.
            double width = Math.max(39, 11 + 2 * Math.ceil(widest / 2));
            if (old.rows().isEmpty() || width > view.getColumns().get(column).getWidth()) {
                view.getColumns().get(column).setPrefWidth(width);
            }
        }
        if (awaited) {
            view.requestFocus();
        }
        if (wanted != null) {
            reveal(wanted);
            wanted = null;
        }
        if (!detail.getPseudoClassStates().contains(REFUSED)) {
            explain(focused());
        }
    }

    private static void update(SpreadsheetCell target, Cell old, Cell next) {
        if (!next.text().equals(target.getItem())) {
            target.setEditable(true);
            target.setItem(next.text());
        }
        target.setEditable(next.editable());
        if (!next.styles().equals(old.styles())) {
            target.getStyleClass().retainAll(Set.of("spreadsheet-cell"));
            Stream.of(next.styles().split(" "))
                    .filter(style -> !style.isEmpty())
                    .forEach(target.getStyleClass()::add);
        }
    }

    private void rebuild() {
        Object selected = focused().subject();
        GridBase grid =
                new GridBase(content.rows().size(), content.columnHeaders().size()) {
                    /** Reached when an editor loses the focus. The text goes to the page, and the cell follows the study. */
                    @Override
                    public void setCellValue(int row, int column, Object value) {
                        typed(row, column, String.valueOf(value));
                    }
                };
        List<ObservableList<SpreadsheetCell>> rows = new ArrayList<>();
        for (int row = 0; row < content.rows().size(); row++) {
            ObservableList<SpreadsheetCell> cells = FXCollections.observableArrayList();
            for (int column = 0; column < content.columnHeaders().size(); column++) {
                SpreadsheetCell cell = new SpreadsheetCellBase(row, column, 1, 1, type);
                cell.getStyleClass().add("blank");
                cells.add(cell);
            }
            rows.add(cells);
        }
        grid.setRows(rows);
        grid.setRowHeightCallback(row -> ROW_HEIGHT);
        grid.getRowHeaders().setAll(content.rowHeaders());
        grid.getColumnHeaders().setAll(content.columnHeaders());
        view.setRowHeaderWidth(Math.max(
                44,
                14
                        + 0.94
                                * Doubles.of(content.rowHeaders(), header -> ruler.width(header, false)).stream()
                                        .max()
                                        .orElse(0)));
        view.setGrid(grid);
        // While rows may be frozen, the library builds a menu for each row header at every layout.
        view.setFixingRowsAllowed(true);
        view.getFixedRows()
                .setAll(IntStream.range(0, content.frozenRows()).boxed().toList());
        view.setFixingRowsAllowed(false);
        wanted = wanted != null ? wanted : selected;
    }

    private int row() {
        return view.getSelectionModel().getFocusedCell().getRow();
    }

    private int column() {
        return view.getSelectionModel().getFocusedCell().getColumn();
    }

    private Cell focused() {
        return view.getSelectionModel().getFocusedCell() == null ? Cell.BLANK : content.at(row(), column());
    }

    public Optional<CellRange> selection() {
        IntSummaryStatistics rows = view.getSelectionModel().getSelectedCells().stream()
                .mapToInt(cell -> cell.getRow())
                .summaryStatistics();
        IntSummaryStatistics columns = view.getSelectionModel().getSelectedCells().stream()
                .mapToInt(cell -> cell.getColumn())
                .summaryStatistics();
        return rows.getCount() == 0 || columns.getMin() < 0
                ? Optional.empty()
                : Optional.of(new CellRange(rows.getMin(), columns.getMin(), rows.getMax(), columns.getMax()));
    }

    public List<Object> selectedSubjects() {
        return view.getSelectionModel().getSelectedCells().stream()
                .map(cell -> content.at(cell.getRow(), cell.getColumn()).subject())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Selects the cell of a subject, now and when the next content arrives. */
    public void goTo(Object subject) {
        wanted = subject;
        reveal(subject);
        view.requestFocus();
    }

    private void reveal(Object subject) {
        for (int row = 0; row < content.rows().size(); row++) {
            for (int column = 0; column < content.columnHeaders().size(); column++) {
                if (subject.equals(content.at(row, column).subject())) {
                    view.getSelectionModel()
                            .clearAndSelect(row, view.getColumns().get(column));
                    scrollTo(row, column);
                    return;
                }
            }
        }
    }

    /** Leaves a few rows and columns before the cell, where its labels are. */
    public void scrollTo(int row, int column) {
        if (view.getScene() != null
                && row < content.rows().size()
                && column < content.columnHeaders().size()) {
            view.applyCss();
            view.layout();
            view.scrollToRow(Math.max(0, row - 4));
            view.scrollToColumnIndex(Math.max(0, column - 3));
        }
    }

    private void followSelection() {
        if (view.getEditingCell() == null) {
            explain(focused());
            Optional.ofNullable(focused().subject()).ifPresent(onCursor);
        }
    }

    private void explain(Cell cell) {
        if (view.getEditingCell() == null) {
            String text = cell.detail().get();
            detail.pseudoClassStateChanged(REFUSED, false);
            detail.setText(!text.isEmpty() ? text : map.isVisible() ? words.get("diagnostics.shades") : hint);
        }
    }

    /** Runs an edit, and shows a refusal under the grid. */
    public boolean attempt(Runnable edit) {
        String message = Refusal.attempt(edit);
        detail.pseudoClassStateChanged(REFUSED, !message.isEmpty());
        detail.setText(message.isEmpty() ? hint : message);
        return message.isEmpty();
    }

    private boolean typed(int row, int column, String text) {
        CellRange cell = new CellRange(row, column, row, column);
        return fill(typedOver.filter(cell::overlaps).orElse(cell), text);
    }

    private boolean fill(CellRange range, String text) {
        return enter(
                range.top(),
                range.left(),
                Collections.nCopies(range.height(), Collections.nCopies(range.width(), text)));
    }

    /** All or nothing. Cells that would not change are passed over, so pasting back what was copied is no edit. */
    private boolean enter(int top, int left, List<List<String>> texts) {
        return attempt(() -> {
            List<Typed> entries = new ArrayList<>();
            for (int i = 0; i < texts.size(); i++) {
                for (int j = 0; j < texts.get(i).size(); j++) {
                    Cell cell = content.at(top + i, left + j);
                    String text = texts.get(i).get(j).strip();
                    boolean filler = texts.size() * texts.get(i).size() > 1
                            && (text.isEmpty() || (!cell.editable() && NumberText.value(text, '.') == 0));
                    if (text.equals(cell.raw()) || filler) {
                        continue;
                    } else if (!cell.editable() || cell.subject() == null) {
                        throw new Refusal(words.get("grid.not-editable", text, i + 1, j + 1));
                    }
                    entries.add(new Typed(cell.subject(), text));
                }
            }
            if (!entries.isEmpty()) {
                onTyped.accept(entries);
            }
        });
    }

    private void moveOn(KeyEvent key) {
        int back = key.isShiftDown() || key.getCode() == KeyCode.UP ? -1 : 1;
        int row = row() + (key.getCode() == KeyCode.TAB || key.getCode() == KeyCode.ESCAPE ? 0 : back);
        int column = column() + (key.getCode() == KeyCode.TAB ? back : 0);
        if (row >= 0
                && row < content.rows().size()
                && column >= 0
                && column < content.columnHeaders().size()) {
            view.getSelectionModel().clearAndSelect(row, view.getColumns().get(column));
            keepInSight();
        }
        view.requestFocus();
    }

    /** The library lets the keys move the selection out of sight, below the last row on show or under the frozen ones. */
    private void keepInSight() {
        if (selection().isPresent() && view.lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            double bar = Lists.only(ScrollBar.class, rows.lookupAll(".scroll-bar")).stream()
                    .filter(one -> one.isVisible() && one.getOrientation() == Orientation.HORIZONTAL)
                    .mapToDouble(ScrollBar::getHeight)
                    .max()
                    .orElse(0);
            double hidden = content.rows().size() * ROW_HEIGHT - (rows.getHeight() - bar);
            double latest = (row() - content.frozenRows()) * ROW_HEIGHT;
            double earliest = (row() + 1) * ROW_HEIGHT - (rows.getHeight() - bar);
            if (hidden > 0 && latest >= 0) {
                rows.setPosition(Math.min(
                        1, Math.max(earliest, Math.min(latest, rows.getPosition() * hidden)) / hidden));
            }
        }
    }

    private void pressed(KeyEvent event) {
        if (view.getEditingCell() != null) {
            return;
        }
        typedOver = selection()
                .filter(range -> typesOverSelection
                        && range.height() * range.width()
                                == view.getSelectionModel().getSelectedCells().size());
        if (event.getCode().isNavigationKey()) {
            Platform.runLater(this::keepInSight);
        }
        // The key marked Delete on a Mac is a backspace.
        Consumer<List<Object>> handler = event.isShortcutDown() || event.isAltDown()
                ? null
                : keys.get(event.getCode() == KeyCode.BACK_SPACE ? KeyCode.DELETE : event.getCode());
        if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copy();
        } else if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.V) {
            paste();
        } else if (event.isShiftDown() && event.getCode() == KeyCode.F10) {
            // Only Windows turns these keys into a request for the menu.
            showMenu(view.localToScreen(view.getWidth() / 3, view.getHeight() / 3));
        } else if (handler != null) {
            attempt(() -> handler.accept(selectedSubjects()));
        } else if (event.getCode() != KeyCode.DELETE) {
            return;
        }
        event.consume();
    }

    private Optional<Cell> cellUnder(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode();
                node != null && !node.equals(view);
                node = node.getParent()) {
            if (node instanceof TableCell<?, ?> cell && cell.getItem() instanceof SpreadsheetCell item) {
                return Optional.of(content.at(item.getRow(), item.getColumn()));
            }
        }
        return Optional.empty();
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY
                && event.isStillSincePress()
                && !event.isShiftDown()
                && !event.isShortcutDown()) {
            Consumer<Object> action = event.getClickCount() % 2 == 0 ? this::doubleClicked : onClick;
            cellUnder(event)
                    .filter(cell -> !cell.editable())
                    .map(Cell::subject)
                    .ifPresent(subject -> attempt(() -> action.accept(subject)));
        }
    }

    private void doubleClicked(Object subject) {
        keys.getOrDefault(KeyCode.SPACE, subjects -> {}).accept(List.of(subject));
    }

    private void showMenu(Point2D onScreen) {
        menu.getItems().setAll(actions.apply(selectedSubjects()));
        menu.getItems().forEach(this::showingRefusal);
        if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems()
                .addAll(
                        Styled.item(words.get("action.copy"), this::copy),
                        Styled.item(words.get("grid.copy-all"), this::copyAll),
                        Styled.item(words.get("action.paste"), this::paste));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(tools.items());
        menu.show(view, onScreen.getX(), onScreen.getY());
    }

    private void showingRefusal(MenuItem item) {
        EventHandler<ActionEvent> action = item.getOnAction();
        if (item instanceof Menu choices) {
            choices.getItems().forEach(this::showingRefusal);
        } else if (action != null) {
            item.setOnAction(event -> attempt(() -> action.handle(event)));
        }
    }

    private List<String> raw(int row, int left, int right) {
        return IntStream.rangeClosed(left, right)
                .mapToObj(column -> content.at(row, column).raw())
                .toList();
    }

    private void copy() {
        selection().ifPresent(range -> {
            IntFunction<List<String>> row = k -> raw(range.top() + k, range.left(), range.right());
            Styled.copy(TextSheets.toClipboard(Lists.tabulate(range.height(), row)));
        });
    }

    private void copyAll() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(""),
                        content.columnHeaders().stream().map(header -> TextSheets.inert(header.replace('\n', ' '))))
                .toList());
        for (int row = 0; row < content.rows().size(); row++) {
            rows.add(Lists.prepend(
                    TextSheets.inert(content.rowHeaders().get(row)),
                    raw(row, 0, content.columnHeaders().size() - 1)));
        }
        Styled.copy(TextSheets.toClipboard(rows));
    }

    /** One value fills the whole selection, as in Excel. */
    private void paste() {
        List<List<String>> texts = TextSheets.fromClipboard(Styled.clipboardText());
        selection().filter(range -> !texts.isEmpty()).ifPresent(range -> {
            List<String> first = texts.get(0);
            if (texts.size() == 1 && first.size() == 1) {
                fill(range, first.get(0));
            } else if (attempt(beforeRange)) {
                enter(range.top(), range.left(), texts);
            }
        });
    }
}
