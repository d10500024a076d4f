package diagonal.ui;

import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Search;
import diagonal.ui.control.Styled;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** One search box over segments, pages, settings and actions. */
record Palette(Prompts prompts, List<Command> commands) {
    /** @param kind where it belongs, such as its menu */
    record Command(String name, String kind, Runnable action) {
        String text() {
            return name + "  ·  " + kind;
        }
    }

    static List<Command> of(MenuBar bar) {
        return bar.getMenus().stream().flatMap(Palette::within).toList();
    }

    private static Stream<Command> within(Menu menu) {
        return menu.getItems().stream()
                .filter(item -> !item.isDisable() && !(item instanceof SeparatorMenuItem))
                .flatMap(item -> item instanceof Menu inner
                        ? within(inner)
                        : Stream.of(new Command(item.getText(), menu.getText(), () -> {
                            if (item instanceof CheckMenuItem check) {
                                check.setSelected(!check.isSelected());
                            }
                            item.fire();
                        })));
    }

    void ask() {
        TextField box = new TextField();
        box.setId("palette");
        box.setPromptText(prompts.words().get("palette.prompt"));
        ListView<Command> found = new ListView<>();
        found.setPrefSize(560, 340);
        found.setCellFactory(TextFieldListCell.forListView(Form.naming(Command::text)));
        Runnable search = () -> {
            Predicate<String> matches = Search.of(box.getText());
            Comparator<Command> bestFirst = Comparator.comparing(
                    command -> !Search.folded(command.name()).startsWith(Search.folded(box.getText())));
            found.getItems()
                    .setAll(commands.stream()
                            .filter(command -> matches.test(command.text()))
                            .sorted(bestFirst)
                            .toList());
            found.getSelectionModel().selectFirst();
        };
        search.run();
        box.textProperty().addListener(text -> search.run());
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                found.getSelectionModel()
                        .select(Math.max(
                                0,
                                Math.min(
                                        found.getItems().size() - 1,
                                        found.getSelectionModel().getSelectedIndex()
                                                + (event.getCode() == KeyCode.DOWN ? 1 : -1))));
                found.scrollTo(Math.max(0, found.getSelectionModel().getSelectedIndex() - 4));
                event.consume();
            }
        });
        ButtonType accept = prompts.button("action.ok", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = prompts.dialog(
                prompts.words().get("palette.title").replace("…", ""),
                new VBox(8, box, Styled.growing(found)),
                accept,
                prompts.cancel());
        found.setOnMouseClicked(event -> dialog.setResult(accept));
        dialog.setOnShown(event -> Platform.runLater(box::requestFocus));
        dialog.showAndWait()
                .filter(accept::equals)
                .map(button -> found.getSelectionModel().getSelectedItem())
                .ifPresent(command -> command.action().run());
    }
}
