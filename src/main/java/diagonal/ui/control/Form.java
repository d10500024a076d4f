package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Words;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The assumptions on the right of a page. Each field reads and edits one {@link Lens}, and refuses a bad entry in place. */
public final class Form extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final double CONTROL_WIDTH = 132;
    private static final double WIDE_LINE = 212;
    private static final double NARROW_LINE = 112;
    private static final double TWO_LINES = 42;

    private final Words words;
    private final List<Field> fields = new ArrayList<>();
    private final StringProperty help = new SimpleStringProperty("");
    private BooleanSupplier scope = () -> true;
    private boolean refreshing;
    private int refusals;

    /** A row of the form. */
    public static final class Field {
        private final Node node;
        private Runnable refresh;
        private BooleanSupplier shown;

        private Field(Node node, Runnable refresh, BooleanSupplier shown) {
            this.node = node;
            this.refresh = refresh;
            this.shown = shown;
        }

        /** What an empty text field shows, where that depends on the study. */
        public Field prompting(Supplier<String> prompt) {
            Runnable inner = refresh;
            refresh = () -> {
                inner.run();
                ((TextInputControl) node.lookup(".text-input")).setPromptText(prompt.get());
            };
            return this;
        }

        public void when(BooleanSupplier condition) {
            BooleanSupplier outer = shown;
            shown = () -> outer.getAsBoolean() && condition.getAsBoolean();
        }
    }

    public Form(Words words) {
        this.words = words;
        getStyleClass().add("form");
    }

    /** For a dialog, where the controls added so far have more room than beside a page, and explain themselves in tooltips. */
    public void widen(double controls) {
        setPrefWidth(controls + 220);
        setControlWidth(controls);
        controls()
                .forEach(control -> control.setTooltip(
                        control.getAccessibleHelp().isEmpty() ? null : new Tooltip(control.getAccessibleHelp())));
    }

    /** Of the lists and the text fields added so far. */
    public void setControlWidth(double width) {
        controls().forEach(control -> control.setMinWidth(width));
    }

    private Stream<Control> controls() {
        return fields.stream()
                .flatMap(field ->
                        Stream.of(".combo-box", ".text-field").flatMap(kind -> field.node.lookupAll(kind).stream()))
                .map(Control.class::cast);
    }

    /** How many entries it has refused so far. */
    int refusals() {
        return refusals;
    }

    public Words words() {
        return words;
    }

    /** The one-line explanation of the field under the mouse or with the focus. */
    public Label helpLine() {
        Label line = Styled.paragraph("help-line");
        line.textProperty().bind(help);
        return line;
    }

    /** The fields added by the action show only while the condition holds. */
    public void when(BooleanSupplier condition, Runnable adding) {
        BooleanSupplier outer = scope;
        scope = () -> outer.getAsBoolean() && condition.getAsBoolean();
        adding.run();
        scope = outer;
    }

    /** The fields of one kind of value, which show only while the value is of that kind. */
    public <T, K extends T> void whenKind(Lens<T> value, Class<K> kind, Consumer<Lens<K>> adding) {
        when(() -> kind.isInstance(value.get()), () -> adding.accept(value.as(kind::cast, changed -> changed)));
    }

    public void refresh() {
        refreshing = true;
        try {
            for (Field field : fields) {
                Styled.show(field.node, field.shown.getAsBoolean());
                if (field.node.isVisible()) {
                    field.refresh.run();
                }
            }
        } finally {
            refreshing = false;
        }
    }

    /** The control of a setting, if its field applies at present. */
    public Optional<Node> showing(String key) {
        return fields.stream()
                .flatMap(field -> Stream.ofNullable(field.node.lookup("#" + key.replace('.', '-')))
                        .filter(control -> field.shown.getAsBoolean()))
                .findFirst();
    }

    private Field add(Node node, Runnable refresh) {
        Field field = new Field(node, refresh, scope);
        fields.add(field);
        getChildren().add(node);
        return field;
    }

    private void describe(String key, Control control, Node row) {
        control.setId(key.replace('.', '-'));
        control.setAccessibleText(words.get(key));
        String text = words.orEmpty(key + ".help");
        control.setAccessibleHelp(text);
        row.setOnMouseEntered(event -> help.set(text));
        control.focusedProperty().addListener((property, was, focused) -> help.set(focused ? text : ""));
    }

    /** @param wide the control goes under its label, at full width */
    private Field labelled(String key, Control control, boolean wide, Label error, Runnable refresh) {
        Label label = Styled.label(words.get(key), "field-label");
        label.setLabelFor(control);
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        control.setMaxWidth(wide ? Double.MAX_VALUE : CONTROL_WIDTH);
        control.setMinWidth(CONTROL_WIDTH);
        control.setPrefWidth(CONTROL_WIDTH);
        VBox row = wide
                ? new VBox(2, label, control, error)
                : new VBox(2, Styled.as(new HBox(Styled.growing(label), control), "field-row"), error);
        describe(key, control, row);
        return add(row, () -> {
            error.setText("");
            control.pseudoClassStateChanged(DANGER, false);
            refresh.run();
        });
    }

    private void attempt(Control control, Label error, Runnable edit) {
        if (!refreshing) {
            String message = Refusal.attempt(edit);
            refusals += message.isEmpty() ? 0 : 1;
            refresh();
            error.setText(message);
            control.pseudoClassStateChanged(DANGER, !message.isEmpty());
        }
    }

    public Field heading(String key) {
        return add(Styled.label(words.get(key), "form-heading"), () -> {});
    }

    /** A text that follows the study. */
    public Field remark(Supplier<String> text) {
        Label label = Styled.paragraph("form-remark");
        return add(new VBox(label), () -> label.setText(text.get()));
    }

    public Field buttons(Button... buttons) {
        Label error = Styled.paragraph("field-error");
        for (Button button : buttons) {
            EventHandler<ActionEvent> action = button.getOnAction();
            button.setOnAction(event -> attempt(button, error, () -> action.handle(event)));
        }
        return add(new VBox(2, new FlowPane(5, 5, buttons), error), () -> error.setText(""));
    }

    public Button button(String key, Runnable action) {
        Button button = Styled.button(words.get(key), action);
        describe(key, button, button);
        return button;
    }

    /** A button on a row of its own. */
    public Field action(String key, Runnable action) {
        return buttons(button(key, action));
    }

    public <T> Field choice(String key, List<T> options, Lens<T> lens) {
        return choice(key, () -> options, words::name, lens);
    }

    /** With one more choice, for no value. */
    public <T> Field optionalChoice(String key, String noneKey, Supplier<List<T>> options, Lens<Optional<T>> lens) {
        Function<Optional<T>, String> naming = one -> one.map(words::name).orElse(words.get(noneKey));
        return choice(key, () -> Lists.noneOr(options.get()), naming, lens);
    }

    public <T> Field choice(String key, Supplier<List<T>> options, Function<T, String> naming, Lens<T> lens) {
        return choice(key, options, naming, lens, /* wide= */ false);
    }

    /** Under its label, for long names. */
    public <T> Field wideChoice(String key, Supplier<List<T>> options, Function<T, String> naming, Lens<T> lens) {
        return choice(key, options, naming, lens, /* wide= */ true);
    }

    public <T> Field choice(
            String key, Supplier<List<T>> options, Function<T, String> naming, Lens<T> lens, boolean wide) {
        ComboBox<T> box = comboBox(naming);
        box.setButtonCell(wrapping(box, naming, wide ? WIDE_LINE : NARROW_LINE));
        Label error = Styled.paragraph("field-error");
        // The list may be replaced by the edit, which a combo box cannot bear while it is still selecting.
        box.valueProperty().addListener((property, old, value) -> {
            if (value != null && !refreshing) {
                Platform.runLater(() -> attempt(box, error, () -> lens.change(key, was -> value)));
            }
        });
        return labelled(key, box, wide, error, () -> offer(box, options.get(), lens.get()));
    }

    /** A name too long for one line takes two. */
    private static <T> ListCell<T> wrapping(ComboBox<T> box, Function<T, String> naming, double line) {
        TextRuler ruler = new TextRuler();
        return new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "" : naming.apply(item));
                setWrapText(true);
                box.setMinHeight(
                        ruler.width(getText(), false) > Math.max(line, box.getMinWidth() - 26)
                                ? TWO_LINES
                                : USE_COMPUTED_SIZE);
            }
        };
    }

    public static <T> ComboBox<T> comboBox(Function<T, String> naming) {
        ComboBox<T> box = new ComboBox<>();
        box.setVisibleRowCount(16);
        box.setConverter(naming(naming));
        return box;
    }

    /** For a list whose items are chosen and never typed. */
    public static <T> StringConverter<T> naming(Function<T, String> naming) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : naming.apply(value);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    /** The current value is always among the choices. */
    public static <T> void offer(ComboBox<T> box, List<T> options, T value) {
        List<T> all = options.contains(value) ? options : Lists.append(options, value);
        if (!box.getItems().equals(all)) {
            box.getItems().setAll(all);
        }
        box.getSelectionModel().select(value);
    }

    public Field check(String key, Lens<Boolean> lens) {
        CheckBox box = new CheckBox(words.get(key));
        box.setWrapText(true);
        Label error = Styled.paragraph("field-error");
        box.setOnAction(event -> attempt(box, error, () -> lens.change(key, was -> box.isSelected())));
        describe(key, box, box);
        return add(new VBox(2, box, error), () -> {
            error.setText("");
            box.setSelected(lens.get());
        });
    }

    public Field text(String key, Lens<String> lens, boolean wide) {
        // A pasted column would otherwise lose its line breaks, and its numbers would run together.
        TextField field = new TextField() {
            @Override
            public void paste() {
                replaceSelection(Styled.clipboardText().strip().replaceAll("[\t\r\n]+", "; "));
            }
        };
        field.setPromptText(words.orEmpty(key + ".empty"));
        return editor(key, field, lens, wide);
    }

    public Field note(Lens<String> lens) {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(2);
        area.setPromptText(words.get("note.prompt"));
        Typing.leaveOnTab(area);
        return editor("term.note", area, lens, true);
    }

    private Field editor(String key, TextInputControl field, Lens<String> lens, boolean wide) {
        Label error = Styled.paragraph("field-error");
        StringProperty shown = new SimpleStringProperty("");
        Runnable commit = () -> {
            String text = field.getText();
            if (!text.equals(shown.get())) {
                shown.set(text);
                attempt(field, error, () -> lens.change(key, was -> text));
            }
        };
        Typing.install(field, shown, commit);
        return labelled(key, field, wide, error, () -> {
            shown.set(lens.get());
            if (!field.getText().equals(shown.get())) {
                field.setText(shown.get());
            }
        });
    }

    /** A value that is typed. A list of them takes the full width. */
    public <T> Field typed(String key, Values<T> values, Lens<T> lens) {
        Entry entry = new Entry(words);
        boolean several = List.of(Doubles.class, Set.class, Map.class)
                .contains(values.type().get(0));
        return text(key, lens.as(value -> values.text(value, entry), text -> values.read(text, entry)), several);
    }

    public Field number(String key, Range range, Lens<Double> lens) {
        return typed(key, Values.number(range), lens);
    }

    /** Every step of a drag is applied at once, and the whole drag is one edit. */
    public Field slider(
            String key,
            DoubleSupplier lowest,
            double highest,
            double step,
            DoubleFunction<String> naming,
            Lens<Double> lens) {
        Slider slider = new Slider();
        Label value = Styled.label("", "slider-value");
        Label error = Styled.paragraph("field-error");
        ObjectProperty<Object> gesture = new SimpleObjectProperty<>(new Object());
        slider.setBlockIncrement(step);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture.set(new Object()));
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> gesture.set(new Object()));
        slider.valueProperty().addListener((property, old, position) -> {
            double rounded = BigDecimal.valueOf(step)
                    .multiply(BigDecimal.valueOf(Math.round(position.doubleValue() / step)))
                    .doubleValue();
            attempt(slider, error, () -> lens.change(key, gesture.get(), was -> rounded));
        });
        VBox row =
                new VBox(new HBox(Styled.label(words.get(key), "field-label"), Styled.spring(), value), slider, error);
        describe(key, slider, row);
        return add(row, () -> {
            slider.setMax(Math.max(highest, lens.get()));
            slider.setMin(Math.min(Math.min(highest - step, lowest.getAsDouble()), lens.get()));
            slider.setValue(lens.get());
            value.setText(naming.apply(lens.get()));
        });
    }

    /** Scrolls to a control, and gives it the focus. */
    public static void reveal(Node control) {
        Lists.only(ScrollPane.class, Styled.lineage(control)).forEach(pane -> {
            Node content = pane.getContent();
            pane.setVvalue(content.sceneToLocal(control.localToScene(0, 0)).getY()
                    / content.getLayoutBounds().getHeight());
        });
        control.requestFocus();
    }
}
