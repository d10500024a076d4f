package diagonal.core.uncertainty;

import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;

/** Mack's standard error of the chain-ladder reserve, split into process and parameter error. */
public record Mack(MackParameters parameters, StandardErrors process, StandardErrors parameter) {
    /**
     * The recursion of Mack (1999). At each step, process variance becomes f² V + σ² |C|^(2−δ) and parameter variance
     * f² V + C² se(f)²; for the total, C is the sum over the origins that take the step.
     */
    public static Mack of(MackParameters parameters) {
        Triangle triangle = parameters.development().triangle();
        double[] amounts = triangle.latest().toArray();
        double[] process = new double[amounts.length];
        double[] parameter = new double[amounts.length];
        double sharedParameter = 0;
        for (int j = 0; j < parameters.steps(); j++) {
            double factor = parameters.factor(j);
            double error = parameters.factorErrors().get(j);
            double together = 0;
            for (int i = 0; i < amounts.length; i++) {
                if (triangle.latestColumn(i) <= j) {
                    process[i] = factor * factor * process[i] + parameters.stepVariance(j, amounts[i]);
                    parameter[i] = factor * factor * parameter[i] + Math.pow(amounts[i] * error, 2);
                    together += amounts[i];
                    amounts[i] *= factor;
                }
            }
            sharedParameter = factor * factor * sharedParameter + Math.pow(together * error, 2);
        }
        return new Mack(
                parameters,
                StandardErrors.ofVariances(process, Arrays.stream(process).sum()),
                StandardErrors.ofVariances(parameter, sharedParameter));
    }

    public static Result<Mack> of(Development development, MackOptions options) {
        return MackParameters.of(development, options).map(Mack::of);
    }

    public StandardErrors errors() {
        return process.and(parameter);
    }
}
