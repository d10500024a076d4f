package diagonal.core.development;

import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * An average with the ratios that it takes.
 *
 * @param last how many of a column's newest origins are in the window; 0 for all
 */
@RecordBuilder
public record Averaging(Average average, int last, boolean dropHigh, boolean dropLow)
        implements FactorChoice, AveragingBuilder.With {
    public static final Averaging VOLUME = of(Average.VOLUME);

    public Averaging {
        if (last < 0) {
            throw new IllegalArgumentException("The window cannot be negative");
        }
    }

    public static Averaging of(Average average) {
        return new Averaging(average, 0, false, false);
    }

    /** The origins of column j that are in the window, whether excluded or not. */
    public int[] window(Triangle triangle, int j) {
        int newest = triangle.origins() - 1;
        while (newest >= 0 && !triangle.hasLink(newest, j)) {
            newest--;
        }
        int[] rows = new int[newest + 1];
        int count = 0;
        for (int i = last == 0 ? 0 : Math.max(0, newest + 1 - last); i <= newest; i++) {
            if (triangle.hasLink(i, j)) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /**
     * The window first, then the exclusions, then one ratio from each chosen end, unless that would leave none. Equal
     * ratios rank by their opening amount, then by origin.
     */
    int[] rows(Triangle triangle, int j, IntPredicate excluded) {
        int[] rows = window(triangle, j);
        int count = 0;
        int ratios = 0;
        int lowest = -1;
        int highest = -1;
        for (int i : rows) {
            if (!excluded.test(i)) {
                rows[count++] = i;
                if ((dropHigh || dropLow) && triangle.at(i, j) != 0) {
                    ratios++;
                    lowest = lowest < 0 || compare(triangle, j, i, lowest) < 0 ? i : lowest;
                    highest = highest < 0 || compare(triangle, j, i, highest) >= 0 ? i : highest;
                }
            }
        }
        if (ratios <= (dropHigh ? 1 : 0) + (dropLow ? 1 : 0)) {
            return Arrays.copyOf(rows, count);
        }
        int high = dropHigh ? highest : -1;
        int low = dropLow ? lowest : -1;
        return Arrays.stream(rows, 0, count).filter(i -> i != high && i != low).toArray();
    }

    private static int compare(Triangle triangle, int j, int one, int other) {
        int byRatio = Double.compare(triangle.ratio(one, j), triangle.ratio(other, j));
        return byRatio != 0 ? byRatio : Double.compare(Math.abs(triangle.at(one, j)), Math.abs(triangle.at(other, j)));
    }

    /** The factor of column j; NaN when it does not exist. */
    public double factor(Triangle triangle, int j, Set<Place> exclusions) {
        return average.over(
                triangle,
                j,
                rows(triangle, j, i -> exclusions.contains(triangle.axes().place(i, j))));
    }
}
