package diagonal.core.claims;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the shares paid at which claims count as closed. The gap to minimise is between each closed claim's stability
 * factor and that of the mean payments of its closing year. Lowering a threshold only ever moves claims to an earlier
 * year, so one sweep over running sums tries all 501 values.
 */
public final class ClosureSearch {
    private static final int STEPS = 500;
    private static final int MOST_PASSES = 25;
    private static final double TIE = 1e-6;

    /** @param curve the gap for one threshold in all years, from 100% down by 0.1 point */
    public record Found(Doubles thresholds, Doubles curve, boolean settled) {}

    private record Reach(int claim, int year, double share) {}

    private final List<PreparedClaim> claims;
    private final WageIndex index;
    private final int years;
    private final int firstYear;
    private final List<Reach> reaches;
    private final int[] closing;
    /** By closing year: the sum of its claims' shares paid in each year. */
    private final double[][] shares;
    /** By closing and accident year: the claims' count, Σ w, Σ w s and Σ w s², with s the stability factor less 1. */
    private final double[][][] moments;

    private ClosureSearch(List<PreparedClaim> claims, WageIndex index, int years) {
        this.claims = claims;
        this.index = index;
        this.years = years;
        firstYear = claims.stream().mapToInt(one -> one.claim().year()).min().orElseThrow();
        reaches = IntStream.range(0, claims.size())
                .boxed()
                .flatMap(c -> IntStream.rangeClosed(0, claims.get(c).claim().last())
                        .mapToObj(k -> new Reach(c, k, claims.get(c).sharePaid(k))))
                .filter(reach -> PreparedClaim.reaches(reach.share(), threshold(STEPS)))
                .sorted(Comparator.comparingDouble(Reach::share).reversed())
                .toList();
        closing = new int[claims.size()];
        shares = new double[years][years];
        moments = new double[years][years][4];
    }

    public static double threshold(int step) {
        return (1000 - step) / 1000.0;
    }

    static Found run(List<PreparedClaim> claims, WageIndex index, int years, Progress progress) {
        ClosureSearch search = new ClosureSearch(claims, index, years);
        double[] thresholds = new double[years];
        Doubles curve = search.sweep(thresholds, year -> true);
        Arrays.fill(thresholds, best(curve));
        boolean moved = true;
        for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
            moved = false;
            for (int year = 0; year < years; year++) {
                progress.report((double) pass / MOST_PASSES);
                int varied = year;
                double found = best(search.sweep(thresholds, k -> k == varied));
                moved |= found != thresholds[year];
                thresholds[year] = found;
            }
        }
        return new Found(Doubles.of(thresholds), curve, !moved);
    }

    private static double best(Doubles gaps) {
        double least = gaps.stream().min().orElseThrow();
        return threshold(IntStream.rangeClosed(0, STEPS)
                .filter(step -> gaps.get(step) <= least + TIE)
                .findFirst()
                .orElseThrow());
    }

    private Doubles sweep(double[] thresholds, IntPredicate varied) {
        Arrays.fill(closing, Claim.OPEN);
        Stream.concat(Stream.of(shares), Stream.of(moments).flatMap(Stream::of)).forEach(sums -> Arrays.fill(sums, 0));
        IntStream.range(0, claims.size())
                .filter(c -> claims.get(c).claim().flagged() != Claim.OPEN)
                .forEach(c -> close(c, claims.get(c).claim().flagged()));
        reaches.stream()
                .filter(reach ->
                        !varied.test(reach.year()) && PreparedClaim.reaches(reach.share(), thresholds[reach.year()]))
                .forEach(reach -> close(reach.claim(), reach.year()));
        double[] gaps = new double[STEPS + 1];
        int next = 0;
        for (int step = 0; step <= STEPS; step++) {
            boolean changed = step == 0;
            for (;
                    next < reaches.size()
                            && PreparedClaim.reaches(reaches.get(next).share(), threshold(step));
                    next++) {
                changed |= varied.test(reaches.get(next).year())
                        && close(reaches.get(next).claim(), reaches.get(next).year());
            }
            gaps[step] = changed ? gap() : gaps[step - 1];
        }
        return Doubles.of(gaps);
    }

    private boolean close(int claim, int year) {
        if (closing[claim] != Claim.OPEN) {
            if (closing[claim] <= year) {
                return false;
            }
            count(claims.get(claim), closing[claim], -1);
        }
        closing[claim] = year;
        count(claims.get(claim), year, 1);
        return true;
    }

    private void count(PreparedClaim one, int year, int sign) {
        for (int k = 0; k <= year; k++) {
            shares[year][k] += sign * (one.sharePaid(k) - (k == 0 ? 0 : one.sharePaid(k - 1)));
        }
        double[] sums = moments[year][one.claim().year() - firstYear];
        double excess = one.stability() - 1;
        sums[0] += sign;
        sums[1] += sign * one.ultimate();
        sums[2] += sign * one.ultimate() * excess;
        sums[3] += sign * one.ultimate() * excess * excess;
    }

    private double gap() {
        double weight = 0;
        double squares = 0;
        for (int year = 0; year < years; year++) {
            Doubles mean = Doubles.of(shares[year]).slice(0, year + 1);
            for (int origin = 0; origin < years; origin++) {
                double[] sums = moments[year][origin];
                if (sums[0] > 0) {
                    double excess = index.stability(mean, firstYear + origin) - 1;
                    weight += sums[1];
                    squares += sums[3] - 2 * excess * sums[2] + excess * excess * sums[1];
                }
            }
        }
        return weight > 0 ? Math.sqrt(Math.max(0, squares) / weight) : Double.POSITIVE_INFINITY;
    }
}
