package diagonal.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A result computed at most once, by whichever thread asks first. A cancelled computation leaves nothing. */
public final class Once<V> {
    private @Nullable V value;

    public synchronized V get(Supplier<? extends V> computation) {
        if (value == null) {
            value = computation.get();
        }
        return value;
    }
}
