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
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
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
        this.discount = discount;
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
        return risk.scaling(model)
                .flatMap(scaling -> outcomes(layer, scaling))
                .map(outcomes -> new ReserveDistribution(
                        model, layer, new Distribution(outcomes), rawMean, List.copyOf(notices)));
    }

    private Optional<Notice> explosion(double[] totals, double mean) {
        double deviation = Math.sqrt(StatUtils.variance(totals, mean));
        double farthest = Math.max(StatUtils.max(totals) - mean, mean - StatUtils.min(totals)) / deviation;
        // Three times as far out as the farthest of as many normal draws.
        boolean dominated = farthest > EXPLOSION * Law.z(1 - 1.0 / totals.length);
        // Mack's error bounds the one-year error too, and knows the tail.
        double expected = risk.closedForm(model == RiskChoices.Model.ONE_YEAR ? RiskChoices.Model.MACK : model)
                .orNaN(StandardErrors::total);
        Optional<Notice> unstable = model == RiskChoices.Model.POISSON ? risk.instability() : Optional.empty();
        double limit = (unstable.isPresent() ? UNSTABLE_EXPLOSION : EXPLOSION) * expected + 1e-6 * Math.abs(mean);
        if (!Double.isFinite(deviation) || deviation > limit || (unstable.isPresent() && dominated)) {
            return unstable.or(() -> Optional.of(UncertaintyNotice.EXPLODES.with(deviation, expected)));
        }
        unstable.ifPresent(notices::add);
        return Optional.empty();
    }

    private Result<double[]> outcomes(ReserveDistribution.Layer layer, Scaling scaling) {
        if (layer.isRandom() && !valuation.schedule().succeeded()) {
            return valuation.schedule().propagate();
        }
        Result<Outlook> scenario =
                layer.hasScenario() ? valuation.load().map(InflationLoad::outlook) : Result.success(Outlook.NONE);
        return scenario.flatMap(outlook -> {
            Runs runs = new Runs(scaling, layer.hasScenario() ? scaling.loaded() : scaling.selected(), outlook);
            if (!layer.isRandom()) {
                return Result.success(runs.centred(runs.on(List.of(outlook))));
            }
            // The booked distribution has the booked mean. Paths alone show what their own mean would add.
            return randomOutlooks(risk, layer.hasScenario(), outlook)
                    .map(runs::on)
                    .map(outcomes -> layer.hasScenario()
                            ? runs.centred(outcomes)
                            : runs.shiftedLike(outcomes, runs.on(List.of(outlook))));
        });
    }

    /** Each run is the selected flows plus k times its deviation from the model's, inflated on its path and discounted. */
    private final class Runs {
        private final Scaling scaling;
        private final CashFlows target;
        private final double passThrough;
        private final int periods;
        private final double unexplained;

        Runs(Scaling scaling, CashFlows target, Outlook outlook) {
            this.scaling = scaling;
            this.target = target;
            this.passThrough = passThrough(scaling);
            this.periods = Math.max(
                    sample.width(),
                    Math.max(scaling.selected().periods(), scaling.own().periods()));
            // The index alone misses the catch-up, the methods' own inflation and the origins that take no load.
            Doubles index = inflation(outlook);
            double byIndex = scaling.selected().times((i, t) -> index.get(t)).ratioTo(scaling.selected());
            this.unexplained = target.equals(scaling.selected()) || !isCentred() ? 1 : scaling.ofLoad() / byIndex;
        }

        private boolean isCentred() {
            return risk.centring() != RiskChoices.Centring.NONE;
        }

        private Doubles inflation(Outlook outlook) {
            return outlook.excessIndex(periods, valuation.axes().step(), valuation.midYear())
                    .map(index -> 1 + passThrough * (index - 1));
        }

        private double discounted(Doubles byPeriod) {
            return Doubles.tabulate(byPeriod.size(), t -> byPeriod.get(t) * discount.getOr(t, discount.last()))
                    .sum();
        }

        double[] on(List<Outlook> paths) {
            double k = scaling.factor();
            Doubles gap =
                    scaling.selected().minus(scaling.own().times((i, t) -> k)).byPeriod();
            int count = Math.min(paths.size(), sample.runs());
            double[][] weights = new double[count][];
            double[] certain = new double[count];
            for (int path = 0; path < count; path++) {
                Doubles index = inflation(paths.get(path)).map(level -> level * unexplained);
                weights[path] = Doubles.tabulate(
                                sample.width(), t -> k * index.get(t) * discount.getOr(t, discount.last()))
                        .toArray();
                certain[path] = isCentred() ? discounted(gap.times(index)) : 0;
            }
            double[] outcomes = sample.weighted(weights, progress);
            Arrays.setAll(outcomes, run -> outcomes[run] + certain[run % count]);
            return outcomes;
        }

        double[] centred(double[] outcomes) {
            return shiftedLike(outcomes, outcomes);
        }
        /** By the constant that would bring the others' mean to the reserve. */
        double[] shiftedLike(double[] outcomes, double[] others) {
            double shift = isCentred() ? discounted(target.byPeriod()) - StatUtils.mean(others) : 0;
            Arrays.setAll(outcomes, run -> outcomes[run] + shift);
            return outcomes;
        }
    }

    /** The origins' pass-through factors, averaged by the size of their flows. */
    private double passThrough(Scaling scaling) {
        Doubles sizes = scaling.selected().sizes();
        Doubles factors = valuation.load().map(InflationLoad::passThrough).orElse(sizes.map(size -> 1));
        return sizes.sum() == 0 ? factors.mean() : sizes.times(factors).sum() / sizes.sum();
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
                    .map(path -> new Outlook(aroundScenario.apply(path), scenario.embedded(), scenario.passed()))
                    .toList());
        });
    }
}
