package diagonal.benchmark;

import static diagonal.Fixtures.ENGLISH;

import diagonal.core.Lists;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Exhibit;
import diagonal.io.studyfile.StudyFile;
import diagonal.ui.Preferences;
import diagonal.ui.Repaints;
import diagonal.ui.Workspace;
import diagonal.ui.control.ExhibitCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.stage.Stage;

/** The real window, driven from a benchmark's thread. */
final class LiveWindow {
    private Workspace workspace;
    private Stage stage;
    private volatile Path picked;

    /** On an empty study, as large as the screen. */
    void start() throws IOException {
        Path home = Files.createTempDirectory("window");
        Path file = StudyFile.save(home.resolve("empty.diagonal"), Defaults.study(ENGLISH))
                .orElseThrow()
                .path();
        Files.writeString(home.resolve("preferences.properties"), "width=9999\nheight=9999\n");
        Repaints.configure();
        Platform.startup(() -> {
            stage = new Stage();
            workspace = new Workspace(stage, new Preferences(home), (owner, filter, name) -> Optional.of(picked));
            workspace.start(List.of(file));
        });
        await(() -> workspace != null && workspace.isIdle());
    }

    void open(Path file) {
        picked = file;
        press("#action-open");
        await(() -> !workspace.session().editor().study().segments().isEmpty());
    }

    void close() {
        onWindow(() -> {
            workspace.close();
            return true;
        });
        Platform.exit();
    }

    Workspace workspace() {
        return workspace;
    }

    static <T> T onWindow(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }

    private static void await(Supplier<Boolean> condition) {
        while (!onWindow(condition)) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    void awaitIdle() {
        await(workspace::isIdle);
    }

    Exhibit shown(String card) {
        return ((ExhibitCard) stage.getScene().lookup("#card-" + card)).exhibit();
    }

    private void press(String button) {
        onWindow(() -> {
            ((ButtonBase) stage.getScene().lookup(button)).fire();
            return true;
        });
    }

    void goTo(String page) {
        press("#page-" + page);
        awaitIdle();
        layOut();
    }

    /** Returns once a card has changed, and is styled and laid out. */
    void gesture(String card, Runnable edit) {
        ExhibitCard watched = onWindow(() -> (ExhibitCard) stage.getScene().lookup("#card-" + card));
        Exhibit before = onWindow(() -> {
            Exhibit old = watched.exhibit();
            edit.run();
            return old;
        });
        await(() -> !watched.exhibit().equals(before));
        layOut();
    }

    /** Waits for the next frame to be styled and laid out. */
    void layOut() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Runnable listener = () -> done.complete(true);
        Platform.runLater(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        done.join();
        Platform.runLater(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    /** In a process of its own, which would otherwise warm up the one that is timed. */
    static void runApart(Class<?> program, String... arguments) throws IOException, InterruptedException {
        new ProcessBuilder(Lists.concat(
                        List.of("java", "-cp", System.getProperty("java.class.path"), program.getName()),
                        List.of(arguments)))
                .inheritIO()
                .start()
                .waitFor();
    }
}
