package diagonal.study;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Result;
import diagonal.core.development.ClosingDateChange;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a segment's triangles before any method sees them. The data itself stays as it is.
 *
 * @param originGrain the longer origin period to aggregate to, if any
 * @param step the longer development period to aggregate to, if any
 * @param closingChange the first origin closed on a new cut-off date, if the book moved it
 * @param yearStart the month, from 1, in which aggregated origins start their year
 * @param shortDiagonal columns stay on the ends of whole steps, where they would otherwise be counted back from the valuation date
 * @param ownPattern the data's finer periods give the development within a step, in the place of a curve
 */
@RecordBuilder
public record Preparation(
        @Nullable Grain originGrain,
        @Nullable Grain step,
        @Nullable Origin closingChange,
        int yearStart,
        boolean shortDiagonal,
        boolean ownPattern)
        implements PreparationBuilder.With {
    public static final Preparation NONE = new Preparation(null, null, null, 1, false, false);

    /** For data that has the shape of a short diagonal. */
    public Preparation fitting(Triangle data) {
        return ShortDiagonals.columnsOf(data)
                .map(columns -> withShortDiagonal(true)
                        .withStep(step != null && step.months() > columns.months() ? step : columns))
                .orElse(this);
    }

    Grain stepOf(Axes axes) {
        return requireNonNullElse(
                step, shortDiagonal ? requireNonNullElse(originGrain, axes.originGrain()) : axes.step());
    }

    /** The months since the end of the last whole step. */
    int stub(Axes axes) {
        int start = originGrain == null || originGrain == axes.originGrain()
                ? axes.origin(0).startMonth()
                : yearStart - 1;
        return Math.floorMod(axes.valuationMonth() - start, stepOf(axes).months());
    }

    Result<Triangle> apply(Measure measure, Triangle triangle) {
        Axes axes = triangle.axes();
        Origin change = measure == Measure.PAID || measure == Measure.INCURRED ? closingChange : null;
        return Aggregation.to(
                        triangle, requireNonNullElse(originGrain, axes.originGrain()), stepOf(axes), yearStart - 1)
                .flatMap(coarse -> change == null ? Result.success(coarse) : ClosingDateChange.restate(coarse, change));
    }
}
