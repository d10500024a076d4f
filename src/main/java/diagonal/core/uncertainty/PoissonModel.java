package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealVector;

/**
 * The over-dispersed Poisson model behind the chain ladder (England and Verrall 1999, 2002): increments have mean m and
 * variance φ |m|, with m fitted backwards from the latest diagonal with the selected factors.
 */
public final class PoissonModel {
    /** A refitted denominator with a coefficient of variation above this comes near 0 within 100,000 runs. */
    private static final double UNSTABLE = 0.2;

    private final Development development;
    private final double[][] cumulative;
    private final double[][] residuals;
    private final int cells;
    private final int parameters;
    private final double dispersion;

    private PoissonModel(Development development) {
        this.development = development;
        Triangle triangle = development.triangle();
        cumulative = new double[triangle.origins()][triangle.ages()];
        residuals = new double[triangle.origins()][triangle.ages()];
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        int count = 0;
        double squares = 0;
        for (int i = 0; i < triangle.origins(); i++) {
            int latest = triangle.latestColumn(i);
            cumulative[i][latest] = triangle.latest(i);
            for (int j = latest - 1; j >= 0; j--) {
                cumulative[i][j] = cumulative[i][j + 1] / development.steps().get(j);
            }
            for (int j = latest + 1; j < triangle.ages(); j++) {
                cumulative[i][j] = cumulative[i][j - 1] * development.steps().get(j - 1);
            }
            for (int j = 0; j < triangle.ages(); j++) {
                // A ratio that is not used takes away the residual of the cell that it ends in.
                boolean counted = fitted(i, j) != 0 && (j == 0 || development.isUsed(i, j - 1));
                residuals[i][j] = counted
                        ? (triangle.increment(i, j) - fitted(i, j)) / Math.sqrt(Math.abs(fitted(i, j)))
                        : Double.NaN;
                if (!Double.isNaN(residuals[i][j])) {
                    count++;
                    squares += residuals[i][j] * residuals[i][j];
                    rows.set(i);
                    columns.set(j);
                }
            }
        }
        cells = count;
        parameters = rows.cardinality() + columns.cardinality() - 1;
        dispersion = squares / (cells - parameters);
    }

    public static Result<PoissonModel> of(Development development) {
        for (int j = 0; j < development.columns(); j++) {
            if (development.steps().get(j) == 0) {
                return Result.failure(
                        UncertaintyNotice.FACTOR_IS_ZERO.with(development.axes().age(j)));
            }
        }
        PoissonModel model = new PoissonModel(development);
        return model.cells > model.parameters && model.cells > 0
                ? Result.success(model)
                : Result.failure(
                        UncertaintyNotice.NO_DEGREES_OF_FREEDOM.with(model.cells, Math.max(0, model.parameters)));
    }

    public Development development() {
        return development;
    }

    /** φ = Σ r² / (N − p). */
    public double dispersion() {
        return dispersion;
    }

    public int parameters() {
        return parameters;
    }

    /** The fitted increment of a past or future cell. */
    double fitted(int i, int j) {
        return cumulative[i][j] - (j == 0 ? 0 : cumulative[i][j - 1]);
    }

    double fittedCumulative(int i, int j) {
        return cumulative[i][j];
    }

    /** Pearson residuals times √(N / (N − p)). */
    DoubleStream scaledResiduals() {
        double scale = Math.sqrt((double) cells / (cells - parameters));
        return Arrays.stream(residuals).flatMapToDouble(Arrays::stream).map(residual -> residual * scale);
    }

    /** The first age whose resampled amounts can add up to almost nothing, which makes a refitted factor explode. */
    public Optional<Age> unstableAge() {
        Triangle triangle = development.triangle();
        int youngest = IntStream.range(0, triangle.origins())
                .map(triangle::latestColumn)
                .min()
                .orElseThrow();
        for (int column = youngest; column < development.columns(); column++) {
            int j = column;
            double volume = Math.abs(Arrays.stream(development.usedRows(j))
                    .mapToDouble(i -> cumulative[i][j])
                    .sum());
            if (volume > 0 && development.steps().get(j) != 1 && Math.sqrt(dispersion / volume) > UNSTABLE) {
                return Optional.of(development.axes().age(j));
            }
        }
        return Optional.empty();
    }

    /**
     * The prediction error of the log-link model: φ Σ |m| over the future cells, plus φ g′ I⁻¹ g, where I is the
     * information on the origin and age effects and g the reserve's gradient. The tail adds process error only.
     */
    public Result<StandardErrors> predictionErrors() {
        Triangle triangle = development.triangle();
        int origins = triangle.origins();
        int size = origins + triangle.ages();
        double[][] information = new double[size][size];
        for (int i = 0; i < origins; i++) {
            for (int j = 0; j < triangle.ages(); j++) {
                double weight = Double.isNaN(residuals[i][j]) ? 0 : Math.abs(fitted(i, j));
                information[i][i] += weight;
                information[origins + j][origins + j] += weight;
                information[i][origins + j] = weight;
                information[origins + j][i] = weight;
            }
        }
        // One age effect is the base; effects with no cell are not estimated.
        int base = IntStream.range(origins, size)
                .filter(k -> information[k][k] > 0)
                .findFirst()
                .orElseThrow();
        int[] free = IntStream.range(0, size)
                .filter(k -> k != base && information[k][k] > 0)
                .toArray();
        Doubles scale = Doubles.tabulate(free.length, k -> Math.sqrt(information[free[k]][free[k]]));
        double[][] scaled = new double[free.length][];
        Arrays.setAll(
                scaled,
                a -> Doubles.tabulate(free.length, b -> information[free[a]][free[b]] / (scale.get(a) * scale.get(b)))
                        .toArray());
        DecompositionSolver solver;
        try {
            solver = new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 1e-9, 1e-12).getSolver();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Result.failure(UncertaintyNotice.POISSON_ERROR_NEEDS_PLAIN.with());
        }
        double[] variances = new double[origins];
        double process = 0;
        RealVector together = new ArrayRealVector(free.length);
        for (int i = 0; i < origins; i++) {
            double[] gradient = new double[size];
            double tail = cumulative[i][triangle.ages() - 1] * (development.tail() - 1);
            double own = Math.abs(tail);
            for (int j = triangle.latestColumn(i) + 1; j < triangle.ages(); j++) {
                gradient[origins + j] = fitted(i, j) * development.tail();
                gradient[i] += gradient[origins + j];
                own += Math.abs(fitted(i, j));
            }
            RealVector g = new ArrayRealVector(
                    Doubles.tabulate(free.length, k -> gradient[free[k]] / scale.get(k))
                            .toArray(),
                    false);
            variances[i] = dispersion * (own + g.dotProduct(solver.solve(g)));
            process += own;
            together = together.add(g);
        }
        return Result.success(StandardErrors.ofVariances(
                variances, dispersion * (process + together.dotProduct(solver.solve(together)))));
    }
}
