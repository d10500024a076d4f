package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.exhibit.Words;
import diagonal.io.importing.ReadingExhibits;
import diagonal.io.importing.table.RowTypes;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TablePlan;
import diagonal.study.source.ColumnRole;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.control.TextRuler;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;

/** The first rows of a table, with each column's role above it and the meaning of each type of row. All can be changed. */
final class ColumnsPane extends ScrollPane {
    private static final int ROWS_SHOWN = 12;

    private static final double WIDEST_COLUMN = 220;

    /** The arrow and the margins of a list of roles. */
    private static final double ROOM_FOR_ARROW = 44;

    private static final double MARGINS = 22;
    private static final double ROW_OF_ROLES = 28;

    private final TextRuler ruler = new TextRuler();
    private final Words words;
    private final ImportModel model;
    private List<Object> shown = List.of();

    ColumnsPane(Words words, ImportModel model) {
        this.words = words;
        this.model = model;
        setId("import-columns");
        getStyleClass().add("import-columns");
    }

    void show(TablePlan plan) {
        List<Optional<Basis>> bases =
                Lists.map(plan.columns().all(), column -> ReadingExhibits.writtenAs(plan, column, model.candidates()));
        List<Object> state = List.of(plan.columns(), bases, model.refusedAnswers());
        if (!state.equals(shown) && model.candidates().stream().noneMatch(ImportModel::isBeingRead)) {
            shown = state;
            String focused = getScene() == null || getScene().getFocusOwner() == null
                    ? null
                    : getScene().getFocusOwner().getId();
            VBox content = new VBox(10);
            content.getChildren()
                    .setAll(Lists.append(Lists.map(plan.rowTypes(), this::rowTypes), columns(plan, bases)));
            setContent(content);
            Optional.ofNullable(focused).map(id -> content.lookup("#" + id)).ifPresent(Node::requestFocus);
        }
    }

    private Node columns(TablePlan plan, List<Optional<Basis>> bases) {
        GridPane grid = new GridPane();
        int[] rows = plan.columns().rows();
        int count = Math.min(rows.length, ROWS_SHOWN);
        for (int k = 0; k < bases.size(); k++) {
            TableColumn column = plan.columns().all().get(k);
            ColumnRole role = plan.roleOf(column);
            ComboBox<ColumnRole> box = choice(
                    List.of(ColumnRole.values()), role, words::name, chosen -> model.giveRole(plan, column, chosen));
            box.setId("column-" + k);
            box.setAccessibleText(words.get("import.role-of", column.heading()));
            String writtenAs = bases.get(k).map(words::name).orElse("");
            box.setPrefWidth(
                    Math.max(width(column, role, Arrays.copyOf(rows, count)), ruler.width(writtenAs, false) + MARGINS));
            String style = role == ColumnRole.UNUSED ? "unused" : "used";
            Label basis = cell(writtenAs, box, "card-note");
            Styled.show(basis, bases.get(k).isPresent());
            grid.addColumn(k, box, basis, cell(column.heading(), box, "heading", style));
            for (int row = 0; row < count; row++) {
                grid.addColumn(
                        k,
                        cell(
                                plan.columns().asWritten(column).text(rows[row]),
                                box,
                                "value",
                                style,
                                column.isNumeric() ? "number" : "words"));
            }
        }
        grid.setHgap(2);
        grid.getRowConstraints().add(new RowConstraints(ROW_OF_ROLES));
        return grid;
    }

    private double width(TableColumn column, ColumnRole role, int[] rows) {
        double widestValue = Arrays.stream(rows)
                .mapToDouble(row -> ruler.width(column.text(row), false))
                .max()
                .orElse(0);
        double text = Math.max(ruler.width(column.heading(), true), widestValue) + MARGINS;
        return Math.max(ruler.width(words.name(role), false) + ROOM_FOR_ARROW, Math.min(WIDEST_COLUMN, text));
    }

    private static Label cell(String text, Region above, String... styles) {
        Label label = Styled.label(text, styles);
        label.setMnemonicParsing(false);
        label.setPrefWidth(above.getPrefWidth());
        label.setTooltip(text.isEmpty() ? null : new Tooltip(text));
        return label;
    }

    private Node rowTypes(RowTypes types) {
        String heading = types.column().heading();
        FlowPane values = new FlowPane(14, 4);
        values.prefWrapLengthProperty().bind(widthProperty().subtract(30));
        values.maxWidthProperty().bind(values.prefWrapLengthProperty());
        types.meanings().forEach((value, meaning) -> {
            ComboBox<ColumnRole> box = choice(
                    ColumnRole.ofRows(),
                    meaning,
                    new ReadingExhibits(words)::rowMeaning,
                    chosen -> model.answer(model.importer().answers().withMeaning(heading, value, chosen)));
            box.setId("row-type-" + types.column().index() + "-"
                    + values.getChildren().size());
            box.setAccessibleText(value);
            box.setPrefWidth(170);
            values.getChildren()
                    .add(Styled.as(new HBox(6, Styled.label(words.get("term.quoted", value)), box), "field-row"));
        });
        return new VBox(4, Styled.label(words.get("import.rows-of", heading), "card-title"), values);
    }

    private static ComboBox<ColumnRole> choice(
            List<ColumnRole> options,
            ColumnRole current,
            Function<ColumnRole, String> naming,
            Consumer<ColumnRole> chosen) {
        ComboBox<ColumnRole> box = Form.comboBox(naming);
        Form.offer(box, options, current);
        // The arrow keys pass through the choices of an open list, so only the one on which it closes counts.
        Runnable commit = () -> {
            if (box.getValue() != current && !box.isShowing()) {
                Platform.runLater(() -> chosen.accept(box.getValue()));
            }
        };
        box.valueProperty().addListener((property, old, role) -> commit.run());
        box.setOnHidden(event -> commit.run());
        return box;
    }
}
