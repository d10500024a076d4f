package diagonal.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One {@link Once} for each key, so that a slow result holds up no other. */
public final class Memo<K, V> {
    private final Map<K, Once<V>> results = new ConcurrentHashMap<>();

    public V get(K key, Supplier<? extends V> computation) {
        return results.computeIfAbsent(key, absent -> new Once<>()).get(computation);
    }
}
