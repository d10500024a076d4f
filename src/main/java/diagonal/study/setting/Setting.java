package diagonal.study.setting;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One judgement on an owner, such as a segment or a treaty. Its default is its value in the {@link Scope}'s blank.
 *
 * @param id its name for scripts, and in the bundles under {@code setting.}
 * @param key in the study file; empty where the value's own keys lie beside those of its part
 * @param applies whether its field shows
 * @param isMain the report lists it even at its default
 * @param hasOwnControl a page gives it a grid, a slider or several fields in place of the plain one
 * @param added empty for a setting that the first format had
 */
public record Setting<O, T>(
        String id,
        String key,
        Values<T> values,
        Part<O, T> part,
        Predicate<O> applies,
        boolean isMain,
        boolean hasOwnControl,
        Optional<Added<T>> added) {
    /** @param earlier the value that it has in the studies of earlier formats */
    public record Added<T>(int format, T earlier) {}

    Setting<O, T> storedAs(String other) {
        return new Setting<>(id, other, values, part, applies, isMain, hasOwnControl, added);
    }

    Setting<O, T> when(Predicate<O> condition) {
        return new Setting<>(id, key, values, part, condition, isMain, hasOwnControl, added);
    }

    Setting<O, T> main() {
        return new Setting<>(id, key, values, part, applies, true, hasOwnControl, added);
    }

    Setting<O, T> ownControl() {
        return new Setting<>(id, key, values, part, applies, isMain, true, added);
    }

    Setting<O, T> since(int format, T earlier) {
        return new Setting<>(
                id, key, values, part, applies, isMain, hasOwnControl, Optional.of(new Added<>(format, earlier)));
    }
    /** The key of its words. */
    public String label() {
        return "setting." + id;
    }

    public T get(O owner) {
        return part.read().apply(owner);
    }

    public O set(O owner, T value) {
        return part.write().apply(owner, value);
    }

    public List<Values.Line> lines(O owner, Notation notation) {
        return values.lines(get(owner), notation);
    }

    static <O> List<Setting<O, ?>> all(List<List<Setting<O, ?>>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }
}
