package diagonal.core;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A value, or the reason why there is none. */
public sealed interface Result<T> {
    record Success<T>(T value) implements Result<T> {}

    record Failure<T>(Notice reason) implements Result<T> {}

    static <T> Result<T> success(T value) {
        return new Success<>(value);
    }

    static <T> Result<T> failure(Notice reason) {
        return new Failure<>(reason);
    }

    static <T> Result<T> of(Optional<T> value, Notice otherwise) {
        return value.map(Result::success).orElseGet(() -> failure(otherwise));
    }

    static <T> Result<T> unless(Optional<Notice> problem, T value) {
        return problem.<Result<T>>map(Result::failure).orElseGet(() -> success(value));
    }

    /** Every value, or the first failure. */
    static <T> Result<List<T>> all(List<Result<T>> results) {
        Optional<Notice> first =
                results.stream().flatMap(result -> result.problem().stream()).findFirst();
        return unless(first, results)
                .map(known -> known.stream().map(Result::orElseThrow).toList());
    }

    default boolean succeeded() {
        return this instanceof Success;
    }

    default <U> Result<U> flatMap(Function<? super T, Result<U>> next) {
        return this instanceof Success<T> success ? next.apply(success.value()) : propagate();
    }

    default <U> Result<U> map(Function<? super T, U> change) {
        return flatMap(value -> success(change.apply(value)));
    }

    /** The same value, or the failure with more said about it. */
    default Result<T> explained(UnaryOperator<Notice> context) {
        return this instanceof Failure<T> failure ? failure(context.apply(failure.reason())) : this;
    }

    /** This failure, as the failure of a later step. */
    default <U> Result<U> propagate() {
        return failure(problem().orElseThrow());
    }

    default Optional<T> toOptional() {
        return this instanceof Success<T> success ? Optional.of(success.value()) : Optional.empty();
    }

    default void ifSucceeded(Consumer<? super T> action) {
        toOptional().ifPresent(action);
    }

    default Optional<Notice> problem() {
        return this instanceof Failure<T> failure ? Optional.of(failure.reason()) : Optional.empty();
    }

    /** The reason for the failure, or else what the value has to say of itself. */
    default List<Notice> notices(Function<? super T, List<Notice>> ofValue) {
        return problem().map(List::of).orElseGet(() -> ofValue.apply(orElseThrow()));
    }

    default T orElseThrow() {
        return toOptional().orElseThrow(() -> new NoSuchElementException(toString()));
    }

    /** For a cell beside which the reason is told, or for arithmetic in which unknown stays unknown. */
    default double orNaN(ToDoubleFunction<? super T> reading) {
        return this instanceof Success<T> success ? reading.applyAsDouble(success.value()) : Double.NaN;
    }

    default T orElse(T otherwise) {
        return toOptional().orElse(otherwise);
    }
}
