package diagonal.ui.manual;

import diagonal.exhibit.Words;
import diagonal.ui.control.Styled;
import javafx.collections.FXCollections;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The contents beside one page. It does not block the main window, so the tutorial can be followed as it is read. */
public final class ManualWindow {
    private final Stage stage = new Stage();
    private final ListView<Chapter> contents = new ListView<>(FXCollections.observableArrayList(Chapter.values()));
    private final ScrollPane page = new ScrollPane();

    public ManualWindow(Stage main) {
        contents.setId("manual-contents");
        contents.setPrefWidth(210);
        contents.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Chapter chapter, boolean empty) {
                super.updateItem(chapter, empty);
                setText(chapter == null ? "" : chapter.title());
            }
        });
        contents.getSelectionModel().selectedItemProperty().addListener((property, old, chapter) -> {
            if (chapter != null) {
                page.setContent(Styled.as(
                        new Typesetter(page.widthProperty().subtract(64), this::follow).blocks(chapter.parse()),
                        "manual-page"));
                page.setVvalue(0);
            }
        });
        page.setFitToWidth(true);
        page.setFocusTraversable(true);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                Styled.as(new BorderPane(page, null, null, null, contents), "manual"),
                Math.min(1120, 0.85 * screen.getWidth()),
                0.85 * screen.getHeight());
        scene.getStylesheets().setAll(main.getScene().getStylesheets());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        stage.getIcons().setAll(main.getIcons());
        stage.setScene(scene);
    }

    public void show(Chapter chapter, Words words) {
        stage.setTitle(words.get("help.title"));
        contents.getSelectionModel().select(chapter);
        stage.show();
        stage.toFront();
        page.requestFocus();
    }

    public void close() {
        stage.close();
    }

    /** "inflation.md#apply", either part of which may be missing. */
    private void follow(String target) {
        String[] parts = target.split("#", 2);
        Chapter.ofFile(parts[0]).ifPresent(contents.getSelectionModel()::select);
        page.applyCss();
        page.layout();
        Node section = parts.length < 2 ? null : page.getContent().lookup(Typesetter.selector(parts[1]));
        if (section != null) {
            double hidden = page.getContent().getLayoutBounds().getHeight()
                    - page.getViewportBounds().getHeight();
            page.setVvalue(Math.min(1, section.getLayoutY() / Math.max(1, hidden)));
        }
    }
}
