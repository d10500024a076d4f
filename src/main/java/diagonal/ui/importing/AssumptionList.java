package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.exhibit.Words;
import diagonal.ui.control.Styled;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Assumed readings, each with a box by which the analyst confirms it. */
public final class AssumptionList extends VBox {
    private final Words words;
    private final Set<Notice> confirmed = new HashSet<>();
    private List<Notice> shown = List.of();

    public AssumptionList(Words words) {
        super(4);
        this.words = words;
        setId("assumed-readings");
        getStyleClass().add("assumed-readings");
        Styled.show(this, false);
    }

    /** What has been ticked stays ticked when it is shown again. */
    public void show(List<Notice> assumptions) {
        if (!assumptions.equals(shown)) {
            shown = assumptions;
            Label heading = Styled.paragraph("warnings-heading");
            heading.setText(words.get("import.tick-to-confirm"));
            getChildren().setAll(Lists.<Node>prepend(heading, Lists.map(assumptions, this::box)));
            Styled.show(this, !assumptions.isEmpty());
        }
    }

    private Node box(Notice assumption) {
        CheckBox box = new CheckBox(words.name(assumption));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setSelected(confirmed.contains(assumption));
        box.setOnAction(event -> {
            if (!confirmed.remove(assumption)) {
                confirmed.add(assumption);
            }
        });
        return box;
    }

    public boolean isConfirmed(Notice assumption) {
        return confirmed.contains(assumption);
    }
}
