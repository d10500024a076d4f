package diagonal.io.importing.decision;

import diagonal.study.source.Assumption;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The best reading of something, and how sure it is.
 *
 * @param rival the second best, if there is one
 */
public record Decision<T>(T taken, Grade grade, Optional<T> rival) {
    public enum Grade {
        /** Nothing is said. */
        CERTAIN,
        /** It is used, and stated with its rival until the analyst confirms it. */
        ASSUMED,
        /** The rival is as good, so the analyst is asked. */
        UNDECIDED
    }

    public static <T> Decision<T> certain(T reading) {
        return new Decision<>(reading, Grade.CERTAIN, Optional.empty());
    }

    public boolean isCertain() {
        return grade == Grade.CERTAIN;
    }

    public boolean isUndecided() {
        return grade == Grade.UNDECIDED;
    }

    /** What to state, which is nothing unless the reading is assumed. The function receives the reading and its rival. */
    public List<Assumption> assumptions(BiFunction<T, T, Assumption> statement) {
        return rival.filter(other -> grade == Grade.ASSUMED).map(other -> statement.apply(taken, other)).stream()
                .toList();
    }
}
