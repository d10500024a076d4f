package diagonal.benchmark;

import static diagonal.Fixtures.random;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.value;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.triangle.Triangle;
import diagonal.study.RiskChoices;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Runs a second on two threads, from the triangle to the kept sample, beside a plain bootstrap on Commons Math. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class BootstrapBenchmark {
    private static final int RUNS = 100_000;
    private static final int PLAIN_RUNS = 500;

    @Param({"10", "40"})
    public int size;

    private Triangle triangle;

    @Setup
    public void prepare() {
        triangle = random(1, size, size);
    }

    private Object sample(RiskChoices.Model model) {
        return risk(value(segment(triangle)), RUNS)
                .sample(model, Progress.IGNORED)
                .orElseThrow();
    }

    @Benchmark
    @OperationsPerInvocation(RUNS)
    public Object poisson() {
        return sample(RiskChoices.Model.POISSON);
    }

    @Benchmark
    @OperationsPerInvocation(RUNS)
    public Object mack() {
        return sample(RiskChoices.Model.MACK);
    }

    @Benchmark
    @OperationsPerInvocation(RUNS)
    public Object oneYear() {
        return sample(RiskChoices.Model.ONE_YEAR);
    }

    /** The Poisson bootstrap as one would first write it: one thread, a new triangle a run, and a gamma for each cell. */
    @Benchmark
    @OperationsPerInvocation(PLAIN_RUNS)
    public double plainPoisson() {
        Development development = Development.plain(triangle).orElseThrow();
        Doubles ultimates = development.ultimates();
        Doubles shares = development.developed();
        Triangle.Amounts fitted = (i, j) -> ultimates.get(i) * (shares.get(j) - shares.getOr(j - 1, 0));
        double[] residuals = IntStream.range(0, size)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, size - i)
                        .mapToDouble(j -> (triangle.increment(i, j) - fitted.at(i, j)) / Math.sqrt(fitted.at(i, j))))
                .toArray();
        double dispersion = StatUtils.sumSq(residuals) / (residuals.length - 2 * size + 1);
        double scale = Math.sqrt(residuals.length / (residuals.length - 2.0 * size + 1));
        RandomGenerator random = new Well19937c(1);
        double total = 0;
        for (int run = 0; run < PLAIN_RUNS; run++) {
            double[][] cumulative = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; i + j < size; j++) {
                    cumulative[i][j] = (j == 0 ? 0 : cumulative[i][j - 1])
                            + fitted.at(i, j)
                            + scale * residuals[random.nextInt(residuals.length)] * Math.sqrt(fitted.at(i, j));
                }
            }
            for (int j = 1; j < size; j++) {
                double opening = 0;
                double closing = 0;
                for (int i = 0; i + j < size; i++) {
                    opening += cumulative[i][j - 1];
                    closing += cumulative[i][j];
                }
                for (int i = size - j; i < size; i++) {
                    cumulative[i][j] = cumulative[i][j - 1] * closing / opening;
                    double mean = cumulative[i][j] - cumulative[i][j - 1];
                    total += Math.signum(mean)
                            * new GammaDistribution(random, Math.abs(mean) / dispersion, dispersion).sample();
                }
            }
        }
        return total;
    }
}
