package diagonal.valuation.close;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Maps;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * The way from an opening to a closing figure. NaN is a figure that cannot be computed.
 *
 * @param steps only those that apply
 * @param stages from which the steps come, in the segment's own money; empty for a sum of segments, and for one that came or went
 */
public record Waterfall(double opening, Map<Cause, Double> steps, double closing, Map<Stage, Double> stages) {
    /** In the order in which they are taken. */
    public enum Cause {
        /** The last close, calculated again, does not give what was booked. */
        @Code("recalculation")
        RECALCULATION,
        @Code("segments")
        SEGMENTS,
        @Code("payments")
        PAYMENTS,
        @Code("new-origin")
        NEW_ORIGIN,
        @Code("restatements")
        RESTATEMENTS,
        @Code("experience")
        EXPERIENCE,
        @Code("selections")
        SELECTIONS,
        @Code("inflation")
        INFLATION,
        @Code("adjustments")
        ADJUSTMENTS,
        @Code("handling")
        HANDLING,
        @Code("unwinding")
        UNWINDING,
        @Code("curve")
        CURVE,
        /** Of a risk adjustment: the change in its ratio to the present value. */
        @Code("risk-ratio")
        RISK_RATIO,
        @Code("diversification")
        DIVERSIFICATION,
        /** The opening figure at today's rate, less the same at the close's. Only totals have it. */
        @Code("exchange")
        EXCHANGE,
        /** The last close's judgements give no figure on today's data, so the causes cannot be told apart. */
        @Code("not-analysed")
        NOT_ANALYSED
    }

    public Waterfall {
        steps = Maps.sorted(steps);
        stages = Maps.sorted(stages);
    }

    /** A segment that came or went: one of the two is nil. */
    public static Waterfall ofWholeSegment(double opening, double closing) {
        return new Waterfall(opening, Map.of(Cause.SEGMENTS, closing - opening), closing, Map.of());
    }

    public double step(Cause cause) {
        return steps.getOrDefault(cause, 0.0);
    }

    public double change() {
        return closing - opening;
    }

    /** In a total's money: the steps at today's rate, and the opening figure at the close's. */
    public Waterfall converted(double then, double now) {
        Map<Cause, Double> scaled = new EnumMap<>(Cause.class);
        steps.forEach((cause, amount) -> scaled.put(cause, amount * now));
        if (then != now) {
            scaled.put(Cause.EXCHANGE, opening * (now - then));
        }
        return new Waterfall(opening * then, scaled, closing * now, stages);
    }

    public Waterfall minus(Waterfall other) {
        Map<Cause, Double> less = new HashMap<>(steps);
        other.steps.forEach((cause, amount) -> less.merge(cause, -amount, Double::sum));
        Map<Stage, Double> between = new HashMap<>(stages);
        other.stages.forEach((stage, amount) -> between.merge(stage, -amount, Double::sum));
        return new Waterfall(opening - other.opening, less, closing - other.closing, between);
    }

    /**
     * Of a risk adjustment on this present value. Each cause moves it in the close's ratio, and new exposure in today's;
     * the change of ratio is what is left.
     */
    Waterfall ofAdjustment(double then, double now) {
        double before = opening == 0 ? 0 : then / opening;
        double after = closing == 0 ? 0 : now / closing;
        Map<Cause, Double> moved = new EnumMap<>(Cause.class);
        steps.forEach((cause, amount) -> moved.put(cause, before * amount));
        moved.computeIfPresent(
                Cause.NEW_ORIGIN,
                (cause, amount) -> amount + (after - before) * stages.getOrDefault(Stage.NEW_ORIGINS, 0.0));
        double left = now - then - Doubles.of(moved.values()).sum();
        moved.put(Cause.RISK_RATIO, Math.abs(left) < 1e-11 * Math.abs(then) ? 0 : left);
        return new Waterfall(then, moved, now, Map.of());
    }
}
