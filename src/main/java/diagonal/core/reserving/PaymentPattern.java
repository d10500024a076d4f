package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Triangle;
import java.util.stream.IntStream;

/** The pattern on which unpaid amounts are spread, whichever triangle gave the ultimate. */
public sealed interface PaymentPattern {
    PaymentPattern DEFAULT = new PaidChainLadder();

    record PaidChainLadder() implements PaymentPattern {}

    /** The mean over origins of X(i,j) / U(i), normalised to 1. */
    record MeanOfOrigins() implements PaymentPattern {
        public static Result<Doubles> paidShare(Triangle paid, Doubles ultimates) {
            return normalised(Doubles.tabulate(
                    paid.ages(),
                    j -> IntStream.range(0, paid.origins())
                            .mapToDouble(i -> paid.increment(i, j) / ultimates.get(i))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)));
        }
    }

    /** @param shares what is paid at each age, from the first; normalised to 1 */
    record Typed(Doubles shares) implements PaymentPattern {
        public Result<Doubles> paidShare() {
            return normalised(shares);
        }
    }

    private static Result<Doubles> normalised(Doubles shares) {
        double total = shares.sum();
        return total > 0
                ? Result.success(shares.map(share -> share / total).cumulated())
                : Result.failure(ReservingNotice.PATTERN_IS_EMPTY.with());
    }
}
