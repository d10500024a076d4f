package diagonal.benchmark;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;

import diagonal.core.uncertainty.RunPlan;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.ui.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The tree of a large study in the real window, with a 1 GB heap. Needs a display. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgs = {"-Xmx1g", "-Dprism.order=sw"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TreeBenchmark {
    private static final Path FILE = Path.of("target/portfolio/tree.diagonal");
    /** Segments, and origins of each. */
    @Param({"1000x10", "200x40"})
    public String size;

    private final LiveWindow window = new LiveWindow();
    private int shown;

    @Setup(Level.Trial)
    public void write() throws IOException, InterruptedException {
        LiveWindow.runApart(TreeBenchmark.class, size.split("x"));
        window.start();
    }

    public static void main(String[] arguments) throws IOException {
        int origins = Integer.parseInt(arguments[1]);
        Segment[] segments = IntStream.rangeClosed(1, Integer.parseInt(arguments[0]))
                .mapToObj(k -> segment(random(k, origins, origins))
                        .withName("Book " + k)
                        .withAttribute("entity", "Entity " + k % 10)
                        .withMoney(new Money(k % 2 == 0 ? "GBP" : "EUR", AmountScale.UNITS)))
                .toArray(Segment[]::new);
        Files.createDirectories(FILE.getParent());
        StudyFile.save(
                        FILE,
                        study(excess(SHOCK), segments)
                                .withRate("GBP", 1.15)
                                .withGrouping(List.of("entity"))
                                .withRuns(RunPlan.DEFAULT))
                .orElseThrow();
    }

    @TearDown(Level.Trial)
    public void close() {
        window.close();
    }

    /** Until the tree can be searched and clicked. */
    @Benchmark
    public void open() {
        window.open(FILE);
        window.layOut();
    }

    /** Until the first segment's runs are done and every row has its reserve and warnings. */
    @Benchmark
    public void openAndValueAll() {
        window.open(FILE);
        window.awaitIdle();
    }

    @State(Scope.Benchmark)
    public static class Opened {
        @Setup(Level.Trial)
        public void open(TreeBenchmark benchmark) {
            benchmark.openAndValueAll();
        }

        @Setup(Level.Iteration)
        public void rest(TreeBenchmark benchmark) {
            benchmark.window.awaitIdle();
        }
    }

    /** To a segment not seen before, until its tiles and charts are laid out. */
    @Benchmark
    @Warmup(iterations = 5)
    @Measurement(iterations = 20)
    public void changeSegment(Opened opened) {
        Session session = window.workspace().session();
        shown++;
        window.gesture(
                "pattern",
                () -> session.select(session.editor().study().segments().get(shown)));
    }
}
