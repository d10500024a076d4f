package diagonal.valuation.construction;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.OpeningChoices;
import diagonal.valuation.segment.SegmentValuation;
import java.util.function.IntPredicate;

/** A building cover's future occurrences, by opening year and before inflation. */
final class ClaimsToCome {
    private ClaimsToCome() {}

    /** The aged triangle's chain ladder, or for the chosen years q P times the share still to appear. */
    static Result<CashFlows> of(SegmentValuation valuation) {
        Development aged = valuation.development(Measure.BY_OPENING).orElseThrow();
        OpeningChoices choices = valuation.segment().opening();
        Triangle triangle = aged.triangle();
        if (choices.onPremium().isEmpty()) {
            return Result.success(aged.flows());
        }
        IntPredicate chosen = i -> choices.onPremium().contains(aged.axes().origin(i));
        Doubles appeared =
                Doubles.tabulate(triangle.origins(), i -> aged.developed().get(triangle.latestColumn(i)));
        return valuation.data().premiumAsGiven().map(premiums -> {
            Doubles others = Doubles.tabulate(triangle.origins(), i -> chosen.test(i) ? 0 : 1);
            Doubles counted = others.sum() == 0 ? others.map(none -> 1) : others;
            double ratio = requireNonNullElse(
                    choices.lossRatio(),
                    triangle.latest().times(counted).sum()
                            / premiums.times(appeared).times(counted).sum());
            CashFlows onPremium = CashFlows.perUnit(triangle, aged.developed())
                    .times((i, t) -> chosen.test(i) ? ratio * premiums.get(i) * (1 - appeared.get(i)) : 0);
            return aged.flows().times((i, t) -> others.get(i)).plus(onPremium);
        });
    }
}
