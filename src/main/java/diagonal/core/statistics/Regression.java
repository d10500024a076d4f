package diagonal.core.statistics;

import diagonal.core.Doubles;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * Ordinary least squares with an intercept.
 *
 * @param coefficients the intercept, then one for each regressor
 */
public record Regression(
        List<Doubles> regressors, Doubles response, Doubles coefficients, Doubles standardErrors, Doubles residuals) {
    /** Empty when the regressors are collinear or leave no degree of freedom. */
    public static Optional<Regression> fit(List<Doubles> regressors, Doubles response) {
        if (response.size() <= regressors.size() + 1) {
            return Optional.empty();
        }
        // Columns of unit length make the solver's threshold a test of collinearity, whatever the units.
        RealMatrix design = design(regressors, response.size());
        Doubles lengths = Doubles.tabulate(
                design.getColumnDimension(), k -> design.getColumnVector(k).getNorm());
        for (int k = 0; k < lengths.size(); k++) {
            design.setColumnVector(k, design.getColumnVector(k).mapDivide(Math.max(lengths.get(k), Double.MIN_NORMAL)));
        }
        OLSMultipleLinearRegression solver = new OLSMultipleLinearRegression(1e-10);
        solver.setNoIntercept(true);
        try {
            solver.newSampleData(response.toArray(), design.getData());
            Doubles inverse = lengths.map(length -> 1 / length);
            return Optional.of(new Regression(
                    List.copyOf(regressors),
                    response,
                    Doubles.of(solver.estimateRegressionParameters()).times(inverse),
                    Doubles.of(solver.estimateRegressionParametersStandardErrors())
                            .times(inverse),
                    Doubles.of(solver.estimateResiduals())));
        } catch (MathIllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A column of ones, then the regressors. */
    static RealMatrix design(List<Doubles> regressors, int rows) {
        RealMatrix design = new Array2DRowRealMatrix(rows, regressors.size() + 1).scalarAdd(1);
        for (int k = 0; k < regressors.size(); k++) {
            design.setColumn(k + 1, regressors.get(k).toArray());
        }
        return design;
    }

    public int size() {
        return response.size();
    }

    public int freedom() {
        return size() - coefficients.size();
    }

    public double residualSquares() {
        return residuals.times(residuals).sum();
    }

    public Doubles fitted() {
        return response.minus(residuals);
    }

    public double rSquared() {
        return 1 - residualSquares() / (StatUtils.variance(response.toArray()) * (size() - 1));
    }

    public double adjustedRSquared() {
        return 1 - (1 - rSquared()) * (size() - 1) / freedom();
    }

    /** n ln(RSS / n) + 2 p, as R's {@code step}. */
    public double aic() {
        return size() * Math.log(residualSquares() / size()) + 2 * coefficients.size();
    }

    /** Two-sided, for each coefficient. */
    public Doubles pValues() {
        TDistribution student = new TDistribution(null, freedom());
        return Doubles.tabulate(
                coefficients.size(),
                k -> standardErrors.get(k) == 0
                        ? 0
                        : 2 * student.cumulativeProbability(-Math.abs(coefficients.get(k) / standardErrors.get(k))));
    }

    public double predict(Doubles values) {
        return coefficients.get(0)
                + coefficients.slice(1, coefficients.size()).times(values).sum();
    }
}
