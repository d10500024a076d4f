package diagonal.ui;

import diagonal.core.Lists;
import diagonal.io.sample.CompanySample;
import diagonal.study.Study;
import diagonal.ui.control.Prompts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX with the system's file dialogs and the user's preferences. */
public final class WindowApplication extends Application {
    /** Held here, since the logging system forgets the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static volatile boolean started;
    private static CompletableFuture<Study> sample = new CompletableFuture<>();

    private final FinderFiles finder = FinderFiles.listen();
    private @Nullable File folder;

    /** Returns when the window is closed; false if there was no display to open it on. */
    public static boolean show(List<String> files) {
        // JavaFX warns whenever it is loaded from the class path, as it is here on purpose.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Repaints.configure();
        if (files.isEmpty()) {
            // JavaFX takes a second to start, on one core.
            sample = CompletableFuture.supplyAsync(
                    () -> CompanySample.of(Preferences.ofUser().words()));
        }
        try {
            launch(WindowApplication.class, files.toArray(String[]::new));
        } catch (RuntimeException | LinkageError e) {
            if (started) {
                throw e;
            }
        }
        return started;
    }

    @Override
    public void start(Stage stage) {
        started = true;
        Workspace workspace = new Workspace(stage, Preferences.ofUser(), this::pick);
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> workspace.log().failed(failure));
        List<Path> named =
                Lists.map(getParameters().getRaw(), name -> Path.of(name).toAbsolutePath());
        List<Path> sent = finder.sendTo(
                file -> Platform.runLater(() -> workspace.transfers().open(file)));
        workspace.start(Lists.concat(named, Lists.filter(sent, file -> !named.contains(file))), words -> sample.join());
        workspace.preparePagesWhileIdle();
    }

    private Optional<Path> pick(Window owner, FileChooser.ExtensionFilter filter, String suggestedName) {
        if (filter.getExtensions().equals(Prompts.FileKind.FOLDER.patterns())) {
            DirectoryChooser folders = new DirectoryChooser();
            folders.setTitle(filter.getDescription());
            folders.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
            return Optional.ofNullable(folders.showDialog(owner)).map(File::toPath);
        }
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters().add(filter);
        chooser.setTitle(filter.getDescription());
        chooser.setInitialFileName(suggestedName);
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        Optional<File> chosen = Optional.ofNullable(
                suggestedName.isEmpty() ? chooser.showOpenDialog(owner) : chooser.showSaveDialog(owner));
        chosen.ifPresent(file -> folder = file.getParentFile());
        return chosen.map(File::toPath);
    }
}
