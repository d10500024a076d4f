package diagonal.ui;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Words;
import diagonal.io.sample.SampleClose;
import diagonal.io.sample.SampleStudy;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Session;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window's contents in one language: menus, tools, navigation, the page in view and the status bar. */
final class Shell extends BorderPane implements Desk {
    private final Workspace workspace;
    private final Words words;
    private final Menus menus;
    private final Tools tools;
    private final StatusBar status;
    private final ToggleGroup navigation = new ToggleGroup();
    private final Map<Pages, Page> pages = new EnumMap<>(Pages.class);
    private final List<Runnable> subscriptions;
    private final Node invitation;
    private Pages current;

    Shell(Workspace workspace, Pages first) {
        this.workspace = workspace;
        this.words = workspace.words();
        this.current = first;
        tools = new Tools(workspace);
        menus = new Menus(workspace, this, tools);
        status = new StatusBar(workspace);
        invitation = invitation();
        setTop(new VBox(menus.bar(), tools.bar()));
        setLeft(navigation());
        setBottom(status);
        subscriptions =
                List.of(session().onChange(this::refresh), workspace.document().onChange(this::refreshFrame));
        setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        setOnDragDropped(event -> {
            event.getDragboard()
                    .getFiles()
                    .forEach(file -> workspace.transfers().open(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    private Node navigation() {
        VBox list = Styled.as(new VBox(), "navigation");
        for (Pages page : Pages.values()) {
            ToggleButton button = new ToggleButton(words.get(page.key()), new FontIcon(page.icon()));
            button.setId(page.key().replace('.', '-'));
            button.setToggleGroup(navigation);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> show(page));
            list.getChildren().add(button);
        }
        list.setMinWidth(USE_PREF_SIZE);
        return list;
    }

    private Node invitation() {
        HBox actions = new HBox(
                8,
                Styled.as(Styled.button(words.get("action.import"), this::importFile), "accent"),
                Styled.button(words.get("action.paste-triangle"), this::pasteTriangle),
                Styled.button(words.get("action.new-triangle"), this::newTriangle),
                Styled.button(
                        words.get("action.sample"), () -> workspace.document().openSample(SampleStudy::of, () -> {})));
        actions.setAlignment(Pos.CENTER);
        VBox box = Styled.as(
                new VBox(
                        Styled.label(words.get("empty.title"), "title-3"), new Label(words.get("empty.text")), actions),
                "invitation");
        box.visibleProperty().bind(workspace.jobs().busy().not());
        return box;
    }

    Pages current() {
        return current;
    }

    void onPage(Consumer<Page> action) {
        if (getCenter() instanceof Page page) {
            action.accept(page);
        }
    }

    void dispose() {
        subscriptions.forEach(Runnable::run);
    }

    void show(Pages page) {
        current = page;
        refresh();
    }

    void refresh() {
        refreshFrame();
        navigation.selectToggle(navigation.getToggles().get(current.ordinal()));
        if (session().current().isEmpty() && current.needsSegment()) {
            session().recalculator().cancel();
            pages.keySet().removeIf(Pages::needsSegment);
            setCenter(invitation);
            return;
        }
        Page page = pages.computeIfAbsent(current, kind -> kind.create(this));
        setCenter(page);
        page.refresh();
    }

    private void refreshFrame() {
        menus.refresh();
        tools.refresh();
        status.refresh();
        workspace.retitle();
    }

    @Override
    public void goTo(Segment.Topic topic, @Nullable Measure measure, @Nullable Object subject) {
        current = Pages.about(topic);
        if (measure != null) {
            session().show(measure);
        } else {
            refresh();
        }
        Page page = pages.get(current);
        if (subject != null && page != null && page.equals(getCenter())) {
            page.reveal(subject);
        }
    }

    @Override
    public Session session() {
        return workspace.session();
    }

    @Override
    public Words words() {
        return words;
    }

    @Override
    public Prompts prompts() {
        return workspace.prompts();
    }

    @Override
    public void importFile() {
        workspace.importFile();
    }

    @Override
    public void pasteTriangle() {
        workspace.transfers().paste();
    }

    @Override
    public void newTriangle() {
        workspace.transfers().type();
    }

    @Override
    public void openCloseSample() {
        workspace.document().openSample(SampleClose::of, () -> {});
    }

    @Override
    public void detachFile() {
        workspace.document().detach();
    }

    @Override
    public Optional<Path> studyFile() {
        return workspace.document().path();
    }

    @Override
    public void refreshSources() {
        workspace.transfers().refresh();
    }

    @Override
    public <T> void inBackground(String job, Function<Progress, Result<T>> work, Consumer<T> then) {
        workspace.jobs().read(job, work, prompts().orTell(then));
    }

    @Override
    public void readBook(Consumer<Book> then) {
        prompts()
                .fileToRead(Prompts.FileKind.DATA)
                .ifPresent(file -> workspace.transfers().read(file, "", then));
    }
}
