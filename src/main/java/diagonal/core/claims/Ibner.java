package diagonal.core.claims;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import java.util.List;

/** Chain-ladder factors on the incurred amounts of the claims that are open at the start of a step. A closed claim would only dilute them. */
public record Ibner(Doubles factors, Doubles staying) {
    /** @param incurred each claim's, as listed or restated */
    public static Ibner of(List<Claim> claims, List<Doubles> incurred, double threshold) {
        int steps = incurred.stream().mapToInt(Doubles::size).max().orElse(1) - 1;
        double[] before = new double[steps];
        double[] after = new double[steps];
        for (int c = 0; c < claims.size(); c++) {
            Doubles history = incurred.get(c);
            for (int k = 0; k + 1 < history.size(); k++) {
                if (claims.get(c).isOpenAt(k) && history.get(k) > threshold && history.get(k + 1) > threshold) {
                    before[k] += history.get(k);
                    after[k] += history.get(k + 1);
                }
            }
        }
        return new Ibner(
                Doubles.tabulate(steps, k -> before[k] > 0 ? after[k] / before[k] : 1), stayingOpen(claims, steps));
    }

    /** Of the incurred that is open at the start of each step, the share that still is at its end. */
    private static Doubles stayingOpen(List<Claim> claims, int steps) {
        return Doubles.tabulate(steps, k -> {
            List<Claim> open = Lists.filter(claims, claim -> k < claim.last() && claim.isOpenAt(k));
            double all = Doubles.of(open, claim -> claim.incurred().get(k + 1)).sum();
            return all > 0
                    ? Doubles.of(
                                            open,
                                            claim -> claim.isOpenAt(k + 1)
                                                    ? claim.incurred().get(k + 1)
                                                    : 0)
                                    .sum()
                            / all
                    : 0;
        });
    }

    /** F(k) = f(k) (1 − s(k) + s(k) F(k + 1)): only the share s that stays open meets the later factors. */
    private double toUltimate(int k) {
        return k >= factors.size() ? 1 : factors.get(k) * (1 - staying.get(k) + staying.get(k) * toUltimate(k + 1));
    }

    /** Only a claim with a reserve left develops, and never below what is paid. */
    public double ultimate(Claim claim, double paid, double incurred) {
        return claim.flagged() != Claim.OPEN || claim.reserve(claim.last()) <= 0
                ? paid
                : Math.max(paid, incurred * toUltimate(claim.last()));
    }
}
