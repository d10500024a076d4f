package diagonal.ui.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures texts in the system's font, at the sizes that the style sheet gives to tables. */
public final class TextRuler {
    private static final Font PLAIN = Font.font(12);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 12);
    private static final Font HEADING = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 11);

    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final int MOST_KNOWN = 2000;

    private final Map<List<Object>, Bounds> known = new HashMap<>();
    private final Text sample = new Text();

    /** Digits are all of one width, so a table whose figures change asks the same few questions again. */
    private Bounds measure(String text, Font font, double wrapping) {
        if (known.size() > MOST_KNOWN) {
            known.clear();
        }
        return known.computeIfAbsent(List.of(DIGIT.matcher(text).replaceAll("0"), font, wrapping), key -> {
            sample.setFont(font);
            sample.setWrappingWidth(wrapping);
            sample.setText((String) key.get(0));
            return sample.getLayoutBounds();
        });
    }

    public double width(String text, boolean bold) {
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
