package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * One book of business: its data and every judgement on it.
 *
 * @param id stays the same through renaming and undo
 * @param unit the currency or unit of the amounts, as free text
 * @param scenario the name of the study's scenario under which this segment is reserved
 */
@RecordBuilder
public record Segment(
        int id,
        String name,
        String unit,
        Map<Measure, Dataset> triangles,
        Map<Exposure.Kind, ExposureData> exposures,
        Preparation preparation,
        Map<Measure, DevelopmentChoices> development,
        UltimateChoices ultimates,
        InflationChoices inflation,
        String scenario,
        RiskChoices risk,
        AdjustmentChoices adjustment,
        Map<Topic, String> notes)
        implements SegmentBuilder.With {
    /** What a warning leads to, and what can carry a note beside exclusions, edits and typed ultimates. */
    public enum Topic {
        DATA,
        FACTORS,
        ULTIMATES,
        INFLATION,
        RISK,
        IFRS17,
        TREATIES,
        CLAIMS,
        CONSTRUCTION,
        DIAGNOSTICS,
        CLOSE
    }

    public Segment {
        name = name.strip();
        triangles = Maps.sorted(triangles);
        exposures = Maps.sorted(exposures);
        development = Maps.sorted(development);
        notes = Maps.sorted(notes);
        if (name.isEmpty() || triangles.isEmpty()) {
            throw new IllegalArgumentException("A segment has a name and a triangle");
        }
    }

    /** It gets its id and scenario when a study adds it. */
    public static Segment of(String name, Measure measure, Dataset data) {
        return new Segment(
                0,
                name,
                "",
                Map.of(measure, data),
                Map.of(),
                Preparation.NONE,
                Map.of(),
                UltimateChoices.DEFAULT,
                InflationChoices.DEFAULT,
                "",
                RiskChoices.DEFAULT,
                AdjustmentChoices.DEFAULT,
                Map.of());
    }

    public DevelopmentChoices choices(Measure measure) {
        return development.getOrDefault(measure, DevelopmentChoices.DEFAULT);
    }

    public Segment withChoices(Measure measure, UnaryOperator<DevelopmentChoices> change) {
        DevelopmentChoices changed = change.apply(choices(measure));
        return withDevelopment(
                changed.equals(DevelopmentChoices.DEFAULT)
                        ? Maps.without(development, measure)
                        : Maps.with(development, measure, changed));
    }

    public Segment withTriangle(Measure measure, Dataset data) {
        return withTriangles(Maps.with(triangles, measure, data));
    }

    public ExposureData exposure(Exposure.Kind kind) {
        return exposures.getOrDefault(kind, ExposureData.NONE);
    }

    public Segment withExposure(Exposure.Kind kind, ExposureData data) {
        return withExposures(
                data.equals(ExposureData.NONE) ? Maps.without(exposures, kind) : Maps.with(exposures, kind, data));
    }

    public String note(Topic topic) {
        return notes.getOrDefault(topic, "");
    }

    public Segment withNote(Topic topic, String note) {
        return withNotes(note.isBlank() ? Maps.without(notes, topic) : Maps.with(notes, topic, note.strip()));
    }
}
