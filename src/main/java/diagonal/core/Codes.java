package diagonal.core;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** From constants to their {@link Code} and back. */
public final class Codes {
    private static final Memo<Enum<?>, String> KNOWN = new Memo<>();

    private Codes() {}

    public static String of(Enum<?> constant) {
        return KNOWN.get(constant, () -> {
            try {
                Code code =
                        constant.getDeclaringClass().getField(constant.name()).getAnnotation(Code.class);
                return requireNonNull(code, constant + " has no @Code").value();
            } catch (NoSuchFieldException e) {
                throw new IllegalStateException(e);
            }
        });
    }
    /** @throws IllegalArgumentException with the words that are allowed */
    public static <E> E parse(Class<E> type, String word) {
        Map<String, E> all = new LinkedHashMap<>();
        Stream.of(type.getEnumConstants()).forEach(constant -> all.put(of((Enum<?>) constant), constant));
        E found = all.get(word.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw new IllegalArgumentException("'" + word + "' is not one of " + String.join(", ", all.keySet()));
        }
        return found;
    }
}
