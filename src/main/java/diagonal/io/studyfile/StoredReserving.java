package diagonal.io.studyfile;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.study.UltimateChoices;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The judgements on factors, tails and ultimates. */
final class StoredReserving {
    private StoredReserving() {}

    record Mean(String average, int last, boolean dropHigh, boolean dropLow) {
        static Mean of(Averaging averaging) {
            return new Mean(
                    Stored.word(averaging.average()), averaging.last(), averaging.dropHigh(), averaging.dropLow());
        }

        Averaging restore() {
            return new Averaging(Stored.constant(Average.class, average), last, dropHigh, dropLow);
        }
    }

    record Factor(@Nullable Mean mean, @Nullable Double typed) {
        static Factor of(FactorChoice choice) {
            return choice instanceof Averaging averaging
                    ? new Factor(Mean.of(averaging), null)
                    : new Factor(null, ((FactorChoice.Typed) choice).factor());
        }

        FactorChoice restore() {
            return mean != null ? mean.restore() : new FactorChoice.Typed(requireNonNull(typed));
        }
    }

    record Curve(
            String curve,
            List<Integer> leftOut,
            int periods,
            @Nullable Integer replaceFrom) {
        static Curve of(TailChoice.Fitted fitted) {
            return new Curve(
                    Stored.word(fitted.curve()),
                    Stored.list(fitted.leftOut(), Age::months),
                    fitted.periods(),
                    Stored.optional(fitted.replaceFrom(), Age::months));
        }

        TailChoice restore() {
            return new TailChoice.Fitted(
                    Stored.constant(TailCurve.class, curve),
                    Stored.set(leftOut, Age::new),
                    periods,
                    Stored.optional(replaceFrom, Age::new));
        }
    }

    record Factors(
            Mean mean,
            Map<String, Factor> columns,
            Map<String, String> exclusions,
            @Nullable Double typedTail,
            @Nullable Curve fittedTail) {
        static Factors of(DevelopmentChoices choices) {
            return new Factors(
                    Mean.of(choices.averaging()),
                    Stored.map(choices.columns(), Stored::text, Factor::of),
                    Stored.keys(choices.exclusions(), Stored::text),
                    choices.tail() instanceof TailChoice.Typed typed ? typed.factor() : null,
                    choices.tail() instanceof TailChoice.Fitted fitted ? Curve.of(fitted) : null);
        }

        DevelopmentChoices restore() {
            return new DevelopmentChoices(
                    mean.restore(),
                    Stored.map(columns, Stored::age, Factor::restore),
                    Stored.keys(exclusions, Stored::place),
                    fittedTail != null ? fittedTail.restore() : new TailChoice.Typed(requireNonNull(typedTail)));
        }
    }

    record Weight(String method, String measure, double weight) {}

    record TypedUltimate(double ultimate, boolean includesInflation, String reason) {}

    record Choice(@Nullable List<Weight> weights, @Nullable TypedUltimate typed) {
        static Choice of(Selection selection) {
            if (selection instanceof Selection.Typed typed) {
                return new Choice(null, new TypedUltimate(typed.ultimate(), typed.includesInflation(), typed.reason()));
            }
            return new Choice(
                    Stored.list(
                            ((Selection.Weighted) selection).weights().entrySet(),
                            entry -> new Weight(
                                    entry.getKey().id(),
                                    Stored.word(entry.getKey().measure()),
                                    entry.getValue())),
                    null);
        }

        Selection restore() {
            return typed != null
                    ? new Selection.Typed(typed.ultimate(), typed.includesInflation(), typed.reason())
                    : new Selection.Weighted(requireNonNull(weights).stream()
                            .collect(Collectors.toMap(
                                    one -> new MethodKey(one.method(), Stored.constant(Measure.class, one.measure())),
                                    Weight::weight)));
        }
    }

    record Ultimates(
            @Nullable Choice common,
            Map<String, Choice> byOrigin,
            @Nullable Double lossRatio,
            Map<String, Double> lossRatios,
            double capeCodTrend,
            double capeCodDecay,
            double credibilityPower,
            String growthCurve,
            @Nullable Integer growthEnd,
            @Nullable Double caseTrend,
            boolean averageCostsProjectable,
            String pattern,
            List<Double> typedPattern) {
        static Ultimates of(UltimateChoices choices) {
            MethodOptions options = choices.options();
            PaymentPattern pattern = choices.pattern();
            return new Ultimates(
                    Stored.optional(choices.common(), Choice::of),
                    Stored.map(choices.byOrigin(), Stored::text, Choice::of),
                    options.lossRatio(),
                    Stored.keys(options.lossRatios(), Stored::text),
                    options.capeCodTrend(),
                    options.capeCodDecay(),
                    options.credibilityPower(),
                    Stored.word(options.growthCurve()),
                    Stored.optional(options.growthEnd(), Age::months),
                    options.caseTrend(),
                    options.averageCostsProjectable(),
                    pattern instanceof PaymentPattern.Typed
                            ? "typed"
                            : pattern instanceof PaymentPattern.MeanOfOrigins ? "mean-of-origins" : "chain-ladder",
                    pattern instanceof PaymentPattern.Typed typed
                            ? typed.shares().toList()
                            : List.of());
        }

        UltimateChoices restore() {
            return new UltimateChoices(
                    new MethodOptions(
                            lossRatio,
                            Stored.keys(lossRatios, Stored::origin),
                            capeCodTrend,
                            capeCodDecay,
                            credibilityPower,
                            Stored.constant(GrowthCurve.class, growthCurve),
                            Stored.optional(growthEnd, Age::new),
                            caseTrend,
                            averageCostsProjectable),
                    Stored.optional(common, Choice::restore),
                    Stored.map(byOrigin, Stored::origin, Choice::restore),
                    switch (pattern) {
                        case "typed" -> new PaymentPattern.Typed(Doubles.of(typedPattern));
                        case "mean-of-origins" -> new PaymentPattern.MeanOfOrigins();
                        case "chain-ladder" -> new PaymentPattern.PaidChainLadder();
                        default -> throw Stored.unknown(pattern);
                    });
        }
    }
}
