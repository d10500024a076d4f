package diagonal.core.uncertainty;

import diagonal.core.development.Development;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The over-dispersed Poisson bootstrap: resample every observed increment, refit the factors on the used ratios, project
 * from the resampled diagonal, and add gamma process error with variance φ |mean| and the mean's sign.
 */
public final class PoissonBootstrap implements Bootstrap {
    private final double dispersion;
    private final double tail;
    private final boolean steadied;
    private final ResidualPool pool;
    private final FutureCells future;
    /** The past cells, column after column; each column holds the origins from the first to the last that reached it. */
    private final int[] heights;

    private final double[] means;
    private final double[] deviations;
    /** 1 where the ratio that ends in the cell is used. */
    private final double[] used;

    private final double[] fittedVolumes;
    private final double[] selected;

    /** @param steadied divide resampled increments by fitted, not resampled, cumulative amounts: a departure from the paper */
    public PoissonBootstrap(PoissonModel model, boolean steadied) {
        Development development = model.development();
        Triangle triangle = development.triangle();
        this.dispersion = model.dispersion();
        this.tail = development.tail();
        this.steadied = steadied;
        this.pool = new ResidualPool(model.scaledResiduals());
        this.future = new FutureCells(development);
        this.selected = development.factors().toArray();
        heights = new int[triangle.ages()];
        for (int i = 0; i < triangle.origins(); i++) {
            Arrays.fill(heights, 0, triangle.latestColumn(i) + 1, i + 1);
        }
        int count = Arrays.stream(heights).sum();
        means = new double[count];
        deviations = new double[count];
        used = new double[count];
        fittedVolumes = new double[triangle.ages()];
        int k = 0;
        for (int j = 0; j < heights.length; j++) {
            for (int i = 0; i < heights[j]; i++, k++) {
                means[k] = j <= triangle.latestColumn(i) ? model.fitted(i, j) : 0;
                deviations[k] = Double.isNaN(triangle.increment(i, j)) ? 0 : Math.sqrt(Math.abs(means[k]));
                if (j > 0 && development.isUsed(i, j - 1)) {
                    used[k] = 1;
                    fittedVolumes[j] += model.fittedCumulative(i, j - 1);
                }
            }
        }
    }

    @Override
    public int origins() {
        return future.latest.length;
    }

    @Override
    public int periods() {
        return future.periods;
    }

    @Override
    public Runner runner(UniformRandomProvider random, boolean byOrigin) {
        return new Run(random, byOrigin);
    }

    private final class Run implements Runner {
        private final UniformRandomProvider random;
        private final boolean byOrigin;
        private final RandomLaws laws;
        private final double[] residuals = ResidualPool.buffer(means.length);
        private final double[] amounts = new double[origins()];
        private final double[] growth = new double[future.columns];
        private final double[] rising = new double[periods()];
        private final double[] falling = new double[periods()];

        Run(UniformRandomProvider random, boolean byOrigin) {
            this.random = random;
            this.byOrigin = byOrigin;
            this.laws = new RandomLaws(random);
        }

        @Override
        public boolean run(double[] payments, double[] reserves) {
            pool.fill(random, residuals);
            refit();
            boolean changedSign = false;
            for (int i = 0; i < amounts.length; i++) {
                changedSign |= amounts[i] * future.latest[i] < 0;
            }
            for (double step : growth) {
                changedSign |= step < -1;
            }
            if (byOrigin) {
                projectCellByCell(payments, reserves);
            } else {
                projectByPeriod(payments);
            }
            return changedSign;
        }

        /** Leaves the resampled latest diagonal in {@code amounts} and f* − 1 in {@code growth}. */
        private void refit() {
            Arrays.fill(amounts, 0);
            int start = 0;
            for (int j = 0; j < heights.length; j++) {
                double opening = 0;
                double added = 0;
                for (int i = 0; i < heights[j]; i++) {
                    int k = start + i;
                    double increment = means[k] + deviations[k] * residuals[k];
                    opening += used[k] * amounts[i];
                    added += used[k] * increment;
                    amounts[i] += increment;
                }
                start += heights[j];
                if (j > 0) {
                    double volume = steadied ? fittedVolumes[j] : opening;
                    growth[j - 1] = volume == 0 ? selected[j - 1] - 1 : added / volume;
                }
            }
        }

        /** Gammas with one scale add up, so one draw serves all the cells of a period that have the same sign. */
        private void projectByPeriod(double[] payments) {
            Arrays.fill(rising, 0);
            Arrays.fill(falling, 0);
            for (int j = 0; j < growth.length; j++) {
                int[] open = future.open[j];
                int[] slots = future.slots[j];
                double step = growth[j];
                for (int k = 0; k < open.length; k++) {
                    double mean = amounts[open[k]] * step;
                    amounts[open[k]] += mean;
                    (mean >= 0 ? rising : falling)[slots[k]] += mean;
                }
            }
            for (int i = 0; tail != 1 && i < amounts.length; i++) {
                double mean = amounts[i] * (tail - 1);
                future.payTail(i, mean, mean >= 0 ? rising : falling);
            }
            for (int t = 0; t < payments.length; t++) {
                payments[t] += draw(rising[t]) + draw(falling[t]);
            }
        }

        private void projectCellByCell(double[] payments, double[] reserves) {
            for (int j = 0; j < growth.length; j++) {
                int[] open = future.open[j];
                for (int k = 0; k < open.length; k++) {
                    double mean = amounts[open[k]] * growth[j];
                    amounts[open[k]] += mean;
                    double payment = draw(mean);
                    payments[future.slots[j][k]] += payment;
                    reserves[open[k]] += payment;
                }
            }
            for (int i = 0; tail != 1 && i < amounts.length; i++) {
                double payment = draw(amounts[i] * (tail - 1));
                future.payTail(i, payment, payments);
                reserves[i] += payment;
            }
        }

        private double draw(double mean) {
            return mean == 0 || dispersion == 0
                    ? mean
                    : Math.copySign(dispersion * laws.standardGamma(Math.abs(mean) / dispersion), mean);
        }
    }
}
