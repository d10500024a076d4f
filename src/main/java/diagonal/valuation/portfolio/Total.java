package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Result;

/**
 * One figure for each segment, and their sum.
 *
 * @param parts NaN for a segment that has none
 * @param sum fails if any part does, with the segment's name and its reason: part of a total must not pass for all of it
 */
public record Total(Doubles parts, Result<Double> sum) {
    public double value() {
        return sum.orElse(Double.NaN);
    }

    /** With so many times another total of the same segments. */
    public Total plus(double times, Total other) {
        return new Total(
                parts.plus(other.parts.map(part -> times * part)),
                sum.flatMap(own -> other.sum.map(more -> own + times * more)));
    }
}
