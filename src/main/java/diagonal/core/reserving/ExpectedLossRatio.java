package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import java.util.List;
import java.util.Set;

/** U = q E, whatever has been paid or reported. */
public final class ExpectedLossRatio implements ReservingMethod {
    public static final String ID = "loss-ratio";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Measure> measures() {
        return List.of(Measure.PAID);
    }

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.values());
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return prior(evidence).map(Projection::of);
    }

    static Result<Doubles> prior(MethodInputs evidence) {
        Doubles ratios = evidence.options().lossRatios(evidence.axes());
        return evidence.premium().flatMap(premium -> {
            for (int i = 0; i < ratios.size(); i++) {
                if (Double.isNaN(ratios.get(i))) {
                    return Result.failure(ReservingNotice.NEEDS_LOSS_RATIO.with(
                            evidence.axes().origin(i)));
                }
            }
            return Result.success(premium.times(ratios));
        });
    }

    @Override
    public boolean readsLatestOnly() {
        return true;
    }
}
