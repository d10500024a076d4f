package diagonal.benchmark;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;

import diagonal.Fixtures;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Table;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.session.Session;
import diagonal.valuation.segment.SegmentValuation;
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
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A study of 200 segments of 40 × 40 with a stored close, in a 1 GB heap and the real window. Opening is timed once in
 * each fresh JVM, whose window has just started. Needs a display.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xmx1g", "-Dprism.order=sw"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class PortfolioBenchmark {
    private static final Path FILE = Path.of("target/portfolio/study.diagonal");
    private final LiveWindow window = new LiveWindow();

    @Setup(Level.Trial)
    public void write() throws IOException, InterruptedException {
        LiveWindow.runApart(PortfolioBenchmark.class);
        window.start();
    }

    public static void main(String[] arguments) throws IOException {
        Study then = study(
                        excess(SHOCK),
                        IntStream.rangeClosed(1, 200)
                                .mapToObj(k -> Fixtures.shortened(segment(random(k, 40, 40)), 1))
                                .toArray(Segment[]::new))
                .withRuns(RunPlan.DEFAULT);
        Files.createDirectories(FILE.getParent());
        StudyFile.save(
                        FILE,
                        Fixtures.rolled(then, one -> one.withTriangle(Measure.PAID, dataset(random(one.id(), 40, 40)))))
                .orElseThrow();
    }

    @TearDown(Level.Trial)
    public void close() {
        window.close();
    }

    /** From the click on Open, by way of the Workbench page. */
    @Benchmark
    public void openAndShowThePortfolio() {
        window.open(FILE);
        window.goTo("close");
        if (((Table) LiveWindow.onWindow(() -> window.shown("portfolio")))
                        .lines()
                        .size()
                != 201) {
            throw new IllegalStateException("The portfolio is not shown");
        }
    }

    @State(Scope.Benchmark)
    public static class Opened {
        @Setup(Level.Trial)
        public void open(PortfolioBenchmark benchmark) {
            benchmark.openAndShowThePortfolio();
        }
    }

    /** Fails if any other segment is valued again. */
    @Benchmark
    public void editOneSegment(Opened opened) {
        Session session = window.workspace().session();
        List<SegmentValuation> before =
                LiveWindow.onWindow(() -> session.valuation().segments());
        window.gesture(
                "portfolio",
                () -> session.development().change("edit.exclusion", choices -> choices.toggling(ratios("2000:1"))));
        if (LiveWindow.onWindow(() -> session.valuation().segments()).stream()
                        .filter(one -> !before.contains(one))
                        .count()
                != 1) {
            throw new IllegalStateException("Not one segment alone was recalculated");
        }
    }
}
