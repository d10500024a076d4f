package diagonal.ui.manual;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.ui.control.Styled;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the Markdown that the manual uses. JavaFX's browser would double the size of the program.
 *
 * @param width that pictures may take
 * @param follow takes the target of a link
 */
record Typesetter(ObservableDoubleValue width, Consumer<String> follow) {
    private static final String ANCHOR = "section-";

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static String plain(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }

    /** The name by which links know a heading, as on GitHub. */
    static String anchor(Node heading) {
        return plain(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .replace(' ', '-');
    }

    static String selector(String anchor) {
        return "#" + ANCHOR + anchor;
    }

    VBox blocks(Node parent) {
        VBox box = new VBox(10);
        children(parent).forEach(child -> box.getChildren().add(block(child)));
        return box;
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            TextFlow flow = Styled.as(flow(heading), "level-" + heading.getLevel());
            flow.setId(ANCHOR + anchor(heading));
            return flow;
        } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
            return listing(
                    node instanceof FencedCodeBlock fenced
                            ? fenced.getLiteral()
                            : ((IndentedCodeBlock) node).getLiteral());
        } else if (node instanceof ListBlock) {
            return list(node);
        }
        return node instanceof TableBlock ? table(node) : flow(node);
    }

    /** In a text area, so that a command can be copied. */
    private static Region listing(String text) {
        TextArea area = Styled.as(new TextArea(text.stripTrailing()), "listing");
        area.setEditable(false);
        area.setPrefRowCount((int) text.lines().count() + 1);
        area.setMinHeight(Region.USE_PREF_SIZE);
        return area;
    }

    private Region list(Node list) {
        VBox box = new VBox(5);
        int number = list instanceof OrderedList ordered ? requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (Node item : children(list)) {
            Label marker = new Label(list instanceof OrderedList ? number++ + "." : "•");
            marker.setMinWidth(26);
            box.getChildren().add(new HBox(marker, Styled.growing(blocks(item))));
        }
        return box;
    }

    /** A column's share of the width grows with the square root of its longest text. */
    private Region table(Node table) {
        List<List<Node>> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(Typesetter::children)
                .toList();
        Doubles sizes = Doubles.tabulate(
                rows.get(0).size(),
                column -> Math.sqrt(rows.stream()
                        .mapToInt(row -> plain(row.get(column)).length())
                        .max()
                        .orElseThrow()));
        GridPane grid = new GridPane();
        for (int column = 0; column < sizes.size(); column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * sizes.get(column) / sizes.sum());
            grid.getColumnConstraints().add(share);
            for (int row = 0; row < rows.size(); row++) {
                grid.add(Styled.as(flow(rows.get(row).get(column)), row == 0 ? "head" : "entry"), column, row);
            }
        }
        return grid;
    }

    private TextFlow flow(Node parent) {
        TextFlow flow = new TextFlow();
        inline(flow, parent, "plain", null);
        return flow;
    }

    private void inline(TextFlow flow, Node parent, String style, @Nullable String target) {
        for (Node node : children(parent)) {
            if (node instanceof org.commonmark.node.Text text) {
                flow.getChildren().add(words(text.getLiteral(), style, target));
            } else if (node instanceof Code code) {
                flow.getChildren().add(words(code.getLiteral(), "code", target));
            } else if (node instanceof SoftLineBreak) {
                flow.getChildren().add(words(" ", style, target));
            } else if (node instanceof org.commonmark.node.Image image) {
                flow.getChildren().add(picture(image));
            } else {
                String inner =
                        node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : style;
                // Links that leave the manual lead into the source, which an installed program does not have.
                String destination =
                        node instanceof Link link && !link.getDestination().contains("/")
                                ? link.getDestination()
                                : target;
                inline(flow, node, inner, destination);
            }
        }
    }

    private ImageView picture(org.commonmark.node.Image image) {
        URL file = requireNonNull(Chapter.class.getResource(Chapter.FOLDER + image.getDestination()));
        ImageView picture = new ImageView(file.toExternalForm());
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(Bindings.min(width, picture.getImage().getWidth()));
        picture.setAccessibleText(plain(image));
        return picture;
    }

    private Text words(String literal, String style, @Nullable String target) {
        Text text = Styled.as(new Text(literal), "prose", style);
        if (target != null) {
            text.getStyleClass().add("link");
            text.setOnMouseClicked(event -> follow.accept(target));
        }
        return text;
    }
}
