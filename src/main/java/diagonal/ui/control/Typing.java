package diagonal.ui.control;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys and the focus of a text field that edits the study. */
public final class Typing {
    private Typing() {}

    /**
     * Enter or leaving the field commits; Escape goes back to the value.
     *
     * @param shown the study's value as text
     */
    static void install(TextInputControl field, StringProperty shown, Runnable commit) {
        field.getProperties().put(Typing.class, commit);
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        // With nothing being typed, undo and redo are the study's, and the field would keep them for its own text.
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (field.getText().equals(shown.get()) && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                List.copyOf(field.getScene().getAccelerators().entrySet()).stream()
                        .filter(shortcut -> shortcut.getKey().match(event))
                        .forEach(shortcut -> {
                            event.consume();
                            shortcut.getValue().run();
                        });
            }
        });
        field.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean enters = event.getCode() == KeyCode.ENTER && field instanceof TextField;
            if (!field.getText().equals(shown.get()) && (enters || event.getCode() == KeyCode.ESCAPE)) {
                event.consume();
                if (enters) {
                    commit.run();
                }
                field.setText(shown.get());
            }
        });
    }

    /** A text area keeps Tab for itself, and gives up the focus on Ctrl+Tab. */
    static void leaveOnTab(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
    }

    /** Takes in what is being typed, before a shortcut saves or exports without moving the focus. */
    public static void commitFocused(Scene scene) {
        if (scene.getFocusOwner() != null
                && scene.getFocusOwner().getProperties().get(Typing.class) instanceof Runnable commit) {
            commit.run();
        }
    }
}
