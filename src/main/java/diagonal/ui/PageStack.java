package diagonal.ui;

import diagonal.ui.control.Styled;
import diagonal.ui.page.Page;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * The pages that have been built, of which one shows. The others stay in the scene, hidden, since a page that is put back has all its styles worked out again.
 */
final class PageStack extends StackPane {
    private @Nullable Node shown;

    PageStack() {
        setMinSize(0, 0);
    }

    void show(Node node) {
        if (node.equals(shown)) {
            return;
        }
        boolean hadFocus = shown != null && shown.isFocusWithin();
        getChildren().forEach(child -> Styled.show(child, false));
        keep(node);
        node.toBack();
        Styled.show(node, true);
        shown = node;
        if (hadFocus) {
            requestFocus();
        }
    }

    Optional<Page> page() {
        return Optional.ofNullable(shown).filter(Page.class::isInstance).map(Page.class::cast);
    }

    private void keep(Node node) {
        if (!getChildren().contains(node)) {
            Styled.show(node, false);
            getChildren().add(node);
        }
    }

    /** Styles and lays out a hidden page between two frames, so that nothing of it is drawn. */
    void rehearse(Page page) {
        keep(page);
        if (!page.equals(shown)) {
            page.setVisible(true);
            page.resize(getWidth(), getHeight());
            page.applyCss();
            page.layout();
            page.setVisible(false);
        }
    }
}
