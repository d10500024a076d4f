package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.Result;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A correlation matrix: symmetric, with a unit diagonal, and positive semi-definite. */
public final class Correlations {
    private static final double ROUNDING = 1e-9;

    private final List<Doubles> rows;

    private Correlations(List<Doubles> rows) {
        this.rows = List.copyOf(rows);
    }

    /** Rows and columns are numbered from 1 in the failures. */
    public static Result<Correlations> of(List<Doubles> rows) {
        int n = rows.size();
        if (n == 0 || rows.stream().anyMatch(row -> row.size() != n)) {
            return Result.failure(UncertaintyNotice.CORRELATIONS_NOT_SQUARE.with());
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                double rho = rows.get(a).get(b);
                if (!(Math.abs(rho) <= 1) || (a == b && rho != 1)) {
                    return Result.failure(UncertaintyNotice.CORRELATION_OUT_OF_RANGE.with(a + 1, b + 1));
                } else if (Math.abs(rho - rows.get(b).get(a)) > ROUNDING) {
                    return Result.failure(UncertaintyNotice.CORRELATIONS_NOT_SYMMETRIC.with(a + 1, b + 1));
                }
            }
        }
        Correlations matrix = new Correlations(rows);
        double smallest = StatUtils.min(matrix.eigen().getRealEigenvalues());
        return smallest < -ROUNDING
                ? Result.failure(UncertaintyNotice.CORRELATIONS_IMPOSSIBLE.with(smallest))
                : Result.success(matrix);
    }

    private EigenDecomposition eigen() {
        double[][] symmetric = new double[size()][];
        Arrays.setAll(
                symmetric,
                a -> Doubles.tabulate(size(), b -> at(Math.min(a, b), Math.max(a, b)))
                        .toArray());
        return new EigenDecomposition(new Array2DRowRealMatrix(symmetric, false));
    }

    public int size() {
        return rows.size();
    }

    public double at(int a, int b) {
        return rows.get(a).get(b);
    }

    public List<Doubles> rows() {
        return rows;
    }

    /** The matrix between members of groups, which are fully correlated within a group. */
    public Correlations between(int[] groups) {
        return new Correlations(Arrays.stream(groups)
                .mapToObj(a -> Doubles.tabulate(groups.length, b -> at(a, groups[b])))
                .toList());
    }

    /** √(Σ Σ ρ x x). */
    public double combine(Doubles amounts) {
        return Math.sqrt(Math.max(0, contributions(amounts).sum()));
    }

    /** Euler's rule: x(a) Σ ρ(a,b) x(b) over the combined amount. The parts add up to it. */
    public Doubles allocate(Doubles amounts) {
        double combined = combine(amounts);
        return contributions(amounts).map(part -> combined == 0 ? 0 : part / combined);
    }

    private Doubles contributions(Doubles amounts) {
        return Doubles.tabulate(
                size(), a -> amounts.get(a) * rows.get(a).times(amounts).sum());
    }

    /** A matrix R with R R′ equal to this one. Cholesky's would fail on a semi-definite matrix. */
    double[][] root() {
        EigenDecomposition eigen = eigen();
        double[] scales = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(0, value)))
                .toArray();
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(scales))
                .getData();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Correlations that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
