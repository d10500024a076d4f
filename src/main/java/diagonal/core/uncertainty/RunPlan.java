package diagonal.core.uncertainty;

import diagonal.core.Progress;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** How many runs to make, from which seed. The figures depend on these two and never on the number of threads. */
@RecordBuilder
public record RunPlan(int runs, long seed) implements RunPlanBuilder.With {
    public static final int FEWEST_RUNS = 100;
    public static final int MOST_RUNS = 10_000_000;
    public static final RunPlan DEFAULT = new RunPlan(100_000, 1);
    /** Runs are made in blocks, each with its own random stream, so a shorter plan is the start of a longer one. */
    public static final int BLOCK = 1000;

    public RunPlan {
        if (runs < FEWEST_RUNS || runs > MOST_RUNS) {
            throw new IllegalArgumentException("A simulation has 100 to 10,000,000 runs");
        }
    }

    /** The work of one block: the runs from {@code first}, {@code count} of them. */
    @FunctionalInterface
    public interface Block {
        void run(int index, int first, int count, UniformRandomProvider random);
    }

    /** The same number of runs, on streams independent of this plan's. */
    public RunPlan apart(int purpose) {
        return new RunPlan(runs, mix(mix(seed) ^ mix(~purpose)));
    }

    public int blocks() {
        return (runs + BLOCK - 1) / BLOCK;
    }

    public static int availableThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Shares the blocks among threads, this one included. Progress is reported, and may cancel, after each block. */
    public void execute(int threads, Progress progress, Block block) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int b = next.getAndIncrement();
                        b < blocks() && failure.get() == null;
                        b = next.getAndIncrement()) {
                    block.run(b, b * BLOCK, Math.min(BLOCK, runs - b * BLOCK), stream(b));
                    progress.report((double) done.incrementAndGet() / blocks());
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[Math.max(0, Math.min(threads, blocks()) - 1)];
        Arrays.setAll(helpers, k -> CompletableFuture.runAsync(worker, task -> new Thread(task, "simulation").start()));
        worker.run();
        CompletableFuture.allOf(helpers).join();
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    public UniformRandomProvider stream(int block) {
        return RandomSource.XO_SHI_RO_256_PP.create(mix(mix(seed) + block));
    }

    private static long mix(long value) {
        return RandomSource.SPLIT_MIX_64.create(value).nextLong();
    }
}
