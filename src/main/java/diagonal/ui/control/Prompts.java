package diagonal.ui.control;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.io.FileNames;
import diagonal.study.AmountScale;
import diagonal.ui.session.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Questions and messages in the user's language, over the main window. */
public final class Prompts {
    public enum FileKind {
        ANY("*.diagonal", "*.xlsx", "*.xlsm", "*.xls", "*.xlsb", "*.csv", "*.tsv", "*.txt"),
        DATA("*.xlsx", "*.xlsm", "*.xls", "*.xlsb", "*.csv", "*.tsv", "*.txt"),
        STUDY("*.diagonal"),
        REPORT("*.xlsx"),
        PICTURE("*.png"),
        FOLDER("*");

        private final String patterns;

        FileKind(String... patterns) {
            this.patterns = String.join(" ", patterns);
        }

        public List<String> patterns() {
            return List.of(patterns.split(" "));
        }
    }

    /** The system's file dialogs, which a test cannot drive and so replaces. */
    public interface FilePicker {
        /** @param suggestedName empty to pick a file to read */
        Optional<Path> pick(Window owner, FileChooser.ExtensionFilter filter, String suggestedName);
    }

    private final Window owner;
    private final Supplier<Words> words;
    private final FilePicker picker;

    public Prompts(Window owner, Supplier<Words> words, FilePicker picker) {
        this.owner = owner;
        this.words = words;
        this.picker = picker;
    }

    /** Dialogs take and show data as it is given. */
    public Words words() {
        return words.get().showingIn(AmountScale.UNITS);
    }

    public ButtonType button(String key, ButtonBar.ButtonData role) {
        return new ButtonType(words().get(key), role);
    }

    public ButtonType cancel() {
        return button("action.cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public ButtonType close() {
        return button("action.close", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane()
                .getStyleClass()
                .addAll(owner.getScene().getRoot().getStyleClass().filtered("dark"::equals));
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        for (ButtonType button : buttons) {
            Region node = (Region) dialog.getDialogPane().lookupButton(button);
            ButtonBar.setButtonUniformSize(node, false);
            node.setMinWidth(Region.USE_PREF_SIZE);
            if (!button.getButtonData().isCancelButton()) {
                stayOnRefusal(node, content);
            }
        }
        // Some Linux window managers restore a maximised window while a dialog blocks it.
        if (owner instanceof Stage main && main.isMaximized()) {
            dialog.setOnHidden(event -> Platform.runLater(() -> main.setMaximized(true)));
        }
        // Some Linux window managers open a dialog at a default size, in a corner, unless they are told otherwise.
        dialog.setOnShowing(event -> {
            DialogPane pane = dialog.getDialogPane();
            pane.applyCss();
            double width = pane.prefWidth(-1);
            Stage stage = (Stage) pane.getScene().getWindow();
            stage.setMinWidth(width);
            stage.setMinHeight(pane.prefHeight(width) + owner.getScene().getY());
            Platform.runLater(() -> {
                stage.setX(owner.getX() + Math.max(0, owner.getWidth() - stage.getMinWidth()) / 2);
                stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getMinHeight()) / 2);
            });
        });
        return dialog;
    }

    /**
     * A form with OK and Cancel.
     *
     * @param check throws a {@link Refusal} to keep the dialog open, with the reason under the form
     */
    public boolean confirm(String key, Form form, Runnable check, Node... below) {
        Label error = Styled.paragraph("field-error");
        error.setMinHeight(36);
        error.visibleProperty().unbind();
        error.setVisible(true);
        VBox content = new VBox(8, form);
        content.getChildren().addAll(below);
        content.getChildren().add(error);
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_TYPED)
                .forEach(kind -> content.addEventFilter(kind, event -> error.setText("")));
        form.refresh();
        ButtonType accept = button("action.ok", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(words().get(key).replace("…", ""), content, accept, cancel());
        dialog.getDialogPane().lookupButton(accept).addEventFilter(ActionEvent.ACTION, event -> {
            error.setText(Refusal.attempt(check));
            if (!error.getText().isEmpty()) {
                event.consume();
            }
        });
        return dialog.showAndWait().filter(accept::equals).isPresent();
    }

    /** A size that fits inside the main window. */
    public void sizeLarge(Region content) {
        // By the screen, since a window that is still opening does not know its size.
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        content.setPrefSize(Math.min(1400, 0.92 * screen.getWidth()), Math.min(820, 0.76 * screen.getHeight()));
    }

