package diagonal.valuation.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.ifrs17.Adjustments;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Ifrs17Notice;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.study.Ifrs17Choices;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskAdjustmentChoices.Steadying;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.WhatIfs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A segment's liability for incurred claims: the present value of its inflated payments, and a risk adjustment.
 *
 * @param closes the same segment at each stored close, newest first
 */
public record Liability(
        RiskValuation risk, Ifrs17Choices entity, double regulatorySigma, List<Closed> closes, Progress progress) {
    public record Closed(RiskValuation risk, DiscountCurve curve) {}
    /** Beyond this duration, in years, the square-root scaling is named as too high. */
    private static final double LONG_DURATION = 3;

    private static final double LEVELS_DISAGREE = 0.02;

    /** What no choice of the entity's changes, so that it outlives a new level or curve. */
    private static final class Kept {
        private final Memo<Scenario, RiskValuation> scenarios = new Memo<>();
        private final Memo<Double, RiskValuation> stresses = new Memo<>();
        private final Memo<Integer, Optional<RiskValuation>> shortened = new Memo<>();
        private final Memo<DiscountCurve, Result<PresentValue>> values = new Memo<>();
        private final Memo<Doubles, Double> discounts = new Memo<>();
    }

    private Kept kept() {
        return risk.attachments().get(Kept.class, Kept::new);
    }

    public SegmentValuation valuation() {
        return risk.valuation();
    }

    public RiskAdjustmentChoices choices() {
        return valuation().segment().riskAdjustment();
    }

    public Liability atLevel(double level) {
        return new Liability(risk, entity.withLevel(level), regulatorySigma, closes, progress);
    }

    private Liability on(RiskValuation other) {
        return new Liability(other, entity, regulatorySigma, closes, progress);
    }

    public Liability under(Scenario scenario) {
        return on(kept().scenarios.get(scenario, () -> risk.on(valuation().under(scenario))));
    }

    /** @param factor on the latest diagonal's increments */
    public Liability stressed(double factor) {
        UnaryOperator<Segment> stress =
                segment -> WhatIfs.stressed(segment, valuation().axes().step(), factor);
        return on(kept().stresses.get(factor, () -> risk.on(valuation().whatIf(stress))));
    }

    /**
     * The liability some closes ago, at today's confidence level; 0 is today. A stored close has its own data, judgements
     * and curve. Before the oldest, the chain ladder on the shortened triangle stands in, without excess inflation.
     */
    public Optional<Liability> earlier(int back) {
        if (back == 0) {
            return Optional.of(this);
        } else if (!closes.isEmpty()) {
            Closed last = closes.get(0);
            return new Liability(
                            last.risk(),
                            entity.withCurve(last.curve()),
                            regulatorySigma,
                            closes.subList(1, closes.size()),
                            progress)
                    .earlier(back - 1);
        }
        return kept().shortened.get(back, () -> shortened(back)).map(this::on);
    }

    private Optional<RiskValuation> shortened(int back) {
        return WhatIfs.earlier(valuation().segment(), valuation().axes().step(), back)
                .map(segment -> risk.on(valuation().whatIf(today -> segment).under(Scenario.NO_EXCESS)));
    }

    public Result<PresentValue> presentValue() {
        Function<CashFlows, PresentValue> discounted =
                flows -> new PresentValue(flows.byPeriod(), valuation().axes().step(), entity.curve());
        return kept().values
                .get(entity.curve(), () -> valuation().loadedCashFlows().map(discounted));
    }

    public double total() {
        return presentValue().orNaN(PresentValue::total);
    }

    /** The chosen bootstrap's payments, discounted, with the present value as their mean. A one-year model gives way to Mack's. */
    public Result<Distribution> distribution() {
        return presentValue()
                .flatMap(
                        value -> risk.distribution(risk.ultimateModel(), risk.bookedLayer(), value.factors(), progress))
                .map(ReserveDistribution::outcomes);
    }

    /** The coefficient of variation that a route rests on. But for the regulation's, it is that of the segment's one distribution. */
    public Result<Double> variation(Route route) {
        if (route.isRegulatory()) {
            return Result.success(regulatorySigma);
        }
        Result<Double> deviation = route.isSimulated()
                ? distribution().map(Distribution::standardDeviation)
                : discounted(route == Route.ONE_YEAR ? RiskChoices.Model.ONE_YEAR : risk.ultimateModel());
        return deviation.map(amount -> amount == 0 ? 0 : amount / Math.abs(total()));
    }
    /** Over the whole run-off, whichever route is booked. */
    public Result<Double> variation() {
        return variation(choices().route().isSimulated() ? Route.BOOTSTRAP : Route.NORMAL);
    }
    /** The deviation is measured undiscounted, and shrinks as the flows do. */
    private Result<Double> discounted(RiskChoices.Model model) {
        return presentValue().map(PresentValue::factors).flatMap(factors -> {
            CashFlows flows = valuation().loadedCashFlows().orElseThrow();
            double discount = kept().discounts
                    .get(factors, () -> flows.times((i, t) -> factors.get(t)).ratioTo(flows));
            return risk.deviation(model, progress).map(deviation -> deviation * discount);
        });
    }

    /** Nothing left to pay and no error: nil by every route. */
    private boolean isSettled() {
        return total() == 0 && risk.closedForm(RiskChoices.Model.MACK).orNaN(StandardErrors::total) == 0;
    }

    private Result<Double> adjustmentAt(Route route, double variation) {
        return presentValue().flatMap(value -> switch (route) {
            case NORMAL, LOGNORMAL, TAIL_NORMAL, TAIL_LOGNORMAL ->
                Adjustments.onLaw(route.law(), route.isTail(), value.total(), variation, entity.level());
            case ONE_YEAR, ONE_YEAR_FORMULA ->
                Adjustments.scaledOneYear(value.total(), value.duration(), variation, entity.level());
            case COST_OF_CAPITAL -> Adjustments.costOfCapital(value, variation, entity.costOfCapital());
            case BOOTSTRAP, TAIL_BOOTSTRAP ->
                distribution().map(all -> {
                    double own = variation(route).orElseThrow();
                    double excess =
                            (route.isTail() ? all.tailMean(entity.level()) : all.quantile(entity.level())) - all.mean();
                    return own == variation ? excess : excess * variation / own;
                });
        });
    }

    /** The variation that a rule puts in the place of today's. */
    public Result<Double> variation(Route route, Steadying rule) {
        return switch (rule) {
            case NONE, MEAN_RATIO -> variation(route);
            case MEAN_VARIATION ->
                history(choices().closes(), then -> then.variation(route)).map(Doubles::mean);
            case LAST_VARIATION -> history(2, then -> then.variation(route)).map(Doubles::last);
        };
    }

    public Result<Double> adjustment(Route route, Steadying rule) {
        if (isSettled()) {
            return Result.success(0.0);
        } else if (rule == Steadying.MEAN_RATIO) {
            return adjustment(route, Steadying.NONE)
                    .flatMap(today -> history(choices().closes(), then -> then.ratio(route, Steadying.NONE)))
                    .map(ratios -> ratios.mean() * Math.abs(total()));
        }
        return presentValue()
                .flatMap(value -> variation(route, rule))
                .flatMap(variation -> adjustmentAt(route, variation));
    }

    public Result<Double> ratio(Route route, Steadying rule) {
        return adjustment(route, rule).map(adjustment -> adjustment / Math.abs(total()));
    }

    /** By the segment's own route and rule. */
    public Result<Double> adjustment() {
        return adjustment(choices().route(), choices().steadying());
    }

    /** One figure for each close, newest first; fails where the triangle does not reach back so far. */
    private Result<Doubles> history(int count, Function<Liability, Result<Double>> figure) {
        Result<Double> today = figure.apply(this);
        Doubles figures = Doubles.tabulate(
                count,
                back -> earlier(back)
                        .map(then -> figure.apply(then).orElse(Double.NaN))
                        .orElse(Double.NaN));
        return today.flatMap(known -> figures.allFinite()
                ? Result.success(figures)
                : Result.failure(Ifrs17Notice.HISTORY_TOO_SHORT.with(count, (int)
                        figures.stream().takeWhile(Double::isFinite).count())));
    }

    /** The probability of PV + the adjustment: on the route's own distribution, or else on the lognormal with the same variance. */
    public double levelOf(Route route, double adjustment) {
        if (route.isSimulated()) {
            return Double.isNaN(adjustment)
                    ? Double.NaN
                    : distribution().orNaN(all -> all.probability(all.mean() + adjustment));
        }
        Law law = total() > 0 ? route.law() : Law.NORMAL;
        return law.probability(
                total(), variation(Route.NORMAL).orElse(Double.NaN) * Math.abs(total()), total() + adjustment);
    }

    /** The level to disclose for the booked adjustment. */
    public double level() {
        return levelOf(choices().route(), adjustment().orElse(Double.NaN));
    }
    /** A two-moment law can be far from the sample, above all where the error is large beside the reserve. */
    private Optional<Notice> levelNotice() {
        double sampled = levelOf(Route.BOOTSTRAP, adjustment().orElse(Double.NaN));
        double noise = 1 / Math.sqrt(risk.plan().runs());
        return !isSettled()
                        && Math.abs(sampled - level()) > LEVELS_DISAGREE + noise
                        && variation().orElse(0.0) > 0
                ? Optional.of(
                        Ifrs17Notice.LEVEL_DIFFERS_ON_SAMPLE.with(new Notice.Rate(level()), new Notice.Rate(sampled)))
                : Optional.empty();
    }

    /** (paid + PV + RA + acquisition costs) / premium for each origin, the adjustment shared in proportion to present value. */
    public Result<Doubles> combinedRatios() {
        return valuation()
                .premium()
                .flatMap(premium -> adjustment().map(adjustment -> {
                    Doubles factors = presentValue().orElseThrow().factors();
                    Doubles values = valuation()
                            .loadedCashFlows()
                            .orElseThrow()
                            .times((i, t) -> factors.get(t))
                            .byOrigin();
                    double sizes = values.map(Math::abs).sum();
                    Doubles paid = valuation().selected().orElseThrow().latest();
                    Doubles allocated = values.map(value -> sizes == 0 ? 0 : adjustment * Math.abs(value) / sizes);
                    Doubles costs = paid.plus(values).plus(allocated);
                    double acquisition = choices().acquisitionCosts();
                    return Doubles.tabulate(premium.size(), i -> costs.get(i) / premium.get(i) + acquisition);
                }));
    }

    public List<Notice> notices() {
        return Lists.concat(unsimulatedNotices(), levelNotice().stream().toList());
    }

    /** Those that need no sample, unless the adjustment does. */
    public List<Notice> unsimulatedNotices() {
        List<Notice> notices = new ArrayList<>();
        if (Ifrs17Choices.isIllustrative(entity.curve())) {
            notices.add(Ifrs17Notice.CURVE_IS_ILLUSTRATIVE.with());
        }
        adjustment().problem().ifPresent(notices::add);

        if (adjustment().orElse(Double.NaN) < 0) {
            notices.add(Ifrs17Notice.NEGATIVE_ADJUSTMENT.with());
        }
        presentValue().toOptional().ifPresent(value -> {
            if (value.shareBeyondCurve() > 0) {
                notices.add(Ifrs17Notice.CURVE_TOO_SHORT.with(
                        entity.curve().maturities().last(), new Notice.Rate(value.shareBeyondCurve())));
            }
            if ((choices().route() == Route.ONE_YEAR || choices().route() == Route.ONE_YEAR_FORMULA)
                    && value.duration() > LONG_DURATION) {
                notices.add(Ifrs17Notice.ROOT_DURATION_OVERSTATES.with(value.duration()));
            }
        });
        return notices;
    }
}
