package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.vocabulary.Currencies;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Sheet;
import diagonal.study.Segment;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.List;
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
 * @param unit the currency and the scale that the file gives it, or nothing
 * @param assumed what was assumed in proposing it, beside what was assumed in reading its triangle
 */
@RecordBuilder
public record Candidate(
        Reading reading,
        Exposure.@Nullable Kind exposure,
        String segment,
        boolean selected,
        Result<ReadTriangle> triangle,
        Result<Exposure> values,
        Map<String, String> attributes,
        String unit,
        List<Assumption> assumed)
        implements CandidateBuilder.With {
    public static Candidate read(
            Importer importer, Reading reading, Exposure.@Nullable Kind exposure, String segment, boolean selected) {
        Notice other = ImportNotice.NO_AMOUNTS.with();
        Optional<TableImporter> table = importer.table(reading);
        Result<Exposure> values = exposure == null ? Result.failure(other) : importer.exposure(reading);
        return new Candidate(
                reading,
                exposure,
                segment,
                selected,
                exposure == null ? importer.triangle(reading) : Result.failure(other),
                values,
                table.map(own -> own.attributes().of((Layout.Rows) reading.layout()))
                        .orElse(Map.of()),
                importer.book()
                        .sheet(reading.sheet())
                        .map(sheet -> unit(sheet, reading.layout(), table))
                        .orElse(""),
                table.filter(own -> values.succeeded())
                        .map(own -> own.exposureAssumptions((Layout.Rows) reading.layout(), reading))
                        .orElse(List.of()));
    }

    private static String unit(Sheet sheet, Layout layout, Optional<TableImporter> table) {
        return table.map(own -> own.attributes().unit((Layout.Rows) layout))
                .orElseGet(() -> Currencies.inTitle(String.join(" ", Captions.of(sheet, layout))));
    }

    public Candidate reread(Importer importer, Reading changed) {
        Candidate again = read(importer, changed, exposure, segment, selected);
        // Once the analyst has chosen a block's measure, the proposal for it is no longer assumed.
        boolean stillAssumed = changed.measure() == reading.measure() && !(changed.layout() instanceof Layout.Rows);
        return stillAssumed ? again.withAssumed(assumed) : again;
    }

    /** Every assumption that its figures rest on, or that leaves it out. */
    public List<Assumption> assumptions() {
        return Lists.concat(assumed, triangle.map(ReadTriangle::assumptions).orElse(List.of()));
    }

    public boolean isLeftOutByAssumption() {
        return !selected
                && assumed.stream()
                        .anyMatch(one -> one.leavesOut() && one.question() == Assumption.Question.BLOCK_ROLE);
    }

    Candidate assuming(String title, ColumnRole taken, ColumnRole rival) {
        Assumption assumption = Assumption.of(Assumption.Question.BLOCK_ROLE, reading.address(), taken, rival);
        return withAssumed(Lists.append(assumed, title.isEmpty() ? assumption : assumption.about(List.of(title))));
    }

    /** The volume-weighted chain ladder with no tail, by which the analyst can judge a reading at a glance. */
    public Result<Double> chainLadderReserve() {
        return triangle.flatMap(read -> read.basis() == Basis.BALANCE
                        ? Result.<ReadTriangle>failure(ImportNotice.BALANCES_NOT_PROJECTED.with())
                        : triangle)
                .flatMap(read -> Development.of(ShortDiagonals.settled(read.triangle()), DevelopmentChoices.DEFAULT))
                .map(development -> development.reserves().sum());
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
                && (rows.ledger() != null
                        || Vocabulary.read(rows.amount()).measure().isPresent());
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
