package diagonal.ui.page;

import diagonal.core.Lists;
import diagonal.exhibit.Words;
import diagonal.ui.control.Styled;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The middle of a page: its cards, or one of them alone, or what it needs before it has any to show. */
final class EvidencePane extends StackPane {
    private final BorderPane cards = new BorderPane();
    private final BorderPane alone = new BorderPane();
    private final Label need = Styled.paragraph("need");
    private final HBox offers = Styled.as(new HBox(8), "offers");
    private final VBox needs = Styled.as(new VBox(need, offers), "invitation");
    private Runnable putBack = () -> {};

    EvidencePane(Words words) {
        Button back = Styled.as(Styled.button(words.get("card.restore"), this::restore), "flat", "small");
        back.setId("card-restore");
        alone.setTop(back);
        getChildren().addAll(cards, alone, needs);
        Stream.of(this, cards, alone, needs).forEach(pane -> pane.setMinSize(0, 0));
        need.setMaxWidth(560);
        alone.setVisible(false);
        needs.setVisible(false);
    }

    void show(Node node) {
        restore();
        cards.setCenter(node);
        showNeed(List.of(), List.of());
    }

    /** @param reasons empty where there is something to show */
    void showNeed(List<String> reasons, List<Button> actions) {
        need.setText(String.join("\n\n", reasons));
        offers.getChildren().setAll(actions);
        needs.setVisible(!reasons.isEmpty() && !alone.isVisible());
        cards.setVisible(!needs.isVisible() && !alone.isVisible());
    }

    /** Gives a card or a grid all the room, or its own place back. */
    void enlarge(Node card) {
        if (alone.isVisible() || card.equals(cards.getCenter())) {
            restore();
            return;
        }
        Optional<SplitPane> split = Lists.first(
                Lists.only(SplitPane.class, Styled.lineage(card)),
                one -> one.getItems().contains(card));
        List<Node> home =
                split.<List<Node>>map(SplitPane::getItems).orElseGet(() -> ((Pane) card.getParent()).getChildren());
        double[] dividers = split.map(SplitPane::getDividerPositions).orElse(new double[0]);
        int place = home.indexOf(card);
        home.set(place, new Region());
        alone.setCenter(card);
        alone.setVisible(true);
        cards.setVisible(false);
        putBack = () -> {
            alone.setCenter(null);
            home.set(place, card);
            split.ifPresent(pane -> pane.setDividerPositions(dividers));
        };
    }

    private void restore() {
        putBack.run();
        putBack = () -> {};
        alone.setVisible(false);
        cards.setVisible(!needs.isVisible());
    }
}
