package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.TableImporter;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.sheet.Sheet;
import diagonal.study.Study;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Assumption;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the sheet with the blocks found on it and how each was read. Nothing enters the study until the analyst agrees. */
public final class ImportDialog {
    private static final double TALLEST_LIST = 130;
    private static final double LIST_WIDTH = 230;

    /** Wide enough for a field to say "As found: 31 Dec 2025". */
    private static final double FIELD_WIDTH = 172;

    private final Prompts prompts;
    private final Words words;
    private final ImportModel model;
    private final Study study;
    private final ListView<Candidate> list;
    private final ComboBox<Sheet> sheets = Form.comboBox(Sheet::name);
    private final SheetGrid grid;
    private final Form form;
    private final ColumnsPane columns;
    private final ResultPane result;
    private final AssumptionList assumptions;
    private final CheckBox wholeSheet;
    private final HBox rangeButtons = new HBox(6);
    private final Label verdict = Styled.paragraph("field-error");
    private final Label tally = Styled.paragraph("form-remark");
    private SheetPreview preview;

    public ImportDialog(Prompts prompts, Jobs jobs, Importer importer, List<Candidate> proposed, Study study) {
        this.prompts = prompts;
        this.words = prompts.words();
        // A name that is taken gets a number, so that nothing is replaced unless the analyst says so.
        this.model = new ImportModel(
                jobs,
                importer,
                proposed,
                all -> Lists.map(all, one -> one.withSegment(Study.unusedName(one.segment(), study.segmentNames()))));
        this.study = study;
        this.list = new ListView<>(model.candidates());
        this.grid = new SheetGrid(words);
        this.form = new Form(words);
        this.columns = new ColumnsPane(words, model);
        this.result = new ResultPane(words);
        this.assumptions = new AssumptionList(words);
        this.wholeSheet = new CheckBox(words.get("import.whole-sheet"));
        this.preview = SheetPreview.around(importer.book().sheets().get(0), new CellRange(0, 0, 0, 0));
    }

