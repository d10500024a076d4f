package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A triangle's increments for the methods that model them. An excluded link ratio takes out the increment that it ends
 * in. These methods stop at the last age, so the selected tail is applied to their result.
 */
final class Increments {
    private final Development development;
    private final double[][] amounts;

    Increments(Development development) {
        this.development = development;
        Triangle triangle = development.triangle();
        amounts = new double[triangle.origins()][];
        Arrays.setAll(
                amounts,
                i -> Doubles.tabulate(triangle.ages(), j -> triangle.increment(i, j))
                        .toArray());
        for (Place ratio : development.choices().exclusions().keySet()) {
            int i = triangle.axes().row(ratio.origin());
            int j = triangle.axes().column(ratio.age());
            if (i >= 0 && j >= 0 && j + 1 < triangle.ages()) {
                amounts[i][j + 1] = Double.NaN;
            }
        }
    }

    int origins() {
        return amounts.length;
    }

    int ages() {
        return amounts[0].length;
    }

    double at(int i, int j) {
        return amounts[i][j];
    }

    /** The sum of a term over the origins that have an increment at age j. */
    double overColumn(int j, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < origins(); i++) {
            sum += Double.isNaN(amounts[i][j]) ? 0 : term.applyAsDouble(i);
        }
        return sum;
    }

    double overRow(int i, IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < ages(); j++) {
            sum += Double.isNaN(amounts[i][j]) ? 0 : term.applyAsDouble(j);
        }
        return sum;
    }

    /** m(j) = Σ X(i,j) / Σ E(i); 0 for a column with nothing left. */
    Doubles perExposure(Doubles exposure) {
        return Doubles.tabulate(ages(), j -> quotient(overColumn(j, i -> amounts[i][j]), overColumn(j, exposure::get)));
    }

    /** (L + the future increments) × the tail. */
    Doubles ultimates(Triangle.Amounts future) {
        Triangle triangle = development.triangle();
        return Doubles.tabulate(origins(), i -> {
            double toCome = IntStream.range(triangle.latestColumn(i) + 1, ages())
                    .mapToDouble(j -> future.at(i, j))
                    .sum();
            return development.tail() * (triangle.latest(i) + toCome);
        });
    }

    static double quotient(double numerator, double denominator) {
        return denominator == 0 ? 0 : numerator / denominator;
    }
}