    private static Label message(String text) {
        Label label = Styled.paragraph("message-text");
        label.setText(text);
        label.setPrefWidth(480);
        return label;
    }

    /** Closing the dialog is cancelling. */
    public ButtonBar.ButtonData ask(String text, ButtonType... buttons) {
        return dialog(words().get("app.name"), message(text), buttons)
                .showAndWait()
                .map(ButtonType::getButtonData)
                .orElse(ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public void tell(String text) {
        dialog(words().get("app.name"), message(text), close()).show();
    }

    public void problem(Notice notice) {
        tell(words().name(notice));
    }

    /** Passes a value on, and tells the user of a failure. */
    public <T> Consumer<Result<T>> orTell(Consumer<T> then) {
        return result -> result.toOptional()
                .ifPresentOrElse(then, () -> problem(result.problem().orElseThrow()));
    }

    public Optional<String> text(String question, String initial) {
        return typed(question, new TextField(initial)).map(String::strip);
    }

    public Optional<String> password(String question) {
        return typed(question, new PasswordField()).filter(text -> !text.isEmpty());
    }

    private Optional<String> typed(String question, TextField field) {
        ButtonType accept = button("action.ok", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                dialog(words().get("app.name"), new VBox(8, message(question), field), accept, cancel());
        field.setAccessibleText(question);
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return dialog.showAndWait().filter(accept::equals).map(button -> field.getText());
    }

    /** A lone option is taken without a question. */
    public <T> Optional<T> choose(String question, List<T> options, Function<T, String> naming) {
        if (options.size() == 1) {
            return Optional.of(options.get(0));
        }
        ComboBox<T> box = Form.comboBox(naming);
        Form.offer(box, options, options.get(0));
        box.setMaxWidth(Double.MAX_VALUE);
        box.setAccessibleText(question);
        ButtonType accept = button("action.ok", ButtonBar.ButtonData.OK_DONE);
        return dialog(words().get("app.name"), new VBox(8, message(question), box), accept, cancel())
                .showAndWait()
                .filter(accept::equals)
                .map(button -> box.getValue());
    }

    private FileChooser.ExtensionFilter filter(FileKind kind) {
        return new FileChooser.ExtensionFilter(words().name(kind), kind.patterns());
    }

    public Optional<Path> fileToRead(FileKind kind) {
        return picker.pick(owner, filter(kind), "");
    }

    public Optional<Path> fileToWrite(String name, FileKind kind) {
        String extension = kind.patterns().get(0).substring(1);
        String suggested = FileNames.asFileName(name) + extension;
        return picker.pick(owner, filter(kind), suggested).flatMap(file -> withExtension(file, extension));
    }

    /** Where the extension has to be added, the system has not asked about that file, so it is asked here. */
    private Optional<Path> withExtension(Path file, String extension) {
        if (FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(file);
        }
        Path named = file.resolveSibling(FileNames.nameOf(file) + extension);
        return mayReplace(List.of(named)) ? Optional.of(named) : Optional.empty();
    }

    /** Asks only if one of the files exists. */
    public boolean mayReplace(List<Path> files) {
        List<String> names =
                files.stream().filter(Files::exists).map(FileNames::nameOf).toList();
        if (names.isEmpty()) {
            return true;
        }
        String question = names.size() == 1
                ? words().get("ask.replace", names.get(0))
                : words().get("ask.replace-several", names.get(0), names.size());
        return ask(question, button("action.replace", ButtonBar.ButtonData.YES), cancel()) == ButtonBar.ButtonData.YES;
    }

    public Optional<Path> folderToWrite() {
        return picker.pick(owner, filter(FileKind.FOLDER), "");
    }

    /** A press on a button takes in what is being typed. If that is refused, the release must not accept the old value unseen. */
    private static void stayOnRefusal(Node button, Node content) {
        IntSupplier refusals = () -> Lists.only(Form.class, content.lookupAll(".form")).stream()
                .mapToInt(Form::refusals)
                .sum();
        AtomicInteger beforePress = new AtomicInteger(Integer.MAX_VALUE);
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> beforePress.set(refusals.getAsInt()));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            Typing.commitFocused(button.getScene());
            if (refusals.getAsInt() > beforePress.getAndSet(Integer.MAX_VALUE)) {
                event.consume();
            }
        });
    }
}
