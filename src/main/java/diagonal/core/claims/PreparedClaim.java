package diagonal.core.claims;

import diagonal.core.Doubles;
import java.util.stream.IntStream;

/**
 * A claim that is not nil, with its ultimate.
 *
 * @param stability on its own payments to date
 * @param closing its closing year, or {@link Claim#OPEN}
 */
public record PreparedClaim(Claim claim, double ultimate, double stability, int closing) {
    public boolean isClosed() {
        return closing != Claim.OPEN;
    }

    double sharePaid(int k) {
        return claim.paid().get(k) / ultimate;
    }

    /** With one threshold for each development year. */
    PreparedClaim closedAt(Doubles thresholds) {
        int year = IntStream.rangeClosed(0, claim.last())
                .filter(k -> k == claim.flagged() || reaches(sharePaid(k), thresholds.get(k)))
                .findFirst()
                .orElse(Claim.OPEN);
        return new PreparedClaim(claim, ultimate, stability, year);
    }

    PreparedClaim closedByFlag() {
        return new PreparedClaim(claim, ultimate, stability, claim.flagged());
    }

    static boolean reaches(double share, double threshold) {
        return share >= threshold - 1e-12;
    }

    /** The reinsurer's part above a priority that is indexed by a stability factor. */
    public double above(double priority, double factor) {
        return Math.max(0, ultimate - priority * factor);
    }
}
