package diagonal.ui;

import diagonal.exhibit.Words;
import diagonal.ui.control.Styled;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of the tree: a name, its warnings, its sign-off and its reserve. */
final class NodeCell extends TreeCell<Navigator.Entry> {
    private static final PseudoClass OUTSIDE = PseudoClass.getPseudoClass("outside");

    private final Words words;
    private final Function<Object, Optional<NodeState>> states;
    private final Label name = Styled.growing(Styled.label("", "node-name"));
    private final Label warnings = Styled.as(new Label("", new FontIcon(Feather.ALERT_TRIANGLE)), "node-warnings");
    private final Label signed = Styled.as(new Label("", new FontIcon(Feather.LOCK)), "node-signed");
    private final Label reserve = Styled.label("", "node-reserve");
    private final HBox row = Styled.as(new HBox(name, warnings, signed, reserve), "node-row");
    private final Tooltip whole = new Tooltip();

    NodeCell(Words words, Function<Object, Optional<NodeState>> states) {
        this.words = words;
        this.states = states;
        name.setMaxWidth(Double.MAX_VALUE);
        name.setMinWidth(0);
        Stream.of(warnings, signed, reserve).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        setPrefWidth(0);
        // A cell gives its graphic no more than the width that it asks for.
        row.prefWidthProperty()
                .bind(widthProperty().subtract(row.layoutXProperty()).subtract(6));
    }

    @Override
    protected void updateItem(Navigator.@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(entry == null ? null : row);
        setTooltip(entry == null ? null : whole);
        if (entry == null) {
            return;
        }
        Optional<NodeState> known = states.apply(entry.node());
        NodeState state = known.orElse(new NodeState(Double.NaN, 0, 0, 1, Optional.empty()));
        name.setText(entry.label());
        reserve.setText(known.isEmpty() ? "" : words.brief(state.reserve()));
        warnings.setText(words.name(state.warnings()));
        Styled.show(warnings, state.warnings() > 0);
        Styled.show(signed, state.signed() == state.segments());
        pseudoClassStateChanged(OUTSIDE, state.outside().isPresent());
        String figures = words.get(
                "tree.state", words.amount(state.reserve()), state.warnings(), state.signed(), state.segments());
        whole.setText((entry.name() + "\n" + (known.isEmpty() ? "" : figures) + "\n"
                        + state.outside().map(words::name).orElse(""))
                .strip());
        setAccessibleText(whole.getText());
    }
}
