package diagonal.ui.control;

import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures texts in the system's font, at the sizes that the style sheet gives to tables. */
final class TextRuler {
    private static final Font PLAIN = Font.font(12);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 12);
    private static final Font HEADING = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 11);

    private final Text sample = new Text();

    private Bounds measure(String text, Font font, double wrapping) {
        sample.setFont(font);
        sample.setWrappingWidth(wrapping);
        sample.setText(text);
        return sample.getLayoutBounds();
    }

    double width(String text, boolean bold) {
        return Math.ceil(measure(text, bold ? BOLD : PLAIN, 0).getWidth());
    }

    /** The least width of a heading that may break once. */
    double onTwoLines(String heading) {
        return IntStream.range(0, heading.length())
                .filter(at -> heading.charAt(at) == ' ')
                .mapToDouble(
                        at -> Math.max(headingWidth(heading.substring(0, at)), headingWidth(heading.substring(at + 1))))
                .min()
                .orElseGet(() -> headingWidth(heading));
    }

    private double headingWidth(String text) {
        return Math.ceil(measure(text, HEADING, 0).getWidth());
    }

    double height(String text, double width) {
        return Math.ceil(measure(text, PLAIN, Math.max(1, width)).getHeight());
    }
}
