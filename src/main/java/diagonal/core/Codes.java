package diagonal.core;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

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
    public static <E extends Enum<E>> E parse(Class<E> type, String word) {
        List<E> all = List.of(type.getEnumConstants());
        Supplier<String> allowed = () -> all.stream().map(Codes::of).collect(joining(", "));
        return all.stream()
                .filter(constant -> of(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not one of " + allowed.get()));
    }
}
