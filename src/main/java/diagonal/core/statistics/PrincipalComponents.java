package diagonal.core.statistics;

import diagonal.core.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The principal components of a correlation matrix, largest first.
 *
 * @param shares each component's share of the variance
 * @param loadings for each component, its correlation with each variable
 * @param scores for each component, its value in each row, scaled to variance 1
 */
public record PrincipalComponents(
        List<Doubles> correlations, Doubles shares, List<Doubles> loadings, List<Doubles> scores) {
    /** The variables must not be constant. */
    public static PrincipalComponents of(List<Doubles> variables) {
        int p = variables.size();
        int n = variables.get(0).size();
        RealMatrix standard = new Array2DRowRealMatrix(n, p);
        for (int k = 0; k < p; k++) {
            standard.setColumn(k, StatUtils.normalize(variables.get(k).toArray()));
        }
        RealMatrix correlation = standard.transpose().multiply(standard).scalarMultiply(1.0 / (n - 1));
        EigenDecomposition eigen = new EigenDecomposition(correlation);
        Doubles variances = Doubles.of(eigen.getRealEigenvalues()).map(value -> Math.max(0, value));
        List<Doubles> loadings = new ArrayList<>();
        List<Doubles> scores = new ArrayList<>();
        for (int k = 0; k < p; k++) {
            // An eigenvector's sign is arbitrary; fixing it keeps the plot from flipping between recalculations.
            RealVector axis =
                    eigen.getEigenvector(k).mapMultiply(eigen.getEigenvector(k).getEntry(0) < 0 ? -1 : 1);
            double deviation = Math.sqrt(variances.get(k));
            loadings.add(Doubles.of(axis.mapMultiply(deviation).toArray()));
            scores.add(Doubles.of(standard.operate(axis)
                    .mapMultiply(deviation < 1e-7 ? 0 : 1 / deviation)
                    .toArray()));
        }
        return new PrincipalComponents(
                Arrays.stream(correlation.getData()).map(Doubles::of).toList(),
                variances.map(value -> value / p),
                loadings,
                scores);
    }
}
