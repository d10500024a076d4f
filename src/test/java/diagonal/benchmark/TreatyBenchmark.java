package diagonal.benchmark;

import static diagonal.Fixtures.ENGLISH;

import diagonal.core.Progress;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.io.sample.Examples;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** 50,000 years of ten generators, 20 claims a year, through six layers and all nine scenarios, on two threads. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx64m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TreatyBenchmark {
    /** A clause doubles the work, since every scenario is also run without it. */
    @Param({"NONE", "FRANCHISE"})
    public String clause;

    @Param({"2", "20"})
    public double claimsOfAGenerator;

    private Study study;
    private Treaty treaty;

    @Setup
    public void prepare() {
        study = Examples.of(ENGLISH);
        Treaty property = study.treaties().get(0);
        treaty = property.withClause(IndexClause.NONE.withKind(IndexClause.Indexation.valueOf(clause)))
                .withGenerators(IntStream.range(0, 10)
                        .mapToObj(k ->
                                property.generators().get(k % 3).withFrequency(Frequency.poisson(claimsOfAGenerator)))
                        .toList());
    }

    @Benchmark
    public Object scenarios() {
        return new TreatyValuation(Valuation.of(study, new Samples(2)), treaty, Progress.IGNORED)
                .cases()
                .orElseThrow();
    }
}
