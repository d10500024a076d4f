package diagonal.core.inflation;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The separation method (Verbeek 1972, Taylor 1977): increments per claim are c(j) λ(k), a payment pattern that sums
 * to 1 times the level of calendar period k.
 *
 * @param triangle the payments, with development periods as long as the origin periods
 * @param exposure what each origin's payments were divided by
 * @param firstPeriod the period t of λ(0); the last λ is at t = 0
 * @param lambda NaN for a period with no increment
 */
public record Separation(
        Triangle triangle,
        Doubles exposure,
        Set<Place> dropped,
        int firstPeriod,
        Doubles pattern,
        Doubles lambda,
        List<Notice> notices) {
    private static final int MOST_PASSES = 20_000;
    private static final double TOLERANCE = 1e-13;
    /** Yearly moves of λ with a root mean square above this are noise, not inflation. */
    private static final double WILD_SWING = 0.35;

    public enum Variant {
        /** Matches the sum of each diagonal and of each column. */
        @Code("arithmetic")
        ARITHMETIC,
        /** Least squares on the logarithms. */
        @Code("geometric")
        GEOMETRIC,
        @Code("least-squares")
        LEAST_SQUARES
    }

    private record Observation(int column, int period, double amount) {}

    /**
     * Solves the marginal equations by alternating the two updates, which serves every shape. They start from Taylor's
     * backward recursion, which on a whole triangle is already the arithmetic solution.
     *
     * @param dropped increments to leave out
     */
    public static Result<Separation> of(Triangle paid, Doubles exposure, Variant variant, Set<Place> dropped) {
        Axes axes = paid.axes();
        if (axes.step() != axes.originGrain()) {
            return Result.failure(InflationNotice.PERIODS_DIFFER.with());
        }
        List<Observation> cells = new ArrayList<>();
        for (int i = 0; i < paid.origins(); i++) {
            for (int j = 0; j < paid.ages(); j++) {
                double amount = paid.increment(i, j) / exposure.get(i);
                if (!Double.isNaN(amount) && (dropped.isEmpty() || !dropped.contains(axes.place(i, j)))) {
                    if (variant == Variant.GEOMETRIC && amount <= 0) {
                        return Result.failure(InflationNotice.INCREMENT_NOT_POSITIVE.with(axes.place(i, j)));
                    }
                    cells.add(new Observation(j, axes.period(i, j), amount));
                }
            }
        }
        int first = cells.stream().mapToInt(Observation::period).min().orElse(0);
        if (first == 0) {
            return Result.failure(InflationNotice.TOO_FEW_DIAGONALS.with());
        }
        Solver solver = new Solver(cells, first, paid.ages(), variant);
        if (!solver.solve()) {
            return Result.failure(InflationNotice.NO_SEPARATION.with());
        }
        Doubles lambda = Doubles.of(solver.lambda);
        return Result.success(new Separation(
                paid, exposure, dropped, first, Doubles.of(solver.pattern), lambda, warnings(axes, first, lambda)));
    }

    private static List<Notice> warnings(Axes axes, int first, Doubles lambda) {
        double sign = Math.signum(lambda.stream().filter(Double::isFinite).sum());
        for (int k = 0; k < lambda.size(); k++) {
            if (sign * lambda.get(k) <= 0) {
                return List.of(InflationNotice.LAMBDA_NOT_POSITIVE.with(axes.calendar(first + k)));
            }
        }
        double swing = Math.sqrt(IntStream.range(1, lambda.size())
                .mapToDouble(k -> Math.pow(Math.log(lambda.get(k) / lambda.get(k - 1)), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(0));
        return swing > WILD_SWING ? List.of(InflationNotice.LAMBDA_SWINGS.with(new Notice.Rate(swing))) : List.of();
    }

    public Grain grain() {
        return triangle.axes().step();
    }

    public Origin calendar(int k) {
        return triangle.axes().calendar(firstPeriod + k);
    }

    /** The start of each calendar period, in years. */
    public Doubles times() {
        return Doubles.tabulate(lambda.size(), k -> calendar(k).time());
    }

    /** The position in λ of the diagonal through a cell; beyond the end for a future cell. */
    public int diagonal(int i, int j) {
        return triangle.axes().period(i, j) - firstPeriod;
    }

    /** Growth over the year that ends in each period. */
    public Doubles yearlyRates(Doubles levels) {
        return Doubles.tabulate(
                levels.size(), k -> levels.get(k) / levels.getOr(k - grain().perYear(), Double.NaN) - 1);
    }

    /** The yearly rate of the regression of ln λ on time, without the given periods: what the chain ladder carries on. */
    public Result<Double> trend(Set<Origin> leftOut) {
        return logarithms(leftOut)
                .flatMap(logs -> Result.of(Line.fit(times(), logs), InflationNotice.TOO_FEW_DIAGONALS.with()))
                .map(line -> Math.expm1(line.slope()));
    }
    /** (1 + b) times the standard error of that regression's slope; NaN with fewer than three periods. */
    public double trendError(Set<Origin> leftOut) {
        SimpleRegression regression = new SimpleRegression();
        Doubles times = times();
        logarithms(leftOut)
                .ifSucceeded(logs -> IntStream.range(0, logs.size())
                        .filter(k -> Double.isFinite(logs.get(k)))
                        .forEach(k -> regression.addData(times.get(k), logs.get(k))));
        return Math.exp(regression.getSlope()) * regression.getSlopeStdErr();
    }

    private Result<Doubles> logarithms(Set<Origin> leftOut) {
        double sign = Math.signum(lambda.stream().filter(Double::isFinite).sum());
        for (int k = 0; k < lambda.size(); k++) {
            if (sign * lambda.get(k) <= 0 && !leftOut.contains(calendar(k))) {
                return Result.failure(InflationNotice.LAMBDA_NOT_POSITIVE.with(calendar(k)));
            }
        }
        return Result.success(Doubles.tabulate(
                lambda.size(), k -> leftOut.contains(calendar(k)) ? Double.NaN : Math.log(sign * lambda.get(k))));
    }

    /** (observed − fitted) / fitted for a past cell; not finite where there is nothing to compare. */
    public double relativeResidual(int i, int j) {
        double fitted = exposure.get(i) * pattern.get(j) * lambda.getOr(diagonal(i, j), Double.NaN);
        return triangle.increment(i, j) / fitted - 1;
    }

    private static final class Solver {
        private final int[] columns;
        private final int[] diagonals;
        private final double[] amounts;
        private final Variant variant;
        private final double[] pattern;
        private final double[] lambda;

        Solver(List<Observation> cells, int firstPeriod, int ages, Variant variant) {
            this.variant = variant;
            columns = cells.stream().mapToInt(Observation::column).toArray();
            diagonals =
                    cells.stream().mapToInt(cell -> cell.period() - firstPeriod).toArray();
            amounts = cells.stream().mapToDouble(Observation::amount).toArray();
            pattern = new double[ages];
            lambda = new double[1 - firstPeriod];
        }

        boolean solve() {
            recurse();
            if (Arrays.stream(lambda).anyMatch(level -> !Double.isFinite(level) || level == 0)) {
                Arrays.fill(lambda, 1);
            }
            for (int pass = 0; pass < MOST_PASSES; pass++) {
                double[] before = pattern.clone();
                update(pattern, columns, lambda, diagonals, 0);
                double sum = Arrays.stream(pattern).sum();
                Arrays.setAll(pattern, j -> pattern[j] / sum);
                update(lambda, diagonals, pattern, columns, Double.NaN);
                double move = Doubles.of(pattern)
                        .minus(Doubles.of(before))
                        .map(Math::abs)
                        .sum();
                if (!Double.isFinite(move)) {
                    return false;
                } else if (move < TOLERANCE) {
                    return true;
                }
            }
            return false;
        }

        /** From the last diagonal back: λ(h) = d(h) / (1 − Σ c(j > h)), c(h) = v(h) / Σ λ(k ≥ h). */
        private void recurse() {
            double[] columnSums = new double[Math.max(pattern.length, lambda.length)];
            for (int n = 0; n < amounts.length; n++) {
                lambda[diagonals[n]] += amounts[n];
                columnSums[columns[n]] += amounts[n];
            }
            double laterPattern = 0;
            double laterLambda = 0;
            for (int h = lambda.length - 1; h >= 0; h--) {
                lambda[h] /= 1 - laterPattern;
                laterLambda += lambda[h];
                laterPattern += columnSums[h] / laterLambda;
            }
        }

        /** Refits one margin with the other held. */
        private void update(double[] target, int[] own, double[] other, int[] across, double unobserved) {
            double[] numerators = new double[target.length];
            double[] denominators = new double[target.length];
            for (int n = 0; n < amounts.length; n++) {
                double held = other[across[n]];
                if (Double.isNaN(held)) {
                    continue;
                }
                numerators[own[n]] += switch (variant) {
                    case ARITHMETIC -> amounts[n];
                    case GEOMETRIC -> Math.log(amounts[n] / held);
                    case LEAST_SQUARES -> amounts[n] * held;
                };
                denominators[own[n]] += switch (variant) {
                    case ARITHMETIC -> held;
                    case GEOMETRIC -> 1;
                    case LEAST_SQUARES -> held * held;
                };
            }
            for (int k = 0; k < target.length; k++) {
                double fitted = numerators[k] / denominators[k];
                target[k] =
                        denominators[k] == 0 ? unobserved : variant == Variant.GEOMETRIC ? Math.exp(fitted) : fitted;
            }
        }
    }
}
