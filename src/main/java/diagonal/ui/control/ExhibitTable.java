package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.io.sheet.TextSheets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;

/** Draws a {@link Table}. */
final class ExhibitTable extends TableView<Table.Line> {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");

    private static final double ROW = 22;
    private static final double ROOMY_ROW = 30;
    private static final double HEADER = 38;
    private static final double PADDING = 12;
    /** A longer text may be wrapped; a number never is. */
    private static final int LONG_TEXT = 14;

    private final TextRuler ruler = new TextRuler();

    private final Words words;
    private Table table = Table.titled("").build();
    private double wrappedAt;
    private Set<Integer> numeric = Set.of();
    private DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    ExhibitTable(Words words, Consumer<Object> onLink) {
        this.words = words;
        getStyleClass().add("exhibit-table");
        heightProperty().addListener(height -> fit());
        setMinSize(0, 0);
        setPlaceholder(new Label(words.get("report.nothing")));
        widthProperty().addListener(width -> fit());
        Runnable follow = () -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .map(Table.Line::link)
                .ifPresent(onLink);
        setRowFactory(view -> {
            TableRow<Table.Line> row = new TableRow<>() {
                @Override
                protected double computePrefHeight(double width) {
                    return getItem() == null ? rowHeight() : heightOf(getItem());
                }
            };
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
        boolean sameColumns = next.headings().equals(table.headings())
                && next.lines().isEmpty() == table.lines().isEmpty();
        table = next;
        numeric = IntStream.range(0, next.headings().size())
                .filter(next::isNumeric)
                .boxed()
                .collect(Collectors.toSet());
        range = next.lines().stream()
                .flatMap(line -> line.data().stream())
                .mapToDouble(Table.Datum::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (!sameColumns) {
            wrappedAt = 0;
            getColumns().setAll(Lists.tabulate(next.headings().size(), this::column));
        }

        for (int k = 0; k < getColumns().size(); k++) {
            size(getColumns().get(k), k);
        }
        fit();
    }

    /** A constrained table never shows its horizontal scroll bar, so columns beyond the edge would be out of reach. */
    private void fit() {
        boolean fits =
                getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum() < getWidth() - PADDING;
        boolean wraps = getColumns().stream().anyMatch(column -> column.getUserData() != null);
        setColumnResizePolicy(fits ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : UNCONSTRAINED_RESIZE_POLICY);
        setFixedCellSize(wraps ? USE_COMPUTED_SIZE : rowHeight());
        List<Table.Line> lines = inOrder();
        if (!lines.equals(getItems())) {
            getItems().setAll(lines);
        }
        if (wraps && getWidth() != wrappedAt) {
            // Rows are measured again only when they are made again, which is too slow for every new figure.
            wrappedAt = getWidth();
            Platform.runLater(this::refresh);
        }
    }

    /** A total that would be out of sight comes first. */
    private List<Table.Line> inOrder() {
        List<Table.Line> lines = table.lines();
        int last = lines.size() - 1;
        boolean hidden = last > 0
                && getHeight() > 0
                && lines.get(last).total()
                && lines.get(last).data().get(0).text().equals(words.get("term.total"))
                && HEADER + Doubles.of(lines, this::heightOf).sum() > getHeight();
        return hidden ? Lists.prepend(lines.get(last), lines.subList(0, last)) : lines;
    }

    /** A short table spreads out a little in a tall card. */
    private double rowHeight() {
        double share =
                (getHeight() - HEADER - PADDING) / Math.max(1, table.lines().size());
        return Math.max(ROW, Math.min(ROOMY_ROW, Math.floor(share)));
    }

    /** The height at which every row shows. */
    double fullHeight() {
        DoubleStream heights = table.lines().stream().limit(60).mapToDouble(this::heightOf);
        return HEADER
                + PADDING
                + heights.map(height -> Math.max(ROOMY_ROW - 4, height)).sum();
    }

    private double heightOf(Table.Line line) {
        double height = ROW;
        for (int k = 0; k < Math.min(getColumns().size(), line.data().size()); k++) {
            if (getColumns().get(k).getUserData() != null) {
                double room = getColumns().get(k).getWidth() - PADDING;
                height = Math.max(height, 7 + ruler.height(line.data().get(k).text(), room));
            }
        }
        return height;
    }

    /** Numbers are never cut: where they do not fit, the table scrolls. A column of long texts is marked, and wraps. */
    private void size(TableColumn<Table.Line, ?> column, int index) {
        double widest = 0;
        int longest = 0;
        String word = "";
        for (Table.Line line : table.lines()) {
            String text = line.data().get(index).shown(words);
            if (!numeric.contains(index)) {
                word = Stream.concat(Stream.of(word), Stream.of(text.split(" ")))
                        .max(Comparator.comparingInt(String::length))
                        .orElseThrow();
            }
            if (line.total() || text.length() >= longest - 1) {
                widest = Math.max(widest, ruler.width(text, line.total()));
                longest = Math.max(longest, text.length());
            }
        }
        boolean wraps = !numeric.contains(index) && longest > LONG_TEXT;
        column.setUserData(wraps ? true : null);
        // The first column names the row, and gives way last.
        double wrapped = Math.max(
                Math.max(index == 0 ? 130 : 90, 0.3 * Math.min(widest, 600)), Math.min(200, ruler.width(word, false)));
        column.setMinWidth(PADDING
                + Math.max(ruler.onTwoLines(table.headings().get(index)), wraps ? Math.min(widest, wrapped) : widest));
        column.setPrefWidth(Math.max(column.getMinWidth(), PADDING + Math.min(widest, 600)));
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
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected double computePrefHeight(double width) {
                return ROW;
            }

            @Override
            protected void updateItem(Table.@Nullable Datum datum, boolean empty) {
                super.updateItem(datum, empty);
                String text = datum == null ? "" : datum.shown(words);
                setText(text);
                setWrapText(column.getUserData() != null);
                String alignment = numeric.contains(index) ? "numeric" : "text";
                List<String> styles = List.of("cell", "table-cell", alignment, datum == null ? "" : shade(datum));
                if (!styles.equals(getStyleClass())) {
                    getStyleClass().setAll(styles);
                }
            }
        });
        return column;
    }

    private String shade(Table.Datum datum) {
        if (!table.shaded() || !Double.isFinite(datum.value()) || range.getMax() == range.getMin()) {
            return "";
        }
        return Shades.of(Shades.STEPS * (2 * (datum.value() - range.getMin()) / (range.getMax() - range.getMin()) - 1));
    }

    /** With full precision, as Excel pastes it. */
    void copy() {
        List<List<String>> rows = new ArrayList<>(List.of(Lists.map(table.headings(), TextSheets::inert)));
        table.lines()
                .forEach(line -> rows.add(Lists.map(
                        line.data(),
                        datum -> datum.isText()
                                ? TextSheets.inert(datum.text())
                                : words.exact(datum.value() / words.divisor(datum.format())))));
        Styled.copy(TextSheets.toClipboard(rows));
    }
}
