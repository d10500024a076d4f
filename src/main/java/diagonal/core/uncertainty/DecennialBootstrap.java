package diagonal.core.uncertainty;

import diagonal.core.construction.Ageing;
import diagonal.core.construction.PremiumModel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One year of a building cover. A run re-estimates the occurrence years' ultimates, ages the opening triangle with them,
 * draws its next diagonal and refits. A factor moves from the selected one by what the ageing does to its volume average.
 *
 * @param premiums for the newest opening year's next cell; null to draw it like the others
 * @param reaged false holds the ageing at today's ultimates
 */
public record DecennialBootstrap(
        Ageing ageing,
        MackParameters incurred,
        MackParameters aged,
        @Nullable PremiumModel premiums,
        boolean reaged) {
    /** What all the runners share. */
    public final class Model {
        private final OneYearBootstrap occurrences = new OneYearBootstrap(incurred, false);
        private final ResidualPool pool = ResidualPool.of(aged);
        private final PseudoFactors pseudoFactors = new PseudoFactors(aged);
        private final int years = ageing.latest().size();
        private final int steps = aged.development().columns();
        private final int[][] used =
                IntStream.range(0, steps).mapToObj(aged.development()::usedRows).toArray(int[][]::new);
        private final double[][] increments = IntStream.range(0, years)
                .mapToObj(i -> IntStream.rangeClosed(0, ageing.opening().latestColumn(i))
                        .mapToDouble(j -> ageing.opening().increment(i, j))
                        .toArray())
                .toArray(double[][]::new);

        /** For one thread. Its arrays are overwritten by every {@link #next}. */
        public final class Run {
            private final UniformRandomProvider random;
            private final RandomLaws laws;
            private final Bootstrap.Runner outstanding;
            private final double[] unused = new double[occurrences.periods()];
            private final double[] residuals = ResidualPool.buffer(pseudoFactors.draws());
            private final double[] drawn = new double[aged.steps()];
            private final double[] ultimates = new double[years];
            private final double[] factors = ageing.factors().toArray();
            private final double[][] amounts = new double[years][steps + 1];
            private final double[] volumes = new double[steps];
            private final double[] averages = new double[steps];
            private final double[] today;
            private final double[] next = new double[years];
            private final double[] refitted = new double[steps];
            private final double[] diagonalSums = new double[years];
            private final double[] columnSums = new double[years];

            public Run(UniformRandomProvider random) {
                this.random = random;
                laws = new RandomLaws(random);
                outstanding = occurrences.runner(random, true);
                age();
                today = averages.clone();
            }

            private void age() {
                for (int i = 0; i < years; i++) {
                    double total = 0;
                    for (int j = 0; j < increments[i].length; j++) {
                        total += increments[i][j] * factors[i + j];
                        amounts[i][j] = total;
                    }
                }
                for (int j = 0; j < steps; j++) {
                    double after = 0;
                    volumes[j] = 0;
                    for (int i : used[j]) {
                        volumes[j] += amounts[i][j];
                        after += amounts[i][j + 1];
                    }
                    averages[j] = volumes[j] == 0 ? 1 : after / volumes[j];
                }
            }

            /** Draws a year, and returns the occurrence years' new ultimates. */
            public double[] next() {
                Arrays.fill(ultimates, 0);
                outstanding.run(unused, ultimates);
                for (int k = 0; k < years; k++) {
                    double latest = ageing.latest().get(k);
                    ultimates[k] += latest;
                    factors[k] = reaged && latest != 0 ? ultimates[k] / latest : factors[k];
                }
                age();
                pool.fill(random, residuals);
                pseudoFactors.draw(residuals, drawn);
                for (int j = 0; j < steps; j++) {
                    double amount = amounts[years - 1 - j][j];
                    double mean = (drawn[j] + averages[j] - today[j]) * amount;
                    double reached = j == 0 && premiums != null
                            ? laws.lognormal(premiums.mean(), premiums.variance())
                            : laws.lognormal(mean, aged.stepVariance(j, amount));
                    next[years - 1 - j] = reached - amount;
                }
                return ultimates;
            }

            /**
             * Fills in the claims to come by occurrence year, from next year, with the tail a year after the last delay.
             *
             * @param inflation multiplies next year's increments before the refit
             */
            public void project(double inflation, double[] byYear) {
                Arrays.fill(byYear, 0);
                for (int j = 0; j < steps; j++) {
                    double amount = amounts[years - 1 - j][j];
                    double selected = aged.factor(j) + averages[j] - today[j];
                    refitted[j] = volumes[j] + amount == 0
                            ? selected
                            : (volumes[j] * selected + amount + inflation * next[years - 1 - j])
                                    / (volumes[j] + amount);
                }
                for (int i = 0; i < years; i++) {
                    int last = increments[i].length - 1;
                    double amount = amounts[i][last];
                    for (int j = last; j <= steps; j++) {
                        double increment = j == steps
                                ? amount * (aged.factor(j) - 1)
                                : j == last ? inflation * next[i] : amount * (refitted[j] - 1);
                        byYear[j - last] += increment;
                        amount += increment;
                    }
                }
            }

            /**
             * Next year's inflated diagonal, plus the separation's future on the triangle without its first row and
             * column, which makes it square again.
             *
             * @param index for each future occurrence year
             */
            public double separated(double[] exposures, double[] index) {
                int size = years - 1;
                Arrays.fill(diagonalSums, 0);
                Arrays.fill(columnSums, 0);
                for (int i = 1; i < years; i++) {
                    for (int j = 1; j <= Math.min(steps, years - i); j++) {
                        double perClaim = (i + j == years ? index[0] * next[i] : amounts[i][j] - amounts[i][j - 1])
                                / exposures[i];
                        diagonalSums[i + j - 2] += perClaim;
                        columnSums[j - 1] += perClaim;
                    }
                }
                double total = 0;
                double laterShares = 0;
                double laterLevels = 0;
                for (int h = size - 1; h >= 0; h--) {
                    laterLevels += diagonalSums[h] / (1 - laterShares);
                    double share = columnSums[h] / laterLevels;
                    laterShares += share;
                    for (int i = Math.max(1, years - h); share != 0 && i < years; i++) {
                        total += exposures[i] * share * diagonalSums[size - 1] * index[i + h + 1 - years] / index[0];
                    }
                }
                for (double increment : next) {
                    total += index[0] * increment;
                }
                return total;
            }
        }
    }
}
