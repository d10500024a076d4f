package diagonal.ui.control;

import diagonal.exhibit.Figure;
import diagonal.exhibit.Words;
import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.skins.TileSkin;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.Skin;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A TilesFX tile under a skin of our own, since the stock ones ignore the theme and the user's number format. */
public final class FigureTile extends Tile {
    private final Words words;
    private final Label heading = Styled.label("", "tile-title");
    private final Label number = Styled.label("", "tile-value");
    private final Label change = Styled.label("", "tile-change");
    private final Label caption = Styled.label("", "tile-caption");
    private final Tooltip whole = new Tooltip();

    public FigureTile(Words words) {
        super(SkinType.CUSTOM);
        this.words = words;
        setAnimated(false);
        setFocusTraversable(false);
        setMinWidth(0);
        setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        setTooltip(whole);
        getStyleClass().setAll("figure-tile");
    }

    /** @param baseline NaN where nothing is pinned */
    public void show(Figure figure, double baseline) {
        double gap = figure.value() - baseline;
        String size = words.format(Math.abs(gap), figure.format());
        boolean same = size.equals(words.format(0, figure.format()));
        setTitle(figure.title());
        heading.setText(figure.title());
        number.setText(figure.shown(words));
        caption.setText(figure.caption());
        change.setText(Double.isNaN(gap) ? "" : same ? "=" : (gap > 0 ? "▲ " : "▼ ") + size);
        change.getStyleClass().setAll("label", "tile-change", same ? "same" : gap > 0 ? "up" : "down");
        whole.setText(
                (figure.title() + " " + number.getText() + " " + change.getText()).strip() + "\n" + figure.caption());
        setAccessibleText(whole.getText());
    }

    /** The library's own looks its style sheet up beside the subclass, and this skin needs none. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new FigureSkin(this);
    }

    /** The library insists on its own base class, whose square geometry and drawing are replaced here. */
    private static final class FigureSkin extends TileSkin {
        private static final double THREE_LINES = 42;
        private final VBox lines;

        FigureSkin(FigureTile owner) {
            super(owner);
            owner.change.setMinWidth(Region.USE_PREF_SIZE);
            owner.heading.setWrapText(true);
            owner.caption.setWrapText(true);
            owner.caption.setMaxHeight(THREE_LINES);
            owner.widthProperty().addListener(width -> Platform.runLater(owner::requestLayout));
            owner.setPrefSize(100, Region.USE_COMPUTED_SIZE);
            lines = new VBox(new HBox(4, owner.heading, Styled.spring(), owner.change), owner.number, owner.caption);
            getChildren().setAll(lines);
        }

        @Override
        protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
            double room = getSkinnable().getWidth() - left - right;
            return top + lines.prefHeight(room > 0 ? room : -1) + bottom;
        }

        @Override
        protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
            return computePrefHeight(width, top, right, bottom, left);
        }

        @Override
        protected void resize() {}

        @Override
        protected void redraw() {}
    }
}
