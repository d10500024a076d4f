package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;

/**
 * Bornhuetter-Ferguson with the loss ratio measured: q = Σ L / Σ p E. With a trend, the other origins' amounts are first
 * brought to this origin's level; with a decay, they weigh less the farther they are (Gluck 1997).
 */
public final class CapeCod implements ReservingMethod {
    public static final String ID = "cape-cod";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Result<Projection> project(Evidence evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(development -> evidence.premium().map(premium -> {
                    Doubles usedUp = development.developedByOrigin().times(premium);
                    Doubles ratios = Doubles.tabulate(
                            premium.size(), i -> lossRatio(development.triangle(), usedUp, i, evidence.options()));
                    return Projection.of(BornhuetterFerguson.ultimates(development, ratios.times(premium)))
                            .with("loss-ratio", ratios);
                }));
    }

    private static double lossRatio(Triangle triangle, Doubles usedUp, int target, MethodOptions options) {
        double losses = 0;
        double exposure = 0;
        for (int i = 0; i < usedUp.size(); i++) {
            double years = triangle.axes().origin(target).time()
                    - triangle.axes().origin(i).time();
            double weight = Math.pow(options.capeCodDecay(), Math.abs(years));
            losses += weight * triangle.latest(i) * Math.pow(1 + options.capeCodTrend(), years);
            exposure += weight * usedUp.get(i);
        }
        return losses / exposure;
    }

    @Override
    public boolean readsLatestOnly() {
        return true;
    }
}
