package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cells that a bootstrap projects, laid out for its inner loop: which origins take each step, and when it is paid. */
final class FutureCells {
    final int columns;
    /** For each step, the tail being the last, the origins that have yet to take it. */
    final int[][] open;
    /** Beside {@link #open}: the future period, from 0, in which the step is paid. */
    final int[][] slots;

    final double[] latest;
    final int periods;
    private final int[] firstTailPeriod;
    private final double[] tailShares;

    FutureCells(Development development) {
        Triangle triangle = development.triangle();
        Axes axes = triangle.axes();
        columns = development.columns();
        latest = triangle.latest().toArray();
        open = new int[columns + 1][];
        slots = new int[columns + 1][];
        for (int j = 0; j <= columns; j++) {
            int step = j;
            open[j] = IntStream.range(0, latest.length)
                    .filter(i -> triangle.latestColumn(i) <= step)
                    .toArray();
            slots[j] = Arrays.stream(open[j])
                    .map(i -> CashFlows.slot(axes, i, step + 1))
                    .toArray();
        }
        Doubles developed = development.developed();
        double beyond = 1 - developed.get(columns);
        Doubles shares = Doubles.tabulate(
                developed.size() - columns - 1,
                k -> (developed.get(columns + k + 1) - developed.get(columns + k)) / beyond);
        tailShares = beyond == 0 ? new double[] {1} : shares.toArray();
        firstTailPeriod = IntStream.range(0, latest.length)
                .map(i -> axes.period(i, columns + 1) - 1)
                .toArray();
        periods = Math.max(1, firstTailPeriod[latest.length - 1] + tailShares.length);
    }

    int count() {
        return Arrays.stream(open).mapToInt(origins -> origins.length).sum();
    }

    /** Spreads what an origin pays in the tail over the tail's periods. */
    void payTail(int origin, double amount, double[] payments) {
        int first = firstTailPeriod[origin];
        int k = 0;
        for (; k < tailShares.length && first + k < 0; k++) {
            payments[0] += amount * tailShares[k];
        }
        for (; k < tailShares.length; k++) {
            payments[first + k] += amount * tailShares[k];
        }
    }

    /** The share of its tail that an origin pays within so many periods. */
    double tailWithin(int origin, int count) {
        double[] paid = new double[periods];
        payTail(origin, 1, paid);
        return Math.min(1, Math.max(0, Arrays.stream(paid).limit(count).sum()));
    }
}
