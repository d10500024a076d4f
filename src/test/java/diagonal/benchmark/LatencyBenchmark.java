package diagonal.benchmark;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.value;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.core.statistics.Loess;
import diagonal.core.statistics.Regression;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Milliseconds for the calculations that follow a gesture, at 40 × 40 unless named otherwise. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LatencyBenchmark {
    private final Triangle large = random(1, 120, 120);
    private final Segment segment =
            segment(random(1, 40, 40)).withInflation(InflationChoices.DEFAULT.withPerClaim(true));
    private final Scenario recent = Scenario.of("Recent", new Scenario.Future.RecentTrend(4));
    private final Economy economy = Economy.DEFAULT.withSeries(
            IntStream.range(0, 3).mapToObj(LatencyBenchmark::series).toList());
    private final RiskValuation simulated = risk(value(segment, recent), 100_000);

    private static EconomicSeries series(int number) {
        Random random = new Random(number);
        return new EconomicSeries(
                "Index " + number,
                IntStream.range(0, 40)
                        .boxed()
                        .collect(Collectors.toMap(
                                k -> Origin.year(1984 + k),
                                k -> Math.pow(1.02 + 0.005 * number, k) * (100 + random.nextGaussian()))));
    }

    /** Separation, loess, cross-validation, stepwise regression, its five tests, projection, load and corrector. */
    @Benchmark
    public Object inflationChain() {
        SegmentValuation valuation =
                new SegmentValuation(segment, Scenario.of("Indices", new Scenario.Future.Indices(0)), economy);
        Regression fit = valuation.inflation().indexModel().orElseThrow().regression();
        return List.of(
                valuation.inflation().crossValidation(),
                Stream.of(ResidualTest.values()).map(test -> test.apply(fit)).toList(),
                valuation.load().orElseThrow(),
                valuation.corrector());
    }

    @Benchmark
    public Object merzWuthrichAt120() {
        return risk(value(segment(large)), 100).merzWuthrich().orElseThrow();
    }

    /** From a new span to the histogram of 100,000 runs that were simulated before. */
    @Benchmark
    public Object newSpanOnKeptRuns() {
        RiskValuation risk = simulated.on(simulated
                .valuation()
                .whatIf(old -> old.withInflation(old.inflation().withLoess(Loess.DEFAULT.withSpan(0.6)))));
        return new DistributionExhibits(
                        ENGLISH,
                        risk,
                        Result.success(risk.distribution(Progress.IGNORED).orElseThrow()))
                .histogram(null);
    }

    /** Too many to keep in this heap, so they are streamed, once for the totals and once for the load. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public Object threeMillionRuns() {
        return risk(
                        value(segment.withRisk(RiskChoices.DEFAULT.withModel(RiskChoices.Model.POISSON)), recent),
                        3_000_000)
                .distribution(Progress.IGNORED)
                .orElseThrow();
    }
}
