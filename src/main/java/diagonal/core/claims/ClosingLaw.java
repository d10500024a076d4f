package diagonal.core.claims;

import diagonal.core.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A Poisson closing year, fitted to claims of which the open ones only say that they close later.
 *
 * @param closed how many claims closed in each year
 * @param open how many are still open at the end of each year, their last
 */
public record ClosingLaw(Doubles closed, Doubles open, double mean, boolean converged) {
    private static final int MOST_ROUNDS = 20_000;

    public static Optional<ClosingLaw> of(List<PreparedClaim> claims, int years) {
        Counts counts = counts(claims, years);
        return fit(counts.closed(), counts.open(), 1e-11);
    }

    /** Claims by the year in which they closed, or were last seen open. */
    record Counts(Doubles closed, Doubles open) {}

    static Counts counts(List<PreparedClaim> claims, int years) {
        double[] closed = new double[years];
        double[] open = new double[years];
        for (PreparedClaim one : claims) {
            if (one.isClosed()) {
                closed[one.closing()]++;
            } else {
                open[one.claim().last()]++;
            }
        }
        return new Counts(Doubles.of(closed), Doubles.of(open));
    }

    /** EM, with E[X | X > t] = λ P(X ≥ t) / P(X > t). With no closed claim the mean has no bound. */
    static Optional<ClosingLaw> fit(Doubles closed, Doubles open, double tolerance) {
        if (closed.sum() == 0) {
            return Optional.empty();
        }
        double count = closed.sum() + open.sum();
        double known = closed.times(Doubles.tabulate(closed.size(), k -> k)).sum();
        double mean =
                (known + open.times(Doubles.tabulate(open.size(), k -> k + 1)).sum()) / count;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] tails = tails(mean, open.size());
            double total = known;
            for (int t = 0; t < open.size(); t++) {
                total += open.get(t) == 0 ? 0 : open.get(t) * mean * tails[t] / tails[t + 1];
            }
            if (Math.abs(total / count - mean) <= tolerance) {
                return Optional.of(new ClosingLaw(closed, open, total / count, true));
            }
            mean = total / count;
        }
        return Optional.of(new ClosingLaw(closed, open, mean, false));
    }

    /** P(X ≥ k) for k up to the last. Summed downwards, since one less a sum would lose a small tail. */
    private static double[] tails(double mean, int last) {
        double[] tails = new double[last + 1];
        double mass = Math.exp(-mean);
        for (int k = 0; k < last; k++) {
            tails[k] = mass;
            mass *= mean / (k + 1);
        }
        for (int k = last; k <= mean || mass > 1e-17 * tails[last]; k++) {
            tails[last] += mass;
            mass *= mean / (k + 1);
        }
        for (int k = last - 1; k >= 0; k--) {
            tails[k] += tails[k + 1];
        }
        return tails;
    }

    public double count() {
        return closed.sum() + open.sum();
    }

    /** What ignoring the open claims would give. */
    public double meanOfClosed() {
        return closed.times(Doubles.tabulate(closed.size(), k -> k)).sum() / closed.sum();
    }

    public double logLikelihood() {
        double[] tails = tails(mean, open.size());
        double sum = 0;
        for (int k = 0; k < closed.size(); k++) {
            double logPoisson = (k == 0 ? 0 : k * Math.log(mean)) - mean - CombinatoricsUtils.factorialLog(k);
            double ofClosed = closed.get(k) == 0 ? 0 : closed.get(k) * logPoisson;
            double ofOpen = open.get(k) == 0 ? 0 : open.get(k) * Math.log(tails[k + 1]);
            sum += ofClosed + ofOpen;
        }
        return sum;
    }

    /** P(X = k) up to a horizon, which takes all that is left. */
    public Doubles probabilities(int horizon) {
        double[] tails = tails(mean, horizon);
        return Doubles.tabulate(horizon + 1, k -> tails[k] - (k < horizon ? tails[k + 1] : 0));
    }

    /** The year by which 99% are closed. */
    int lateYear() {
        double[] tails = tails(mean, ClaimRules.LONGEST);
        return IntStream.range(0, ClaimRules.LONGEST)
                .filter(k -> tails[k + 1] <= 0.01)
                .findFirst()
                .orElse(ClaimRules.LONGEST);
    }

    /** Kaplan and Meier's share closed by each year: what is observed, once the open claims are allowed for. */
    public Doubles observed() {
        double[] shares = new double[closed.size()];
        double atRisk = count();
        double stillOpen = 1;
        for (int k = 0; k < shares.length; k++) {
            stillOpen *= 1 - closed.get(k) / atRisk;
            shares[k] = 1 - stillOpen;
            atRisk -= closed.get(k) + open.get(k);
        }
        return Doubles.of(shares);
    }
}
