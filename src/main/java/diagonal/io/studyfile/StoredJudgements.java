package diagonal.io.studyfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The judgements on factors, tails and ultimates that are more than a word or a number. */
final class StoredJudgements {
    private StoredJudgements() {}

    static void register(StoredValues values) {
        values.form(AgePattern.class, Benchmark.class, Benchmark::of, Benchmark::restore);
        values.form(Averaging.class, Mean.class, Mean::of, Mean::restore);
        values.form(FactorChoice.class, Factor.class, Factor::of, Factor::restore);
        values.form(TailChoice.class, Tail.class, Tail::of, Tail::restore);
        values.form(Selection.class, Choice.class, Choice::of, Choice::restore);
        values.form(PaymentPattern.class, Shares.class, Shares::of, Shares::restore);
    }

    record Mean(Average average, int last, boolean dropHigh, boolean dropLow) {
        static Mean of(Averaging averaging) {
            return new Mean(averaging.average(), averaging.last(), averaging.dropHigh(), averaging.dropLow());
        }

        Averaging restore() {
            return new Averaging(average, last, dropHigh, dropLow);
        }
    }

    record Factor(@Nullable Averaging mean, @Nullable Double typed) {
        static Factor of(FactorChoice choice) {
            return choice instanceof Averaging averaging
                    ? new Factor(averaging, null)
                    : new Factor(null, ((FactorChoice.Typed) choice).factor());
        }

        FactorChoice restore() {
            return mean != null ? mean : new FactorChoice.Typed(requireNonNull(typed));
        }
    }

    /** @param hundredYears the curve runs so long whatever the period, and {@code periods} does not count */
    record Curve(
            TailCurve curve,
            Set<Age> leftOut,
            int periods,
            boolean hundredYears,
            @Nullable Age replaceFrom) {
        static Curve of(TailChoice.Fitted fitted) {
            Integer periods = fitted.periods();
            return new Curve(
                    fitted.curve(),
                    fitted.leftOut(),
                    requireNonNullElse(periods, TailChoice.YEARS),
                    periods == null,
                    fitted.replaceFrom());
        }

        TailChoice restore() {
            return new TailChoice.Fitted(curve, leftOut, hundredYears ? null : periods, replaceFrom);
        }
    }

    record Tail(@Nullable Double typedTail, @Nullable Curve fittedTail) {
        static Tail of(TailChoice tail) {
            return tail instanceof TailChoice.Fitted fitted
                    ? new Tail(null, Curve.of(fitted))
                    : new Tail(((TailChoice.Typed) tail).factor(), null);
        }

        TailChoice restore() {
            return fittedTail == null ? new TailChoice.Typed(requireNonNull(typedTail)) : fittedTail.restore();
        }
    }

    record Weight(String method, Measure measure, double weight) {
        MethodKey key() {
            return new MethodKey(method, measure);
        }
    }

    record TypedUltimate(double ultimate, boolean includesInflation, String reason) {}

    record Choice(@Nullable List<Weight> weights, @Nullable TypedUltimate typed) {
        static Choice of(Selection selection) {
            if (selection instanceof Selection.Typed typed) {
                return new Choice(null, new TypedUltimate(typed.ultimate(), typed.includesInflation(), typed.reason()));
            }
            Map<MethodKey, Double> all = ((Selection.Weighted) selection).weights();
            List<Weight> weights = Lists.map(
                    all.entrySet(),
                    one -> new Weight(one.getKey().id(), one.getKey().measure(), one.getValue()));
            return new Choice(weights, null);
        }

        Selection restore() {
            return typed != null
                    ? new Selection.Typed(typed.ultimate(), typed.includesInflation(), typed.reason())
                    : new Selection.Weighted(
                            requireNonNull(weights).stream().collect(Collectors.toMap(Weight::key, Weight::weight)));
        }
    }

    record Shares(
            String pattern,
            Doubles typedPattern,
            @Nullable Age typedFirstAge,
            @Nullable Grain typedStep) {
        static Shares of(PaymentPattern pattern) {
            String kind = pattern instanceof PaymentPattern.MeanOfOrigins ? "mean-of-origins" : "chain-ladder";
            return pattern instanceof PaymentPattern.Typed typed
                    ? new Shares("typed", typed.shares(), typed.firstAge(), typed.step())
                    : new Shares(kind, Doubles.EMPTY, null, null);
        }

        PaymentPattern restore() {
            return switch (pattern) {
                case "typed" ->
                    new PaymentPattern.Typed(typedPattern, requireNonNull(typedFirstAge), requireNonNull(typedStep));
                case "mean-of-origins" -> new PaymentPattern.MeanOfOrigins();
                case "chain-ladder" -> new PaymentPattern.PaidChainLadder();
                default -> throw StoredValues.unknown(pattern);
            };
        }
    }

    record Benchmark(Age firstAge, Grain step, Doubles factors) {
        static Benchmark of(AgePattern pattern) {
            return new Benchmark(pattern.firstAge(), pattern.step(), pattern.steps());
        }

        AgePattern restore() {
            return new AgePattern(firstAge, step, factors);
        }
    }
}
