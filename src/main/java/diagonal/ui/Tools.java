package diagonal.ui;

import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Session;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tool bar: the commonest commands, the segment in view and its scenario. */
final class Tools {
    private final Workspace workspace;
    private final Session session;
    private final Words words;
    private final ComboBox<String> segment = Form.comboBox(name -> name);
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
        Consumer<String> showSegment =
                name -> session.editor().study().segmentNamed(name).ifPresent(session::select);
        Consumer<String> useScenario =
                name -> session.segment().change("setting.scenario", one -> one.withScenario(name));
        bar = new ToolBar(
                button("action.open", Feather.FOLDER, workspace::openFile),
                button("action.save", Feather.SAVE, workspace.document()::save),
                undo,
                redo,
                new Separator(Orientation.VERTICAL),
                chooser("term.segment", segment, showSegment),
                chooser("setting.scenario", scenario, useScenario),
                Styled.spring(),
                pin,
                export);
    }

    void focusSegment() {
        segment.requestFocus();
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
        Form.offer(
                segment,
                study.segmentNames(),
                session.current().map(Segment::name).orElse(""));
        Form.offer(
                scenario,
                study.scenarioNames(),
                session.current().map(Segment::scenario).orElse(""));
        refreshing = false;
        boolean noSegment = study.segments().isEmpty();
        boolean empty =
                noSegment && study.treaties().isEmpty() && study.largeClaims().listing() == null;
        Stream.of(segment, scenario).forEach(control -> control.setDisable(noSegment));
        Stream.of(pin, export).forEach(control -> control.setDisable(empty));
        undo.setDisable(session.editor().nextUndo().isEmpty());
        redo.setDisable(session.editor().nextRedo().isEmpty());
        pin.setSelected(session.isPinned());
    }
}
