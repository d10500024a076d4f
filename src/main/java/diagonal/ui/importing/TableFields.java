package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.control.Form;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** For a long table or a ledger: how its rows are gathered, and its totals against the accounts. */
record TableFields(Form form, ImportModel model) {
    void add() {
        form.heading("import.table");
        form.remark(this::splitting);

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
        Map<String, ColumnRole> roles = model.importer()
                .table(model.reading().get())
                .map(table -> table.plan().roles())
                .orElse(Map.of());
        List<String> keys = Lists.filter(rows.filter().keySet(), heading -> roles.get(heading) != ColumnRole.TYPE);
        return keys.isEmpty() ? kind : kind + " " + words.get("import.split-by", String.join(", ", keys));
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
}
