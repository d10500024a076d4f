package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import java.util.stream.DoubleStream;

/**
 * Parameter error for the Mack and one-year bootstraps. Each used ratio is redrawn as f + r σ / √|C|^δ and the column
 * is averaged with its original weights, which makes f* the selected factor plus a fixed combination of residuals.
 */
final class PseudoFactors {
    private final double[] factors;
    private final double[] loadings;
    private final int[] ends;

    PseudoFactors(MackParameters parameters) {
        int steps = parameters.steps();
        factors = new double[steps];
        ends = new int[steps];
        DoubleStream.Builder all = DoubleStream.builder();
        int count = 0;
        for (int j = 0; j < steps; j++) {
            double sigma = parameters.sigmas().get(j);
            Doubles column = j == steps - 1 || parameters.measuredOn() != null
                    ? Doubles.of(parameters.factorErrors().get(j))
                    : MackParameters.loadings(parameters.development(), j).map(loading -> loading * sigma);
            for (double loading : column.toArray()) {
                if (loading != 0) {
                    all.add(loading);
                    count++;
                }
            }
            factors[j] = parameters.factor(j);
            ends[j] = count;
        }
        loadings = all.build().toArray();
    }

    /** How many residuals {@link #draw} reads. */
    int draws() {
        return loadings.length;
    }

    void draw(double[] residuals, double[] into) {
        int k = 0;
        for (int j = 0; j < factors.length; j++) {
            double factor = factors[j];
            for (int end = ends[j]; k < end; k++) {
                factor += loadings[k] * residuals[k];
            }
            into[j] = factor;
        }
    }
}
