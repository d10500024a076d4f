package diagonal.ui.control;

import diagonal.core.Lists;
import diagonal.exhibit.Words;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons in a grid's corner: zoom, fit all, and the whole page. */
final class GridTools extends HBox {
    private static final double ZOOM_STEP = 0.1;
    private final Words words;
    private final ToggleButton fitAll = new ToggleButton();

    GridTools(Words words, SpreadsheetView view) {
        this.words = words;
        add(Styled.button("", () -> zoom(view, -ZOOM_STEP)), "grid.zoom-out", Feather.ZOOM_OUT);
        add(Styled.button("", () -> zoom(view, ZOOM_STEP)), "grid.zoom-in", Feather.ZOOM_IN);
        add(fitAll, "grid.fit-all", Feather.GRID);

        setMinWidth(USE_PREF_SIZE);
    }

    private static void zoom(SpreadsheetView view, double by) {
        view.setZoomFactor(Math.max(0.5, Math.min(2, view.getZoomFactor() + by)));
    }

    private void add(ButtonBase button, String key, Feather icon) {
        button.setGraphic(new FontIcon(icon));
        button.setId(key.replace('.', '-'));
        button.setAccessibleText(words.get(key));
        button.setTooltip(new Tooltip(words.get(key)));
        button.setFocusTraversable(false);
        getChildren().add(Styled.as(button, "flat", "grid-tool"));
    }

    BooleanProperty fitsAll() {
        return fitAll.selectedProperty();
    }

    void onEnlarge(Runnable action) {
        add(Styled.button("", action), "card.enlarge", Feather.MAXIMIZE_2);
    }

    /** The same actions, for the keyboard. */
    List<MenuItem> items() {
        return Lists.map(
                Lists.only(ButtonBase.class, getChildren()),
                button -> Styled.item(button.getAccessibleText(), button::fire));
    }
}
