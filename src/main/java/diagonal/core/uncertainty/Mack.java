package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.function.IntPredicate;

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

    /**
     * The error in predicting what some origins add over the next steps: the same recursion, stopped there. NaN for an
     * origin that reaches a tail, whose sigma is known only as a whole.
     */
    public static StandardErrors ahead(MackParameters parameters, int steps, IntPredicate included) {
        Development development = parameters.development();
        Triangle triangle = development.triangle();
        double[] variances = new double[triangle.origins()];
        double[] slopes = new double[development.columns()];
        double total = 0;
        for (int i = 0; i < variances.length; i++) {
            int end = Math.min(development.columns(), triangle.latestColumn(i) + steps);
            double amount = triangle.latest(i);
            double process = 0;
            double parameter = 0;
            for (int j = triangle.latestColumn(i); j < end; j++) {
                double factor = parameters.factor(j);
                double later = development.steps().slice(j + 1, end).stream().reduce(1, (a, b) -> a * b);
                process = factor * factor * process + parameters.stepVariance(j, amount);
                parameter += Math.pow(amount * later * parameters.factorErrors().get(j), 2);
                slopes[j] += included.test(i) ? amount * later : 0;
                amount *= factor;
            }
            boolean inTail = development.tail() != 1 && triangle.latestColumn(i) + steps > end;
            variances[i] = inTail ? Double.NaN : process + parameter;
            total += included.test(i) ? process : 0;
        }
        Doubles shared = Doubles.of(slopes).times(parameters.factorErrors());
        return StandardErrors.ofVariances(
                variances, total + shared.times(shared).sum());
    }

    public StandardErrors errors() {
        return process.and(parameter);
    }
}
