package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * De Vylder (1982), as simplified by Mack (1990): the additive pattern y(j), scaled for each origin by Z b + 1 − Z, where
 * b is the origin's own level and Z its credibility.
 */
public final class Credibility implements ReservingMethod {
    private static final int MOST_PASSES = 100_000;

    @Override
    public String id() {
        return "credibility";
    }

    @Override
    public Set<Judgement> ignores() {
        return Judgement.onFactors();
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        double power = evidence.options().credibilityPower();
        return evidence.development(measure)
                .flatMap(development ->
                        evidence.premium().flatMap(premium -> project(new Increments(development), premium, power)));
    }

    private static Result<Projection> project(Increments x, Doubles premium, double power) {
        Doubles y = x.perExposure(premium);
        Doubles weights = y.map(mean -> mean == 0 ? 0 : Math.pow(Math.abs(mean), -power));
        int n = x.origins();
        Doubles volumes =
                Doubles.tabulate(n, i -> premium.get(i) * x.overRow(i, j -> weights.get(j) * y.get(j) * y.get(j)));
        IntToDoubleFunction observed = i -> x.overRow(i, j -> weights.get(j) * y.get(j) * x.at(i, j));
        Doubles levels = Doubles.tabulate(n, i -> volumes.get(i) == 0 ? 1 : observed.applyAsDouble(i) / volumes.get(i));
        double squares = 0;
        double freedom = 0;
        for (int row = 0; row < n; row++) {
            int i = row;
            IntToDoubleFunction gap = j -> x.at(i, j) / premium.get(i) - levels.get(i) * y.get(j);
            squares += x.overRow(i, j -> premium.get(i) * weights.get(j) * Math.pow(gap.applyAsDouble(j), 2));
            freedom += Math.max(0, x.overRow(i, j -> y.get(j) == 0 ? 0 : 1) - 1);
        }
        if (freedom == 0) {
            return Result.failure(ReservingNotice.TOO_FEW_CELLS.with());
        }
        Doubles z = credibilities(volumes, levels.map(level -> (level - 1) * (level - 1)), squares / freedom);
        return Result.success(Projection.of(
                        x.ultimates((i, j) -> premium.get(i) * y.get(j) * (z.get(i) * levels.get(i) + 1 - z.get(i))))
                .with("credibility", z));
    }

    /** The fixed point of Z = a v / (a v + s²) and a = mean of Z (b − 1)². */
    private static Doubles credibilities(Doubles volumes, Doubles squaredGaps, double within) {
        double start = squaredGaps.mean();
        double between = start;
        Doubles z = Doubles.EMPTY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double a = between;
            z = volumes.map(v -> Increments.quotient(a * v, a * v + within));
            between = z.times(squaredGaps).mean();
            if (Math.abs(between - a) <= 1e-14 * start) {
                break;
            }
        }
        return z;
    }
}
