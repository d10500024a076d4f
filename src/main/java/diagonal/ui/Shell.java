package diagonal.ui;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.io.sample.CompanySample;
import diagonal.io.sample.SampleClose;
import diagonal.io.sheet.Book;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.manual.Chapter;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Recalculator;
import diagonal.ui.session.Session;
import diagonal.ui.session.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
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
    private final Navigator navigator;
    private final HBox tabs = Styled.as(new HBox(), "page-tabs");
    private final PageStack stack = new PageStack();
    private final BorderPane middle = new BorderPane(stack);
    private final Map<Pages, Page> pages = new EnumMap<>(Pages.class);
    private final List<Runnable> subscriptions;
    private final Node invitation;
    private final BooleanBinding busy;
    private Pages current;

    Shell(Workspace workspace, Pages first) {
        this.workspace = workspace;
        this.words = workspace.words();
        this.current = first;
        tools = new Tools(workspace);
        menus = new Menus(workspace, this, tools);
        status = new StatusBar(workspace);
        busy = workspace.jobs().busy();
        invitation = invitation();
        setTop(new VBox(menus.bar(), tools.bar()));
        navigator = new Navigator(workspace, this::showNode);
        setLeft(navigation());
        middle.setTop(tabs);
        middle.setMinWidth(0);
        setCenter(middle);
        setBottom(status);
        ChangeListener<Boolean> whileReading = (property, was, reading) -> Platform.runLater(this::prepareFirstPage);
        busy.addListener(whileReading);
        subscriptions = List.of(
                session().onChange(this::refresh),
                workspace.document().onChange(this::refreshFrame),
                () -> busy.removeListener(whileReading));
        setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        setOnDragDropped(event -> {
            event.getDragboard()
                    .getFiles()
                    .forEach(file -> workspace.transfers().open(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    /** The pages of a segment or a group are tabs; those that need neither stand under the tree. */
    private Node navigation() {
        VBox side = Styled.as(new VBox(Styled.growing(navigator)), "navigation");
        for (Pages page : Pages.values()) {
            ToggleButton button =
                    new ToggleButton(words.get(page.key()), page.needsSegment() ? null : new FontIcon(page.icon()));
            button.setId(page.key().replace('.', '-'));
            button.setToggleGroup(navigation);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> show(page));
            (page.needsSegment() ? tabs : side).getChildren().add(button);
        }
        return side;
    }

    /** A node of the tree keeps the page in view if it has one of that kind. */
    private void showNode(Object node) {
        if (node instanceof Group group) {
            current = current.isForGroups() ? current : Pages.OVERVIEW;
            session().select(group);
        } else {
            current = current.isForSegments() ? current : Pages.WORKBENCH;
            session().editor().study().segment((Integer) node).ifPresent(session()::select);
        }
    }

    @Override
    public void open(Object node) {
        showNode(node);
    }

    void focusSegments() {
        workspace.fold("tree-folded", false);
        navigator.focusTree();
    }

    void search() {
        workspace.fold("tree-folded", false);
        navigator.focusSearch();
    }

    private Node invitation() {
        HBox actions = new HBox(
                8,
                Styled.as(Styled.button(words.get("action.import"), this::importFile), "accent"),
                Styled.button(words.get("action.paste-triangle"), this::pasteTriangle),
                Styled.button(words.get("action.new-triangle"), this::newTriangle),
                Styled.button(
                        words.get("action.sample"),
                        () -> workspace.document().openSample(CompanySample::of, () -> {})));
        actions.setAlignment(Pos.CENTER);
        VBox box = Styled.as(
                new VBox(
                        Styled.label(words.get("empty.title"), "title-3"), new Label(words.get("empty.text")), actions),
                "invitation");
        box.visibleProperty().bind(busy.not());
        return new StackPane(box);
    }

    Pages current() {
        return current;
    }

    void onPage(Consumer<Page> action) {
        stack.page().ifPresent(action);
    }

    void dispose() {
        subscriptions.forEach(Runnable::run);
        navigator.dispose();
    }

    /** A page that the node in view does not have takes the company, or the segment at hand. */
    void show(Pages page) {
        current = page;
        Optional<Segment> segment = session().current();
        if (segment.isEmpty()
                || !page.needsSegment()
                || (session().group().isPresent() ? page.isForGroups() : page.isForSegments())) {
            refresh();
        } else if (page.isForGroups()) {
            session().select(Group.COMPANY);
        } else {
            session().select(segment.orElseThrow());
        }
    }

    void refresh() {
        boolean group = session().group().isPresent();
        if (current.needsSegment() && !(group ? current.isForGroups() : current.isForSegments())) {
            current = group ? Pages.OVERVIEW : Pages.WORKBENCH;
        }
        refreshFrame();
        navigation.selectToggle(navigation.getToggles().get(current.ordinal()));
        Optional<Segment> segment = session().current();
        for (Pages page : Lists.filter(List.of(Pages.values()), Pages::needsSegment)) {
            boolean offered = page == current
                    || segment.filter(own -> page.isOffered(
                                    group, own, session().editor().study()))
                            .isPresent();
            Styled.show((Node) navigation.getToggles().get(page.ordinal()), offered);
        }
        Styled.show(tabs, current.needsSegment() && segment.isPresent());
        if (segment.isEmpty() && current.needsSegment()) {
            session().recalculator().cancel();
            Lists.filter(pages.keySet(), Pages::needsSegment)
                    .forEach(kind -> stack.getChildren().remove(pages.remove(kind)));
            stack.show(invitation);
        } else {
            Page page = page(current);
            stack.show(page);
            page.refresh();
        }
        fold();
        navigator.refresh(current.needsSegment());
    }

    private Page page(Pages kind) {
        return pages.computeIfAbsent(kind, key -> {
            Page page = kind.create(this);
            page.listWarningsOn(kind::lists);
            return page;
        });
    }

    /** While the first segments are being read, the window has nothing else to do. */
    private void prepareFirstPage() {
        if (busy.get() && !pages.containsKey(current)) {
            stack.rehearse(page(current));
        }
    }

    /** Builds and fills one page that has not been visited yet. False when there is none left. */
    boolean prepareAPage(Recalculator spare) {
        Optional<Segment> segment = session().current();
        Predicate<Pages> offered = kind -> !kind.needsSegment()
                || kind.isForGroups()
                || segment.filter(own ->
                                kind.isOffered(false, own, session().editor().study()))
                        .isPresent();
        Optional<Pages> next = Lists.first(
                List.of(Pages.values()), kind -> segment.isPresent() && !pages.containsKey(kind) && offered.test(kind));
        // A group's page would value every segment, so it is built and left empty.
        next.ifPresent(kind -> {
            Page page = page(kind);
            stack.rehearse(page);
            if (kind.needsSegment() && !kind.isForGroups()) {
                page.prepare(spare, () -> stack.rehearse(page));
            }
        });
        return next.isPresent();
    }

    void palette() {
        List<Palette.Command> commands = new ArrayList<>();
        session()
                .editor()
                .study()
                .segments()
                .forEach(segment -> commands.add(
                        new Palette.Command(segment.name(), words.get("term.segment"), () -> showNode(segment.id()))));
        commands.addAll(Palette.of(menus.bar()));
        Scopes.ALL.stream()
                .flatMap(scope -> scope.settings().stream())
                .filter(setting -> !setting.hasOwnControl() || setting.isMain())
                .map(Setting::label)
                .distinct()
                .forEach(key -> commands.add(
                        new Palette.Command(words.get(key), words.get("palette.setting"), () -> showSetting(key))));
        new Palette(prompts(), commands).ask();
    }

    /** On the page in view if that has it, and otherwise on the first that does. */
    private void showSetting(String key) {
        for (Pages kind : Lists.prepend(current, List.of(Pages.values()))) {
            boolean possible = !kind.needsSegment()
                    || session()
                            .current()
                            .filter(own -> kind != Pages.CONSTRUCTION || own.kind() == SegmentKind.BUILDING_COVER)
                            .isPresent();
            Optional<Node> field = possible ? page(kind).turnTo(key) : Optional.empty();
            if (field.isPresent()) {
                workspace.fold("assumptions-folded", false);
                show(kind);
                applyCss();
                layout();
                Form.reveal(field.orElseThrow());
                return;
            }
        }
        refresh();
        prompts().tell(words.get("palette.not-here", words.get(key)));
    }

    @Override
    public void detach(Function<View, Exhibit> exhibit) {
        workspace.detach(exhibit, current.needsSegment() && session().group().isEmpty());
    }

    void fold() {
        Styled.show(getLeft(), !workspace.preferences().isOn("tree-folded"));
        onPage(page -> Styled.show(page.getRight(), !workspace.preferences().isOn("assumptions-folded")));
    }

    private void refreshFrame() {
        menus.refresh();
        tools.refresh();
        status.refresh();
        workspace.retitle();
    }

    @Override
    public void goTo(Segment.Topic topic, @Nullable Measure measure, @Nullable Object subject) {
        show(Pages.about(topic));
        if (measure != null) {
            session().show(measure);
        }
        if (subject != null) {
            onPage(page -> page.reveal(subject));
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

    @Override
    public void manual(Chapter chapter) {
        workspace.showManual(chapter);
    }
}
