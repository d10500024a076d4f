package diagonal.ui.control;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.jspecify.annotations.Nullable;

/** Short ways to make the small nodes that every page uses. */
public final class Styled {
    private Styled() {}

    public static <T extends Node> T as(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return as(new Label(text), styleClasses);
    }

    /** Wraps, and takes no room while it is empty. */
    public static Label paragraph(String... styleClasses) {
        Label label = label("", styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Equal cells that fill their parent, row after row; the last takes what is left of its row. */
    public static GridPane tiled(int columns, Node... cells) {
        GridPane grid = as(new GridPane(), "tiled");
        int rows = (cells.length + columns - 1) / columns;
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints(0, 0, Double.MAX_VALUE);
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        for (int row = 0; row < rows; row++) {
            RowConstraints share = new RowConstraints();
            share.setPercentHeight(100.0 / rows);
            grid.getRowConstraints().add(share);
        }
        for (int k = 0; k < cells.length; k++) {
            grid.add(cells[k], k % columns, k / columns, k == cells.length - 1 ? columns - k % columns : 1, 1);
        }
        return grid;
    }

    public static GridPane row(Node... cells) {
        return tiled(cells.length, cells);
    }

    public static GridPane column(Node... cells) {
        return tiled(1, cells);
    }

    /** Side by side in equal parts, of which a hidden one takes none. */
    public static HBox sharing(Region... cells) {
        for (Region cell : cells) {
            growing(cell).setPrefWidth(1);
        }
        HBox row = new HBox(6, cells);
        row.setMinSize(0, 0);
        return row;
    }

    /** Side by side, the left one taking this share of the width. */
    public static GridPane beside(double share, Node left, Node right) {
        GridPane grid = tiled(2, left, right);
        grid.getColumnConstraints().get(0).setPercentWidth(100 * share);
        grid.getColumnConstraints().get(1).setPercentWidth(100 - 100 * share);
        return grid;
    }

    /** One above the other, with a divider that the analyst can drag. A short table or a remark leaves the rest of its share to the other. */
    public static SplitPane stacked(double share, Node top, Node bottom) {
        SplitPane split = as(new SplitPane(top, bottom), "stacked");
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(share);
        if (top instanceof ExhibitCard card) {
            ObservableDoubleValue below = bottom instanceof ExhibitCard other
                    ? other.usefulHeight()
                    : new SimpleDoubleProperty(Double.POSITIVE_INFINITY);
            InvalidationListener fit = changed -> Platform.runLater(() -> {
                double height = Math.max(1, split.getHeight());
                split.setDividerPositions(Math.min(
                        Math.max(share, 1 - below.get() / height),
                        Math.max(0.18, card.usefulHeight().get() / height)));
            });
            Stream.of(card.usefulHeight(), below, split.heightProperty()).forEach(size -> size.addListener(fit));
        }
        return split;
    }

    /** One node, {@link #stacked} above a row of others. */
    public static SplitPane overRow(double share, Node top, Node... below) {
        return stacked(share, top, row(below));
    }

    /** The first control within a node that Tab would stop at. */
    public static Optional<Node> firstStop(Node node) {
        if (!node.isVisible() || node.isDisabled() || node instanceof MenuButton) {
            return Optional.empty();
        } else if (node.isFocusTraversable() && !(node instanceof SpreadsheetView)) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstStop(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** The node and all that holds it, from the inside out. */
    public static List<Node> lineage(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).toList();
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static String clipboardText() {
        return requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }
}
