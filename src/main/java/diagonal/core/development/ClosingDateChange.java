package diagonal.core.development;

import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Restates the first column of a book that moved its cut-off date, so that old and new first ratios can be averaged. */
public final class ClosingDateChange {
    private ClosingDateChange() {}

    /**
     * Shifts the first link ratios of the origins before the change by one constant, so that their mean equals that of
     * the later origins, and sets their first cell to C(i,1) over the shifted ratio.
     */
    public static Result<Triangle> restate(Triangle triangle, Origin firstOnNewDate) {
        Axes axes = triangle.axes();
        IntPredicate hasRatio = i -> triangle.hasLink(i, 0) && triangle.at(i, 0) != 0;
        IntPredicate earlier = i -> axes.origin(i).startMonth() < firstOnNewDate.startMonth();
        double shift = meanRatio(triangle, hasRatio.and(earlier.negate())) - meanRatio(triangle, hasRatio.and(earlier));
        if (Double.isNaN(shift)) {
            return Result.failure(DevelopmentNotice.CLOSING_CHANGE_NEEDS_RATIOS.with(firstOnNewDate));
        }
        for (int i = 0; i < axes.size(); i++) {
            if (hasRatio.and(earlier).test(i) && triangle.ratio(i, 0) + shift <= 0) {
                return Result.failure(DevelopmentNotice.CLOSING_CHANGE_TOO_LARGE.with(axes.place(i, 0)));
            }
        }
        return Result.success(Triangle.cumulative(
                axes,
                (i, j) -> j == 0 && hasRatio.and(earlier).test(i)
                        ? triangle.at(i, 1) / (triangle.ratio(i, 0) + shift)
                        : triangle.at(i, j)));
    }

    private static double meanRatio(Triangle triangle, IntPredicate rows) {
        return IntStream.range(0, triangle.origins())
                .filter(rows)
                .mapToDouble(i -> triangle.ratio(i, 0))
                .average()
                .orElse(Double.NaN);
    }
}
