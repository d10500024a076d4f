package diagonal.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Changed copies of the maps and sets that immutable values hold. */
public final class Maps {
    private Maps() {}

    public static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    public static <K, V> Map<K, V> without(Map<K, V> map, K key) {
        Map<K, V> copy = new LinkedHashMap<>(map);
        copy.remove(key);
        return copy;
    }

    /** An unmodifiable copy in the order of its keys, so that files and reports come out the same each time. */
    public static <K extends Comparable<? super K>, V> Map<K, V> sorted(Map<K, V> map) {
        return Collections.unmodifiableSortedMap(new TreeMap<>(map));
    }

    public static <T extends Comparable<? super T>> Set<T> sorted(Set<T> set) {
        return Collections.unmodifiableSortedSet(new TreeSet<>(set));
    }

    public static <T> Set<T> toggled(Set<T> set, T member) {
        Set<T> copy = new LinkedHashSet<>(set);
        if (!copy.remove(member)) {
            copy.add(member);
        }
        return copy;
    }
}
