package diagonal.ui.control;

import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.io.sheet.TextSheets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;

/** Draws a {@link Table}. */
final class ExhibitTable extends TableView<Table.Line> {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final int SHADES = 4;
    /** How much wider headings and totals are than plain text. */
    private static final double BOLD = 1.15;

    private final Words words;
    private Table table = Table.titled("").build();
    private DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    ExhibitTable(Words words, Consumer<Object> onLink) {
        this.words = words;
        getStyleClass().add("exhibit-table");
        setFixedCellSize(22);
        setMinSize(0, 0);
        setPlaceholder(new Label(words.get("report.nothing")));
        widthProperty().addListener(width -> fit());
        Runnable follow = () -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .map(Table.Line::link)
                .ifPresent(onLink);
        setRowFactory(view -> {
            TableRow<Table.Line> row = new TableRow<>();
            row.itemProperty()
                    .addListener(
                            (property, old, line) -> row.pseudoClassStateChanged(TOTAL, line != null && line.total()));
            row.setOnMouseClicked(event -> {
                if (!row.isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    follow.run();
                }
            });
            return row;
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                follow.run();
            } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
    }

    void show(Table next) {
        boolean sameColumns = next.headings().equals(table.headings());
        table = next;
        range = next.lines().stream()
                .flatMap(line -> line.data().stream())
                .mapToDouble(Table.Datum::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (!sameColumns) {
            getColumns()
                    .setAll(IntStream.range(0, next.headings().size())
                            .mapToObj(this::column)
                            .toList());
        }
        getItems().setAll(next.lines());
        for (int k = 0; k < getColumns().size(); k++) {
            size(getColumns().get(k), k);
        }
        fit();
    }

    /** A constrained table never shows its horizontal scroll bar, so columns beyond the edge would be out of reach. */
    private void fit() {
        boolean fits =
                getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum() < getWidth();
        setColumnResizePolicy(fits ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : UNCONSTRAINED_RESIZE_POLICY);
    }

    /** Numbers are never cut: where they do not fit, the table scrolls. Long texts give way, and show in a tooltip. */
    private void size(TableColumn<Table.Line, ?> column, int index) {
        double letters = table.lines().stream()
                .mapToDouble(line -> line.data().get(index).shown(words).length() * (line.total() ? BOLD : 1))
                .max()
                .orElse(0);
        int word = Stream.of(table.headings().get(index).split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double needed = 14
                + 6.8
                        * Math.max(
                                Math.min(letters, 34),
                                Math.max(
                                        BOLD * word, table.headings().get(index).length() * 0.55));
        column.setMinWidth(needed);
        column.setPrefWidth(Math.max(needed, 14 + 6.8 * Math.min(letters, 90)));
    }

    private TableColumn<Table.Line, Table.Datum> column(int index) {
        TableColumn<Table.Line, Table.Datum> column = new TableColumn<>();
        Label heading =
                Styled.label(table.headings().get(index), table.isNumeric(index) ? "numeric-heading" : "text-heading");
        heading.setWrapText(true);
        heading.prefWidthProperty().bind(column.widthProperty().subtract(10));
        column.setGraphic(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(
                index < cell.getValue().data().size() ? cell.getValue().data().get(index) : Table.Datum.BLANK));
        boolean numeric = table.isNumeric(index);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(Table.@Nullable Datum datum, boolean empty) {
                super.updateItem(datum, empty);
                String text = datum == null ? "" : datum.shown(words);
                setText(text);
                setTooltip(text.length() > 30 ? new Tooltip(text) : null);
                getStyleClass()
                        .setAll("cell", "table-cell", numeric ? "numeric" : "text", datum == null ? "" : shade(datum));
            }
        });
        return column;
    }

    private String shade(Table.Datum datum) {
        if (!table.shaded() || !Double.isFinite(datum.value()) || range.getMax() == range.getMin()) {
            return "";
        }
        long level =
                Math.round(2 * SHADES * (datum.value() - range.getMin()) / (range.getMax() - range.getMin())) - SHADES;
        return (level < 0 ? "down-" : "up-") + Math.abs(level);
    }

    /** With full precision, as Excel pastes it. */
    void copy() {
        List<List<String>> rows = new ArrayList<>(
                List.of(table.headings().stream().map(TextSheets::inert).toList()));
        table.lines()
                .forEach(line -> rows.add(line.data().stream()
                        .map(datum -> datum.isText() ? TextSheets.inert(datum.text()) : words.exact(datum.value()))
                        .toList()));
        Styled.copy(TextSheets.toClipboard(rows));
    }
}
