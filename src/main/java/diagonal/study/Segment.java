package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Maps;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.source.Source;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One book of business: its data and every judgement on it.
 *
 * @param id stays the same through renaming and undo
 * @param unit the currency or unit of the amounts, as free text
 * @param attributes such as the entity and the line, by the headings of the table that it was split from
 * @param scenario the name of the study's scenario under which this segment is reserved
 */
@RecordBuilder
public record Segment(
        int id,
        String name,
        String unit,
        Map<String, String> attributes,
        Map<Measure, Dataset> triangles,
        Map<Exposure.Kind, ExposureData> exposures,
        Preparation preparation,
        Map<Measure, DevelopmentChoices> development,
        UltimateChoices ultimates,
        OpeningChoices opening,
        InflationChoices inflation,
        String scenario,
        RiskChoices risk,
        AdjustmentChoices adjustment,
        Map<Topic, String> notes)
        implements SegmentBuilder.With {
    /** What a warning leads to, and what can carry a note beside exclusions, edits and typed ultimates. */
    public enum Topic {
        @Code("data")
        DATA,
        @Code("factors")
        FACTORS,
        @Code("ultimates")
        ULTIMATES,
        @Code("inflation")
        INFLATION,
        @Code("risk")
        RISK,
        @Code("ifrs17")
        IFRS17,
        @Code("treaties")
        TREATIES,
        @Code("claims")
        CLAIMS,
        @Code("construction")
        CONSTRUCTION,
        @Code("diagnostics")
        DIAGNOSTICS,
        @Code("close")
        CLOSE
    }

    public Segment {
        name = name.strip();
        attributes = Maps.sorted(attributes);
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
                Map.of(),
                Map.of(measure, data),
                Map.of(),
                Preparation.NONE,
                Map.of(),
                UltimateChoices.DEFAULT,
                OpeningChoices.NONE,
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

    public SegmentKind kind() {
        return triangles.containsKey(Measure.BY_OPENING) ? SegmentKind.BUILDING_COVER : SegmentKind.ORDINARY;
    }

    /** Of paid, incurred and case reserves, any two give the third. */
    public Optional<Triangle> triangle(Measure measure) {
        return stored(measure).or(() -> switch (measure) {
            case INCURRED -> derived(Measure.PAID, Measure.CASE_RESERVES, Double::sum);
            case PAID -> derived(Measure.INCURRED, Measure.CASE_RESERVES, (incurred, reserves) -> incurred - reserves);
            case CASE_RESERVES -> derived(Measure.INCURRED, Measure.PAID, (incurred, paid) -> incurred - paid);
            default -> Optional.empty();
        });
    }

    private Optional<Triangle> stored(Measure measure) {
        return Optional.ofNullable(triangles.get(measure)).map(Dataset::current);
    }

    private Optional<Triangle> derived(Measure first, Measure second, DoubleBinaryOperator operator) {
        return stored(first).flatMap(one -> stored(second).flatMap(other -> one.combine(other, operator)));
    }

    /** The triangle that gives the origins and the amount from which reserves are counted: paid, or else incurred. */
    public Measure main() {
        return triangle(Measure.PAID).isPresent() ? Measure.PAID : Measure.INCURRED;
    }

    /** The measures that have link ratios, in their usual order. */
    public List<Measure> developable() {
        return Stream.of(Measure.PAID, Measure.INCURRED, Measure.REPORTED_COUNTS, Measure.BY_OPENING)
                .filter(measure -> triangle(measure).isPresent())
                .toList();
    }

    /** The triangle whose chain ladder is selected until the analyst says otherwise. */
    public Measure reservedOn() {
        return switch (kind()) {
            case ORDINARY -> main();
            case BUILDING_COVER -> triangle(Measure.INCURRED).isPresent() ? Measure.INCURRED : main();
        };
    }

    /** Of the first triangle, which the others must share. */
    public int valuationMonth() {
        return triangles.values().iterator().next().current().axes().valuationMonth();
    }

    /** Whether its risk adjustment may read a sample, and so the runs and the seed. */
    public boolean simulatesAdjustment() {
        return adjustment.route().isSimulated()
                || (risk.randomInflation() && !adjustment.route().isRegulatory());
    }

    /** The blocks from which its data was read. */
    public List<Source> sources() {
        return Stream.concat(
                        triangles.values().stream().map(Dataset::source),
                        exposures.values().stream().map(ExposureData::source))
                .filter(Objects::nonNull)
                .toList();
    }
}
