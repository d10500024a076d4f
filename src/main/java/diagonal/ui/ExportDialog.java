package diagonal.ui;

import diagonal.core.Codes;
import diagonal.exhibit.Words;
import diagonal.io.report.Depth;
import diagonal.io.report.ReportRequest;
import diagonal.io.report.ReportSize;
import diagonal.study.Segment;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.control.TickList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The depth and the segments of a report, with the size to expect. */
final class ExportDialog {
    private final Prompts prompts;
    private final Words words;
    private final List<Segment> segments;

    private final TickList<Segment> list;
    private final ToggleGroup depths = new ToggleGroup();
    private final CheckBox split;
    private final Label size = Styled.paragraph("message-text");
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private final ReportRequest usual;

    ExportDialog(Prompts prompts, ReportRequest usual) {
        this.prompts = prompts;
        this.words = prompts.words();
        this.usual = usual;
        this.segments = usual.segments();
        this.list = new TickList<>(segments, Segment::name);
        this.split = new CheckBox(words.get("export.split"));
    }

    /** @param inView the segments that one click chooses alone */
    Optional<ReportRequest> ask(Predicate<Segment> inView) {
        VBox content = new VBox(8, Styled.label(words.get("report.depth"), "form-heading"));
        Stream.of(Depth.values()).forEach(depth -> content.getChildren().add(depth(depth)));
        list.setId("export-segments");
        list.setAccessibleText(words.get("report.segments"));
        list.choose(segment -> true);
        list.onChange(this::refresh);
        if (segments.size() > 1) {
            split.setId("export-split");
            split.setOnAction(event -> refresh());
            content.getChildren().addAll(choices(inView), Styled.growing(list), split);
        }
        size.setId("export-size");
        size.setMinHeight(60);
        size.setAlignment(Pos.TOP_LEFT);
        content.getChildren().addAll(new Separator(), size);
        content.setPrefWidth(540);
        ButtonType export = prompts.button("export.go", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                prompts.dialog(words.get("action.export").replace("…", ""), content, export, prompts.cancel());
        Node button = dialog.getDialogPane().lookupButton(export);
        button.setId("export-go");
        button.disableProperty().bind(refused);
        depths.selectedToggleProperty().addListener(changed -> refresh());
        refresh();
        return dialog.showAndWait().filter(export::equals).map(pressed -> request());
    }

    private Node depth(Depth depth) {
        RadioButton button = new RadioButton(words.name(depth));
        button.setId("export-" + Codes.of(depth));
        button.setUserData(depth);
        button.setToggleGroup(depths);
        button.setSelected(depth == usual.depth());
        button.setMinWidth(110);
        Label holds = Styled.growing(Styled.paragraph("form-remark"));
        holds.setText(words.get(Words.key(depth) + ".help"));
        button.setAccessibleHelp(holds.getText());
        return new HBox(8, button, holds);
    }

    private Node choices(Predicate<Segment> inView) {
        HBox row = Styled.as(
                new HBox(6, Styled.label(words.get("report.segments"), "form-heading"), Styled.spring()), "field-row");
        BiConsumer<String, Predicate<Segment>> offer = (key, wanted) -> {
            Button button = Styled.as(Styled.button(words.get(key), () -> list.choose(wanted)), "small");
            button.setId(key.replace('.', '-'));
            row.getChildren().add(button);
        };
        offer.accept("export.all", segment -> true);
        offer.accept("export.in-view", inView);
        offer.accept("export.none", segment -> false);
        return row;
    }

    private ReportRequest request() {
        return usual.withDepth((Depth) depths.getSelectedToggle().getUserData())
                .withSegments(list.chosen())
                .withSplit(split.isSelected());
    }

    private void refresh() {

        ReportRequest request = request();
        split.setDisable(request.depth() == Depth.SUMMARY);
        boolean none = request.segments().isEmpty() && !segments.isEmpty();
        Optional<String> problem = none
                ? Optional.of(words.get("export.choose"))
                : ReportSize.refusal(request).map(words::name);
        ReportSize expected = ReportSize.of(request);
        String megabytes =
                words.pattern(Math.max(0.1, expected.megabytes()), expected.megabytes() < 10 ? "0.0" : "#,##0");
        size.setText(problem.orElseGet(() -> words.get(
                expected.workbooks() == 1 ? "export.size" : "export.size-split",
                expected.sheets(),
                megabytes,
                expected.workbooks())));
        size.getStyleClass().setAll("label", problem.isPresent() ? "field-error" : "message-text");
        refused.set(problem.isPresent());
    }
}