    /** The study with the chosen blocks in it, unless the analyst cancels. */
    public Optional<Study> ask() {
        form.when(
                () -> model.current().isPresent(),
                new ReadingFields(form, model, study.segmentNames(), new TableFields(form, model))::add);
        ScrollPane scroller = Styled.growing(new ScrollPane(form));
        scroller.setFitToWidth(true);
        VBox fields = Styled.as(new VBox(scroller, form.helpLine()), "assumptions");
        form.setControlWidth(FIELD_WIDTH);
        fields.getStyleClass().add("import-fields");
        HBox content = new HBox(10, blocks(), Styled.growing(sheet()), fields);
        prompts.sizeLarge(content);
        ButtonType accept = prompts.button("import.accept", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                prompts.dialog(words.get("import.dialog", model.book().name()), content, accept, prompts.cancel());
        Node button = dialog.getDialogPane().lookupButton(accept);
        button.setId("import-accept");
        Runnable changed = () -> {
            Result<Study> outcome = outcome();
            button.setDisable(!outcome.succeeded());
            Optional<Notice> problem =
                    model.candidates().isEmpty() ? Optional.of(model.importer().whyNothing()) : outcome.problem();
            verdict.setText(
                    model.lastAnswerRefused()
                            ? words.get("import.columns-needed")
                            : problem.map(words::name).orElse(replaced()));
            if (model.candidates().stream().noneMatch(ImportModel::isBeingRead)) {
                assumptions.show(Lists.map(ImportPlan.assumptions(model.candidates()), Assumption::notice));
            }
            long segments = model.candidates().stream()
                    .filter(Candidate::selected)
                    .map(Candidate::segment)
                    .distinct()
                    .count();
            List<String> unused = words.names(model.importer().unused());
            tally.setText(String.join(
                    " ", segments > 1 ? Lists.prepend(words.get("import.segments", (int) segments), unused) : unused));
            showCurrent();
        };
        model.candidates().addListener((InvalidationListener) all -> changed.run());
        model.index().addListener(index -> showCurrent());
        changed.run();
        dialog.setOnShown(event -> Platform.runLater(this::scrollToBlock));
        return dialog.showAndWait()
                .filter(accept::equals)
                .flatMap(pressed -> outcome().toOptional());
    }

    private Result<Study> outcome() {
        Predicate<AssumedReading> ticked =
                assumed -> assumed.file().equals(model.book().name())
                        && assumptions.isConfirmed(assumed.assumption().notice());
        return ImportPlan.apply(study, model.book(), model.candidates()).map(imported -> imported.confirming(ticked));
    }

    /** Importing over existing data is allowed, and said. */
    private String replaced() {
        Predicate<Candidate> replacing = one -> study.segmentNamed(one.segment().strip())
                .filter(one::replacesIn)
                .isPresent();
        return Lists.first(model.candidates(), one -> one.selected() && replacing.test(one))
                .map(one -> words.get("import.replaces", one.role(), one.segment()))
                .orElse("");
    }

    private Node blocks() {
        list.setId("import-blocks");
        list.setCellFactory(view -> new BlockCell());
        list.setPlaceholder(Styled.label(words.get("import.none-found"), "remark"));
        list.getSelectionModel().select(0);
        list.getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            if (index.intValue() >= 0) {
                model.index().set(index.intValue());
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE && model.current().isPresent()) {
                model.candidate().change("", one -> one.withSelected(!one.selected()));
            }
        });
        VBox box = new VBox(
                6, Styled.label(words.get("import.blocks"), "form-heading"), Styled.growing(list), tally, verdict);
        box.setMinWidth(LIST_WIDTH);
        box.setMaxWidth(LIST_WIDTH);
        return box;
    }

    private Node sheet() {
        sheets.getItems().setAll(model.book().sheets());
        sheets.setAccessibleText(words.get("import.sheet"));
        sheets.valueProperty().addListener((property, old, sheet) -> {
            if (!sheet.equals(preview.sheet())) {
                preview = SheetPreview.around(sheet, new CellRange(0, 0, 0, 0));
                paint();
            }
        });
        grid.setId("grid-sheet");
        grid.setHint(words.get("import.hint"));
        Button use = form.button(
                "import.use-range",
                () -> withSelection(model.current().isPresent() ? model::useRange : model::addRange));
        Button add = form.button("import.add-range", () -> withSelection(model::addRange));
        rangeButtons.getChildren().setAll(use, add);
        wholeSheet.setOnAction(event -> showCurrent());
        HBox tools = Styled.as(new HBox(10, sheets, wholeSheet, Styled.spring(), rangeButtons), "field-row");
        StackPane source = new StackPane(grid, columns);
        source.setMinSize(0, 0);
        VBox pane = new VBox(6, tools, Styled.growing(Styled.stacked(0.5, source, result)), scrolling(assumptions));
        pane.setMinWidth(0);
        return pane;
    }

    /** A long list scrolls, so that the triangle stays in view. */
    private static Node scrolling(AssumptionList list) {
        ScrollPane scroller = new ScrollPane(list) {
            @Override
            protected double computePrefHeight(double width) {
                return Math.min(TALLEST_LIST, list.prefHeight(Math.max(getWidth(), 600)) + 2);
            }
        };
        scroller.setFitToWidth(true);
        scroller.setMinHeight(Region.USE_PREF_SIZE);
        scroller.visibleProperty().bind(list.visibleProperty());
        scroller.managedProperty().bind(list.visibleProperty());
        list.getChildren().addListener((InvalidationListener) changed -> Platform.runLater(scroller::requestLayout));
        return scroller;
    }

    private void withSelection(BiConsumer<Sheet, CellRange> action) {
        grid.attempt(() -> {
            CellRange selected = grid.selection()
                    .filter(range -> range.width() * range.height() > 1)
                    .orElseThrow(() -> new Refusal(words.get("import.hint")));
            action.accept(preview.sheet(), preview.onSheet(selected));
        });
    }

    private void showCurrent() {
        form.refresh();
        result.show(model.current(), words.get("import.hint"));
        Optional<TablePlan> table = model.current()
                .flatMap(one -> model.importer().table(one.reading()))
                .map(TableImporter::plan);
        boolean byColumns = table.isPresent() && !wholeSheet.isSelected();
        table.ifPresent(columns::show);
        Styled.show(wholeSheet, table.isPresent());
        columns.setVisible(byColumns);
        grid.setVisible(!byColumns);
        Styled.show(rangeButtons, !byColumns);
        Styled.show(sheets, !byColumns);
        model.current().map(Candidate::reading).ifPresent(reading -> {
            Sheet sheet = model.book().sheet(reading.sheet()).orElseThrow();
            preview = SheetPreview.around(sheet, reading.layout().range());
        });
        sheets.setValue(preview.sheet());
        paint();
        scrollToBlock();
        Platform.runLater(() -> list.getSelectionModel().select(model.index().get()));
    }

    private void paint() {
        Function<Stream<Candidate>, List<CellRange>> ranges = blocks -> blocks.map(Candidate::reading)
                .filter(reading -> reading.sheet().equals(preview.sheet().name()))
                .map(reading -> reading.layout().range())
                .filter(preview.window()::overlaps)
                .distinct()
                .toList();
        grid.show(preview.content(
                words, ranges.apply(model.current().stream()), ranges.apply(model.candidates().stream())));
    }

    private void scrollToBlock() {
        CellRange window = preview.window();
        model.current()
                .map(one -> one.reading().layout().range())
                .ifPresent(range -> grid.scrollTo(range.top() - window.top(), range.left() - window.left()));
    }

    private final class BlockCell extends ListCell<Candidate> {
        @Override
        protected void updateItem(@Nullable Candidate block, boolean empty) {
            super.updateItem(block, empty);
            setPrefWidth(0);
            if (block == null) {
                setGraphic(null);
                return;
            }
            CheckBox chosen = new CheckBox();
            chosen.setSelected(block.selected());
            chosen.setFocusTraversable(false);
            chosen.setOnAction(event -> model.candidates().set(getIndex(), block.withSelected(chosen.isSelected())));
            Reading reading = block.reading();
            String obstacle = ImportModel.isBeingRead(block)
                    ? "job.reading"
                    : block.isPromising() ? "import.question" : "import.unreadable";
            String state = block.problem().isEmpty() ? words.amount(block.total()) : words.get(obstacle);
            String role = words.name(block.role());
            String title = block.segment() + (reading.layout() instanceof Layout.Rows ? "" : " · " + role);
            String place = reading.layout() instanceof Layout.Rows rows
                    ? role + " ("
                            + model.importer()
                                    .table(reading)
                                    .map(table -> table.plan().nameOf(rows))
                                    .orElse(rows.amount())
                            + ")"
                    : reading.address();
            VBox lines = new VBox(
                    Styled.label(title, "card-title"),
                    Styled.label(place, "card-note"),
                    Styled.label(state, block.problem().isEmpty() ? "card-note" : "field-error"));
            setGraphic(Styled.as(new HBox(chosen, lines), "field-row"));
        }
    }
}
