package diagonal.valuation.risk;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.inflation.Outlook;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.Sample;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.core.uncertainty.UncertaintyNotice;
import diagonal.study.RiskChoices;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * From simulated payments to the distribution of the reserve. Inflation and discounting are weights on each run's
 * payments by period, applied after the projection so that they never leak into the factors.
 */
public final class Layering {
    /** A sample this many times wider than its closed form is ruled by a few absurd runs. */
    private static final double EXPLOSION = 3;
    /** Where the Poisson refit can divide by almost nothing, a smaller excess is enough. */
    private static final double UNSTABLE_EXPLOSION = 1.25;
    /** Beyond this ratio between the selected and the simulated reserve, scaling would invent or erase risk. */
    private static final double MOST_SCALING = 5;

    private final RiskValuation risk;
    private final SegmentValuation valuation;
    private final RiskChoices.Model model;
    private final Sample sample;
    private final Doubles discount;
    private final Progress progress;
    private final List<Notice> notices = new ArrayList<>();

    Layering(RiskValuation risk, RiskChoices.Model model, Sample sample, Doubles discount, Progress progress) {
        this.risk = risk;
        this.valuation = risk.valuation();
        this.model = model;
        this.sample = sample;
        this.discount = Doubles.tabulate(sample.width(), t -> discount.getOr(t, discount.last()));
        this.progress = progress;
    }

    Result<ReserveDistribution> distribution(ReserveDistribution.Layer layer) {
        double[] totals = sample.totals();
        double rawMean = StatUtils.mean(totals);
        Optional<Notice> explosion = explosion(totals, rawMean);
        if (explosion.isPresent()) {
            return Result.failure(explosion.orElseThrow());
        }
        if (sample.signChanges() > 0) {
            notices.add(UncertaintyNotice.SIGN_CHANGES.with(sample.signChanges(), sample.runs()));
        }
        return valuation.selected().flatMap(selected -> {
            double scale = scale(selected.total(), rawMean);
            return outcomes(layer, selected, scale)
                    .map(outcomes -> new ReserveDistribution(
                            model, layer, new Distribution(outcomes), rawMean, scale, List.copyOf(notices)));
        });
    }

    private Optional<Notice> explosion(double[] totals, double mean) {
        double deviation = Math.sqrt(StatUtils.variance(totals, mean));
        double farthest = Math.max(StatUtils.max(totals) - mean, mean - StatUtils.min(totals)) / deviation;
        // Three times as far out as the farthest of as many normal draws.
        boolean dominated = farthest > EXPLOSION * Law.z(1 - 1.0 / totals.length);
        // Mack's error bounds the one-year error too, and knows the tail.
        double expected = risk.closedForm(model == RiskChoices.Model.POISSON ? model : RiskChoices.Model.MACK)
                .orNaN(StandardErrors::total);
        Optional<Notice> unstable = model == RiskChoices.Model.POISSON ? risk.instability() : Optional.empty();
        double limit = (unstable.isPresent() ? UNSTABLE_EXPLOSION : EXPLOSION) * expected + 1e-6 * Math.abs(mean);
        if (!Double.isFinite(deviation) || deviation > limit || (unstable.isPresent() && dominated)) {
            return unstable.or(() -> Optional.of(UncertaintyNotice.EXPLODES.with(deviation, expected)));
        }
        unstable.ifPresent(notices::add);
        return Optional.empty();
    }

    private RiskChoices.Centring centring() {
        return risk.choices().prudent()
                ? RiskChoices.Centring.SCALE
                : risk.choices().centring();
    }

    private double scale(double selected, double rawMean) {
        if (centring() != RiskChoices.Centring.SCALE || selected == rawMean) {
            return 1;
        }
        // A mean within its own Monte Carlo noise of zero is no base for a ratio.
        double own = risk.ownReserves().orNaN(Doubles::sum);
        double scale = selected / rawMean;
        if (scale > 1 / MOST_SCALING && scale < MOST_SCALING && Math.abs(rawMean / own - 1) < 0.25) {
            return scale;
        }
        notices.add(UncertaintyNotice.SHIFTED_NOT_SCALED.with(rawMean, selected));
        return 1;
    }

