package diagonal.io.importing.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How well two columns of a table serve as its origins and its development, going by their cells alone. */
enum AxisFit {
    IMPOSSIBLE,
    POSSIBLE,
    /** Ages or dates that stop earlier for each later origin, or that never come before it. */
    TRIANGLE,
    /** Numbered periods that start at each origin's own number: a triangle, but of calendar periods and not of ages. */
    NUMBERED_CALENDAR;

    private static final double NEARLY_ALL = 0.9;

    /** Development starts within two years, in months or in periods. The age of a claimant does not. */
    private static final int LATEST_FIRST_MONTH = 24;

    private static final int LATEST_FIRST_PERIOD = 4;

    boolean isTriangle() {
        return compareTo(TRIANGLE) >= 0;
    }

    /** @param origins and {@code developments} as {@link TableColumn#times} gives them for the same rows */
    static AxisFit of(TableColumn origin, double[] origins, TableColumn development, double[] developments) {
        NavigableMap<Double, DoubleSummaryStatistics> byOrigin = new TreeMap<>();
        // A year, a quarter or a month is held at its start, so it does not come before a date within it.
        double slack = development.isDated() && !development.holdsDays() && origin.holdsDays() ? 12 : 1;
        int later = 0;
        int earlier = 0;
        for (int k = 0; k < origins.length; k++) {
            if (!Double.isNaN(origins[k]) && !Double.isNaN(developments[k])) {
                byOrigin.computeIfAbsent(origins[k], first -> new DoubleSummaryStatistics())
                        .accept(developments[k]);
                later += developments[k] > origins[k] ? 1 : 0;
                earlier += developments[k] + slack <= origins[k] ? 1 : 0;
            }
        }
        if (byOrigin.isEmpty()) {
            return IMPOSSIBLE;
        } else if (development.isDated()) {
            boolean ordered = earlier <= (1 - NEARLY_ALL) * (later + earlier);
            return !origin.isDated() || later == 0 || 2 * later < earlier ? IMPOSSIBLE : ordered ? TRIANGLE : POSSIBLE;
        } else if (!origin.isDated() && earlier == 0 && startsAtEachOrigin(byOrigin)) {
            return NUMBERED_CALENDAR;
        }
        return startsYoung(developments) ? isStaircase(origin, byOrigin) ? TRIANGLE : POSSIBLE : IMPOSSIBLE;
    }

    private static boolean startsAtEachOrigin(NavigableMap<Double, DoubleSummaryStatistics> byOrigin) {
        double firstPeriod = byOrigin.firstEntry().getValue().getMin();
        return byOrigin.size() >= 3
                && byOrigin.lastEntry().getValue().getMin() > firstPeriod
                && byOrigin.lastEntry().getValue().getMax()
                        >= byOrigin.firstEntry().getValue().getMax() - byOrigin.size() / 2.0;
    }

    private static boolean startsYoung(double[] ages) {
        double[] sorted =
                Arrays.stream(ages).filter(Double::isFinite).distinct().sorted().toArray();
        boolean counted = sorted.length > 1 && sorted[1] - sorted[0] <= 1;
        return sorted[0] <= (counted ? LATEST_FIRST_PERIOD : LATEST_FIRST_MONTH);
    }

    /** Dates of loss are gathered by year first, since each has only a few rows. */
    private static boolean isStaircase(TableColumn origin, NavigableMap<Double, DoubleSummaryStatistics> byOrigin) {
        Map<Double, Double> oldestAges = new TreeMap<>();
        byOrigin.forEach((time, ages) ->
                oldestAges.merge(origin.hasMidMonthDays() ? Math.floor(time / 12) : time, ages.getMax(), Math::max));
        List<Double> reach = List.copyOf(oldestAges.values());
        long longer = IntStream.range(1, reach.size())
                .filter(k -> reach.get(k) > reach.get(k - 1))
                .count();
        return reach.size() >= (origin.isDated() ? 2 : 3)
                && reach.get(reach.size() - 1) < reach.get(0)
                && longer <= (1 - NEARLY_ALL) * reach.size();
    }
}
