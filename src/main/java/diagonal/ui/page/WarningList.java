package diagonal.ui.page;

import diagonal.core.Lists;
import diagonal.exhibit.audit.WarningTable;
import diagonal.study.Segment;
import diagonal.ui.control.Styled;
import diagonal.valuation.Warning;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The warnings of the page in view and a count of the segment's others, each a link to the cell or the page that it is about. */
final class WarningList extends VBox {
    private static final int MOST_SHOWN = 30;
    private static final double TALLEST = 150;
    private static final double TEXT_WIDTH = 250;

    private final Desk desk;
    private final Label heading = Styled.label("", "warnings-heading");
    private final VBox list = new VBox(4);
    private List<Warning> shown = List.of();
    private Predicate<Segment.Topic> listed = topic -> true;

    WarningList(Desk desk) {
        this.desk = desk;
        ScrollPane scroller = new ScrollPane(list) {
            @Override
            protected double computePrefHeight(double width) {
                return Math.min(TALLEST, list.prefHeight(TEXT_WIDTH) + 2);
            }
        };
        scroller.setMinHeight(USE_PREF_SIZE);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        heading.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        getChildren().addAll(heading, scroller);
        getStyleClass().add("warnings");
        setMinHeight(USE_PREF_SIZE);
        Styled.show(this, false);
    }

    void listOnly(Predicate<Segment.Topic> topics) {
        listed = topics;
    }

    void show(List<Warning> warnings) {
        if (!warnings.equals(shown)) {
            shown = warnings;
            Styled.show(this, !warnings.isEmpty());
            heading.setText(desk.words().get("warnings.heading", warnings.size()));
            list(Lists.filter(warnings, warning -> listed.test(warning.topic())));
        }
    }

    private void list(List<Warning> some) {
        list.getChildren()
                .setAll(some.stream().limit(MOST_SHOWN).map(this::link).toList());
        if (some.size() < shown.size()) {
            Hyperlink rest = new Hyperlink(desk.words().get("warnings.elsewhere", shown.size() - some.size()));
            rest.setId("warnings-elsewhere");
            rest.setOnAction(event -> list(shown));
            list.getChildren().add(0, rest);
        }
        list.applyCss();
        requestLayout();
    }

    private Hyperlink link(Warning warning) {
        Hyperlink link = new Hyperlink(WarningTable.text(desk.words(), warning));
        link.setWrapText(true);
        link.setMnemonicParsing(false);
        link.setMinHeight(USE_PREF_SIZE);
        link.setOnAction(event ->
                desk.goTo(warning.topic(), warning.measure(), warning.subject().orElse(null)));
        return link;
    }
}