    private Result<double[]> outcomes(ReserveDistribution.Layer layer, SelectedUltimates selected, double scale) {
        boolean fixed = layer == ReserveDistribution.Layer.FIXED || layer == ReserveDistribution.Layer.BOTH;
        boolean random = layer == ReserveDistribution.Layer.RANDOM || layer == ReserveDistribution.Layer.BOTH;
        if (random && !valuation.schedule().succeeded()) {
            return valuation.schedule().propagate();
        }
        Result<Outlook> scenario = fixed
                ? valuation.outlook().flatMap(outlook -> valuation.load().map(load -> outlook))
                : Result.success(Outlook.NONE);
        return scenario.flatMap(outlook -> {
            double passThrough = passThrough(selected);
            double[] plain = sample.weighted(weights(outlook, passThrough, scale), progress);
            // The sample pays on its own pattern, the reserve on the selected one: a constant closes the gap
            // between their means.
            double shift =
                    centring() == RiskChoices.Centring.NONE ? 0 : target(selected, fixed) - StatUtils.mean(plain);
            Result<double[]> runs = random
                    ? randomOutlooks(risk, fixed, outlook).map(outlooks -> onPaths(outlooks, passThrough, scale))
                    : Result.success(plain);
            return runs.map(outcomes -> {
                Arrays.setAll(outcomes, run -> outcomes[run] + shift);
                return outcomes;
            });
        });
    }

    private double target(SelectedUltimates selected, boolean loaded) {
        return (loaded ? valuation.loadedCashFlows() : valuation.cashFlows())
                .map(CashFlows::byPeriod)
                .map(flows -> Doubles.tabulate(flows.size(), t -> flows.get(t) * discount.getOr(t, discount.last()))
                        .sum())
                .orElse(selected.total());
    }

    /** The origins' pass-through factors, averaged by the size of their reserves. */
    private double passThrough(SelectedUltimates selected) {
        Doubles sizes = selected.reserves().map(Math::abs);
        Doubles factors = valuation.passThrough(selected);
        return sizes.sum() == 0 ? factors.mean() : sizes.times(factors).sum() / sizes.sum();
    }

    private Doubles weights(Outlook outlook, double passThrough, double scale) {
        return outlook.excessIndex(sample.width(), valuation.axes().step(), valuation.midYear())
                .map(index -> scale * (1 + passThrough * (index - 1)))
                .times(discount);
    }

    /** Paths are total inflation, so b comes off them; on top of a scenario, only their deviations from their mean count. */
    public static Result<List<Outlook>> randomOutlooks(RiskValuation risk, boolean onScenario, Outlook scenario) {
        SegmentValuation valuation = risk.valuation();
        int years = Math.max(scenario.years(), valuation.inflation().horizon());
        return valuation.inflation().paths().flatMap(random -> {
            List<Doubles> paths = random.paths(years, risk.plan());
            if (!onScenario) {
                return valuation
                        .inflation()
                        .embedded(valuation.scenario())
                        .map(embedded -> paths.stream()
                                .map(path -> new Outlook(path, embedded))
                                .toList());
            }
            Doubles mean = random.mean(years);
            UnaryOperator<Doubles> aroundScenario = path -> Doubles.tabulate(
                    years, t -> Math.max(-0.99, scenario.future(t) + path.getOr(t, path.last()) - mean.get(t)));
            return Result.success(paths.stream()
                    .map(path -> new Outlook(aroundScenario.apply(path), scenario.embedded()))
                    .toList());
        });
    }

    private double[] onPaths(List<Outlook> outlooks, double passThrough, double scale) {
        double[][] weights = outlooks.stream()
                .limit(sample.runs())
                .map(outlook -> weights(outlook, passThrough, scale).toArray())
                .toArray(double[][]::new);
        return sample.weighted(weights, progress);
    }
}
