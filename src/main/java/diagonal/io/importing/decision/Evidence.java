package diagonal.io.importing.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What speaks for each of the possible readings of one thing. This is the only place where a reading is graded. */
public final class Evidence<T> {
    private final Map<T, List<Strength>> byReading = new LinkedHashMap<>();

    /** @param readings those that are possible even with no evidence for them */
    public Evidence(List<T> readings) {
        readings.forEach(reading -> byReading.put(reading, new ArrayList<>()));
    }

    public Evidence<T> add(T reading, Strength strength) {
        byReading.computeIfAbsent(reading, first -> new ArrayList<>()).add(strength);
        return this;
    }

    public Evidence<T> addIf(boolean condition, T reading, Strength strength) {
        return condition ? add(reading, strength) : this;
    }

    public Evidence<T> add(Optional<T> reading, Strength strength) {
        reading.ifPresent(present -> add(present, strength));
        return this;
    }

    private int weight(T reading) {
        return byReading.getOrDefault(reading, List.of()).stream()
                .mapToInt(strength -> strength.weight)
                .sum();
    }

    private boolean hasAtLeast(T reading, Strength least) {
        return byReading.getOrDefault(reading, List.of()).stream()
                .anyMatch(strength -> strength.weight >= least.weight);
    }

    /**
     * The reading with the most weight is taken. It is certain if it was stated or proved, or if it has a known term or plain
     * figures and no other reading has more than hints. It is undecided if another has as much weight, and otherwise assumed.
     */
    public Decision<T> decide() {
        List<T> ranked = byReading.keySet().stream()
                .sorted(Comparator.comparingInt(this::weight).reversed())
                .toList();
        T best = ranked.get(0);
        List<T> others = ranked.subList(1, ranked.size());
        Optional<T> rival = others.stream().findFirst();
        boolean unopposed = hasAtLeast(best, Strength.KNOWN_TERM)
                && others.stream().noneMatch(other -> hasAtLeast(other, Strength.PART_OF_HEADING));
        if (rival.filter(other -> weight(other) == weight(best)).isPresent()) {
            return new Decision<>(best, Decision.Grade.UNDECIDED, rival);
        }
        boolean certain = hasAtLeast(best, Strength.PROVED) || unopposed;
        return new Decision<>(best, certain ? Decision.Grade.CERTAIN : Decision.Grade.ASSUMED, rival);
    }
}
