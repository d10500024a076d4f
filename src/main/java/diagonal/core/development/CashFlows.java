package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Future payments by origin and by development period after the valuation date. */
public final class CashFlows {
    /** A remaining share this small is rounding, not a schedule. */
    public static final double NOTHING_LEFT = 1e-9;

    private final double[][] flows;
    private final int periods;

    private CashFlows(double[][] flows) {
        this.flows = flows;
        this.periods = Arrays.stream(flows).mapToInt(row -> row.length).max().orElse(1);
    }

    /** Each row starts with the first period after the valuation date. */
    public static CashFlows of(List<Doubles> byOrigin) {
        return new CashFlows(byOrigin.stream().map(Doubles::toArray).toArray(double[][]::new));
    }

    /**
     * Spreads each origin's unpaid amount over its remaining periods in proportion to a payment pattern. Where nothing
     * of the pattern remains, the amount falls in the next period, as do the overdue steps of an origin that stops
     * before the valuation date.
     *
     * @param paidShare the cumulative share paid at each age, which may run beyond the triangle
     */
    public static CashFlows spread(Triangle paid, Doubles unpaid, Doubles paidShare) {
        double[][] flows = new double[paid.origins()][];
        for (int i = 0; i < flows.length; i++) {
            int latest = paid.latestColumn(i);
            double remaining = paidShare.last() - paidShare.getOr(latest, paidShare.last());
            if (!(Math.abs(remaining) > NOTHING_LEFT && Double.isFinite(remaining))) {
                flows[i] = new double[] {unpaid.get(i)};
                continue;
            }
            flows[i] = new double[slot(paid.axes(), i, paidShare.size() - 1) + 1];
            for (int j = latest + 1; j < paidShare.size(); j++) {
                flows[i][slot(paid.axes(), i, j)] +=
                        unpaid.get(i) * (paidShare.get(j) - paidShare.get(j - 1)) / remaining;
            }
        }
        return new CashFlows(flows);
    }

    /** The future period, from 0, in which the increment of a cell is paid. */
    public static int slot(Axes axes, int i, int j) {
        return Math.max(1, axes.period(i, j)) - 1;
    }

    /** How much of future period t lies within the next so many months. */
    public static double shareDue(int t, Grain step, int months) {
        return Math.max(0, Math.min(1, (double) months / step.months() - t));
    }

    public int origins() {
        return flows.length;
    }

    public int periods() {
        return periods;
    }

    /** The payment of origin i in future period t, from 0. */
    public double at(int i, int t) {
        return t < flows[i].length ? flows[i][t] : 0;
    }

    public Doubles byPeriod() {
        return Doubles.tabulate(
                periods,
                t -> IntStream.range(0, flows.length).mapToDouble(i -> at(i, t)).sum());
    }

    public Doubles byOrigin() {
        return Doubles.tabulate(flows.length, i -> Arrays.stream(flows[i]).sum());
    }

    /** Each payment times a factor of its origin and period. */
    public CashFlows times(Triangle.Amounts factor) {
        double[][] scaled = new double[flows.length][];
        Arrays.setAll(
                scaled,
                i -> IntStream.range(0, flows[i].length)
                        .mapToDouble(t -> flows[i][t] * factor.at(i, t))
                        .toArray());
        return new CashFlows(scaled);
    }

    public CashFlows plus(CashFlows other) {
        double[][] sums = new double[flows.length][];
        Arrays.setAll(
                sums,
                i -> IntStream.range(0, Math.max(flows[i].length, other.flows[i].length))
                        .mapToDouble(t -> at(i, t) + other.at(i, t))
                        .toArray());
        return new CashFlows(sums);
    }
}
