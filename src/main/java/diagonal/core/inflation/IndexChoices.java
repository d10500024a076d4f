package diagonal.core.inflation;

import diagonal.core.Code;
import diagonal.core.Maps;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The judgements of the index model. Every series is a candidate unless it is forced in or out.
 *
 * @param fromYear the start of the window; null for the first year that λ and the series share
 * @param toYear its end; null for the last whole year of λ
 */
@RecordBuilder
public record IndexChoices(
        @Nullable Integer fromYear, @Nullable Integer toYear, Map<String, Role> roles, Map<String, SeriesPath> paths)
        implements IndexChoicesBuilder.With {
    public static final IndexChoices DEFAULT = new IndexChoices(null, null, Map.of(), Map.of());

    public enum Role {
        @Code("candidate")
        CANDIDATE,
        @Code("forced-in")
        FORCED_IN,
        @Code("forced-out")
        FORCED_OUT
    }

    public IndexChoices {
        roles = Maps.sorted(roles);
        paths = Maps.sorted(paths);
    }

    public Role role(EconomicSeries series) {
        return roles.getOrDefault(series.name(), Role.CANDIDATE);
    }

    public SeriesPath path(EconomicSeries series) {
        return paths.getOrDefault(series.name(), new SeriesPath.Crystallised());
    }
}
