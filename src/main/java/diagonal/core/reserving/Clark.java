package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.Set;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Growth curves by over-dispersed Poisson likelihood (Clark 2003), with a level for each origin or one loss ratio on
 * premium. The levels have a closed form given the curve, so only ω and θ are searched. The curve brings its own tail.
 */
public record Clark(String id, boolean onPremium) implements ReservingMethod {
    static final Clark BY_ORIGIN = new Clark("clark", false);
    static final Clark ON_PREMIUM = new Clark("clark-cape-cod", true);
    /** ln ω and ln θ beyond this mean that the likelihood has no maximum. */
    private static final double BOUND = 8;

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.AVERAGE, Judgement.TYPED_FACTOR, Judgement.TAIL);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(development -> (onPremium ? evidence.premium() : Result.success(Doubles.EMPTY))
                        .flatMap(premium -> new Fit(development, premium, evidence.options()).project()));
    }

    private static final class Fit {
        private final Triangle triangle;
        private final Increments increments;
        private final Doubles premium;
        private final MethodOptions options;
        private final Doubles rowSums;
        private final Doubles columnSums;
        private final double volume;

        Fit(Development development, Doubles premium, MethodOptions options) {
            Increments x = new Increments(development);
            this.triangle = development.triangle();
            this.increments = x;
            this.premium = premium;
            this.options = options;
            // The likelihood is for positive amounts: a triangle in accounting sign is mirrored.
            double sign = triangle.latest().sum() < 0 ? -1 : 1;
            rowSums = Doubles.tabulate(x.origins(), i -> sign * x.overRow(i, j -> x.at(i, j)));
            columnSums = Doubles.tabulate(x.ages(), j -> sign * x.overColumn(j, i -> x.at(i, j)));
            volume = rowSums.sum();
        }

        Result<Projection> project() {
            if (triangle.ages() < 3 || !(volume > 0)) {
                return Result.failure(ReservingNotice.TOO_FEW_CELLS.with());
            }
            double[] start = {0.2, Math.log(years(triangle.axes().age(triangle.ages() / 4)))};
            double[] best;
            try {
                best = new SimplexOptimizer(1e-14, 1e-15)
                        .optimize(
                                new MaxEval(3000),
                                new ObjectiveFunction(this::logLikelihood),
                                GoalType.MAXIMIZE,
                                new InitialGuess(start),
                                new NelderMeadSimplex(2, 0.3))
                        .getPoint();
            } catch (TooManyEvaluationsException e) {
                return Result.failure(ReservingNotice.NOT_CONVERGED.with());
            }
            if (Math.max(Math.abs(best[0]), Math.abs(best[1])) > BOUND - 0.1) {
                return Result.failure(ReservingNotice.NOT_CONVERGED.with());
            }
            double omega = Math.exp(best[0]);
            double theta = Math.exp(best[1]);
            Age end = options.growthEnd();
            double last = end == null ? 1 : share(end, omega, theta);
            Doubles steps = steps(omega, theta);
            double lossRatio = Math.signum(triangle.latest().sum()) * volume / exposed(steps);
            Doubles ultimates = Doubles.tabulate(triangle.origins(), i -> {
                double now = share(triangle.axes().age(triangle.latestColumn(i)), omega, theta);
                double later = Math.max(now, last);
                return premium.isEmpty()
                        ? triangle.latest(i) * later / now
                        : triangle.latest(i) + premium.get(i) * lossRatio * (later - now);
            });
            Projection projection =
                    Projection.of(ultimates).with("omega", omega).with("theta", theta);
            return Result.success(premium.isEmpty() ? projection : projection.with("loss-ratio", lossRatio));
        }

        /** Σ X ln μ with the levels at their optimum, less constants, per unit of amount. */
        private double logLikelihood(double[] logs) {
            if (Math.max(Math.abs(logs[0]), Math.abs(logs[1])) > BOUND) {
                return -Double.MAX_VALUE;
            }
            Doubles steps = steps(Math.exp(logs[0]), Math.exp(logs[1]));
            double sum = columnSums
                    .times(steps.map(step -> Math.log(Math.max(step, Double.MIN_NORMAL))))
                    .sum();
            if (premium.isEmpty()) {
                for (int i = 0; i < triangle.origins(); i++) {
                    sum -= rowSums.get(i) == 0 ? 0 : rowSums.get(i) * Math.log(increments.overRow(i, steps::get));
                }
            } else {
                sum -= volume * Math.log(exposed(steps));
            }
            return Double.isFinite(sum) ? sum / volume : -Double.MAX_VALUE;
        }

        private double exposed(Doubles steps) {
            return Doubles.tabulate(premium.size(), i -> premium.get(i) * increments.overRow(i, steps::get))
                    .sum();
        }

        private Doubles steps(double omega, double theta) {
            Axes axes = triangle.axes();
            return Doubles.tabulate(triangle.ages(), j -> {
                if (j > 0 && earned(axes.age(j - 1)) == 1) {
                    return options.growthCurve().between(years(axes.age(j - 1)), years(axes.age(j)), omega, theta);
                }
                return share(axes.age(j), omega, theta) - (j == 0 ? 0 : share(axes.age(j - 1), omega, theta));
            });
        }

        private double share(Age age, double omega, double theta) {
            return earned(age) * options.growthCurve().share(years(age), omega, theta);
        }

        private double earned(Age age) {
            return Math.min(
                    1, (double) age.months() / triangle.axes().originGrain().months());
        }

        /** From the average date of the losses that have occurred by this age. */
        private double years(Age age) {
            int exposed = Math.min(age.months(), triangle.axes().originGrain().months());
            return (age.months() - exposed / 2.0) / 12;
        }
    }
}
