package diagonal.benchmark;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;

import diagonal.core.Progress;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.triangle.Measure;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.valuation.construction.ConstructionRisk;
import diagonal.valuation.segment.SegmentValuation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** 100,000 runs at 27 × 27 on two threads, with all four layers of inflation and both alternatives. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ConstructionBenchmark {
    private final Segment cover = segment(random(1, 27, 27))
            .withTriangle(Measure.INCURRED, dataset(random(2, 27, 27)))
            .withTriangle(Measure.BY_OPENING, dataset(random(3, 27, 27)))
            .withInflation(InflationChoices.DEFAULT.withEmbeddedRate(0.03));

    @Benchmark
    public Object oneYear() {
        Economy economy = Economy.DEFAULT.withPaths(new RandomPaths.Vasicek(0.03, 0.4, 0.015, 0.03));
        return ConstructionRisk.of(risk(new SegmentValuation(cover, excess(SHOCK), economy), 100_000), Progress.IGNORED)
                .orElseThrow();
    }
}
