package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.ReservingMethod;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.io.sheet.Cells;
import diagonal.io.studyfile.StoredValues;
import diagonal.study.setting.Notation;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Settings as scripts write them: words, fractions and lists with commas, as the options take them. What has no such form
 * is JSON, as in the study file. Whatever is wrong ends in an {@link IllegalArgumentException}.
 *
 * @param measure the triangle to which a method applies, unless it names its own
 */
record SettingText(Measure measure) implements Notation, Notation.Reading {
    <T> T read(Values<T> values, String text) {
        if (!text.startsWith("{") && !text.startsWith("[")) {
            boolean absent = values.type().get(0) == Optional.class && text.matches("none|null");
            return values.read(absent ? "" : text, this);
        }
        T value = StoredValues.JSON.parse(values, text);
        // Putting it into text checks each of its numbers.
        values.text(value, this);
        return value;
    }

    @Override
    public String number(double value, Range range) {
        if (!range.allows(value)) {
            throw outside(Cells.textOf(value), range);
        }
        return Cells.textOf(value);
    }

    @Override
    public double number(String text, Range range) {
        double value = Choices.number(text);
        if (!range.allows(value)) {
            throw outside(text, range);
        }
        return value;
    }

    private static IllegalArgumentException outside(String text, Range range) {
        String bounds = range.equals(Range.POSITIVE)
                ? "above 0"
                : "from " + Cells.textOf(range.lowest()) + " to " + Cells.textOf(range.highest());
        return new IllegalArgumentException(
                "'" + text + "' is not a " + (range.whole() ? "whole number " : "number ") + bounds);
    }

    @Override
    public String name(Object value) {
        return value.toString();
    }

    @Override
    public String numbered(String family, int number) {
        return String.valueOf(number);
    }

    @Override
    public String list(List<String> items) {
        return String.join(",", items);
    }

    @Override
    public List<String> items(String text, int fewest) {
        List<String> items = Stream.of(text.split("[,;]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.size() < fewest || items.size() > Axes.MOST_PERIODS) {
            throw new IllegalArgumentException("it takes " + fewest + " to " + Axes.MOST_PERIODS + " values");
        }
        return items;
    }

    @Override
    public <T> T named(Class<T> type, String text) {
        if (type == Selection.class) {
            return type.cast(Selection.of(method(text)));
        }
        Function<String, ?> converter = Choices.CONVERTERS.get(type);
        if (converter != null) {
            return type.cast(converter.apply(text));
        }
        return type == String.class
                ? type.cast(text)
                : type.isEnum() ? Codes.parse(type, text) : StoredValues.JSON.parse(Values.of(type), '"' + text + '"');
    }

    private MethodKey method(String text) {
        String[] parts = text.split(":", 2);
        ReservingMethod method = Choices.method(parts[0]);
        Measure usual = method.measures().contains(measure)
                ? measure
                : method.measures().get(0);
        return new MethodKey(method.id(), parts.length == 2 ? Codes.parse(Measure.class, parts[1]) : usual);
    }

    @Override
    public RuntimeException notAPair(String item) {
        return new IllegalArgumentException("'" + item + "' is not KEY:VALUE with a key of its own");
    }
}
