package diagonal.core.claims;

import diagonal.core.Doubles;
import java.util.List;

/** Chain-ladder factors on the incurred amounts of claims that are known in both years of a step. */
public record Ibner(Doubles factors) {
    public static Ibner of(List<Doubles> incurred, double threshold) {
        int steps = incurred.stream().mapToInt(Doubles::size).max().orElse(1) - 1;
        double[] before = new double[steps];
        double[] after = new double[steps];
        for (Doubles history : incurred) {
            for (int k = 0; k + 1 < history.size(); k++) {
                if (history.get(k) > threshold && history.get(k + 1) > threshold) {
                    before[k] += history.get(k);
                    after[k] += history.get(k + 1);
                }
            }
        }
        return new Ibner(Doubles.tabulate(steps, k -> before[k] > 0 ? after[k] / before[k] : 1));
    }

    /** Only a claim with a reserve left develops, and never below what is paid. */
    public double ultimate(Claim claim, double paid, double incurred) {
        return claim.flagged() != Claim.OPEN || claim.reserve(claim.last()) <= 0
                ? paid
                : Math.max(
                        paid,
                        factors.stream().skip(claim.last()).reduce(incurred, (amount, factor) -> amount * factor));
    }
}
