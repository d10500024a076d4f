package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.exhibit.Words;
import diagonal.io.importing.NumberText;
import diagonal.ui.session.Refusal;
import java.math.BigDecimal;
import java.util.stream.Stream;

/**
 * What a number field or an editable cell accepts.
 *
 * @param percent the number is shown and typed in percent
 */
public record Entry(double lowest, double highest, boolean percent, boolean whole) {
    public static final Entry AMOUNT = between(-1e60, 1e60);
    public static final Entry POSITIVE = between(1e-9, 1e60);
    public static final Entry FACTOR = between(0.001, 1000);
    public static final Entry RATE = percent(-0.5, 1);
    public static final Entry SHARE = percent(0, 1);
    public static final Entry LOSS_RATIO = percent(0, 10);

    public static Entry between(double lowest, double highest) {
        return new Entry(lowest, highest, false, false);
    }

    public static Entry percent(double lowest, double highest) {
        return new Entry(lowest, highest, true, false);
    }

    public static Entry whole(double lowest, double highest) {
        return new Entry(lowest, highest, false, true);
    }

    public String text(double value, Words words) {
        return percent && Double.isFinite(value) ? words.exact(100 * value) + "%" : words.grouped(value);
    }

    /** @throws Refusal with what was expected */
    public double parse(String text, Words words) {
        double typed = NumberText.typed(percent ? text.replaceAll("[\\s\\p{Z}]*%", "") : text, words.decimalMark());
        if (Double.isNaN(typed)) {
            throw new Refusal(words.get("entry.not-a-number", text.strip()));
        }
        double value = percent ? BigDecimal.valueOf(typed).movePointLeft(2).doubleValue() : typed;
        if (value < lowest || value > highest || (whole && value != Math.rint(value))) {
            throw new Refusal(
                    equals(POSITIVE)
                            ? words.get("entry.positive")
                            : words.get(
                                    whole ? "entry.whole" : "entry.between",
                                    text(lowest, words),
                                    text(highest, words)));
        }
        return value;
    }

    /** Several numbers, as they are typed with semicolons or spaces between them, or pasted from a row or a column. */
    public Doubles parseAll(String text, Words words) {
        String separators = words.decimalMark() == ',' ? "[;\\s]+" : "[;\\s]+|,\\s+";
        return Doubles.of(Stream.of(text.replaceAll("[ \\p{Z}]+%", "%").split(separators))
                .filter(part -> !part.isBlank())
                .map(part -> parse(part, words))
                .toList());
    }
}
