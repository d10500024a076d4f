package diagonal.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** Keeps the drawing of a frame short. That matters without a graphics card, as on most virtual desktops. */
public final class Repaints {
    private static final Color CLEAR_WHITE = Color.color(1, 1, 1, 0);

    private Repaints() {}

    /** Before JavaFX starts. */
    public static void configure() {
        // Copying a cell's plain background from a cache takes longer than filling it.
        System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
        // With the usual six, distant changes are merged and all that lies between them is repainted.
        System.getProperties().putIfAbsent("prism.dirtyregioncount", "15");
    }

    /**
     * A layout often leaves styles to be checked in the next frame. If that changes nothing, JavaFX finds no region to
     * repaint and repaints the whole window, so such a frame is given one invisible pixel to repaint.
     */
    static void limit(Scene scene) {
        Rectangle speck = new Rectangle(1, 1, Color.TRANSPARENT);
        AtomicBoolean laidOut = new AtomicBoolean();
        speck.setManaged(false);
        scene.addPreLayoutPulseListener(() -> {
            if (laidOut.getAndSet(scene.getRoot().isNeedsLayout())) {
                speck.setFill(speck.getFill().equals(CLEAR_WHITE) ? Color.TRANSPARENT : CLEAR_WHITE);
            }
        });
        scene.rootProperty().addListener((property, old, root) -> {
            if (root instanceof Pane pane) {
                pane.getChildren().add(speck);
            }
        });
    }
}
