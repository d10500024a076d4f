package diagonal.ui;

import diagonal.core.Lists;
import diagonal.exhibit.Language;
import diagonal.exhibit.Version;
import diagonal.exhibit.Words;
import diagonal.io.sample.CompanySample;
import diagonal.io.sample.Examples;
import diagonal.study.Segment;
import diagonal.study.StudyEditor;
import diagonal.ui.claims.ListingImport;
import diagonal.ui.close.RollDialog;
import diagonal.ui.control.Styled;
import diagonal.ui.manual.Chapter;
import diagonal.ui.page.Page;
import diagonal.ui.portfolio.BenchmarkDialog;
import diagonal.ui.portfolio.BulkEdits;
import diagonal.ui.portfolio.DerivedDialog;
import diagonal.ui.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu bar. Every command has its keyboard route here. */
final class Menus {
    private final Workspace workspace;
    private final Words words;
    private final Shell shell;
    private final MenuItem undo;
    private final MenuItem redo;
    private final Menu recent;
    private final MenuBar bar;

    Menus(Workspace workspace, Shell shell, Tools tools) {
        this.shell = shell;
        this.workspace = workspace;
        this.words = workspace.words();
        Session session = workspace.session();
        undo = item("action.undo", "Shortcut+Z", () -> session.travel(StudyEditor::undo));
        redo = item(
                "action.redo",
                System.getProperty("os.name", "").startsWith("Mac") ? "Shortcut+Shift+Z" : "Shortcut+Y",
                () -> session.travel(StudyEditor::redo));
        recent = new Menu(words.get("menu.recent"));
        Menu edit = new Menu(
                words.get("menu.edit"),
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                item("action.pin", "Shortcut+B", () -> session.pin(!session.isPinned())),
                item("scenario.everywhere", "", this::useScenarioEverywhere),
                new SeparatorMenuItem(),
                item("derived.new", "", () -> new DerivedDialog(shell).create()),
                item("benchmark.new", "", () -> new BenchmarkDialog(shell).ask()));
        Menu help = new Menu(
                words.get("menu.help"),
                null,
                item("help.page", "F1", () -> workspace.showManual(null)),
                item(
                        "help.tutorial",
                        "",
                        () -> workspace.showManual(
                                words.language() == Language.FRENCH ? Chapter.TUTORIEL : Chapter.TUTORIAL)),
                item("help.keys", "", () -> workspace.prompts().tell(words.get("help.keys-text"))),
                item("help.log", "", workspace.log()::show),
                item("help.about", "", this::about));
        bar = new MenuBar(file(), edit, view(tools), help);
    }

    MenuBar bar() {
        return bar;
    }

    private MenuItem item(String key, String accelerator, Runnable action) {
        MenuItem item = Styled.item(words.get(key), workspace.committing(action));
        if (!accelerator.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(accelerator));
        }
        return item;
    }

    private Menu file() {
        Document document = workspace.document();
        return new Menu(
                words.get("menu.file"),
                null,
                item("action.new", "Shortcut+N", document::newStudy),
                item("action.open", "Shortcut+O", workspace::openFile),
                recent,
                new Menu(
                        words.get("menu.samples"),
                        null,
                        item("sample.company", "", () -> document.openSample(CompanySample::of, () -> {})),
                        item("sample.examples", "", () -> document.openSample(Examples::of, () -> {})),
                        item("sample.close", "", shell::openCloseSample)),
                new SeparatorMenuItem(),
                item("action.save", "Shortcut+S", document::save),
                item("action.save-as", "Shortcut+Shift+S", document::saveAs),
                new SeparatorMenuItem(),
                item("action.import", "Shortcut+I", workspace::importFile),
                item("claims.import-menu", "", () -> ListingImport.start(shell)),
                item("action.paste-triangle", "Shortcut+Shift+V", workspace.transfers()::paste),
                item("action.new-triangle", "", workspace.transfers()::type),
                item("action.refresh", "F5", workspace.transfers()::refresh),
                item("close.roll", "Shortcut+R", new RollDialog(shell)::start),
                new SeparatorMenuItem(),
                item("action.export", "Shortcut+E", workspace.exports()::report),
                item("action.export-csv", "", workspace.exports()::flatTables),
                new SeparatorMenuItem(),
                item("action.quit", "Shortcut+Q", workspace::quit));
    }

    private Menu view(Tools tools) {
        Menu view = new Menu(words.get("menu.view"));
        for (Pages page : Pages.values()) {
            view.getItems().add(item(page.key(), "Shortcut+" + page.shortcut(), () -> shell.show(page)));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("menu.segment", "Shortcut+G", shell::focusSegments),
                        item("palette.title", "Shortcut+Shift+P", shell::palette),
                        item("tree.find", "Shortcut+F", shell::search),
                        item("menu.scenario", "Shortcut+T", tools::focusScenario),
                        item("menu.next-tab", "Shortcut+Page Down", () -> shell.onPage(page -> page.turnTab(1))),
                        item("menu.previous-tab", "Shortcut+Page Up", () -> shell.onPage(page -> page.turnTab(-1))),
                        item("menu.switch-focus", "F6", () -> shell.onPage(Page::switchFocus)));
        CheckMenuItem dark = new CheckMenuItem(words.get("menu.dark"));
        dark.setSelected(workspace.preferences().isOn("dark"));
        dark.setOnAction(event -> workspace.prefer("dark", dark.isSelected()));
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("menu.fold-tree", "F9", () -> toggle("tree-folded")),
                        item("menu.fold-assumptions", "Shift+F9", () -> toggle("assumptions-folded")),
                        dark,
                        new SeparatorMenuItem());
        for (Language language : Language.values()) {
            RadioMenuItem choice = new RadioMenuItem(words.name(language));
            choice.setSelected(language == words.language());
            choice.setOnAction(
                    event -> workspace.prefer("language", language.locale().getLanguage()));
            view.getItems().add(choice);
        }
        return view;
    }

    private void toggle(String panel) {
        workspace.fold(panel, !workspace.preferences().isOn(panel));
    }

    private void useScenarioEverywhere() {
        Session session = workspace.session();
        session.current()
                .map(Segment::scenario)
                .ifPresent(scenario -> new BulkEdits(shell)
                        .propose(
                                "scenario.everywhere",
                                Lists.map(
                                        session.editor().study().segments(),
                                        segment -> segment.withScenario(scenario))));
    }

    private void about() {
        workspace.prompts().tell(words.get("help.about-text", Version.current()));
    }

    void refresh() {
        StudyEditor editor = workspace.session().editor();
        describe(undo, "action.undo", editor.nextUndo());
        describe(redo, "action.redo", editor.nextRedo());
        List<String> files = Lists.map(workspace.preferences().recent(), Path::toString);
        recent.setDisable(files.isEmpty());
        if (!files.equals(Lists.map(recent.getItems(), MenuItem::getText))) {
            recent.getItems().setAll(Lists.map(files, this::opening));
        }
    }

    private MenuItem opening(String file) {
        return Styled.item(file, () -> workspace.transfers().open(Path.of(file)));
    }

    private void describe(MenuItem item, String key, Optional<String> edit) {
        item.setDisable(edit.isEmpty());
        item.setText(edit.map(what -> words.get(
                        "notice.at-place", words.get(key), words.get(what).replace("…", "")))
                .orElse(words.get(key)));
    }
}
