package diagonal.benchmark;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;

import diagonal.core.Progress;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.review.ReviewList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The second opinion and the review by exception of 1,000 segments of 10 × 10, with paid, incurred and premiums, not valued before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ReviewBenchmark {
    private Study study;

    @Setup
    public void make() {
        study = study(
                excess(SHOCK),
                IntStream.range(0, 1000)
                        .mapToObj(k -> {
                            Triangle paid = random(k, 10, 10);
                            return segment(paid)
                                    .withName("Book " + k)
                                    .withTriangle(
                                            Measure.CASE_RESERVES,
                                            dataset(Triangle.cumulative(
                                                    paid.axes(), random(-k - 1, 10, 10)::increment)))
                                    .withExposure(
                                            Exposure.Kind.PREMIUM,
                                            ExposureData.of(
                                                    Exposure.of(
                                                            paid.axes(),
                                                            paid.latest().map(amount -> 6e6)),
                                                    null));
                        })
                        .toArray(Segment[]::new));
    }

    @Benchmark
    public Object review() {
        return ReviewList.of(Portfolio.of(Valuation.of(study), Progress.IGNORED));
    }
}
