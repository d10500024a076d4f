package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A bootstrap of incurred amounts, paid out on a payment pattern: inflation and discounting act on payments. */
public final class PaidOut implements Bootstrap {
    private final Bootstrap incurred;
    private final double[] caseReserves;
    private final double[][] shares;
    private final double[] cancelling;
    private final int periods;

    /** @param schedule what each unit of an origin's unpaid amount adds to its payments
     * @param cancelling the payments and recoveries that are expected even where nothing is unpaid on balance
     */
    public PaidOut(Bootstrap incurred, Doubles caseReserves, CashFlows schedule, CashFlows cancelling) {
        this.incurred = incurred;
        this.caseReserves = caseReserves.toArray();
        this.cancelling = cancelling.byPeriod().toArray();
        this.periods = schedule.periods();
        this.shares = new double[schedule.origins()][];
        Arrays.setAll(
                shares, i -> Doubles.tabulate(periods, t -> schedule.at(i, t)).toArray());
    }

    @Override
    public int origins() {
        return incurred.origins();
    }

    @Override
    public int periods() {
        return periods;
    }

    @Override
    public Runner runner(UniformRandomProvider random, boolean byOrigin) {
        Runner inner = incurred.runner(random, true);
        double[] movements = new double[incurred.periods()];
        return (payments, reserves) -> {
            Arrays.fill(movements, 0);
            boolean changedSign = inner.run(movements, reserves);
            for (int t = 0; t < cancelling.length; t++) {
                payments[t] += cancelling[t];
            }
            for (int i = 0; i < reserves.length; i++) {
                reserves[i] += caseReserves[i];
                double unpaid = reserves[i];
                double[] share = shares[i];
                for (int t = 0; t < share.length; t++) {
                    payments[t] += unpaid * share[t];
                }
            }
            return changedSign;
        };
    }
}
