package diagonal.core;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Memo} of large results, which are given up when memory runs short and computed again when they are next needed. */
public final class SoftMemo<K, V> {
    private final Map<K, Slot<V>> results = new ConcurrentHashMap<>();

    public V get(K key, Supplier<? extends V> computation) {
        return results.computeIfAbsent(key, absent -> new Slot<>()).get(computation);
    }

    private static final class Slot<V> {
        private @Nullable SoftReference<V> kept;

        synchronized V get(Supplier<? extends V> computation) {
            V value = kept == null ? null : kept.get();
            if (value == null) {
                value = computation.get();
                kept = new SoftReference<>(value);
            }
            return value;
        }
    }
}
