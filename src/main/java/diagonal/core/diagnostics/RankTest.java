package diagonal.core.diagnostics;

import diagonal.core.Lists;
import diagonal.core.development.Development;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The two tests of Mack (1994, appendices G and H): a statistic, and the range in which chance leaves it. */
public record RankTest(double statistic, double expected, double variance, double confidence) {
    public boolean known() {
        return variance > 0 && Double.isFinite(statistic);
    }

    public double margin() {
        return Law.z((1 + confidence) / 2) * Math.sqrt(variance);
    }

    public boolean rejects() {
        return Math.abs(statistic - expected) > margin();
    }

    /** For each diagonal, by its period t: how many of its ratios are below their column's median, and how many above. */
    public record Tally(int period, int small, int large) {}

    public static List<Tally> tallies(Development development) {
        Triangle triangle = development.triangle();
        SortedMap<Integer, int[]> counts = new TreeMap<>();
        for (int column = 0; column < development.columns(); column++) {
            int j = column;
            int[] rows = development.ratioRows(j);
            double median = new Median()
                    .evaluate(Arrays.stream(rows)
                            .mapToDouble(i -> triangle.ratio(i, j))
                            .toArray());
            for (int i : rows) {
                int[] count = counts.computeIfAbsent(triangle.axes().period(i, j + 1), period -> new int[2]);
                count[0] += triangle.ratio(i, j) < median ? 1 : 0;
                count[1] += triangle.ratio(i, j) > median ? 1 : 0;
            }
        }
        return Lists.map(
                counts.entrySet(), entry -> new Tally(entry.getKey(), entry.getValue()[0], entry.getValue()[1]));
    }

    /** Z = Σ min(small, large) over the diagonals, at 95%. A calendar effect makes diagonals one-sided, so Z small. */
    public static RankTest calendarYears(Development development) {
        double statistic = 0;
        double expected = 0;
        double variance = 0;
        for (Tally tally : tallies(development)) {
            int n = tally.small() + tally.large();
            if (n > 1) {
                double central = new BinomialDistribution(null, n - 1, 0.5).probability((n - 1) / 2) / 2;
                double mean = n / 2.0 - central * n;
                statistic += Math.min(tally.small(), tally.large());
                expected += mean;
                variance += n * (n - 1) / 4.0 - central * n * (n - 1) + mean - mean * mean;
            }
        }
        return new RankTest(statistic, expected, variance, 0.95);
    }

    /** T, the mean of Spearman's correlations between adjacent columns, weighted by their pairs less 1; at Mack's 50%. */
    public static RankTest correlatedFactors(Development development) {
        Triangle triangle = development.triangle();
        double weighted = 0;
        double weights = 0;
        for (int column = 0; column + 1 < development.columns(); column++) {
            int j = column;
            int[] rows = Arrays.stream(development.ratioRows(j + 1))
                    .filter(i -> development.isUsed(i, j) && triangle.at(i, j) != 0)
                    .toArray();
            double[] earlier =
                    Arrays.stream(rows).mapToDouble(i -> triangle.ratio(i, j)).toArray();
            double[] later = Arrays.stream(rows)
                    .mapToDouble(i -> triangle.ratio(i, j + 1))
                    .toArray();
            double rho = rows.length < 2 ? Double.NaN : new SpearmansCorrelation().correlation(earlier, later);
            if (!Double.isNaN(rho)) {
                weighted += (rows.length - 1) * rho;
                weights += rows.length - 1;
            }
        }
        return new RankTest(weighted / weights, 0, 1 / weights, 0.5);
    }
}
