package diagonal.ui.importing;

import static java.util.Objects.requireNonNull;

import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ColumnMapping;
import diagonal.io.importing.ColumnRole;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** For a long table or a ledger: what each of its columns holds, and its totals against the accounts. */
record TableFields(Form form, ImportModel model, Prompts prompts) {
    void add() {
        form.heading("import.table");
        form.remark(this::splitting);
        form.action("import.columns", this::mapColumns);
        form.when(() -> model.candidate().get().isTriangle(), () -> {
            form.typed(
                    "import.control",
                    Values.number(Range.AMOUNT).optional(),
                    model.answer(
                            reading -> Optional.ofNullable(reading.control()),
                            (reading, total) -> reading.withControl(total.orElse(null)),
                            false));
            form.remark(this::totals);
        });
    }

    boolean isLedger() {
        return model.reading().get().layout() instanceof Layout.Rows rows && rows.ledger() != null;
    }

    private String splitting() {
        Layout.Rows rows = (Layout.Rows) model.reading().get().layout();
        Words words = form.words();
        String kind = words.get(isLedger() ? "import.is-ledger" : "import.is-table", rows.origin(), rows.development());
        return rows.filter().isEmpty()
                ? kind
                : kind + " "
                        + words.get(
                                "import.split-by",
                                String.join(", ", rows.filter().keySet()));
    }

    private String totals() {
        Words words = form.words();
        Reading reading = model.reading().get();
        Double control = reading.control();
        double read = model.column()
                .mapToObj(model.candidates()::get)
                .filter(Candidate::selected)
                .mapToDouble(Candidate::total)
                .sum();
        String text = words.get(
                "import.column-total",
                ((Layout.Rows) reading.layout()).amount(),
                words.format(read, Format.SMALL_AMOUNT));
        return control == null
                ? text
                : text + " "
                        + words.get(
                                "notice.at-place",
                                words.get("import.difference"),
                                words.format(read - control, Format.SMALL_AMOUNT));
    }

    /** Each column with its first value, and its role. */
    private void mapColumns() {
        Words words = form.words();
        Reading reading = model.reading().get();
        Map<String, ColumnRole> roles = new LinkedHashMap<>(model.importer().roles(reading));
        Map<String, String> examples = model.importer().firstRow(reading);
        GridPane grid = new GridPane();
        grid.setHgap(14);
        grid.setVgap(4);
        ScrollPane scroller = new ScrollPane(grid);
        scroller.setFitToWidth(true);
        scroller.setPrefViewportHeight(Math.min(520, 28 * roles.size()));
        Label lack = Styled.paragraph("field-error");
        ButtonType accept = prompts.button("action.ok", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = prompts.dialog(
                words.get("import.columns-title"), new VBox(8, scroller, lack), accept, prompts.cancel());
        Runnable check = () -> {
            boolean whole = Collections.frequency(roles.values(), ColumnRole.ORIGIN) == 1
                    && Collections.frequency(roles.values(), ColumnRole.DEVELOPMENT) == 1
                    && roles.values().stream().anyMatch(ColumnRole::holdsAmounts);
            lack.setText(whole ? "" : words.get("import.columns-needed"));
            dialog.getDialogPane().lookupButton(accept).setDisable(!whole);
        };
        for (String heading : List.copyOf(roles.keySet())) {
            ComboBox<ColumnRole> box = Form.comboBox(words::name);
            Form.offer(box, List.of(ColumnRole.values()), requireNonNull(roles.get(heading)));
            box.setId("column-" + grid.getRowCount());
            box.setAccessibleText(heading);
            box.valueProperty().addListener((property, old, role) -> {
                roles.put(heading, role);
                check.run();
            });
            grid.addRow(
                    grid.getRowCount(),
                    Styled.label(heading, "card-title"),
                    Styled.label(examples.getOrDefault(heading, ""), "card-note"),
                    box);
        }
        if (dialog.showAndWait().filter(accept::equals).isPresent()) {
            model.remap(new ColumnMapping(roles, null, reading.originGrain(), isLedger() ? reading.step() : null));
        }
    }
}
