package diagonal.exhibit;

import diagonal.core.Result;
import java.util.function.DoubleFunction;

/** A headline number: a tile in the window. NaN is unknown, and the caption then says why. */
public record Figure(String title, double value, Format format, String caption, String verdict) {
    public Figure(String title, double value, Format format, String caption) {
        this(title, value, format, caption, "");
    }

    /** The verdict, where there is one, stands in the number's place. */
    public String shown(Words words) {
        return verdict.isEmpty() ? words.format(value, format) : verdict;
    }

    public static Figure amount(String title, double value, String caption) {
        return new Figure(title, value, value == 0 ? Format.AMOUNT : Format.amounts(value), caption);
    }
    /** An amount with its caption, or else the reason why there is none. */
    public static Figure of(Words words, String key, Result<Double> value, DoubleFunction<String> caption) {
        String text = value.problem().map(words::name).orElseGet(() -> caption.apply(value.orElseThrow()));
        return amount(words.get(key), value.orElse(Double.NaN), text);
    }

    public Figure as(Format other) {
        return new Figure(title, value, other, caption);
    }

    public Figure titled(String other) {
        return new Figure(other, value, format, caption);
    }
}
