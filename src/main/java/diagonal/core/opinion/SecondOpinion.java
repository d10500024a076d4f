package diagonal.core.opinion;

import diagonal.core.Doubles;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What is still to be paid up to a yearly triangle's last age, from a Cape Cod on paid and one on incurred. On incurred alone it is
 * IBNR. The model and its constants are Diagonal's own: docs/second-opinion.md gives their record.
 *
 * @param views on paid, on incurred, or on both in that order
 * @param closure r: how much of the incurred ultimate is paid by the last age
 */
public record SecondOpinion(List<View> views, double closure, Given given) {
    public static final int FEWEST_TESTED = 5;
    public static final int MOST_TESTED = 10;
    private static final double INCURRED_FADE = 0.5;
    private static final double LEAST_CLOSURE = 0.3;

    /** @param reserves what this triangle alone says */
    public record View(Measure measure, FadingCapeCod capeCod, Doubles reserves, double noise, double weight) {}

    /** The range's scale is a × noise + b × Σ |reserve|. These are maximum-likelihood values on the outcomes of 1988 to 1997. */
    public enum Given {
        BOTH_AND_PREMIUM(1.14, 0.14, 0.59, 0.34),
        BOTH(1.51, 0.12, 0.56, 0.34),
        PAID_AND_PREMIUM(0.68, 0.14, 0.80, 0.78),
        PAID(0.97, 0.16, 0.75, 0.75),
        INCURRED_AND_PREMIUM(0.90, 0.67, 0.60, 0.18),
        INCURRED(1.10, 0.69, 0.57, 0.24);

        private final double onNoise;
        private final double onSize;
        private final double tails;
        private final double skew;

        Given(double onNoise, double onSize, double tails, double skew) {
            this.onNoise = onNoise;
            this.onSize = onSize;
            this.tails = tails;
            this.skew = skew;
        }
    }

    /** @param premium not positive for an origin that has none */
    public static SecondOpinion ofOne(Measure measure, Triangle triangle, Doubles premium) {
        boolean paid = measure == Measure.PAID;
        FadingCapeCod capeCod = FadingCapeCod.of(triangle, paid ? 1 : INCURRED_FADE, premium);
        Given given = hasAny(premium)
                ? (paid ? Given.PAID_AND_PREMIUM : Given.INCURRED_AND_PREMIUM)
                : paid ? Given.PAID : Given.INCURRED;
        return new SecondOpinion(
                List.of(new View(measure, capeCod, capeCod.future(), capeCod.noise(capeCod.expected()), 1)), 1, given);
    }

    private static boolean hasAny(Doubles premium) {
        return premium.stream().anyMatch(amount -> amount > 0);
    }

    /** The steadier triangle weighs more, and incurred twice as much for the same noise. */
    public static SecondOpinion ofBoth(Triangle paid, Triangle incurred, Doubles premium) {
        FadingCapeCod onPaid = FadingCapeCod.of(paid, 1, premium);
        FadingCapeCod onIncurred = FadingCapeCod.of(incurred, INCURRED_FADE, premium);
        IntPredicate complete = i -> paid.latestColumn(i) == paid.ages() - 1;
        int mature = Math.min(
                paid.origins(),
                IntStream.range(0, paid.origins()).filter(complete).max().orElse(-1) + 3);
        double settled = onPaid.ultimates().slice(0, mature).sum();
        double reported = onIncurred.ultimates().slice(0, mature).sum();
        double r = settled > 0 && reported > 0 ? Math.max(LEAST_CLOSURE, Math.min(1, settled / reported)) : 1;
        Doubles unpaid = onIncurred.ultimates().minus(paid.latest());
        Doubles byLastAge = Doubles.tabulate(paid.origins(), i -> {
            double x = Math.min(1, onPaid.developed().get(i));
            return unpaid.get(i) * (complete.test(i) ? 0 : r == 1 ? 1 : r * (1 - x) / (1 - r * x));
        });
        double paidNoise = onPaid.noise(onIncurred.expected());
        double incurredNoise = onIncurred.noise(onIncurred.expected());
        double weight = paidNoise + incurredNoise == 0 ? 2.0 / 3 : 2 * paidNoise / (2 * paidNoise + incurredNoise);
        return new SecondOpinion(
                List.of(
                        new View(Measure.PAID, onPaid, onPaid.future(), paidNoise, 1 - weight),
                        new View(Measure.INCURRED, onIncurred, byLastAge, incurredNoise, weight)),
                r,
                hasAny(premium) ? Given.BOTH_AND_PREMIUM : Given.BOTH);
    }

    public Triangle triangle() {
        return views.get(0).capeCod().triangle();
    }

    public Doubles reserves() {
        return Doubles.tabulate(
                triangle().origins(),
                i -> Doubles.of(views, view -> view.weight() * view.reserves().get(i))
                        .sum());
    }

    /** Empty where there is neither noise nor a reserve. */
    public Optional<OutcomeLaw> law() {
        Doubles reserves = reserves();
        double scale = given.onNoise
                        * Doubles.of(views, view -> view.weight() * view.noise())
                                .sum()
                + given.onSize * reserves.map(Math::abs).sum();
        return scale > 0 && Double.isFinite(scale)
                ? Optional.of(new OutcomeLaw(reserves.sum(), scale, given.tails, given.skew))
                : Optional.empty();
    }
}
