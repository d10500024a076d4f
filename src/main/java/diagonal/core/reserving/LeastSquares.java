package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import java.util.Set;

/** De Vylder (1978): increments are x(i) y(j), fitted by least squares with alternating updates. */
public final class LeastSquares implements ReservingMethod {
    private static final double MOST_OVER_LARGEST = 3;
    private static final int MOST_PASSES = 5000;

    @Override
    public String id() {
        return "least-squares";
    }

    @Override
    public Set<Judgement> ignores() {
        return Judgement.onFactors();
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(development ->
                        fit(new Increments(development)).flatMap(projection -> plausible(projection, development)));
    }

    /** An origin whose only cells fall where the shape is almost nil gets any level at all. */
    private static Result<Projection> plausible(Projection projection, Development development) {
        double largest = development.triangle().latest().concat(development.ultimates()).map(Math::abs).stream()
                .max()
                .orElseThrow();
        Axes axes = development.axes();
        return Result.unless(
                Lists.first(
                                axes.origins(),
                                origin -> Math.abs(projection.ultimates().get(axes.row(origin)))
                                        > MOST_OVER_LARGEST * largest)
                        .map(ReservingNotice.FIT_IS_ABSURD::with),
                projection);
    }

    private static Result<Projection> fit(Increments increments) {
        Doubles shape = increments.perExposure(Doubles.tabulate(increments.origins(), i -> 1));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Doubles y = shape;
            Doubles x = Doubles.tabulate(increments.origins(), i -> {
                double products = increments.overRow(i, j -> increments.at(i, j) * y.get(j));
                return Increments.quotient(products, increments.overRow(i, j -> y.get(j) * y.get(j)));
            });
            Doubles next = Doubles.tabulate(increments.ages(), j -> {
                double products = increments.overColumn(j, i -> increments.at(i, j) * x.get(i));
                return Increments.quotient(products, increments.overColumn(j, i -> x.get(i) * x.get(i)));
            });
            if (next.minus(y).map(Math::abs).sum() <= 1e-12 * y.map(Math::abs).sum()) {
                return Result.success(Projection.of(increments.ultimates((i, j) -> x.get(i) * next.get(j))));
            }
            shape = next;
        }
        return Result.failure(ReservingNotice.NOT_CONVERGED.with());
    }
}
