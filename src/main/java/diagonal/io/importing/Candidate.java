package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Triangle;
import diagonal.study.Segment;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * A block of a book with what is to become of it.
 *
 * @param exposure its kind if it is an exposure; null for a triangle
 * @param segment the name of the segment that it goes to, new or existing
 * @param triangle the outcome of reading it as a triangle
 * @param values the outcome of reading it as an exposure
 * @param attributes what its rows of a table have in common
 */
@RecordBuilder
public record Candidate(
        Reading reading,
        Exposure.@Nullable Kind exposure,
        String segment,
        boolean selected,
        Result<ReadTriangle> triangle,
        Result<Exposure> values,
        Map<String, String> attributes)
        implements CandidateBuilder.With {
    public static Candidate read(
            Importer importer, Reading reading, Exposure.@Nullable Kind exposure, String segment, boolean selected) {
        Notice other = ImportNotice.NO_AMOUNTS.with();
        Map<String, String> attributes = importer.table(reading)
                .map(table -> table.attributes((Layout.Rows) reading.layout()))
                .orElse(Map.of());
        return exposure == null
                ? new Candidate(
                        reading, null, segment, selected, importer.triangle(reading), Result.failure(other), attributes)
                : new Candidate(
                        reading,
                        exposure,
                        segment,
                        selected,
                        Result.failure(other),
                        importer.exposure(reading),
                        attributes);
    }

    public Candidate reread(Importer importer, Reading changed) {
        return read(importer, changed, exposure, segment, selected);
    }

    /** The measure or the kind of exposure. */
    public Enum<?> role() {
        return exposure != null ? exposure : reading.measure();
    }

    public Optional<Notice> problem() {
        return exposure == null ? triangle.problem() : values.problem();
    }

    /** It reads, or will once a question is answered. */
    public boolean isPromising() {
        return problem()
                .map(problem -> problem.kind() instanceof ImportNotice kind && kind.isQuestion())
                .orElse(true);
    }

    public double total() {
        return exposure == null
                ? triangle.orNaN(ReadTriangle::latestTotal)
                : values.orNaN(all -> Doubles.of(all.values().values()).sum());
    }

    /** Link ratios and percentages have the shape of a triangle too. */
    public boolean looksLikeRatios() {
        boolean named = reading.layout() instanceof Layout.Rows rows
                && (rows.ledger() != null || Vocabulary.measure(rows.amount()).isPresent());
        return !named && triangle.map(Candidate::holdsRatios).orElse(false);
    }

    private static boolean holdsRatios(ReadTriangle read) {
        Triangle amounts = read.triangle();
        double[] sizes = IntStream.range(0, amounts.origins())
                .boxed()
                .flatMapToDouble(i ->
                        IntStream.range(0, amounts.ages()).mapToDouble(j -> Math.abs(amounts.at(i, j, read.basis()))))
                .filter(size -> size > 0)
                .toArray();
        return new Median().evaluate(sizes) < 2 && Arrays.stream(sizes).anyMatch(size -> size != Math.rint(size));
    }

    /** Rather than an exposure. */
    public boolean isTriangle() {
        return exposure == null;
    }

    /** Whether none of its attributes contradicts a selection of rows. */
    public boolean agreesWith(Map<String, String> selection) {
        Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        own.putAll(attributes);
        if (reading.layout() instanceof Layout.Rows rows) {
            own.putAll(rows.filter());
        }
        return selection.entrySet().stream()
                .allMatch(wanted ->
                        own.getOrDefault(wanted.getKey(), wanted.getValue()).equalsIgnoreCase(wanted.getValue()));
    }

    public boolean replacesIn(Segment existing) {
        return exposure == null
                ? existing.triangles().containsKey(reading.measure())
                : existing.exposures().containsKey(exposure);
    }
}
