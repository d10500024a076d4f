package diagonal.core.claims;

import diagonal.core.Doubles;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * How a listing is prepared and its model fitted.
 *
 * @param ibnerThreshold only claims above it in both years of a step measure that step's factor
 * @param closure the share paid at which a claim counts as closed; null to search
 * @param limits between the classes of size; empty to search on a grid, or a lone 0 for one class
 * @param firstLimit kept by the search
 * @param horizon the last closing year; null for the year by which every class is 99% closed
 */
@RecordBuilder
public record ClaimRules(
        boolean dropLastYear,
        double ibnerThreshold,
        @Nullable Double closure,
        Doubles limits,
        double gridStep,
        @Nullable Double firstLimit,
        @Nullable Integer horizon)
        implements ClaimRulesBuilder.With {
    public static final int LONGEST = 200;
    public static final ClaimRules DEFAULT = new ClaimRules(false, 0, null, Doubles.EMPTY, 100_000, null, null);

    public ClaimRules {
        limits = Doubles.of(limits.stream().sorted().distinct().toArray());
        if (!(gridStep > 0)
                || (closure != null && !(closure > 0 && closure <= 1))
                || (horizon != null && (horizon < 1 || horizon > LONGEST))) {
            throw new IllegalArgumentException("The grid's step, the closing share or the horizon is out of range");
        }
    }
}
