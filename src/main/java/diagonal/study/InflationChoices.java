package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.Separation;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's inflation is measured, and how much of it reaches the reserve.
 *
 * @param perClaim the amounts are already per claim, so λ needs no counts
 * @param leftOut calendar periods that stay out of the loess and of the trend
 * @param dropped increments that stay out of the separation
 * @param embeddedRate typed in place of the trend of λ
 * @param pastExcess the yearly rate of excess inflation that has already happened, by calendar period
 */
@RecordBuilder
public record InflationChoices(
        boolean perClaim,
        Separation.Variant variant,
        Loess loess,
        Set<Origin> leftOut,
        Set<Place> dropped,
        @Nullable Double embeddedRate,
        IndexChoices indices,
        Deflator deflator,
        PassThrough passThrough,
        Map<Origin, Double> pastExcess)
        implements InflationChoicesBuilder.With {
    public static final InflationChoices DEFAULT = new InflationChoices(
            false,
            Separation.Variant.ARITHMETIC,
            Loess.DEFAULT,
            Set.of(),
            Set.of(),
            null,
            IndexChoices.DEFAULT,
            new Deflator.Lambda(),
            PassThrough.FULL,
            Map.of());

    public InflationChoices {
        leftOut = Maps.sorted(leftOut);
        dropped = Maps.sorted(dropped);
        pastExcess = Maps.sorted(pastExcess);
        if (!pastExcess.values().stream().allMatch(rate -> rate > -1 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("A past excess lies above −100%");
        }
    }

    /** The index by which the as-if method restates the past. */
    public sealed interface Deflator {
        record Lambda() implements Deflator {}

        record Smoothed() implements Deflator {}

        record Series(String name) implements Deflator {}
    }
}
