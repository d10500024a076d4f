package diagonal.core.uncertainty;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.InterimPattern;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The volatility of each column in Mack's model (Mack 1993, 1999): Var(ratio) = σ² / |C|^δ, with δ set by the column's
 * average. The entry after the last column is the tail's, as one step.
 *
 * @param factorErrors the standard error of each factor
 * @param measuredOn the same on whole steps, where the development is at the ages of a short diagonal
 * @param powers δ of each step, which a simulation reads at every draw
 */
public record MackParameters(
        Development development,
        Doubles sigmas,
        Doubles factorErrors,
        Doubles powers,
        List<Notice> notices,
        @Nullable MackParameters measuredOn) {
    /** Ratios this close to their average differ by rounding alone. */
    private static final double ROUNDING = 1e-13;

    /** Where the factors hardly decay, their trend meets the tail far outside the triangle, and a sigma read there is noise. */
    private static final double MOST_BEYOND_COLUMNS = 10;

    /**
     * σ²(j) = Σ |C|^δ (ratio − f)² / (n − 1) over the used ratios. An emptied column adds no variance. Fails where a
     * sigma that some origin needs can be neither measured nor extrapolated.
     */
    public static Result<MackParameters> of(Development development, MackOptions options) {
        int columns = development.columns();
        List<Notice> notices = new ArrayList<>();
        double[] sigmas = new double[columns + 1];
        Arrays.setAll(sigmas, j -> j < columns ? measuredSigma(development, j) : 0);
        extrapolate(development, sigmas, options.sigmaRule(), notices);
        Triangle triangle = development.triangle();
        int youngest = IntStream.range(0, triangle.origins())
                .map(triangle::latestColumn)
                .min()
                .orElseThrow();
        double[] errors = new double[columns + 1];
        for (int j = 0; j < columns; j++) {
            if (Double.isNaN(sigmas[j])) {
                if (j >= youngest) {
                    return Result.failure(UncertaintyNotice.SIGMA_UNKNOWN.with(
                            development.axes().age(j)));
                }
                sigmas[j] = 0;
            }
            Doubles loadings = loadings(development, j);
            errors[j] = sigmas[j] * Math.sqrt(loadings.times(loadings).sum());
        }
        if (development.tail() != 1 || options.tailSigma() != null || options.tailError() != null) {
            sigmas[columns] = tailValue(development, sigmas, options.tailSigma());
            errors[columns] = tailValue(development, errors, options.tailError());
            if (!Double.isFinite(sigmas[columns] + errors[columns])) {
                return Result.failure(UncertaintyNotice.TAIL_SIGMA_UNKNOWN.with());
            }
        }
        if (!development.factors().equals(development.chosenFactors())
                || development.choices().borrowing().reachesColumns()
                || development.choices().columns().values().stream().anyMatch(FactorChoice.Typed.class::isInstance)) {
            notices.add(UncertaintyNotice.VOLATILITY_OF_THE_AVERAGE.with());
        }
        Doubles powers = Doubles.tabulate(sigmas.length, j -> power(development, j));
        return Result.success(new MackParameters(
                development, Doubles.of(sigmas), Doubles.of(errors), powers, List.copyOf(notices), null));
    }

    /**
     * At the ages of a short diagonal. Each step there is the rest of one whole step and the start of the next, and takes their relative
     * variances in those parts. Before the first column, where nothing is measured, the first step's stand in.
     */
    public MackParameters shiftedTo(Development today, InterimPattern pattern) {
        int last = steps() - 1;
        int length = today.axes().step().months();
        double ultimate = development.ultimates().map(Math::abs).mean();
        Doubles shares = development.developed();
        Doubles process = Doubles.tabulate(
                steps(),
                j -> stepVariance(j, ultimate * shares.get(j)) / Math.pow(factor(j) * ultimate * shares.get(j), 2));
        Doubles parameter = Doubles.tabulate(steps(), j -> Math.pow(factorErrors.get(j) / factor(j), 2));
        // How much of whole step k − 1 is done at today's age k. The tail is one step to the end of the pattern.
        IntToDoubleFunction done = k -> k > steps()
                ? 1
                : pattern.done(
                        k * length, today.axes().age(k).months(), (k <= last ? k + 1 : shares.size() + 1) * length);
        BiFunction<Doubles, Integer, Double> blended =
                (variances, k) -> (1 - done.applyAsDouble(k)) * variances.get(Math.max(0, k - 1))
                        + (k <= last ? done.applyAsDouble(k + 1) * variances.get(k) : 0);
        IntToDoubleFunction factor = k -> k < today.columns() ? today.steps().get(k) : today.tail();
        DoubleUnaryOperator root = variance -> variance > 0 ? Math.sqrt(variance) : 0;
        int count = today.columns() + 1;
        return new MackParameters(
                today,
                Doubles.tabulate(
                        count,
                        k -> Math.abs(factor.applyAsDouble(k))
                                * root.applyAsDouble(blended.apply(process, k)
                                        * ultimate
                                        * Math.abs(today.developed().get(k)))),
                Doubles.tabulate(
                        count,
                        k -> Math.abs(factor.applyAsDouble(k)) * root.applyAsDouble(blended.apply(parameter, k))),
                Doubles.tabulate(count, k -> 1),
                notices,
                this);
    }

    /** The parameters whose ratios were observed. */
    public MackParameters observed() {
        return requireNonNullElse(measuredOn, this);
    }

    /** NaN for a single ratio. */
    private static double measuredSigma(Development development, int j) {
        int[] rows = development.ratioRows(j);
        double factor = development.measured(j);
        if (rows.length == 0 || Double.isNaN(factor)) {
            return 0;
        }
        double squares = 0;
        for (int i : rows) {
            double gap = development.triangle().ratio(i, j) - factor;
            squares += Math.abs(gap) < ROUNDING
                    ? 0
                    : weight(development, j, development.triangle().at(i, j)) * gap * gap;
        }
        return rows.length == 1 ? Double.NaN : Math.sqrt(squares / (rows.length - 1));
    }

    private static void extrapolate(
            Development development, double[] sigmas, MackOptions.SigmaRule rule, List<Notice> notices) {
        Optional<Line> trend = Optional.empty();
        if (rule == MackOptions.SigmaRule.LOG_LINEAR && Arrays.stream(sigmas).anyMatch(Double::isNaN)) {
            trend = Line.logTrend(Doubles.of(sigmas));
            if (trend.isEmpty()) {
                notices.add(UncertaintyNotice.LOG_LINEAR_FALLS_BACK.with());
            }
        }
        double previous = Double.NaN;
        double earlier = Double.NaN;
        for (int j = 0; j < development.columns(); j++) {
            if (Double.isNaN(sigmas[j]) && trend.isPresent()) {
                sigmas[j] = Math.exp(trend.orElseThrow().at(j));
            } else if (Double.isNaN(sigmas[j])) {
                sigmas[j] = earlier == 0 ? 0 : Math.min(previous * previous / earlier, Math.min(previous, earlier));
            }
            if (development.ratioRows(j).length > 0) {
                earlier = previous;
                previous = sigmas[j];
            }
        }
    }

    /** Read off the log-linear trend of the columns' values, where the trend of ln(f − 1) meets the tail. */
    private static double tailValue(Development development, double[] values, @Nullable Double typed) {
        if (typed != null) {
            return typed;
        }
        Doubles columns = Doubles.of(values).slice(0, development.columns());
        if (development.tail() == 1 || columns.sum() == 0) {
            return 0;
        }
        double position = Line.logTrend(development.factors().map(factor -> factor - 1))
                .filter(line -> line.slope() < 0)
                .map(line -> (Math.log(development.tail() - 1) - line.intercept()) / line.slope())
                .orElse(Double.NaN);
        double most = MOST_BEYOND_COLUMNS * columns.stream().max().orElse(0);
        return Line.logTrend(columns)
                .map(line -> Math.exp(line.at(position)))
                .filter(value -> value <= most)
                .orElse(Double.NaN);
    }

    /** |C|^δ. The tail takes the power of the default average. */
    static double weight(Development development, int j, double amount) {
        return weight(power(development, j), amount);
    }

    private static double weight(int power, double amount) {
        return switch (power) {
            case 0 -> 1;
            case 1 -> Math.abs(amount);
            default -> amount * amount;
        };
    }

    static int power(Development development, int j) {
        return development.average(j).weightPower();
    }

    /** For each used ratio, what one standardised residual adds to the factor when σ is 1. */
    static Doubles loadings(Development development, int j) {
        int[] rows = development.ratioRows(j);
        Doubles shares = Doubles.tabulate(
                rows.length, k -> Math.pow(development.triangle().at(rows[k], j), power(development, j)));
        double total = shares.sum();
        return shares.map(share -> total == 0 ? 0 : share / total / Math.sqrt(Math.abs(share)));
    }

    /** The number of steps: the columns, and the tail as one. */
    public int steps() {
        return sigmas.size();
    }

    public double factor(int step) {
        return step < development.columns() ? development.steps().get(step) : development.tail();
    }

    /** The variance of the next cumulative amount, σ² |C|^(2−δ). A nil amount stays nil. */
    public double stepVariance(int step, double amount) {
        return amount == 0
                ? 0
                : sigmas.get(step) * sigmas.get(step) * amount * amount / weight((int) powers.get(step), amount);
    }

    /** √|C|^δ (ratio − f) / σ for a used ratio; NaN in a column with one ratio or no spread. */
    public Doubles residuals(int j) {
        int[] rows = development.ratioRows(j);
        double factor = development.measured(j);
        Triangle triangle = development.triangle();
        if (rows.length < 2 || sigmas.get(j) == 0) {
            return Doubles.unknown(rows.length);
        }
        return Doubles.tabulate(rows.length, k -> {
            double weight = weight(development, j, triangle.at(rows[k], j));
            return Math.sqrt(weight) * (triangle.ratio(rows[k], j) - factor) / sigmas.get(j);
        });
    }
}
