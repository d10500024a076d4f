package diagonal.ui;

import diagonal.core.Progress;
import diagonal.exhibit.Exhibit;
import diagonal.study.Segment;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Recalculator;
import diagonal.ui.session.View;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** A card in a window of its own. It stays on the segment or the group that it was opened on, and follows every edit. */
final class DetachedCard {
    private final Stage stage = new Stage();
    private final Workspace workspace;
    private final Recalculator recalculator;
    private final Function<View, Exhibit> exhibit;
    private final View opened;
    private final boolean ofSegment;
    private final ExhibitCard card;

    DetachedCard(
            Workspace workspace,
            Scene main,
            Recalculator recalculator,
            Function<View, Exhibit> exhibit,
            boolean ofSegment) {
        this.ofSegment = ofSegment;
        this.workspace = workspace;
        this.recalculator = recalculator;
        this.exhibit = exhibit;
        opened = workspace.session().view(workspace.words(), Progress.IGNORED);
        card = new ExhibitCard(workspace.words(), workspace.prompts());
        card.setId("card-detached");
        StackPane root = Styled.as(new StackPane(card), "evidence");
        root.getStyleClass().addAll(main.getRoot().getStyleClass().filtered("dark"::equals));
        stage.setScene(new Scene(root, 860, 560));
        stage.getScene().getStylesheets().setAll(main.getStylesheets());
    }

    void show() {
        Runnable unsubscribe = workspace.session().onChange(this::refresh);
        stage.setOnHidden(event -> {
            unsubscribe.run();
            recalculator.cancel();
        });
        stage.show();
        refresh();
    }

    void close() {
        stage.close();
    }

    private void refresh() {
        View now = workspace.session().view(opened.words(), Progress.IGNORED);
        Optional<Segment> segment = Optional.ofNullable(opened.chosen())
                .flatMap(own -> now.study().segment(own.id()))
                .filter(own -> own.kind() == opened.segment().kind());
        if (opened.chosen() != null && segment.isEmpty()) {
            close();
            return;
        }
        card.setOpacity(0.6);
        recalculator.submit(run -> {
            Exhibit next = exhibit.apply(new View(
                    now.words(),
                    now.whole(),
                    opened.group(),
                    segment.orElse(null),
                    opened.measure(),
                    now.runs(),
                    run,
                    now.pinned()));
            run.publish(() -> {
                card.show(next);
                card.setOpacity(1);
                stage.setTitle(next.title() + subject(segment));
            });
        });
    }

    private String subject(Optional<Segment> segment) {
        return segment.filter(own -> ofSegment).map(own -> " – " + own.name()).orElse("");
    }
}
