package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.inflation.InflationNotice;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.Set;

/**
 * Past increments are restated in today's money, the chain ladder runs on them, and its payments are inflated. Iterated
 * deflation is the same with the least-squares λ as the index.
 */
public record AsIf(String id, boolean iterated) implements InflationMethod {
    public static final AsIf ON_CHOSEN_INDEX = new AsIf("as-if", false);
    public static final AsIf ITERATED_DEFLATION = new AsIf("iterated-deflation", true);

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.TYPED_FACTOR);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        Separation.Variant variant = iterated ? Separation.Variant.LEAST_SQUARES : Separation.Variant.ARITHMETIC;
        return InTodaysMoney.withSeparation(evidence, variant, (paid, separation) -> {
            Result<Doubles> index = iterated ? Result.success(separation.lambda()) : evidence.asIfIndex();
            return index.flatMap(levels -> restate(paid.triangle(), levels))
                    .flatMap(restated -> ChainLadder.restated(restated, paid.choices()))
                    .flatMap(real -> project(evidence, paid, real));
        });
    }

    private static Result<Projection> project(MethodInputs evidence, Development paid, Development real) {
        Doubles ultimates = real.ultimates();
        Doubles developed = real.developed();
        return InTodaysMoney.project(
                evidence, paid, (i, j) -> ultimates.get(i) * (developed.get(j) - developed.get(j - 1)));
    }

    /**
     * Indexes each increment, never a cumulative amount, to the last period.
     *
     * @param index one level for each diagonal, the last being the latest
     */
    public static Result<Triangle> restate(Triangle paid, Doubles index) {
        Axes axes = paid.axes();
        Triangle.Amounts rebased =
                (i, j) -> index.last() / index.getOr(index.size() - 1 + axes.period(i, j), Double.NaN);
        for (int i = 0; i < paid.origins(); i++) {
            for (int j = 0; j <= paid.latestColumn(i); j++) {
                if (!paid.has(i, j)) {
                    return Result.failure(ReservingNotice.NEEDS_WHOLE_HISTORY.with(axes.place(i, j)));
                } else if (!(rebased.at(i, j) > 0 && Double.isFinite(rebased.at(i, j)))) {
                    return Result.failure(InflationNotice.LAMBDA_NOT_POSITIVE.with(axes.calendar(axes.period(i, j))));
                }
            }
        }
        Triangle all = Triangle.incremental(axes, (i, j) -> paid.increment(i, j) * rebased.at(i, j));
        return Result.success(Triangle.cumulative(axes, (i, j) -> paid.has(i, j) ? all.at(i, j) : Double.NaN));
    }
}
