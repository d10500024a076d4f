package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Lists;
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

    /** Below this share, what the pattern does not explain moves by degrees to the next period, where it falls once nothing is left. */
    public static final double LITTLE_LEFT = 1e-5;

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
     * Spreads each origin's unpaid amount over its remaining periods. With U the ultimate, p the share that the pattern has
     * reached and s(t) its remaining steps, flow(t) = U s(t) + (U p − paid) |s(t)| / Σ |s|. That is plain proportion while
     * the steps share a sign, and stays bounded where recoveries make them cancel. Where nothing of the pattern remains,
     * the amount falls in the next period, as do the overdue steps of an origin that stops before the valuation date.
     *
     * @param paidShare the cumulative share paid at each age, which ends at 1 and may run beyond the triangle
     */
    public static CashFlows spread(Triangle paid, Doubles unpaid, Doubles paidShare) {
        return spread(paid, paid.latest(), unpaid, paidShare);
    }
    /** What one more unit of each origin's ultimate adds to its flows. */
    public static CashFlows perUnit(Triangle paid, Doubles paidShare) {
        Doubles nil = paid.latest().map(amount -> 0);
        return spread(paid, nil, nil.map(amount -> 1), paidShare);
    }

    private static CashFlows spread(Triangle shape, Doubles paid, Doubles unpaid, Doubles paidShare) {
        double[][] flows = new double[shape.origins()][];
        for (int i = 0; i < flows.length; i++) {
            int latest = Math.min(shape.latestColumn(i), paidShare.size() - 1);
            Doubles steps =
                    paidShare.slice(latest + 1, paidShare.size()).minus(paidShare.slice(latest, paidShare.size() - 1));
            double size = steps.map(Math::abs).sum();
            if (!(size > NOTHING_LEFT && Double.isFinite(size))) {
                flows[i] = new double[] {unpaid.get(i)};
                continue;
            }
            double ultimate = paid.get(i) + unpaid.get(i);
            double left = steps.sum();
            flows[i] = new double[slot(shape.axes(), i, paidShare.size() - 1) + 1];
            flows[i][0] = size < LITTLE_LEFT ? (unpaid.get(i) - ultimate * left) * (1 - size / LITTLE_LEFT) : 0;
            for (int k = 0; k < steps.size(); k++) {
                double weight = Math.abs(steps.get(k)) / Math.max(size, LITTLE_LEFT);
                // The same formula, in the form whose second term vanishes when the steps share a sign.
                flows[i][slot(shape.axes(), i, latest + 1 + k)] +=
                        unpaid.get(i) * weight + ultimate * (steps.get(k) - left * weight);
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

    public CashFlows minus(CashFlows other) {
        return plus(other.times((i, t) -> -1));
    }

    public double total() {
        return byOrigin().sum();
    }
    /** Σ |flow| of each origin: payments and recoveries both count. */
    public Doubles sizes() {
        return times((i, t) -> Math.signum(at(i, t))).byOrigin();
    }
    /**
     * The ratio of this total to another's. Once payments and recoveries cancel to under a quarter of their size, a ratio of
     * totals means nothing, and it gives way smoothly to the ratio of the sizes.
     */
    public double ratioTo(CashFlows base) {
        double size = base.sizes().sum();
        if (size == 0) {
            return sizes().sum() == 0 ? 1 : Double.POSITIVE_INFINITY;
        }
        double net = base.total();
        double floor = Math.max(Math.abs(net), size / 4);
        double trust = net * net / (floor * floor);
        return Math.abs(total() * net) / (floor * floor) + (1 - trust) * sizes().sum() / size;
    }

    /** Each origin's amount in the next period. */
    public static CashFlows atOnce(Doubles amounts) {
        return of(Lists.map(amounts.toList(), Doubles::of));
    }

    /** Each origin's amount, paid in proportion to the size of its flows here, or at once if it has none. */
    public CashFlows inStep(Doubles amounts) {
        Doubles sizes = sizes();
        return times((i, t) -> sizes.get(i) == 0 ? 0 : Math.signum(at(i, t)) * amounts.get(i) / sizes.get(i))
                .plus(atOnce(Doubles.tabulate(sizes.size(), i -> sizes.get(i) == 0 ? amounts.get(i) : 0)));
    }
}
