package diagonal.core.development;

import diagonal.core.Maps;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What follows the last age of the triangle. */
public sealed interface TailChoice {
    TailChoice NONE = new Typed(1);
    int YEARS = 100;

    record Typed(double factor) implements TailChoice {
        public Typed {
            if (!(factor > 0 && Double.isFinite(factor))) {
                throw new IllegalArgumentException("A tail factor must be positive");
            }
        }
    }

    /**
     * @param leftOut the columns that the curve ignores
     * @param periods how far the curve runs beyond the last age; null for {@link #YEARS} years
     * @param replaceFrom the first column whose factor the curve replaces, if any
     */
    @RecordBuilder
    record Fitted(
            TailCurve curve,
            Set<Age> leftOut,
            @Nullable Integer periods,
            @Nullable Age replaceFrom) implements TailChoice, TailChoiceFittedBuilder.With {
        public Fitted {
            leftOut = Maps.sorted(leftOut);
            if (periods != null && (periods < 1 || periods > Axes.MOST_PERIODS)) {
                throw new IllegalArgumentException("A tail runs for 1 to 600 periods");
            }
        }

        public static Fitted of(TailCurve curve) {
            return new Fitted(curve, Set.of(), null, null);
        }
    }
}
