package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.List;

/**
 * Bornhuetter-Ferguson with the loss ratio measured: q = Σ L / Σ p E. With a trend, the other origins' amounts are first
 * brought to this origin's level; with a decay, they weigh less the farther they are (Gluck 1997). An origin with no
 * premium stays out of q, and takes the chain ladder.
 */
public final class CapeCod implements ReservingMethod {
    public static final String ID = "cape-cod";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        Doubles premium = evidence.premiumWhereKnown();
        List<Origin> without = Lists.filter(
                evidence.axes().origins(), origin -> premium.get(evidence.axes().row(origin)) == 0);
        return evidence.development(measure)
                .flatMap(development -> (without.size() == premium.size()
                                ? evidence.premium()
                                : Result.success(premium))
                        .map(known -> {
                            Doubles usedUp = development.developedByOrigin().times(premium);
                            Doubles ratios = Doubles.tabulate(
                                    premium.size(),
                                    i -> lossRatio(development.triangle(), usedUp, i, evidence.options()));
                            Doubles ladder = development.ultimates();
                            Doubles priors = Doubles.tabulate(
                                    premium.size(),
                                    i -> premium.get(i) == 0 ? ladder.get(i) : ratios.get(i) * premium.get(i));
                            return Projection.of(BornhuetterFerguson.ultimates(development, priors))
                                    .with("loss-ratio", ratios)
                                    .warning(
                                            without.isEmpty()
                                                    ? List.of()
                                                    : List.of(ReservingNotice.ORIGINS_WITHOUT_PREMIUM.with(
                                                            new Notice.Names(Lists.map(without, Origin::label)))));
                        }));
    }

    private static double lossRatio(Triangle triangle, Doubles usedUp, int target, MethodOptions options) {
        double losses = 0;
        double exposure = 0;
        for (int i = 0; i < usedUp.size(); i++) {
            double years = triangle.axes().origin(target).time()
                    - triangle.axes().origin(i).time();
            double weight = Math.pow(options.capeCodDecay(), Math.abs(years));
            losses +=
                    usedUp.get(i) == 0 ? 0 : weight * triangle.latest(i) * Math.pow(1 + options.capeCodTrend(), years);
            exposure += weight * usedUp.get(i);
        }
        return losses / exposure;
    }

    @Override
    public boolean readsLatestOnly() {
        return true;
    }
}
