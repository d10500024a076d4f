package diagonal.core.triangle;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** What looks wrong in a triangle, whatever is done with it. Nothing here refuses or changes data. */
public final class DataChecks {
    private static final int MOST_OF_A_KIND = 3;

    private DataChecks() {}

    /** For cumulative amounts; balances rise and fall as they please. */
    public static List<Notice> of(Triangle triangle) {
        List<Notice> notices = new ArrayList<>();
        Axes axes = triangle.axes();
        for (int i = 0; i < triangle.origins(); i++) {
            int j = triangle.latestColumn(i);
            if (j + 1 < triangle.ages() && axes.isPast(i, j + 1)) {
                notices.add(TriangleNotice.STOPS_EARLY.with(axes.place(i, j)));
            }
        }
        if (triangle.origins() > 1 && triangle.latest().stream().allMatch(amount -> amount < 0)) {
            notices.add(TriangleNotice.ALL_NEGATIVE.with());
        }
        if (finalShareOfPeak(triangle) <= 0.35) {
            notices.add(TriangleNotice.LOOKS_INCREMENTAL.with());
        } else {
            notices.addAll(jumps(triangle));
            lowStart(triangle).ifPresent(notices::add);
        }
        return notices;
    }

    /** Over the older half of the origins, the latest amounts as a share of the rows' largest: near 1 if cumulative. */
    public static double finalShareOfPeak(Triangle triangle) {
        double latest = 0;
        double peaks = 0;
        for (int i = 0; i < Math.max(1, triangle.origins() / 2); i++) {
            latest += Math.abs(triangle.latest(i));
            peaks += triangle.row(i).stream()
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
        }
        return peaks == 0 ? 1 : latest / peaks;
    }

    /**
     * A ratio that is over 1.8 times its column's median, or under 1/1.8 of it, where the other origins keep within
     * 10% of that median; or 7 times anywhere, as a slipped digit would make it.
     */
    private static List<Notice> jumps(Triangle triangle) {
        List<Notice> notices = new ArrayList<>();
        Set<Integer> flagged = new HashSet<>();
        for (int j = 0; j + 1 < triangle.ages() && notices.size() < MOST_OF_A_KIND; j++) {
            int column = j;
            double[] logs = IntStream.range(0, triangle.origins())
                    .mapToDouble(i -> Math.log(triangle.ratio(i, column)))
                    .toArray();
            double[] known = Arrays.stream(logs).filter(Double::isFinite).toArray();
            // Late columns hold too few ratios to have a norm of their own, and development has all but ended there.
            boolean settled = known.length < 3 && j >= 4;
            if (known.length < 3 && !settled) {
                continue;
            }
            double median = settled ? 0 : new Median().evaluate(known);
            Doubles distances = Doubles.of(known).map(log -> Math.abs(log - median));
            double spread = settled ? 0 : new Median().evaluate(distances.toArray());
            double limit = Math.log(spread < 0.1 ? 1.8 : 7);
            for (int i = 0; i < logs.length; i++) {
                if (Double.isFinite(logs[i]) && Math.abs(logs[i] - median) > limit && flagged.add(i)) {
                    notices.add(TriangleNotice.JUMP.with(
                            triangle.axes().place(i, j + 1), triangle.at(i, j), triangle.at(i, j + 1)));
                }
            }
        }
        return notices.subList(0, Math.min(MOST_OF_A_KIND, notices.size()));
    }

    /** A newest origin with one cell has no ratio to be judged by. Under a seventh of each of the four before it, it may have lost a digit. */
    private static Optional<Notice> lowStart(Triangle triangle) {
        int newest = triangle.origins() - 1;
        double own = triangle.latest(newest);
        double least = IntStream.range(Math.max(0, newest - 4), newest)
                .mapToDouble(i -> triangle.at(i, 0))
                .min()
                .orElse(0);
        return newest >= 2 && triangle.latestColumn(newest) == 0 && own > 0 && 7 * own < least
                ? Optional.of(
                        TriangleNotice.NEWEST_ORIGIN_LOW.with(triangle.axes().place(newest, 0), own, least))
                : Optional.empty();
    }
}
