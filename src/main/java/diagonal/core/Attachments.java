package diagonal.core;

import java.util.function.Supplier;

/** Lets a later stage keep its results for as long as an earlier one lives, without the earlier one knowing it. */
public final class Attachments {
    private final Memo<Class<?>, Object> byType = new Memo<>();

    public <T> T get(Class<T> type, Supplier<T> first) {
        return type.cast(byType.get(type, first));
    }
}
