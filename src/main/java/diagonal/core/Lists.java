package diagonal.core;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unmodifiable lists made in one step, in the order of their source. Anything longer reads better as a stream. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> tabulate(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    public static <T, U> List<U> map(Collection<T> items, Function<? super T, U> change) {
        return items.stream().map(change).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> kept) {
        return items.stream().filter(kept).toList();
    }

    public static <T> List<T> only(Class<T> kind, Collection<?> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).findFirst();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    public static <T> List<T> append(Collection<T> items, T last) {
        return concat(items, List.of(last));
    }

    public static <T> List<T> prepend(T first, Collection<T> items) {
        return concat(List.of(first), items);
    }

    /** No value, and then each of the items: the options of a choice that may be left open. */
    public static <T> List<Optional<T>> noneOr(Collection<T> items) {
        return prepend(Optional.empty(), map(items, Optional::of));
    }
}
