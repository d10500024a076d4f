package diagonal.ui.control;

import diagonal.core.Doubles;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;

/** A card's title and menu, with the legend between them where it fits and on lines of its own where it does not. */
final class CardHeader extends Region {
    private static final double GAP = 8;
    private final Label title;
    private final FlowPane legend;
    private final Region menu;

    CardHeader(Label title, FlowPane legend, Region menu) {
        this.title = title;
        this.legend = legend;
        this.menu = menu;
        getChildren().addAll(title, legend, menu);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private double room(double width) {
        return Math.max(1, width - menu.prefWidth(-1));
    }

    private boolean onOneLine(double width) {
        double entries = Doubles.of(legend.getChildren(), entry -> Math.ceil(entry.prefWidth(-1)) + GAP)
                .sum();
        return entries == 0 || title.prefWidth(-1) + entries + GAP <= room(width);
    }

    private double firstLine(double width) {
        return Math.ceil(Math.max(title.prefHeight(room(width)), menu.prefHeight(-1)));
    }

    @Override
    protected double computePrefHeight(double width) {
        return width < 0 ? menu.prefHeight(-1) : firstLine(width) + (onOneLine(width) ? 0 : legend.prefHeight(width));
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double line = firstLine(width);
        double named = Math.min(room(width), Math.ceil(title.prefWidth(-1)));
        title.resizeRelocate(0, 0, named, line);
        menu.resizeRelocate(room(width), 0, menu.prefWidth(-1), menu.prefHeight(-1));
        if (onOneLine(width)) {
            legend.resizeRelocate(named, 0, room(width) - named, line);
        } else {
            legend.resizeRelocate(0, line, width, legend.prefHeight(width));
        }
    }
}
