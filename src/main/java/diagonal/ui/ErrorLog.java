package diagonal.ui;

import static java.util.Objects.requireNonNull;

import diagonal.exhibit.Version;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** The log file in the user's Diagonal folder, and what the user is told of a bug. */
final class ErrorLog {
    private static final Logger LOG = Logger.getLogger(ErrorLog.class.getName());
    private static final long MOST_BYTES = 1_000_000;

    private final Path file;
    private final Prompts prompts;
    private final StringBuilder unwritten = new StringBuilder();
    private boolean apologising;

    ErrorLog(Path home, Prompts prompts) {
        this.file = home.resolve("diagonal.log");
        this.prompts = prompts;
    }

    /** The study stays open, and what was not recalculated stays dimmed. Called on the window's thread. */
    void failed(Throwable failure) {
        LOG.log(Level.SEVERE, "Unexpected error", failure);
        append(failure);
        if (!apologising) {
            apologising = true;
            Platform.runLater(() -> {
                String text =
                        prompts.words().get(failure instanceof OutOfMemoryError ? "error.memory" : "error.unexpected");
                if (prompts.ask(text, prompts.button("help.log", ButtonBar.ButtonData.YES), prompts.close())
                        == ButtonBar.ButtonData.YES) {
                    show();
                }
                apologising = false;
            });
        }
    }

    /** A full log starts again. One that cannot be written is kept in memory, so that it can still be shown. */
    private void append(Throwable failure) {
        StringWriter entry = new StringWriter();
        entry.append("%s Diagonal %s, Java %s, %s%n"
                .formatted(Instant.now(), Version.current(), Runtime.version(), System.getProperty("os.name")));
        failure.printStackTrace(new PrintWriter(entry));
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            boolean full = file.toFile().length() > MOST_BYTES;
            StandardOpenOption mode = full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
            Files.writeString(file, entry.toString(), StandardOpenOption.CREATE, mode);
        } catch (IOException e) {
            unwritten.append(entry);
        }
    }

    private String read() {
        try {
            return Files.readString(file) + unwritten;
        } catch (IOException e) {
            return unwritten.toString();
        }
    }

    void show() {
        String log = read();
        if (log.isEmpty()) {
            prompts.tell(prompts.words().get("error.none"));
            return;
        }
        TextArea area = Styled.growing(Styled.as(new TextArea(log), "listing"));
        area.setId("error-log");
        area.setEditable(false);
        area.setPrefSize(820, 380);
        area.positionCaret(log.length());
        Label place = Styled.paragraph();
        place.setText(prompts.words().get("error.kept-in", file.toString()));
        ButtonType copy = prompts.button("action.copy", ButtonBar.ButtonData.YES);
        prompts.dialog(prompts.words().get("help.log"), new VBox(8, place, area), copy, prompts.close())
                .showAndWait()
                .filter(copy::equals)
                .ifPresent(button -> Styled.copy(log));
    }
}
