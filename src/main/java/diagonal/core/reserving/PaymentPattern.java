package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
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

    /** @param shares what is paid up to each of its own ages, normalised to 1 */
    @RecordBuilder
    record Typed(Doubles shares, Age firstAge, Grain step) implements PaymentPattern, PaymentPatternTypedBuilder.With {
        public Typed {
            if (firstAge.months() < 1) {
                throw new IllegalArgumentException("The first age must be positive");
            }
        }

        public static Typed yearly(Doubles shares) {
            return new Typed(shares, new Age(12), Grain.YEAR);
        }

        public boolean isOn(Axes axes) {
            return firstAge.equals(axes.firstAge()) && step == axes.step();
        }
        /** Read at a triangle's ages, in a straight line between its own, until all is paid. */
        public Result<Doubles> paidShare(Axes axes) {
            int last = firstAge.months() + (shares.size() - 1) * step.months();
            int steps =
                    -Math.floorDiv(axes.firstAge().months() - last, axes.step().months());
            return normalised(shares)
                    .map(own -> Doubles.tabulate(
                            Math.max(0, steps) + 1, j -> at(own, axes.age(j).months())));
        }

        private double at(Doubles own, int months) {
            if (months < firstAge.months()) {
                return own.get(0) * months / firstAge.months();
            }
            int before = (months - firstAge.months()) / step.months();
            double part = (double) ((months - firstAge.months()) % step.months()) / step.months();
            return own.getOr(before, own.last()) * (1 - part) + own.getOr(before + 1, own.last()) * part;
        }
    }

    private static Result<Doubles> normalised(Doubles shares) {
        double total = shares.sum();
        return total > 0
                ? Result.success(shares.map(share -> share / total).cumulated())
                : Result.failure(ReservingNotice.PATTERN_IS_EMPTY.with());
    }
}
