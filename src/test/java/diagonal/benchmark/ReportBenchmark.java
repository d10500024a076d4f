package diagonal.benchmark;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;

import diagonal.core.uncertainty.RunPlan;
import diagonal.io.report.Depth;
import diagonal.io.report.Reports;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The standard report of a study that has not been valued yet, in a running program with a 1 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class ReportBenchmark {
    /** Segments, and origins of each. */
    @Param({"1x15", "20x40", "200x40"})
    public String size;

    private Study study;
    private Path file;

    @Setup
    public void make() throws IOException {
        int[] sizes = Stream.of(size.split("x")).mapToInt(Integer::parseInt).toArray();
        Segment[] segments = IntStream.rangeClosed(1, sizes[0])
                .mapToObj(k -> segment(random(k, sizes[1], sizes[1])))
                .toArray(Segment[]::new);
        study = study(excess(SHOCK), segments).withRuns(RunPlan.DEFAULT);
        file = Files.createTempFile("report", ".xlsx");
    }

    @TearDown
    public void remove() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Object standard() {
        return Reports.write(file, study, ENGLISH, Depth.STANDARD);
    }
}
