package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Words;
import diagonal.io.importing.text.NumberText;
import diagonal.ui.control.GridContent.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import javafx.geometry.Dimension2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.VLineTo;
import javafx.scene.text.Text;

/** A whole grid at a glance. Each cell of the triangle is shaded against its column, and shows its figure where there is room. */
final class HeatMap extends Pane {
    private static final double LINE = 13;
    private static final double LETTER = 5.8;
    private final char decimalMark;
    private GridContent content = GridContent.EMPTY;
    private GridContent drawn = GridContent.EMPTY;
    private Dimension2D drawnAt = new Dimension2D(0, 0);
    private double left;

    HeatMap(Words words) {
        decimalMark = words.decimalMark();
        getStyleClass().add("heat-map");
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    void show(GridContent next) {
        content = next;
        requestLayout();
    }

    Cell cellAt(double x, double y) {
        return content.at((int) Math.floor((y - LINE) / rowHeight()), (int) Math.floor((x - left) / columnWidth()));
    }

    private double rowHeight() {
        return Math.min(28, (getHeight() - LINE) / Math.max(1, content.rows().size()));
    }

    private double columnWidth() {
        return Math.min(
                110, (getWidth() - left) / Math.max(1, content.columnHeaders().size()));
    }

    @Override
    protected void layoutChildren() {
        Dimension2D size = new Dimension2D(getWidth(), getHeight());
        if (!size.equals(drawnAt) || !content.equals(drawn)) {
            drawnAt = size;
            drawn = content;
            draw();
        }
    }

    private void draw() {
        left = 6 + LETTER * longest(content.rowHeaders());
        Map<String, Path> areas = new HashMap<>();
        List<Node> texts = new ArrayList<>();
        double width = columnWidth();
        double height = rowHeight();
        int everyColumn = (int) Math.max(1, Math.ceil((4 + LETTER * longest(content.columnHeaders())) / width));
        for (int j = 0; j < content.columnHeaders().size(); j++) {
            int column = j;
            Doubles values = Doubles.tabulate(
                    content.rows().size(),
                    i -> content.at(i, column).subject() instanceof Place
                            ? NumberText.value(content.at(i, column).raw(), decimalMark)
                            : Double.NaN);
            DoubleFunction<String> shade = Shades.among(values);
            for (int i = 0; i < values.size(); i++) {
                Cell cell = content.at(i, j);
                if (cell.text().isEmpty()) {
                    continue;
                }
                String style = cell.styles().contains("excluded")
                        ? "excluded"
                        : Double.isNaN(values.get(i)) ? "summary" : shade.apply(values.get(i));
                double x = left + j * width;
                double y = LINE + i * height;
                areas.computeIfAbsent(style, name -> Styled.as(new Path(), "heat", name))
                        .getElements()
                        .addAll(
                                new MoveTo(x, y),
                                new HLineTo(x + width - 0.5),
                                new VLineTo(y + height - 0.5),
                                new HLineTo(x),
                                new ClosePath());
                if (height >= LINE - 1 && LETTER * cell.text().length() + 4 <= width) {
                    texts.add(text(cell.text(), x + 2, y + height / 2));
                }
            }
            if (j % everyColumn == 0) {
                texts.add(text(content.columnHeaders().get(j).replace('\n', ' '), left + j * width, LINE / 2));
            }
        }
        for (int i = 0; i < content.rows().size(); i += (int) Math.max(1, Math.ceil((LINE - 1) / height))) {
            texts.add(text(content.rowHeaders().get(i), 3, LINE + (i + 0.5) * height));
        }
        getChildren().setAll(Lists.concat(areas.values(), texts));
        getChildren().forEach(child -> child.setManaged(false));
        applyCss();
    }

    private static int longest(List<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(0);
    }

    private static Text text(String shown, double x, double y) {
        Text text = Styled.as(new Text(x, y, shown), "heat-text");
        text.setTextOrigin(VPos.CENTER);
        return text;
    }
}
