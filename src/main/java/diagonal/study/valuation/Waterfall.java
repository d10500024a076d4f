package diagonal.study.valuation;

import diagonal.core.Maps;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The way from an opening to a closing figure. NaN is a figure that cannot be computed.
 *
 * @param steps only those that apply
 */
public record Waterfall(double opening, Map<Cause, Double> steps, double closing) {
    /** In the order in which they are taken. */
    public enum Cause {
        /** The last close, calculated again, does not give what was booked. */
        RECALCULATION,
        SEGMENTS,
        PAYMENTS,
        NEW_ORIGIN,
        RESTATEMENTS,
        EXPERIENCE,
        SELECTIONS,
        INFLATION,
        UNWINDING,
        CURVE,
        /** The last close's judgements give no figure on today's data, so the causes cannot be told apart. */
        NOT_ANALYSED
    }

    public Waterfall {
        steps = Maps.sorted(steps);
    }

    /** A segment that came or went: one of the two is nil. */
    static Waterfall ofWholeSegment(double opening, double closing) {
        return new Waterfall(opening, Map.of(Cause.SEGMENTS, closing - opening), closing);
    }

    public static Waterfall sum(List<Waterfall> parts) {
        Map<Cause, Double> steps = new EnumMap<>(Cause.class);
        parts.forEach(part -> part.steps.forEach((cause, amount) -> steps.merge(cause, amount, Double::sum)));
        return new Waterfall(
                parts.stream().mapToDouble(Waterfall::opening).sum(),
                steps,
                parts.stream().mapToDouble(Waterfall::closing).sum());
    }

    public double step(Cause cause) {
        return steps.getOrDefault(cause, 0.0);
    }

    public double change() {
        return closing - opening;
    }
}
