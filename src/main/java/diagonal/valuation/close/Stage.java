package diagonal.valuation.close;

import diagonal.core.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An amount on a segment's way from the last close to today. Each step of a {@link Waterfall} is a sum of some, less others. */
public enum Stage {
    OPENING,
    RECALCULATED,
    /** On the history as now stated. From here to {@link #INFLATED}, only the close's origins count. */
    RESTATED,
    UNWINDING,
    /**
     * Even on the data that was expected, a method may not give what is left of the close: a window moves on, a typed
     * tail starts later. That comes of the selections, and is no experience.
     */
    DRIFT,
    UPDATED,
    RESELECTED,
    INFLATED,
    CURVE,
    NEW_ORIGINS,
    PAID_AT_CLOSE,
    PAID_ON_OLD,
    PAID_ON_NEW,
    /** On the claims that are taken out of the triangle. */
    PAID_APART,
    ADJUSTMENTS_AT_CLOSE,
    ADJUSTMENTS_UNWINDING,
    ADJUSTMENTS,
    HANDLING_AT_CLOSE,
    HANDLING_UNWINDING,
    HANDLING,
    /** The part of today's adjustments and handling that is for exposure earned since the close. */
    LINES_ON_NEW;

    /** It applies if the first stage that it adds does. */
    public record Sum(List<Stage> added, List<Stage> taken) {
        /** A stage that does not apply is nil. */
        double of(Map<Stage, Double> stages) {
            ToDoubleFunction<Stage> amount = stage -> stages.getOrDefault(stage, 0.0);
            return Doubles.of(added, amount).sum() - Doubles.of(taken, amount).sum();
        }
    }

    /** Empty for a cause that is no sum of stages. */
    public static Optional<Sum> sum(Waterfall.Cause cause) {
        return Optional.ofNullable(
                switch (cause) {
                    case RECALCULATION -> new Sum(List.of(RECALCULATED), List.of(OPENING));
                    case PAYMENTS -> new Sum(List.of(PAID_AT_CLOSE), List.of(PAID_ON_OLD, PAID_ON_NEW, PAID_APART));
                    case NEW_ORIGIN -> new Sum(List.of(NEW_ORIGINS, PAID_ON_NEW), List.of());
                    case RESTATEMENTS ->
                        new Sum(List.of(RESTATED, ADJUSTMENTS_AT_CLOSE, HANDLING_AT_CLOSE), List.of(RECALCULATED));
                    case EXPERIENCE ->
                        new Sum(List.of(UPDATED, PAID_ON_OLD), List.of(PAID_AT_CLOSE, RESTATED, UNWINDING, DRIFT));
                    case SELECTIONS -> new Sum(List.of(RESELECTED, DRIFT), List.of(UPDATED));
                    case INFLATION -> new Sum(List.of(INFLATED), List.of(RESELECTED));
                    case ADJUSTMENTS ->
                        new Sum(List.of(ADJUSTMENTS, PAID_APART), List.of(ADJUSTMENTS_AT_CLOSE, ADJUSTMENTS_UNWINDING));
                    case HANDLING -> new Sum(List.of(HANDLING), List.of(HANDLING_AT_CLOSE, HANDLING_UNWINDING));
                    case UNWINDING -> new Sum(List.of(UNWINDING, ADJUSTMENTS_UNWINDING, HANDLING_UNWINDING), List.of());
                    case CURVE -> new Sum(List.of(CURVE), List.of());
                    case SEGMENTS, RISK_RATIO, DIVERSIFICATION, EXCHANGE, NOT_ANALYSED -> null;
                });
    }
}
