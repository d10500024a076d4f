package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.study.Dataset;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** An empty grid to type or paste a triangle into. */
public final class NewTriangleDialog {
    private final Prompts prompts;
    private final Words words;
    private final Study study;
    private final SheetGrid grid;
    private final Form form;
    /** By row and column, so that amounts stay put while the labels are changed. */
    private final Map<List<Integer>, Double> amounts = new HashMap<>();

    private final ObjectProperty<String> name;
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.PAID);
    private final ObjectProperty<Basis> basis = new SimpleObjectProperty<>(Basis.CUMULATIVE);
    private final ObjectProperty<Origin> first = new SimpleObjectProperty<>(
            Origin.year(LocalDate.now(ZoneId.systemDefault()).getYear() - 9));
    private final ObjectProperty<Integer> origins = new SimpleObjectProperty<>(10);
    private final ObjectProperty<Grain> step = new SimpleObjectProperty<>(Grain.YEAR);

    public NewTriangleDialog(Prompts prompts, Study study) {
        this.prompts = prompts;
        this.words = prompts.words();
        this.study = study;
        this.grid = new SheetGrid(words);
        this.form = new Form(words);
        this.name = new SimpleObjectProperty<>(Study.unusedName(words.get("term.segment"), study.segmentNames()));
    }

    /** The study with the triangle in a new segment, or in the existing one of that name. */
    public Optional<Study> ask() {
        form.text("term.segment", lens(name), false);
        form.choice("import.measure", List.of(Measure.values()), lens(measure));
        form.choice("term.basis", List.of(Basis.CUMULATIVE, Basis.INCREMENTAL), lens(basis))
                .when(() -> !measure.get().isBalance());
        form.text("new.first-origin", lens(first).as(words::name, text -> ReadingFields.origin(text, words)), false);
        form.typed("series.origins", Values.whole(1, 120), lens(origins));
        form.choice("import.step", List.of(Grain.values()), lens(step));
        form.remark(() -> study.segmentNamed(name.get().strip())
                .filter(segment -> segment.triangles().containsKey(measure.get()))
                .map(segment -> words.get("import.replaces", measure.get(), segment.name()))
                .orElse(""));
        grid.setId("grid-new");
        grid.setHint(words.get("new.hint"));
        grid.onTyped(this::type);
        grid.onKey(KeyCode.DELETE, subjects -> {
            amounts.keySet().removeIf(subjects::contains);
            repaint();
        });
        HBox content = new HBox(10, Styled.growing(grid), Styled.as(new VBox(form), "assumptions"));
        prompts.sizeLarge(content);
        ButtonType accept = prompts.button("action.ok", ButtonBar.ButtonData.APPLY);
        Dialog<ButtonType> dialog = prompts.dialog(words.get("action.new-triangle"), content, accept, prompts.cancel());
        dialog.getDialogPane().lookupButton(accept).addEventFilter(ActionEvent.ACTION, event -> {
            if (!grid.attempt(this::outcome)) {
                event.consume();
            }
        });
        repaint();
        return dialog.showAndWait().filter(accept::equals).map(pressed -> outcome());
    }

    private <T> Lens<T> lens(ObjectProperty<T> property) {
        return Lens.of(property::get, value -> {
            property.set(value);
            repaint();
        });
    }

    private Axes axes() {
        Grain development =
                step.get().months() > first.get().grain().months() ? first.get().grain() : step.get();
        int ages = origins.get() * first.get().grain().months() / development.months();
        return Axes.regular(first.get(), origins.get(), development, Math.min(Axes.MOST_PERIODS, ages));
    }

    private double amount(int i, int j) {
        return amounts.getOrDefault(List.of(i, j), Double.NaN);
    }

    private void type(List<SheetGrid.Typed> entries) {
        Map<List<Integer>, Double> typed = new HashMap<>();
        for (SheetGrid.Typed entry : entries) {
            List<?> cell = (List<?>) entry.subject();
            typed.put(
                    List.of((Integer) cell.get(0), (Integer) cell.get(1)),
                    entry.text().isEmpty() ? Double.NaN : new Entry(words).number(entry.text(), Range.AMOUNT));
        }
        amounts.putAll(typed);
        repaint();
    }

    private void repaint() {
        Axes axes = axes();
        form.refresh();
        List<String> ages = Lists.tabulate(axes.ages(), j -> words.name(axes.age(j)));
        grid.show(GridContent.of(words.names(axes.origins()), ages, 0, (i, j) -> {
            GridContent.Cell cell = GridContent.Cell.number(amount(i, j), Format.SMALL_AMOUNT, words, "");
            return axes.isPast(i, j) ? cell.about(List.of(i, j), () -> "").asEditable() : GridContent.Cell.BLANK;
        }));
    }

    private Study outcome() {
        Triangle typed = Triangle.trimmed(axes(), this::amount)
                .orElseThrow(() -> new Refusal(words.name(ImportNotice.NO_AMOUNTS.with())));
        Basis kind = measure.get().isBalance() ? Basis.BALANCE : basis.get();
        Dataset data = Dataset.of(
                kind == Basis.INCREMENTAL ? Triangle.incremental(typed.axes(), typed::at) : typed, kind, null);
        if (name.get().isBlank()) {
            throw new Refusal(words.get("entry.name-empty"));
        }
        Optional<Segment> existing = study.segmentNamed(name.get().strip());
        if (existing.isEmpty() && study.segments().size() == Study.MOST_SEGMENTS) {
            throw new Refusal(words.name(ImportNotice.TOO_MANY_SEGMENTS.with()));
        } else if (existing.filter(segment -> segment.derivation().isDerived()).isPresent()) {
            throw new Refusal(
                    words.name(LinkNotice.DATA_IS_DERIVED.with(name.get().strip())));
        }
        return existing.map(segment -> study.replacing(segment.withTriangle(measure.get(), data)))
                .orElseGet(() -> study.adding(Segment.of(name.get(), measure.get(), data)));
    }
}
