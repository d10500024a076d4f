package diagonal.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import diagonal.core.Notice;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.io.sample.CompanySample;
import diagonal.study.Study;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Typing;
import diagonal.ui.manual.Chapter;
import diagonal.ui.manual.ManualWindow;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Recalculator;
import diagonal.ui.session.Session;
import diagonal.ui.session.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** One window and all that outlives a change of language or theme: the session, its file and its jobs. */
public final class Workspace {

    private final Stage stage;
    private final Preferences preferences;
    private final Prompts prompts;
    private final ErrorLog log;
    private final Session session;
    private final Recalculator overview;
    private final Jobs jobs;
    private final Document document;
    private final Transfers transfers;
    private final Exports exports;
    private final StringProperty news = new SimpleStringProperty("");
    private final List<DetachedCard> detached = new ArrayList<>();
    private final Executor cards = thread("cards");
    private final PauseTransition pause = new PauseTransition(Duration.millis(800));
    private Words words;
    private @Nullable Shell shell;
    private @Nullable ManualWindow manual;
    private boolean refusing;

    public Workspace(Stage stage, Preferences preferences, Prompts.FilePicker picker) {
        this.stage = stage;
        this.preferences = preferences;
        this.words = preferences.words();
        this.prompts = new Prompts(stage, this::words, picker);
        this.log = new ErrorLog(preferences.home(), prompts);
        this.session = new Session(
                Defaults.study(words), new Recalculator(thread("recalculation"), Platform::runLater, log::failed));
        this.overview = new Recalculator(thread("tree"), Platform::runLater, log::failed);
        Executor saving = thread("saving");
        this.jobs = new Jobs(thread("files"), saving, Platform::runLater, log::failed);
        this.document = new Document(session, prompts, preferences, jobs, saving);
        this.transfers = new Transfers(session, prompts, jobs, document);
        this.exports = new Exports(session, prompts, jobs, document, news::set);
        session.editor().onChange(() -> news.set(""));
        session.editor().onChange(() -> {
            if (session.editor().study().exchange().shownIn() != words.shownIn()) {
                Platform.runLater(this::dress);
            }
        });
        session.onRefusal(this::refused);
        session.onOpen(this::closeCards);
    }

    private static Executor thread(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Shows the window on the given files, or else on the sample. */
    public void start(List<Path> files) {
        start(files, CompanySample::of);
    }

    void start(List<Path> files, Function<Words, Study> sample) {

        Scene scene = new Scene(new Region());
        scene.getStylesheets()
                .add(requireNonNull(Workspace.class.getResource("/diagonal/diagonal.css"))
                        .toExternalForm());
        Repaints.limit(scene);
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(requireNonNull(Workspace.class.getResource("/diagonal/icon.png"))
                        .toExternalForm()));
        restoreSize();
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        dress();
        stage.show();
        // Only now, so that reading them does not compete with drawing the first window.
        if (files.isEmpty()) {
            document.openSample(sample, document::offerRecovery);
        } else {
            Platform.runLater(document::offerRecovery);
            files.forEach(transfers::open);
        }
    }

