package diagonal.io.studyfile;

import diagonal.core.Doubles;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.statistics.Law;
import diagonal.study.AdjustmentChoices;
import diagonal.study.Ifrs17Choices;
import java.util.List;

/** The entity's and each segment's choices under IFRS 17. */
record StoredIfrs17(
        String curve,
        List<Double> maturities,
        List<Double> rates,
        double illiquidity,
        double level,
        double costOfCapital,
        double stress,
        String volatility,
        String law) {
    static StoredIfrs17 of(Ifrs17Choices choices) {
        DiscountCurve curve = choices.curve();
        return new StoredIfrs17(
                curve.label(),
                curve.maturities().toList(),
                curve.rates().toList(),
                curve.illiquidity(),
                choices.level(),
                choices.costOfCapital(),
                choices.stress(),
                Stored.word(choices.volatility()),
                Stored.word(choices.law()));
    }

    Ifrs17Choices restore() {
        return new Ifrs17Choices(
                new DiscountCurve(curve, Doubles.of(maturities), Doubles.of(rates), illiquidity),
                level,
                costOfCapital,
                stress,
                Stored.constant(Ifrs17Choices.Volatility.class, volatility),
                Stored.constant(Law.class, law));
    }

    record Adjustment(String route, String steadying, int closes, double acquisitionCosts) {
        static Adjustment of(AdjustmentChoices choices) {
            return new Adjustment(
                    Stored.word(choices.route()),
                    Stored.word(choices.steadying()),
                    choices.closes(),
                    choices.acquisitionCosts());
        }

        AdjustmentChoices restore() {
            return new AdjustmentChoices(
                    Stored.constant(Route.class, route),
                    Stored.constant(AdjustmentChoices.Steadying.class, steadying),
                    closes,
                    acquisitionCosts);
        }
    }
}
