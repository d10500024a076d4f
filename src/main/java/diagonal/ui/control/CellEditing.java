package diagonal.ui.control;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.spreadsheet.SpreadsheetCellEditor;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.jspecify.annotations.Nullable;

/** How the cells of a {@link SheetGrid} are typed into: as text, which the page parses. The library's number cell reads 1,5 as 15. */
final class CellEditing extends SpreadsheetCellType<String> {
    private final Supplier<String> initialText;
    private final Predicate<String> accept;
    private final Consumer<KeyEvent> moveOn;

    /**
     * @param accept applies a typed text, and tells whether it was taken
     * @param moveOn moves the selection after the key that ended an edit
     */
    CellEditing(Supplier<String> initialText, Predicate<String> accept, Consumer<KeyEvent> moveOn) {
        this.initialText = initialText;
        this.accept = accept;
        this.moveOn = moveOn;
    }

    @Override
    public SpreadsheetCellEditor createEditor(SpreadsheetView view) {
        return new Editor(view);
    }

    @Override
    public String toString(@Nullable String text) {
        return requireNonNullElse(text, "");
    }

    @Override
    public boolean match(Object value, Object... options) {
        return true;
    }

    @Override
    public String convertValue(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    private final class Editor extends SpreadsheetCellEditor {
        private static final Set<KeyCode> ENDING = EnumSet.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN);

        private final TextField field = Styled.as(new TextField(), "cell-editor");

        Editor(SpreadsheetView view) {
            super(view);
            // The first key of the first edit reaches the field before it has a skin, and would be lost.
            field.addEventFilter(KeyEvent.KEY_TYPED, event -> {
                if (field.getSkin() == null) {
                    field.applyCss();
                }
            });
            field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                boolean ending = ENDING.contains(event.getCode());
                if (event.getCode() == KeyCode.ESCAPE || ending) {
                    event.consume();
                    if (ending && !accept.test(field.getText())) {
                        field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), true);
                        field.selectAll();
                        return;
                    }
                    endEdit(false);
                    moveOn.accept(event);
                }
            });
        }

        @Override
        public void startEdit(Object item, String format, Object... options) {
            field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), false);
            field.setText(initialText.get());
            field.requestFocus();
            field.selectAll();
        }

        @Override
        public Control getEditor() {
            return field;
        }

        @Override
        public String getControlValue() {
            return field.getText();
        }

        @Override
        public void end() {}
    }
}
