package diagonal.valuation.segment;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.ReservingNotice;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.study.UltimateChoices;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The a priori loss ratios that a segment rolls from its earlier origins' selected ultimates. */
record Priors(SegmentValuation valuation) {
    /** A ratio typed for an origin stands. So does the common one, up to the last origin that is rolled from. */
    Result<MethodOptions> rolled() {
        MethodOptions typed = valuation.segment().ultimates().options();
        RolledPrior roll = valuation.segment().ultimates().rolled();
        if (!roll.isUsed()) {
            return Result.success(typed);
        }
        Axes axes = valuation.axes();
        Result<Double> trend = roll.trend() != null
                ? Result.success(roll.trend())
                : valuation.inflation().embeddedRate();
        return trend.flatMap(inflation -> valuation
                        .premium()
                        .flatMap(premium -> earlier(roll)
                                .flatMap(ultimates -> roll.lossRatios(axes, ultimates, premium, inflation))))
                .map(ratios -> {
                    Map<Origin, Double> all = new HashMap<>(axes.byOrigin(ratios));
                    all.keySet().removeIf(origin -> typed.lossRatio() != null && !roll.precedes(origin));
                    all.putAll(typed.lossRatios());
                    return typed.withLossRatios(all);
                })
                .explained(ReservingNotice.PRIOR_NOT_ROLLED::with);
    }

    /** The origins that are rolled from must not rest on the rolled ratio: two stand-ins for it must give them the same ultimates. */
    private Result<Doubles> earlier(RolledPrior roll) {
        Axes axes = valuation.axes();
        return under(1).flatMap(one -> under(2).flatMap(other -> {
            Optional<Origin> circular = Lists.first(
                    axes.origins(),
                    origin -> roll.takes(origin) && one.get(axes.row(origin)) != other.get(axes.row(origin)));
            return Result.unless(circular.map(ReservingNotice.PRIOR_ROLLS_ON_ITSELF::with), one);
        }));
    }

    private Result<Doubles> under(double standIn) {
        UltimateChoices choices = valuation.segment().ultimates();
        MethodOptions options = choices.options()
                .withLossRatio(requireNonNullElse(choices.options().lossRatio(), standIn));
        return valuation
                .whatIf(segment -> segment.withUltimates(
                        choices.withRolled(RolledPrior.NONE).withOptions(options)))
                .selected()
                .map(SelectedUltimates::ultimates);
    }
}
