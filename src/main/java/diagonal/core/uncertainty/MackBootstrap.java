package diagonal.core.uncertainty;

import diagonal.core.Code;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The bootstrap of Mack's model (England and Verrall 2006): draw the factors, then step each origin to ultimate with
 * mean f* C and variance σ² |C|^(2−δ).
 */
public final class MackBootstrap implements Bootstrap {
    /** The law of each step. */
    public enum StepLaw {
        @Code("residual")
        RESIDUAL,
        @Code("gamma")
        GAMMA,
        @Code("lognormal")
        LOGNORMAL
    }

    private final MackParameters parameters;
    private final StepLaw process;
    private final ResidualPool pool;
    private final PseudoFactors pseudoFactors;
    private final FutureCells cells;
    private final double[] sigmas;
    private final int[] powers;

    public MackBootstrap(MackParameters parameters, StepLaw process) {
        this.parameters = parameters;
        this.process = process;
        this.pool = ResidualPool.of(parameters);
        this.pseudoFactors = new PseudoFactors(parameters);
        this.cells = new FutureCells(parameters.development());
        this.sigmas = parameters.sigmas().toArray();
        this.powers = IntStream.range(0, sigmas.length)
                .map(j -> MackParameters.power(parameters.development(), j))
                .toArray();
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
    public Runner runner(UniformRandomProvider random, boolean byOrigin) {
        return new Run(random);
    }

    private final class Run implements Runner {
        private final UniformRandomProvider random;
        private final RandomLaws laws;
        private final double[] residuals =
                ResidualPool.buffer(pseudoFactors.draws() + (process == StepLaw.RESIDUAL ? cells.count() : 0));
        private final double[] factors = new double[sigmas.length];
        private final double[] amounts = new double[origins()];

        Run(UniformRandomProvider random) {
            this.random = random;
            this.laws = new RandomLaws(random);
        }

        @Override
        public boolean run(double[] payments, double[] reserves) {
            pool.fill(random, residuals);
            pseudoFactors.draw(residuals, factors);
            System.arraycopy(cells.latest, 0, amounts, 0, amounts.length);
            boolean changedSign = false;
            int drawn = pseudoFactors.draws();
            for (int j = 0; j <= cells.columns; j++) {
                if (j < cells.columns || factors[j] != 1 || sigmas[j] != 0) {
                    changedSign |= step(j, drawn, payments);
                    drawn += cells.open[j].length;
                }
            }
            for (int i = 0; i < amounts.length; i++) {
                reserves[i] += amounts[i] - cells.latest[i];
            }
            return changedSign;
        }

        private boolean step(int j, int drawn, double[] payments) {
            int[] open = cells.open[j];
            int[] slots = cells.slots[j];
            double factor = factors[j];
            double sigma = sigmas[j];
            int power = powers[j];
            boolean changedSign = false;
            for (int k = 0; k < open.length; k++) {
                double amount = amounts[open[k]];
                double next = switch (process) {
                    case RESIDUAL -> factor * amount + sigma * residuals[drawn + k] * scale(amount, power);
                    case GAMMA -> laws.gamma(factor * amount, parameters.stepVariance(j, amount));
                    case LOGNORMAL -> laws.lognormal(factor * amount, parameters.stepVariance(j, amount));
                };
                changedSign |= next * amount < 0;
                amounts[open[k]] = next;
                if (j < cells.columns) {
                    payments[slots[k]] += next - amount;
                } else {
                    cells.payTail(open[k], next - amount, payments);
                }
            }
            return changedSign;
        }
    }

    /** |C|^(1−δ/2) with the sign of C, so that a triangle in accounting sign gives the mirror image. */
    private static double scale(double amount, int power) {
        if (power == 1) {
            return amount >= 0 ? Math.sqrt(amount) : -Math.sqrt(-amount);
        }
        return power == 0 ? amount : Math.signum(amount);
    }
}
