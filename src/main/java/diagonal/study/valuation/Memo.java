package diagonal.study.valuation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Results computed at most once for each key, by whichever thread asks first. A cancelled computation leaves nothing. */
final class Memo {
    private final Map<Object, Slot> slots = new ConcurrentHashMap<>();

    private static final class Slot {
        private @Nullable Object value;

        synchronized Object get(Supplier<?> computation) {
            if (value == null) {
                value = computation.get();
            }
            return value;
        }
    }

    @SuppressWarnings("unchecked") // A key is only ever used with one computation, so with one type.
    <T> T get(Object key, Supplier<T> computation) {
        return (T) slots.computeIfAbsent(key, absent -> new Slot()).get(computation);
    }

    <T> T get(String stage, Object argument, Supplier<T> computation) {
        return get(List.of(stage, argument), computation);
    }
}
