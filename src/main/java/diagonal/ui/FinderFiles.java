package diagonal.ui;

import com.sun.glass.ui.Application;
import diagonal.io.studyfile.StudyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * macOS sends a double-clicked study to the running program instead of naming it as an argument. JavaFX has no public
 * way to hear of it, so this takes the place of the toolkit's own handler and leaves that its two other duties.
 */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final List<Path> early = new ArrayList<>();
    private Consumer<Path> open = early::add;

    FinderFiles(Application.EventHandler toolkit) {
        this.toolkit = toolkit;
    }

    /** On the window's thread, before the window exists: the file that starts the program comes first. */
    static FinderFiles listen() {
        Application glass = Application.GetApplication();
        FinderFiles files = new FinderFiles(glass.getEventHandler());
        glass.setEventHandler(files);
        return files;
    }

    /** Returns the files that came before. */
    List<Path> sendTo(Consumer<Path> window) {
        open = window;
        return List.copyOf(early);
    }

    /** A program started from a terminal is also sent the words of its command. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] names) {
        Stream.of(names)
                .map(Path::of)
                .filter(file -> StudyFile.isStudy(file) && Files.isRegularFile(file))
                .map(Path::toAbsolutePath)
                .forEach(open);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
