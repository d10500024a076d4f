package diagonal.ui;

import diagonal.core.Lists;
import diagonal.ui.control.SheetGrid;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableRow;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;

/** What a reader would see as broken in a laid-out window. */
final class LayoutFaults {
    private static final Pattern RAW =
            Pattern.compile("NaN|Infinity|\\{\\d}|\\w\\[\\w+=|^[a-z0-9-]{3,}(\\.[a-z][a-z0-9-]{2,})+$");
    private static final double SLACK = 1.5;
    private final Set<String> found = new TreeSet<>();

    static Set<String> in(Node root) {
        LayoutFaults faults = new LayoutFaults();
        faults.visit(root);
        return faults.found;
    }

    private void visit(Node node) {
        if (!node.isVisible()) {
            return;
        }
        if (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            text(labeled);
        }
        if (node instanceof SheetGrid grid) {
            rowLabels(grid);
        }
        if (node instanceof HBox
                || node instanceof VBox
                || node instanceof GridPane
                || node.getClass().getSimpleName().equals("CardHeader")) {
            overlaps((Parent) node);
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(this::visit);
        }
    }

    private void text(Labeled labeled) {
        if (RAW.matcher(labeled.getText()).find() && !labeled.getText().endsWith(".diagonal")) {
            found.add("raw: " + labeled.getText());
        }
        // The line under a grid and the tree's names give way by design, and have their whole in a tooltip.
        boolean mayGiveWay =
                labeled.getTooltip() != null || labeled.getStyleClass().contains("node-name");
        for (Text drawn : Lists.only(Text.class, labeled.getChildrenUnmodifiable())) {
            if (!mayGiveWay
                    && drawn.getStyleClass().contains("text")
                    && !drawn.getText().equals(labeled.getText())
                    && labeled.getWidth() > 0
                    && drawn.getText().endsWith(labeled.getEllipsisString())) {
                found.add("cut: " + labeled.getText() + " " + labeled.getStyleClass());
            }
        }
    }

    private void overlaps(Parent parent) {
        List<Node> children =
                Lists.filter(parent.getChildrenUnmodifiable(), child -> child.isVisible() && child.isManaged());
        for (int k = 0; k < children.size(); k++) {
            for (Node later : children.subList(k + 1, children.size())) {
                Bounds one = children.get(k).localToParent(children.get(k).getLayoutBounds());
                Bounds other = later.localToParent(later.getLayoutBounds());
                if (Math.min(one.getMaxX(), other.getMaxX()) - Math.max(one.getMinX(), other.getMinX()) > SLACK
                        && Math.min(one.getMaxY(), other.getMaxY()) - Math.max(one.getMinY(), other.getMinY())
                                > SLACK) {
                    found.add("overlap: " + children.get(k).getStyleClass() + " and " + later.getStyleClass());
                }
            }
        }
    }

    private void rowLabels(SheetGrid grid) {
        List<Label> labels = Lists.only(Label.class, grid.lookupAll("VerticalHeader > Label"));
        for (TableRow<?> row : Lists.only(TableRow.class, grid.lookupAll(".table-row-cell"))) {
            if (row.isVisible()
                    && row.getParent().isVisible()
                    && !row.isEmpty()
                    && row.getIndex() >= grid.content().frozenRows()
                    && row.getIndex() < grid.content().rows().size()) {
                String header = grid.content().rowHeaders().get(row.getIndex());
                List<Label> own = Lists.filter(labels, label -> header.equals(label.getText()));
                if (!own.isEmpty()
                        && own.stream()
                                .noneMatch(label ->
                                        Math.abs(label.localToScene(0, 0).getY()
                                                        - row.localToScene(0, 0).getY())
                                                < 3)) {
                    found.add("off its row: " + header);
                }
            }
        }
    }
}
