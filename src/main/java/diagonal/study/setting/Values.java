package diagonal.study.setting;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Age;
import diagonal.study.Money;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The values that a setting allows, and their text.
 *
 * @param type its class, followed by those of its type arguments
 * @param options what a list offers; empty for a value that is typed
 * @param lister a map or a matrix takes a line for each entry, anything else one line
 */
public record Values<T>(
        List<Class<?>> type,
        List<T> options,
        BiFunction<T, Notation, List<Line>> lister,
        BiFunction<String, Notation.Reading, T> reader) {
    /** @param about the entry that it is about, or empty for the whole value */
    public record Line(String about, String text, String note) {
        public static Line of(String about, String text) {
            return new Line(about, text, "");
        }
    }

    private static <T> Values<T> single(
            Class<T> type, BiFunction<T, Notation, String> writer, BiFunction<String, Notation.Reading, T> reader) {
        return new Values<>(List.of(type), List.of(), oneLine(writer), reader);
    }

    private static <T> BiFunction<T, Notation, List<Line>> oneLine(BiFunction<T, Notation, String> writer) {
        return (value, notation) -> List.of(Line.of("", writer.apply(value, notation)));
    }

    /** Values that are listed entry by entry, and that cannot be read back from such a text. */
    private static <T> Values<T> listedOnly(List<Class<?>> type, BiFunction<T, Notation, List<Line>> lister) {
        return new Values<>(type, List.of(), lister, (text, reading) -> {
            throw new IllegalArgumentException("'" + text + "' is not JSON, as the study file holds this setting");
        });
    }
    /** Any value that a {@link Notation} can name. */
    public static <T> Values<T> of(Class<T> type) {
        return single(type, (value, notation) -> notation.name(value), (text, reading) -> reading.named(type, text));
    }

    public static Values<Boolean> flag() {
        return of(Boolean.class).offering(List.of(false, true));
    }

    public static <E extends Enum<E>> Values<E> choice(Class<E> type) {
        return of(type).offering(List.of(type.getEnumConstants()));
    }

    public static Values<String> text() {
        return single(String.class, (text, notation) -> text, (text, reading) -> text.strip());
    }

    /** A code of three letters, or nothing. */
    public static Values<String> currency() {
        return single(
                String.class,
                (code, notation) -> code,
                (text, reading) -> reading.named(Money.class, text).currency());
    }

    public static <T> Values<T> number(Range range, Class<T> type, ToDoubleFunction<T> to, DoubleFunction<T> from) {
        return single(
                type,
                (value, notation) -> notation.number(to.applyAsDouble(value), range),
                (text, reading) -> from.apply(reading.number(text, range)));
    }

    public static Values<Double> number(Range range) {
        return number(range, Double.class, value -> value, value -> value);
    }

    public static Values<Integer> whole(Range range) {
        return number(range, Integer.class, value -> value, value -> (int) value);
    }

    public static Values<Integer> whole(int lowest, int highest) {
        return whole(Range.whole(lowest, highest));
    }

    public static Values<Age> months(int most) {
        return number(Range.whole(1, most), Age.class, Age::months, value -> new Age((int) value));
    }

    public static Values<Integer> numbered(String family, int lowest, int highest) {
        return single(
                Integer.class, (number, notation) -> notation.numbered(family, number), whole(lowest, highest).reader);
    }
    /** A segment of the study, by its id. */
    public static Values<Integer> segment() {
        return numbered("segment", 1, Integer.MAX_VALUE);
    }
    /** One number for each year, or each age. */
    public static Values<Doubles> numbers(Range range, int fewest) {
        Values<Double> each = number(range);
        return single(
                Doubles.class,
                (all, notation) -> each.joined(all.toList(), notation),
                (text, reading) -> Doubles.of(each.split(text, fewest, reading)));
    }
    /** A map from keys of this type. */
    public <K> Values<Map<K, T>> by(Class<K> key) {
        BiFunction<Map<K, T>, Notation, List<Line>> entries = (all, notation) -> Lists.map(
                all.entrySet(), entry -> Line.of(notation.name(entry.getKey()), text(entry.getValue(), notation)));
        return new Values<>(
                List.of(Map.class, key, type.get(0)), List.of(), entries, (text, reading) -> pairs(key, text, reading));
    }

    public Values<Set<T>> set() {
        return new Values<>(
                List.of(Set.class, type.get(0)),
                List.of(),
                oneLine(this::joined),
                (text, reading) -> Set.copyOf(split(text, 0, reading)));
    }
    /** On one line, in their order. */
    public Values<List<T>> sequence() {
        return new Values<>(
                List.of(List.class, type.get(0)),
                List.of(),
                oneLine(this::joined),
                (text, reading) -> split(text, 0, reading));
    }

    /** One line for each item, under its title. */
    public Values<List<T>> list(BiFunction<T, Notation, Line> line) {
        return listedOnly(
                List.of(List.class, type.get(0)),
                (all, notation) -> Lists.map(all, item -> line.apply(item, notation)));
    }
    /** No text is no value. */
    public Values<Optional<T>> optional() {
        List<Optional<T>> offered = options.isEmpty() ? List.of() : Lists.noneOr(options);
        return new Values<>(
                List.of(Optional.class, type.get(0)),
                offered,
                oneLine((value, notation) ->
                        value.map(known -> text(known, notation)).orElse("")),
                (text, reading) -> text.isBlank() ? Optional.empty() : Optional.of(read(text, reading)));
    }

    public Values<T> offering(List<T> some) {
        return new Values<>(type, some, lister, reader);
    }

    public Values<T> listedBy(BiFunction<T, Notation, List<Line>> lines) {
        return new Values<>(type, options, lines, reader);
    }

    public List<Line> lines(T value, Notation notation) {
        return lister.apply(value, notation);
    }

    public String text(T value, Notation notation) {
        return notation.list(Lists.map(
                lines(value, notation), line -> (line.about().isEmpty() ? "" : line.about() + ": ") + line.text()));
    }

    public T read(String text, Notation.Reading reading) {
        return reader.apply(text, reading);
    }

    private String joined(Collection<T> items, Notation notation) {
        return notation.list(Lists.map(items, item -> text(item, notation)));
    }

    private List<T> split(String text, int fewest, Notation.Reading reading) {
        return Lists.map(reading.items(text, fewest), item -> read(item, reading));
    }

    /** Such as "2024: 3; 2025: 4". */
    private <K> Map<K, T> pairs(Class<K> key, String text, Notation.Reading reading) {
        Map<K, T> all = new LinkedHashMap<>();
        for (String item : reading.items(text.replaceAll("[\\s\\h]*:[\\s\\h]*", ":"), 0)) {
            // A name may hold a colon, and so may a method; an age does not.
            int colon = key == Age.class ? item.indexOf(':') : item.lastIndexOf(':');
            if (colon < 1
                    || all.put(reading.named(key, item.substring(0, colon)), read(item.substring(colon + 1), reading))
                            != null) {
                throw reading.notAPair(item);
            }
        }
        return all;
    }
}
