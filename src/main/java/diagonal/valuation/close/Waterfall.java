package diagonal.valuation.close;

import diagonal.core.Code;
import diagonal.core.Maps;
import java.util.EnumMap;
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
        @Code("unwinding")
        UNWINDING,
        @Code("curve")
        CURVE,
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
}
