package diagonal.core.uncertainty;

import diagonal.core.development.Development;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Next year's payments plus the reserve as it will then be estimated: draw the factors, simulate one year of
 * diagonals, refit the factors with them, and project. The tail moves only for the origins that are in it by then.
 */
public final class OneYearBootstrap implements Bootstrap {
    private final MackParameters parameters;
    private final boolean onIncrements;
    private final ResidualPool pool;
    private final PseudoFactors pseudoFactors;
    private final FutureCells cells;
    private final int[] powers;
    /** The weight of the ratios behind each factor today. */
    private final double[] pastWeights;
    /** For each step, how many of its open origins take it within the year; they come first. */
    private final int[] crossing;
    /** For each origin, the share of the tail that it pays within the year. */
    private final double[] tailSeen;

    /** @param onIncrements draw the increment, not the cumulative amount, as a lognormal wherever f* exceeds 1 */
    public OneYearBootstrap(MackParameters parameters, boolean onIncrements) {
        Development development = parameters.development();
        this.parameters = parameters;
        this.onIncrements = onIncrements;
        this.pool = ResidualPool.of(parameters);
        this.pseudoFactors = new PseudoFactors(parameters);
        this.cells = new FutureCells(development);
        int year = development.axes().step().perYear();
        powers = new int[cells.columns];
        pastWeights = new double[cells.columns];
        crossing = new int[cells.columns];
        for (int j = 0; j < cells.columns; j++) {
            powers[j] = MackParameters.power(development, j);
            for (int i : development.ratioRows(j)) {
                pastWeights[j] += MackParameters.weight(
                        development, j, development.triangle().at(i, j));
            }
            crossing[j] = (int)
                    Arrays.stream(cells.slots[j]).filter(slot -> slot < year).count();
        }
        tailSeen = new double[cells.latest.length];
        Arrays.setAll(tailSeen, i -> cells.tailWithin(i, year));
    }

    @Override
    public int origins() {
        return cells.latest.length;
    }

    @Override
    public int periods() {
        return cells.periods;
    }

    @Override
    public Run runner(UniformRandomProvider random, boolean byOrigin) {
        return new Run(random);
    }

    public final class Run implements Runner {
        private final UniformRandomProvider random;
        private final RandomLaws laws;
        private final double[] residuals = ResidualPool.buffer(pseudoFactors.draws());
        private final double[] factors = new double[parameters.steps()];
        private final double[] amounts = new double[origins()];

        private Run(UniformRandomProvider random) {
            this.random = random;
            this.laws = new RandomLaws(random);
        }

        @Override
        public boolean run(double[] payments, double[] reserves) {
            pool.fill(random, residuals);
            pseudoFactors.draw(residuals, factors);
            System.arraycopy(cells.latest, 0, amounts, 0, amounts.length);
            boolean changedSign = false;
            for (int j = 0; j < cells.columns; j++) {
                changedSign |= column(j, payments);
            }
            int tail = cells.columns;
            double selected = parameters.factor(tail);
            for (int i = 0; i < amounts.length; i++) {
                if (selected != 1 || factors[tail] != 1) {
                    double seen = tailSeen[i];
                    double mean = amounts[i] * (selected + seen * (factors[tail] - selected));
                    double ultimate = laws.lognormal(mean, seen * parameters.stepVariance(tail, amounts[i]));
                    cells.payTail(i, ultimate - amounts[i], payments);
                    amounts[i] = ultimate;
                }
                reserves[i] += amounts[i] - cells.latest[i];
            }
            return changedSign;
        }

        private boolean column(int j, double[] payments) {
            int[] open = cells.open[j];
            int[] slots = cells.slots[j];
            double weights = pastWeights[j];
            double weighted = weights * parameters.factor(j);
            boolean changedSign = false;
            for (int k = 0; k < crossing[j]; k++) {
                double amount = amounts[open[k]];
                if (amount != 0) {
                    double next = draw(j, amount);
                    double weight = powers[j] == 1 ? Math.abs(amount) : Math.pow(amount, powers[j]);
                    weights += weight;
                    weighted += weight * next / amount;
                    changedSign |= next * amount < 0;
                    payments[slots[k]] += next - amount;
                    amounts[open[k]] = next;
                }
            }
            double growth = (weights == 0 ? parameters.factor(j) : weighted / weights) - 1;
            for (int k = crossing[j]; k < open.length; k++) {
                double payment = amounts[open[k]] * growth;
                payments[slots[k]] += payment;
                amounts[open[k]] += payment;
            }
            return changedSign;
        }

        private double draw(int j, double amount) {
            double variance = parameters.stepVariance(j, amount);
            return onIncrements && factors[j] > 1
                    ? amount + laws.lognormal((factors[j] - 1) * amount, variance)
                    : laws.lognormal(factors[j] * amount, variance);
        }
    }
}
