package diagonal.core.opinion;

import diagonal.core.Doubles;
import diagonal.core.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Cape Cod in which older ratios, and the loss ratios of farther origins, weigh less.
 *
 * @param developed p, by origin
 * @param expected q: each origin's ultimate as its neighbours suggest it
 */
public record FadingCapeCod(Triangle triangle, Doubles developed, Doubles expected) {
    private static final double DECAY_ON_PREMIUM = 0.7;
    private static final double DECAY_WITHOUT = 0.25;
    private static final double LEAST_DEVELOPED = 0.05;
    private static final double MOST_DEVELOPED = 1.25;

    /** @param premium not positive for an origin that has none */
    static FadingCapeCod of(Triangle triangle, double fade, Doubles premium) {
        double[] toLast = new double[triangle.ages()];
        toLast[toLast.length - 1] = 1;
        for (int j = toLast.length - 2; j >= 0; j--) {
            toLast[j] = toLast[j + 1] * factor(triangle, j, fade);
        }
        Doubles developed = Doubles.tabulate(
                triangle.origins(),
                i -> Math.max(LEAST_DEVELOPED, Math.min(MOST_DEVELOPED, 1 / toLast[triangle.latestColumn(i)])));
        boolean any = premium.stream().anyMatch(amount -> amount > 0);
        Doubles exposure = any ? premium : developed.map(share -> 1);
        return new FadingCapeCod(
                triangle,
                developed,
                Doubles.tabulate(
                        triangle.origins(),
                        i -> expected(triangle, developed, exposure, any ? DECAY_ON_PREMIUM : DECAY_WITHOUT, i)));
    }

    /** Volume-weighted, with each ratio weighing {@code fade} times the one after it. */
    private static double factor(Triangle triangle, int j, double fade) {
        double opening = 0;
        double closing = 0;
        for (int i = 0; i < triangle.origins(); i++) {
            if (triangle.hasLink(i, j)) {
                opening = fade * opening + triangle.at(i, j);
                closing = fade * closing + triangle.at(i, j + 1);
            }
        }
        return opening > 0 && closing > 0 ? closing / opening : 1;
    }

    private static double expected(Triangle triangle, Doubles developed, Doubles exposure, double decay, int target) {
        if (!(exposure.get(target) > 0)) {
            return triangle.latest(target) / developed.get(target);
        }
        double losses = 0;
        double usedUp = 0;
        for (int i = 0; i < exposure.size(); i++) {
            if (exposure.get(i) > 0) {
                double weight = Math.pow(decay, Math.abs(i - target));
                losses += weight * triangle.latest(i);
                usedUp += weight * developed.get(i) * exposure.get(i);
            }
        }
        return exposure.get(target) * losses / usedUp;
    }

    /** D = (1 − p) q. */
    public Doubles future() {
        return developed.map(share -> 1 - share).times(expected);
    }

    public Doubles ultimates() {
        return triangle.latest().plus(future());
    }

    /** s: the prediction error of an additive model on these volumes, s² = Σ σ² (F + F² / S) over the steps. */
    double noise(Doubles volumes) {
        double variance = 0;
        double previous = Double.NaN;
        double earlier = Double.NaN;
        for (int step = 0; step + 1 < triangle.ages(); step++) {
            int j = step;
            List<Integer> known = IntStream.range(0, triangle.origins())
                    .filter(i -> volumes.get(i) > 0 && triangle.hasLink(i, j))
                    .boxed()
                    .toList();
            double seen = Doubles.of(known, volumes::get).sum();
            double mean = Doubles.of(known, i -> triangle.increment(i, j + 1)).sum() / seen;
            double sigmaSquared = known.size() >= 2
                    ? Doubles.of(
                                            known,
                                            i -> Math.pow(triangle.increment(i, j + 1) - volumes.get(i) * mean, 2)
                                                    / volumes.get(i))
                                    .sum()
                            / (known.size() - 1)
                    : Double.isNaN(previous) ? 0 : Double.isNaN(earlier) ? previous : Math.min(previous, earlier);
            double toCome = IntStream.range(0, triangle.origins())
                    .filter(i -> triangle.latestColumn(i) <= j)
                    .mapToDouble(i -> Math.max(0, volumes.get(i)))
                    .sum();
            variance += sigmaSquared * (toCome + (seen == 0 ? 0 : toCome * toCome / seen));
            earlier = previous;
            previous = sigmaSquared;
        }
        return Math.sqrt(variance);
    }
}
