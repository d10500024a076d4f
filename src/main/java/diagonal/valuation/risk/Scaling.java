package diagonal.valuation.risk;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.UncertaintyNotice;
import diagonal.study.RiskChoices;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * From the error of the model's own chain ladder to that of the booked reserve.
 *
 * @param wanted Σ |selected flows| / Σ |the model's flows|; 1 where the sample is only shifted, or left as it is
 * @param ofLines what is then made of the error by leaving out the unearned part, and adding adjustments and handling
 * @param selected the booked flows before the load, and {@code own} the model's
 * @param loaded the selected flows with their load
 */
public record Scaling(double wanted, double ofLines, CashFlows selected, CashFlows own, CashFlows loaded) {
    /** Beyond this ratio, scaling would invent or erase risk. */
    private static final double MOST = 5;

    static Result<Scaling> of(RiskValuation risk, boolean ofOpinion) {
        SegmentValuation valuation = risk.valuation();
        Result<CashFlows> model = ofOpinion
                ? risk.opinionFlows()
                : risk.measure() == valuation.data().main()
                                && (risk.measure() == Measure.PAID
                                        || !valuation.paidShare().succeeded())
                        ? risk.development().map(Development::flows)
                        : risk.ownReserves().flatMap(valuation::spread);
        Result<CashFlows> chosen =
                valuation.selected().map(SelectedUltimates::reserves).flatMap(valuation::runOff);
        return model.flatMap(own -> chosen.map(whole -> {
            double size = whole.sizes().sum();
            double ownSize = own.sizes().sum();
            double wanted = risk.centring() != RiskChoices.Centring.SCALE || Math.abs(size - ownSize) <= 1e-12 * size
                    ? 1
                    : size / ownSize;
            BookedFigure booked = valuation.booked();
            CashFlows earned = valuation.unearned().orElseThrow().leftOf(whole);
            Optional<CashFlows> load = valuation.load().toOptional().map(InflationLoad::amounts);
            if (!booked.goesBeyondLoad()) {
                return new Scaling(wanted, 1, whole, own, load.map(whole::plus).orElse(whole));
            }
            CashFlows claims = load.map(earned::plus).orElse(earned);
            CashFlows gross = booked.withLines(claims).orElse(claims);
            CashFlows selected = load.map(gross::minus).orElse(gross);
            return new Scaling(
                    wanted,
                    earnedPart(risk, ofOpinion) * Math.min(MOST, selected.ratioTo(earned)),
                    selected,
                    own,
                    gross);
        }));
    }

    /**
     * What is left of the total error once each origin's is multiplied by its earned share e. The origins' covariance
     * shrinks as the sum of the products of their errors does.
     */
    private static double earnedPart(RiskValuation risk, boolean ofOpinion) {
        RiskChoices.Model model = ofOpinion
                ? RiskChoices.Model.SECOND_OPINION
                : risk.ultimateModel() == RiskChoices.Model.POISSON
                        ? RiskChoices.Model.POISSON
                        : RiskChoices.Model.MACK;
        PreparedData data = risk.valuation().data();
        return !data.isPartEarned()
                ? 1
                : risk.closedForm(model)
                        .map(errors -> {
                            Doubles whole = errors.byOrigin();
                            Doubles earned = whole.times(data.earnedShares());
                            ToDoubleFunction<Doubles> squares =
                                    each -> each.times(each).sum();
                            ToDoubleFunction<Doubles> products =
                                    each -> each.sum() * each.sum() - squares.applyAsDouble(each);
                            double variance = errors.total() * errors.total();
                            double shared = products.applyAsDouble(whole) > 0
                                    ? (variance - squares.applyAsDouble(whole))
                                            * products.applyAsDouble(earned)
                                            / products.applyAsDouble(whole)
                                    : 0;
                            return variance > 0
                                    ? Math.sqrt(Math.max(0, squares.applyAsDouble(earned) + shared) / variance)
                                    : 1;
                        })
                        .orElse(1.0);
    }
    /** k, which multiplies the model's deviations. It has no step, so that no small edit makes the error jump. */
    public double factor() {
        return held() * ofLines;
    }

    private double held() {
        return Math.max(1 / MOST, Math.min(MOST, wanted));
    }
    /** What the load then does to them. */
    public double ofLoad() {
        return Math.min(MOST, loaded.ratioTo(selected));
    }

    public Optional<Notice> notice() {
        return held() == wanted
                ? Optional.empty()
                : Optional.of(UncertaintyNotice.SCALING_HELD.with(
                        selected.sizes().sum(), own.sizes().sum(), held()));
    }
}
