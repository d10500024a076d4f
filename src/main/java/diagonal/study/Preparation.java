package diagonal.study;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Result;
import diagonal.core.development.ClosingDateChange;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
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

    Result<Triangle> apply(Measure measure, Triangle triangle) {
        Axes axes = triangle.axes();
        Origin change = measure == Measure.PAID || measure == Measure.INCURRED ? closingChange : null;
        return Aggregation.to(
                        triangle,
                        requireNonNullElse(originGrain, axes.originGrain()),
                        requireNonNullElse(step, axes.step()))
                .flatMap(coarse -> change == null ? Result.success(coarse) : ClosingDateChange.restate(coarse, change));
    }
}
