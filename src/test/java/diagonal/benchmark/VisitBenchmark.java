package diagonal.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Mean milliseconds to show each of seven pages on the sample, from the click until it is calculated and laid out. Needs a display. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(7)
@Fork(
        value = 2,
        jvmArgs = {"-Xmx1g", "-Dprism.order=sw"})
public class VisitBenchmark {
    private static final List<String> PAGES =
            List.of("data", "factors", "ultimates", "diagnostics", "inflation", "risk", "ifrs17");
    private final LiveWindow window = new LiveWindow();

    /** The analyst first reads the Workbench for a quarter of a minute. */
    @Setup(Level.Trial)
    public void open() throws IOException, InterruptedException {
        window.start();
        window.open(Path.of("src/test/resources/studies/format-1.diagonal"));
        window.awaitIdle();
        LiveWindow.onWindow(() -> {
            window.workspace().preparePagesWhileIdle();
            return true;
        });
        Thread.sleep(15_000);
    }

    @TearDown(Level.Trial)
    public void close() {
        window.close();
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void first() {
        PAGES.forEach(window::goTo);
    }

    @Benchmark
    @Warmup(iterations = 2)
    @Measurement(iterations = 3)
    public void later() {
        first();
    }
}
