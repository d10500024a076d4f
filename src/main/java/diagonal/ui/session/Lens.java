package diagonal.ui.session;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.study.setting.Part;
import diagonal.study.setting.Setting;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One value inside a larger immutable one, with the way to read it and the way to change it. */
public interface Lens<T> {
    T get();

    /**
     * @param edit the key of the words that name the change
     * @param gesture changes with the same gesture are undone together
     */
    void change(String edit, @Nullable Object gesture, UnaryOperator<T> change);

    default void change(String edit, UnaryOperator<T> change) {
        change(edit, null, change);
    }

    default void set(String edit, T value) {
        change(edit, old -> value);
    }

    default <U> Lens<U> at(Function<T, U> read, BiFunction<T, U, T> write) {
        Lens<T> whole = this;
        return new Lens<>() {
            @Override
            public U get() {
                return read.apply(whole.get());
            }

            @Override
            public void change(String edit, @Nullable Object gesture, UnaryOperator<U> change) {
                whole.change(edit, gesture, value -> write.apply(value, change.apply(read.apply(value))));
            }
        };
    }

    default <U> Lens<U> at(Setting<T, U> setting) {
        return at(setting::get, setting::set);
    }

    /** The same value in another form, from which it can be made anew. */
    default <U> Lens<U> as(Function<T, U> read, Function<U, T> make) {
        return at(read, (old, form) -> make.apply(form));
    }

    default <U> Lens<Optional<U>> optional(Part.ReadNullable<T, U> read, Part.WriteNullable<T, U> write) {
        return at(
                whole -> Optional.ofNullable(read.apply(whole)),
                (whole, part) -> write.apply(whole, part.orElse(null)));
    }

    /** Which of some examples the value is of the same class as. Choosing another kind starts from that example. */
    default Lens<T> kindAmong(List<T> examples) {
        return at(
                value -> Lists.first(examples, example -> example.getClass().isInstance(value))
                        .orElseThrow(),
                (old, kind) -> kind.getClass().isInstance(old) ? old : kind);
    }

    static <T> Lens<T> of(AtomicReference<T> value) {
        return of(() -> requireNonNull(value.get()), value::set);
    }

    /** Over a value that is not part of the study. */
    static <T> Lens<T> of(Supplier<T> read, Consumer<T> write) {
        return new Lens<>() {
            @Override
            public T get() {
                return read.get();
            }

            @Override
            public void change(String edit, @Nullable Object gesture, UnaryOperator<T> change) {
                write.accept(change.apply(read.get()));
            }
        };
    }
}
