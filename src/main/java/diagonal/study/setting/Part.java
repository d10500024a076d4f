package diagonal.study.setting;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place within an owner, such as the loess of a segment, on which settings are declared.
 *
 * @param path of its keys in the study file: empty, or ending with a slash
 */
public record Part<O, P>(String path, Function<O, P> read, BiFunction<O, P, O> write) {
    @FunctionalInterface
    public interface ReadNullable<T, U> {
        @Nullable
        U apply(T whole);
    }

    @FunctionalInterface
    public interface WriteNullable<T, U> {
        T apply(T whole, @Nullable U part);
    }

    static <O> Part<O, O> whole() {
        return new Part<>("", owner -> owner, (old, owner) -> owner);
    }
    /** A part whose keys lie beside this one's. */
    <Q> Part<O, Q> into(Function<P, Q> get, BiFunction<P, Q, P> with) {
        return new Part<>(
                path, read.andThen(get), (owner, value) -> write.apply(owner, with.apply(read.apply(owner), value)));
    }

    <Q> Part<O, Q> into(String key, Function<P, Q> get, BiFunction<P, Q, P> with) {
        Part<O, Q> inner = into(get, with);
        return new Part<>(path + key + "/", inner.read, inner.write);
    }
    /** Its key is its id in camel case. */
    <T> Setting<O, T> setting(String id, Values<T> values, Function<P, T> get, BiFunction<P, T, P> with) {
        String key = Pattern.compile("-(.)")
                .matcher(id)
                .replaceAll(hump -> hump.group(1).toUpperCase(Locale.ROOT));
        return new Setting<>(id, key, values, into(get, with), owner -> true, false, false, Optional.empty());
    }

    <T> Setting<O, Optional<T>> optional(
            String id, Values<T> values, ReadNullable<P, T> get, WriteNullable<P, T> with) {
        return setting(
                id,
                values.optional(),
                part -> Optional.ofNullable(get.apply(part)),
                (part, value) -> with.apply(part, value.orElse(null)));
    }
}
