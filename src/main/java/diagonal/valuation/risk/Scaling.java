package diagonal.valuation.risk;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.UncertaintyNotice;
import diagonal.study.RiskChoices;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.Optional;

/**
 * From the error of the model's own chain ladder to that of the booked reserve.
 *
 * @param wanted Σ |selected flows| / Σ |the model's flows|; 1 where the sample is only shifted, or left as it is
 * @param selected the selected flows before the load, and {@code own} the model's
 * @param loaded the selected flows with their load
 */
public record Scaling(double wanted, CashFlows selected, CashFlows own, CashFlows loaded) {
    /** Beyond this ratio, scaling would invent or erase risk. */
    private static final double MOST = 5;

    static Result<Scaling> of(RiskValuation risk) {
        SegmentValuation valuation = risk.valuation();
        Result<CashFlows> model = risk.measure() == valuation.data().main()
                        && (risk.measure() == Measure.PAID
                                || !valuation.paidShare().succeeded())
                ? risk.development().map(Development::flows)
                : risk.ownReserves().flatMap(valuation::spread);
        Result<CashFlows> chosen =
                valuation.selected().map(SelectedUltimates::reserves).flatMap(valuation::runOff);
        return model.flatMap(own -> chosen.map(selected -> {
            double size = selected.sizes().sum();
            double ownSize = own.sizes().sum();
            double wanted = risk.centring() != RiskChoices.Centring.SCALE || Math.abs(size - ownSize) <= 1e-12 * size
                    ? 1
                    : size / ownSize;
            return new Scaling(
                    wanted,
                    selected,
                    own,
                    valuation.load().map(load -> selected.plus(load.amounts())).orElse(selected));
        }));
    }
    /** k, which multiplies the model's deviations. It has no step, so that no small edit makes the error jump. */
    public double factor() {
        return Math.max(1 / MOST, Math.min(MOST, wanted));
    }
    /** What the load then does to them. */
    public double ofLoad() {
        return Math.min(MOST, loaded.ratioTo(selected));
    }

    public Optional<Notice> notice() {
        return factor() == wanted
                ? Optional.empty()
                : Optional.of(UncertaintyNotice.SCALING_HELD.with(
                        selected.sizes().sum(), own.sizes().sum(), factor()));
    }
}
