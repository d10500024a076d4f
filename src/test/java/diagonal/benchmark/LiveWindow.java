package diagonal.benchmark;

import diagonal.exhibit.Exhibit;
import diagonal.ui.Preferences;
import diagonal.ui.Workspace;
import diagonal.ui.control.ExhibitCard;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;

/** The real window, driven from a benchmark's thread. */
final class LiveWindow {
    private Workspace workspace;
    private Stage stage;

    /** With fresh preferences, beside the study. */
    void open(Path file) {
        Platform.startup(() -> {
            stage = new Stage();
            workspace = new Workspace(
                    stage,
                    new Preferences(file.getParent().resolve(UUID.randomUUID().toString())),
                    (owner, filter, name) -> Optional.empty());
            workspace.start(List.of(file));
        });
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

    void goTo(String page) {
        onWindow(() -> {
            ((ToggleButton) stage.getScene().lookup("#page-" + page)).fire();
            return true;
        });
        awaitIdle();
        layOut();
    }

    /** Returns once a card has changed, and is styled and laid out. */
    void gesture(String card, Runnable edit) {
        Exhibit before = onWindow(() -> {
            Exhibit old = shown(card);
            edit.run();
            return old;
        });
        await(() -> !shown(card).equals(before));
        layOut();
    }

    private void layOut() {
        onWindow(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return true;
        });
    }
}
