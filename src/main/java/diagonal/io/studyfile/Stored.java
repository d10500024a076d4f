package diagonal.io.studyfile;

import static java.util.Objects.requireNonNull;

import diagonal.core.Codes;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How small values are written in a study file. */
final class Stored {
    private static final Pattern SHIFTED = Pattern.compile("(-?\\d+)-(\\d\\d)/(\\d+)");
    private static final Pattern ALIGNED = Pattern.compile("(-?\\d+)(?:([HQ-])(\\d\\d?))?");

    private Stored() {}

    /** INVERSE_POWER is "inverse-power". */
    static String word(Enum<?> constant) {
        return Codes.of(constant);
    }

    static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Codes.parse(type, word);
    }

    /** Its label; or, for a period that does not start with the calendar's, its first month and length: 2021-04/12. */
    static String text(Origin origin) {
        return origin.startMonth() % origin.grain().months() == 0
                ? origin.label()
                : new Origin(origin.startMonth(), Grain.MONTH).label() + "/"
                        + origin.grain().months();
    }

    static Origin origin(String text) {
        Matcher match = SHIFTED.matcher(text);
        if (match.matches()) {
            return new Origin(
                    12 * Integer.parseInt(match.group(1)) + Integer.parseInt(match.group(2)) - 1,
                    Grain.ofMonths(Integer.parseInt(match.group(3))).orElseThrow());
        } else if (!match.usePattern(ALIGNED).matches()) {
            throw new IllegalArgumentException("Not a period: " + text);
        } else if (match.group(2) == null) {
            return Origin.year(Integer.parseInt(match.group(1)));
        }
        Grain grain = List.of(Grain.HALF_YEAR, Grain.QUARTER, Grain.MONTH).get("HQ-".indexOf(match.group(2)));
        return new Origin(12 * Integer.parseInt(match.group(1)), grain).plus(Integer.parseInt(match.group(3)) - 1);
    }

    /** 2004@36: the origin, and the age in months. */
    static String text(Place place) {
        return text(place.origin()) + "@" + place.age().months();
    }

    static Place place(String text) {
        int at = text.indexOf('@');
        return new Place(origin(text.substring(0, at)), age(text.substring(at + 1)));
    }

    static String text(Age age) {
        return String.valueOf(age.months());
    }

    static Age age(String months) {
        return new Age(Integer.parseInt(months));
    }

    static <A, B> @Nullable B optional(@Nullable A value, Function<A, B> convert) {
        return value == null ? null : convert.apply(value);
    }

    static <A, B> List<B> list(Collection<A> values, Function<A, B> convert) {
        return values.stream().map(convert).toList();
    }

    static <A, B> Set<B> set(Collection<A> values, Function<A, B> convert) {
        return new HashSet<>(list(values, convert));
    }

    static <K, V, L, W> Map<L, W> map(Map<K, V> map, Function<K, L> key, Function<V, W> value) {
        Map<L, W> converted = new LinkedHashMap<>();
        map.forEach((k, v) -> converted.put(key.apply(k), value.apply(requireNonNull(v))));
        return converted;
    }

    static <K, L, V> Map<L, V> keys(Map<K, V> map, Function<K, L> key) {
        return map(map, key, value -> value);
    }

    static IllegalArgumentException unknown(String kind) {
        return new IllegalArgumentException("Unknown kind: " + kind);
    }
}
