package diagonal.cli;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.uncertainty.RunPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size and the seed of a simulation. */
final class RunOptions {
    private static final int MOST_THREADS = 256;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Choices.Count.class,
            description = "From 100 to 10,000,000.")
    @Nullable
    Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = RunPlan.DEFAULT.seed();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Choices.Count.class,
            description = "The figures do not depend on it. Default: all cores.")
    int threads = Math.min(MOST_THREADS, RunPlan.availableThreads());

    RunPlan plan(Answering command, RunPlan usual) {
        int count = requireNonNullElse(runs, usual.runs());
        if (count < RunPlan.FEWEST_RUNS || count > RunPlan.MOST_RUNS) {
            throw command.wrongCall("--runs lies between 100 and 10,000,000");
        } else if (threads > MOST_THREADS) {
            throw command.wrongCall("--threads is at most " + MOST_THREADS);
        }
        return new RunPlan(count, seed);
    }
}
