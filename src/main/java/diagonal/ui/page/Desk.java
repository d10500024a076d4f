package diagonal.ui.page;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.ui.control.Prompts;
import diagonal.ui.manual.Chapter;
import diagonal.ui.session.Session;
import diagonal.ui.session.View;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a page may ask of the window around it. */
public interface Desk {
    Session session();

    Words words();

    Prompts prompts();

    /** Shows the page on a topic and, on it, a place or an origin if one is given. */
    void goTo(Segment.Topic topic, @Nullable Measure measure, @Nullable Object subject);

    /** Shows a {@link Group}, or the segment with an id. */
    void open(Object node);

    void manual(Chapter chapter);

    /** Shows an exhibit of what is now in view in a window of its own, which follows every edit. */
    void detach(Function<View, Exhibit> exhibit);

    void importFile();

    void pasteTriangle();

    void newTriangle();

    void refreshSources();

    void openCloseSample();

    /** The next save asks for a name, so that the last close's file stays as it was signed. */
    void detachFile();

    /** Empty until the study is saved. */
    Optional<Path> studyFile();

    /** Lets the user pick a workbook or a text file, reads it in the background, and hands it over on the window's thread. */
    void readBook(Consumer<Book> then);
    /** Likewise, with what is then read from the book. */
    default <T> void read(Function<Book, Result<T>> reading, Consumer<T> then) {
        readBook(book -> inBackground("job.reading", progress -> reading.apply(book), then));
    }

    /** Works with progress and Cancel, then hands the value over on the window's thread or tells the failure. */
    <T> void inBackground(String job, Function<Progress, Result<T>> work, Consumer<T> then);
}
