package diagonal.ui;

import static java.util.stream.Collectors.joining;

import diagonal.core.Progress;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Words;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Session;
import diagonal.valuation.portfolio.Portfolio;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tool bar: the commonest commands, the date and money of what is in view, and the segment's scenario. */
final class Tools {
    private final Workspace workspace;
    private final Session session;
    private final Words words;
    private final MenuButton money = Styled.as(new MenuButton(), "flat");
    private final ComboBox<String> scenario = Form.comboBox(name -> name);
    private final ToggleButton pin;
    private final Button undo;
    private final Button redo;
    private final Button export;
    private final ToolBar bar;
    private boolean refreshing;

    Tools(Workspace workspace) {
        this.workspace = workspace;
        this.session = workspace.session();
        this.words = workspace.words();
        undo = button("action.undo", Feather.CORNER_UP_LEFT, () -> session.travel(StudyEditor::undo));
        redo = button("action.redo", Feather.CORNER_UP_RIGHT, () -> session.travel(StudyEditor::redo));
        export = button("action.export", Feather.DOWNLOAD, workspace.exports()::report);
        export.getStyleClass().setAll("button", "export");
        pin = new ToggleButton(words.get("action.pin"), new FontIcon(Feather.BOOKMARK));
        pin.setId("action-pin");
        pin.setTooltip(new Tooltip(words.get("action.pin.help")));
        pin.setOnAction(event -> session.pin(pin.isSelected()));
        money.setId("tool-money");
        money.setTooltip(new Tooltip(words.get("setting.shown-in.help")));
        for (AmountScale scale : AmountScale.values()) {
            RadioMenuItem item = new RadioMenuItem(words.get("notice.at-place", words.get("setting.shown-in"), scale));
            item.setSelected(scale == words.shownIn());
            item.setOnAction(event -> {
                item.setSelected(scale == words.shownIn());
                session.study().at(StudySettings.SHOWN_IN).set("setting.shown-in", scale);
            });
            money.getItems().add(item);
        }
        Consumer<String> useScenario =
                name -> session.segment().change("setting.scenario", one -> one.withScenario(name));
        bar = new ToolBar(
                button("action.open", Feather.FOLDER, workspace::openFile),
                button("action.save", Feather.SAVE, workspace.document()::save),
                undo,
                redo,
                new Separator(Orientation.VERTICAL),
                money,
                chooser("setting.scenario", scenario, useScenario),
                Styled.spring(),
                pin,
                export);
    }

    void focusScenario() {
        scenario.requestFocus();
    }

    ToolBar bar() {
        return bar;
    }

    private Button button(String key, Feather icon, Runnable action) {
        Button button = Styled.as(Styled.button(words.get(key).replace("…", ""), workspace.committing(action)), "flat");
        button.setId(key.replace('.', '-'));
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    private Node chooser(String key, ComboBox<String> box, Consumer<String> choose) {
        Label label = Styled.label(words.get(key), "field-label");
        label.setLabelFor(box);
        box.setId("tool-" + key.substring(key.indexOf('.') + 1));
        box.setAccessibleText(words.get(key));
        box.setPrefWidth(190);
        box.valueProperty().addListener((property, old, name) -> {
            if (name != null && !refreshing) {
                Platform.runLater(() -> choose.accept(name));
            }
        });
        return Styled.as(new HBox(label, box), "field-row", "chooser");
    }

    void refresh() {
        Study study = session.editor().study();
        refreshing = true;
        money.setText(dateAndMoney());
        Form.offer(
                scenario,
                study.scenarioNames(),
                session.current()
                        .filter(segment -> session.group().isEmpty())
                        .map(Segment::scenario)
                        .orElse(""));
        refreshing = false;
        boolean noSegment = study.segments().isEmpty();
        boolean empty =
                noSegment && study.treaties().isEmpty() && study.largeClaims().listing() == null;
        scenario.setDisable(noSegment || session.group().isPresent());
        Stream.of(pin, export).forEach(control -> control.setDisable(empty));
        undo.setDisable(session.editor().nextUndo().isEmpty());
        redo.setDisable(session.editor().nextRedo().isEmpty());
        pin.setSelected(session.isPinned());
    }

    private String dateAndMoney() {
        Optional<Portfolio> group = session.group()
                .map(chosen ->
                        Portfolio.of(session.valuation(), Progress.IGNORED).part(chosen::holds));
        Optional<Axes> axes = session.current()
                .map(segment -> session.currentValuation().axes())
                .filter(own -> own.origin(0).isDated());
        Optional<LocalDate> date = group.isPresent() ? group.flatMap(Portfolio::date) : axes.map(Axes::valuationDate);
        String shown = group.map(total -> words.shown(total.money()))
                .or(() -> session.current().map(words::shown))
                .orElse(words.shown(Money.UNSTATED));
        String text = Stream.concat(date.map(day -> words.get("tool.at", day)).stream(), Stream.of(shown))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return text.isEmpty() ? words.name(AmountScale.UNITS) : text;
    }
}
