package diagonal.study;

import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a segment's triangles before any method sees them. The data itself stays as it is.
 *
 * @param originGrain the longer origin period to aggregate to, if any
 * @param step the longer development period to aggregate to, if any
 * @param closingChange the first origin closed on a new cut-off date, if the book moved it
 */
@RecordBuilder
public record Preparation(
        @Nullable Grain originGrain,
        @Nullable Grain step,
        @Nullable Origin closingChange) implements PreparationBuilder.With {
    public static final Preparation NONE = new Preparation(null, null, null);
}
