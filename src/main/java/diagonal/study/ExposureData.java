package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Origin;
import diagonal.study.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exposure as it was imported and as it stands after the analyst's edits. */
public record ExposureData(
        Exposure imported, Exposure current, @Nullable Source source) {
    public static final ExposureData NONE = of(new Exposure(Map.of()), null);

    public static ExposureData of(Exposure exposure, @Nullable Source source) {
        return new ExposureData(exposure, exposure, source);
    }

    /** NaN clears the origin. */
    public ExposureData editing(Origin origin, double value) {
        Map<Origin, Double> values = Double.isNaN(value)
                ? Maps.without(current.values(), origin)
                : Maps.with(current.values(), origin, value);
        return new ExposureData(imported, new Exposure(values), source);
    }

    public boolean isEdited(Origin origin) {
        return !Objects.equals(imported.values().get(origin), current.values().get(origin));
    }

    public List<Origin> editedOrigins() {
        return Stream.of(imported, current)
                .flatMap(side -> side.values().keySet().stream())
                .distinct()
                .sorted()
                .filter(this::isEdited)
                .toList();
    }

    /** The source's new values, with the edits typed in again. */
    public ExposureData refreshed(ExposureData fresh) {
        ExposureData edited = fresh;
        for (Origin origin : editedOrigins()) {
            edited = edited.editing(origin, current.values().getOrDefault(origin, Double.NaN));
        }
        return edited;
    }
}