    /** Some Linux window managers open a window at its least size, so at first that is the size wanted. */
    private void restoreSize() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        boolean maximised = preferences.isOn("maximised", screen.getWidth() <= 1500);
        double leastWidth = Math.min(screen.getWidth(), 1240);
        double leastHeight = Math.min(screen.getHeight(), 660);
        stage.setWidth(Math.min(screen.getWidth(), preferences.number("width", 1500)));
        stage.setHeight(Math.min(screen.getHeight(), preferences.number("height", 950)));
        stage.setMinWidth(maximised ? leastWidth : stage.getWidth());
        stage.setMinHeight(maximised ? leastHeight : stage.getHeight());
        stage.setMaximized(maximised);
        PauseTransition opening = new PauseTransition(Duration.seconds(1));
        opening.setOnFinished(event -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        });
        stage.setOnShown(event -> opening.play());
    }

    private void dress() {
        boolean dark = preferences.isOn("dark");
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        words = preferences
                .words()
                .showingIn(session.editor().study().exchange().shownIn());
        Shell old = shell;
        if (old != null) {
            old.dispose();
            closeCards();
        }
        Shell fresh = new Shell(this, old == null ? Pages.WORKBENCH : old.current());
        fresh.getStyleClass().add(dark ? "dark" : "light");
        shell = fresh;
        stage.getScene().setRoot(fresh);
        fresh.refresh();
    }

    public void prefer(String key, Object value) {
        preferences.set(key, value);
        Platform.runLater(this::dress);
    }

    /** A field that is still being typed in is taken in before the action. */
    Runnable committing(Runnable action) {
        return () -> {
            Typing.commitFocused(stage.getScene());
            action.run();
        };
    }

    void retitle() {
        stage.setTitle((document.isDirty() ? "• " : "") + document.name() + " – " + words.get("app.name"));
    }

    void openFile() {
        prompts.fileToRead(Prompts.FileKind.ANY).ifPresent(transfers::open);
    }

    void importFile() {
        prompts.fileToRead(Prompts.FileKind.DATA).ifPresent(transfers::open);
    }

    void quit() {
        Typing.commitFocused(stage.getScene());
        exports.afterwards(() -> document.leave(() -> {
            preferences.set("maximised", stage.isMaximized());
            if (!stage.isMaximized()) {
                preferences.set("width", stage.getWidth());
                preferences.set("height", stage.getHeight());
            }
            close();
        }));
    }

    /** Closes without asking. */
    public void close() {
        session.recalculator().cancel();
        overview.cancel();
        closeCards();
        if (manual != null) {
            manual.close();
        }
        document.close();
        stage.close();
    }

    /** From now on, each pause in the analyst's work builds a page that has not been visited yet. */
    public void preparePagesWhileIdle() {
        Recalculator spare = new Recalculator(cards, Platform::runLater, log::failed);
        pause.setOnFinished(event -> {
            boolean quiet = isIdle() && !spare.busy().get() && !overview.busy().get();
            if (stage.isShowing() && (!quiet || requireNonNull(shell).prepareAPage(spare))) {
                pause.playFrom(pause.getDuration().multiply(0.9));
            }
        });
        stage.addEventFilter(InputEvent.ANY, event -> pause.playFromStart());
        session.onChange(() -> {
            spare.cancel();
            pause.playFromStart();
        });
        pause.play();
    }

    void detach(Function<View, Exhibit> exhibit, boolean ofSegment) {
        DetachedCard card = new DetachedCard(
                this, stage.getScene(), new Recalculator(cards, Platform::runLater, log::failed), exhibit, ofSegment);
        detached.add(card);
        card.show();
    }

    private void closeCards() {
        detached.forEach(DetachedCard::close);
        detached.clear();
    }

    ErrorLog log() {
        return log;
    }

    /** With no chapter, the one on the page in view. */
    void showManual(@Nullable Chapter chapter) {
        manual = manual != null ? manual : new ManualWindow(stage);
        manual.show(chapter != null ? chapter : requireNonNull(shell).current().chapter(), words);
    }

    /** A drag is refused at every step, and told once. */
    private void refused(Notice reason) {
        if (!refusing) {
            refusing = true;
            Platform.runLater(() -> {
                prompts.ask(words.name(reason), prompts.close());
                refusing = false;
            });
        }
    }

    public boolean isIdle() {
        return !jobs.busy().get() && !session.recalculator().busy().get();
    }

    public Session session() {
        return session;
    }

    Words words() {
        return words;
    }

    Preferences preferences() {
        return preferences;
    }

    Prompts prompts() {
        return prompts;
    }

    Jobs jobs() {
        return jobs;
    }

    Document document() {
        return document;
    }

    Transfers transfers() {
        return transfers;
    }

    ReadOnlyStringProperty news() {
        return news;
    }

    Exports exports() {
        return exports;
    }

    /** For the figures in the tree, which must not hold up the page's. */
    Recalculator overview() {
        return overview;
    }

    /** @param panel the preference of one of the two side panels */
    void fold(String panel, boolean folded) {
        if (preferences.isOn(panel) != folded) {
            preferences.set(panel, folded);
            requireNonNull(shell).fold();
        }
    }
}
