package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a bootstrap, each kept as a row of payments by future period (or of reserves by origin), so that a new
 * scenario or discount curve is a weighted sum and not a new simulation. Single precision halves the memory and is a
 * thousand times finer than the Monte Carlo error.
 */
public final class Sample {
    /** 160 MB. Beyond it, rows are simulated again whenever they are read. */
    private static final long MOST_VALUES_KEPT = 40_000_000;

    private final Bootstrap model;
    private final RunPlan plan;
    private final boolean byOrigin;
    private final int width;
    private final int threads;
    private final float @Nullable [][] blocks;
    private final double[] totals;
    /** Where the rows are not kept: their sums, to the bit as {@link #weighted} would find them by simulating again. */
    private final double @Nullable [] unweighted;

    private final AtomicInteger signChanges = new AtomicInteger();

    /** Reads one run: {@code row[offset + t]} is its payment in period t. */
    @FunctionalInterface
    public interface Reading {
        double of(int run, float[] row, int offset);
    }

    private Sample(Bootstrap model, RunPlan plan, boolean byOrigin, int threads, Progress progress) {
        this.model = model;
        this.plan = plan;
        this.byOrigin = byOrigin;
        this.threads = threads;
        this.width = byOrigin ? model.origins() : model.periods();
        float[][] kept = (long) plan.runs() * width <= MOST_VALUES_KEPT ? new float[plan.blocks()][] : null;
        double[] sums = new double[plan.runs()];
        this.blocks = kept;
        this.totals = sums;
        double[] plain = kept == null ? new double[plan.runs()] : null;
        this.unweighted = plain;
        plan.execute(threads, progress, (index, first, count, random) -> {
            float[] rows = new float[count * width];
            signChanges.addAndGet(simulate(random, rows, sums, first));
            if (kept != null) {
                kept[index] = rows;
            }
            for (int run = 0; plain != null && run < count; run++) {
                double sum = 0;
                for (int t = 0; t < width; t++) {
                    sum += rows[run * width + t];
                }
                plain[first + run] = sum;
            }
        });
    }

    public static Sample byPeriod(Bootstrap model, RunPlan plan, int threads, Progress progress) {
        return new Sample(model, plan, false, threads, progress);
    }

    /** On fewer runs than planned where all could not be kept, since each origin reads the sample again. */
    public static Sample byOrigin(Bootstrap model, RunPlan plan, int threads, Progress progress) {
        int affordable = (int) Math.min(plan.runs(), MOST_VALUES_KEPT / model.origins());
        return new Sample(model, plan.withRuns(affordable), true, threads, progress);
    }

    /** Fills the rows of one block and their totals, and counts the runs that changed sign. */
    private int simulate(UniformRandomProvider random, float[] rows, double[] sums, int first) {
        Bootstrap.Runner runner = model.runner(random, byOrigin);
        double[] payments = new double[model.periods()];
        double[] reserves = new double[model.origins()];
        double[] source = byOrigin ? reserves : payments;
        int changed = 0;
        for (int run = 0; run * width < rows.length; run++) {
            Arrays.fill(payments, 0);
            Arrays.fill(reserves, 0);
            changed += runner.run(payments, reserves) ? 1 : 0;
            double sum = 0;
            for (int t = 0; t < width; t++) {
                rows[run * width + t] = (float) source[t];
                sum += source[t];
            }
            sums[first + run] = sum;
        }
        return changed;
    }

    public int runs() {
        return plan.runs();
    }

    public int width() {
        return width;
    }

    /** The runs in which a cumulative amount changed sign. They stay in the sample. */
    public int signChanges() {
        return signChanges.get();
    }

    /** The total of each run, in the order of the runs. */
    public double[] totals() {
        return totals.clone();
    }

    /** The standard deviation of the first so many totals, for each of some rising counts. */
    public Doubles deviations(Doubles counts) {
        StandardDeviation running = new StandardDeviation();
        return counts.map(count -> {
            while (running.getN() < count) {
                running.increment(totals[(int) running.getN()]);
            }
            return running.getResult();
        });
    }

    public long bytes() {
        return 8L * runs() + (blocks == null ? 8L * runs() : 4L * runs() * width);
    }

    /** The runs take the rows of weights in turn. */
    public double[] weighted(double[][] weights, Progress progress) {
        if (unweighted != null
                && Stream.of(weights)
                        .allMatch(
                                row -> row.length == width && Arrays.stream(row).allMatch(weight -> weight == 1))) {
            return unweighted.clone();
        }
        return read(
                (run, row, offset) -> {
                    double[] w = weights[run % weights.length];
                    double sum = 0;
                    for (int t = 0; t < w.length; t++) {
                        sum += row[offset + t] * w[t];
                    }
                    return sum;
                },
                progress);
    }

    /** One figure from each run. */
    public double[] read(Reading reading, Progress progress) {
        double[] figures = new double[runs()];
        plan.execute(blocks == null ? threads : 1, progress, (index, first, count, random) -> {
            float[] rows = blocks == null ? new float[count * width] : blocks[index];
            if (blocks == null) {
                simulate(random, rows, figures, first);
            }
            for (int run = 0; run < count; run++) {
                figures[first + run] = reading.of(first + run, rows, run * width);
            }
        });
        return figures;
    }
}
