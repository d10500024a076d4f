package diagonal.core.inflation;

import diagonal.core.Maps;
import diagonal.core.triangle.Age;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How much of the excess inflation reaches the reserve. The factors, each from 0 to 1, multiply.
 *
 * @param byMaturity by the latest age of an origin; each factor holds from its age until the next one's
 */
@RecordBuilder
public record PassThrough(double segment, double caseReserves, double ibnr, Map<Age, Double> byMaturity)
        implements PassThroughBuilder.With {
    public static final PassThrough FULL = new PassThrough(1, 1, 1, Map.of());

    public PassThrough {
        byMaturity = Maps.sorted(byMaturity);
        if (!Stream.concat(Stream.of(segment, caseReserves, ibnr), byMaturity.values().stream())
                .allMatch(f -> f >= 0 && f <= 1)) {
            throw new IllegalArgumentException("A pass-through factor lies between 0 and 1");
        }
    }

    public double maturity(Age age) {
        double factor = 1;
        for (Map.Entry<Age, Double> entry : byMaturity.entrySet()) {
            factor = entry.getKey().compareTo(age) <= 0 ? entry.getValue() : factor;
        }
        return factor;
    }

    /** @param caseShare the part of the origin's flows that case reserves stand for */
    public double factor(Age age, double caseShare) {
        return segment * maturity(age) * (caseShare * caseReserves + (1 - caseShare) * ibnr);
    }
    /** The unpaid amount is split pro rata between case reserves and IBNR; a negative part counts as nil. */
    public static double caseShare(double caseReserve, double unpaid) {
        return unpaid == 0 ? 0 : Math.min(1, Math.max(0, caseReserve / unpaid));
    }
}
