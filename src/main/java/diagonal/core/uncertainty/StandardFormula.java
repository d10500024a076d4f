package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.statistics.Law;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The reserve-risk parameters of Solvency II, for its twelve non-life lines, which are numbered from 1. */
public record StandardFormula(Doubles sigmas, Correlations correlations) {
    public static final int LINES = 12;
    public static final double LEVEL = 0.995;

    /** Delegated Regulation (EU) 2015/35, annex II as amended in 2019, and annex IV. */
    public static final StandardFormula REGULATION = new StandardFormula(
            Doubles.of(0.09, 0.08, 0.11, 0.10, 0.11, 0.172, 0.055, 0.22, 0.20, 0.20, 0.20, 0.20),
            halfOrQuarter(new int[][] {
                {2, 3, 5, 7, 9},
                {7, 8, 9},
                {8, 9, 11},
                {8, 9, 11, 12},
                {6, 7, 9, 10},
                {7, 9, 10},
                {9, 10},
                {9, 12},
                {11},
                {},
                {},
                {}
            }));

    public StandardFormula {
        if (sigmas.size() != LINES
                || correlations.size() != LINES
                || !sigmas.stream().allMatch(sigma -> sigma >= 0)) {
            throw new IllegalArgumentException("The standard formula has twelve lines");
        }
    }

    /** @param halves for each line, the later lines with which it is correlated at 0.5; all other pairs are at 0.25 */
    private static Correlations halfOrQuarter(int[][] halves) {
        IntFunction<Doubles> row = a -> Doubles.tabulate(LINES, b -> {
            boolean half = Arrays.binarySearch(halves[Math.min(a, b)], Math.max(a, b) + 1) >= 0;
            return a == b ? 1 : half ? 0.5 : 0.25;
        });
        return Correlations.of(IntStream.range(0, LINES).mapToObj(row).toList()).orElseThrow();
    }

    /** 3 σ × the best estimate; nothing on a negative one. */
    public double capital(int line, double bestEstimate) {
        return 3 * sigmas.get(line - 1) * Math.max(0, bestEstimate);
    }

    /** The 99.5% quantile less the mean of a lognormal with coefficient of variation v; NaN unless the mean is positive. */
    public static double lognormalCapital(double bestEstimate, double variation) {
        return Law.LOGNORMAL.quantile(bestEstimate, variation * bestEstimate, LEVEL) - bestEstimate;
    }

    public Correlations between(int[] lines) {
        return correlations.between(Arrays.stream(lines).map(line -> line - 1).toArray());
    }
}
