package diagonal.core.claims;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The limits on a grid with the lowest BIC. Classes add to it separately, so dynamic programming finds the best exactly. */
final class ClassSearch {
    /** A finer grid is coarsened by doubling its step, which bounds the number of fits. */
    private static final int MOST_CELLS = 150;

    private ClassSearch() {}

    static Doubles limits(List<PreparedClaim> claims, int years, ClaimRules rules, Progress progress) {
        double floor = requireNonNullElse(rules.firstLimit(), 0.0);
        List<PreparedClaim> free = Lists.filter(claims, one -> one.ultimate() >= floor);
        NavigableMap<Double, List<PreparedClaim>> cells = cells(free, rules.gridStep());
        List<Double> tops = List.copyOf(cells.keySet());
        List<ClosingLaw.Counts> counts = Lists.map(cells.values(), cell -> ClosingLaw.counts(cell, years));
        double[] best = new double[tops.size() + 1];
        int[] start = new int[tops.size() + 1];
        for (int end = 1; end <= tops.size(); end++) {
            progress.report((double) end / tops.size());
            best[end] = Double.POSITIVE_INFINITY;
            Doubles closed = Doubles.tabulate(years, k -> 0);
            Doubles open = closed;
            for (int from = end - 1; from >= 0; from--) {
                closed = closed.plus(counts.get(from).closed());
                open = open.plus(counts.get(from).open());
                double logLikelihood = ClosingLaw.fit(closed, open, 1e-6)
                        .map(ClosingLaw::logLikelihood)
                        .orElse(Double.NEGATIVE_INFINITY);
                double score = best[from] + 2 * Math.log(claims.size()) - 2 * logLikelihood;
                if (score <= best[end]) {
                    best[end] = score;
                    start[end] = from;
                }
            }
        }
        DoubleStream inner = IntStream.iterate(start[tops.size()], from -> from > 0, from -> start[from])
                .mapToDouble(from -> tops.get(from - 1));
        return Doubles.of(
                DoubleStream.concat(DoubleStream.of(floor), inner).sorted().toArray());
    }

    /** The claims by the top of their cell. */
    private static NavigableMap<Double, List<PreparedClaim>> cells(List<PreparedClaim> claims, double step) {
        NavigableMap<Double, List<PreparedClaim>> cells = claims.stream()
                .collect(Collectors.groupingBy(
                        one -> (Math.floor(one.ultimate() / step) + 1) * step, TreeMap::new, Collectors.toList()));
        return cells.size() > MOST_CELLS ? cells(claims, 2 * step) : cells;
    }
}
