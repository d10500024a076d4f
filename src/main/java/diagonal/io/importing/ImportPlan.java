package diagonal.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.OriginBasis;
import diagonal.core.triangle.Triangle;
import diagonal.io.FileNames;
import diagonal.io.importing.assembly.NilOrigins;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.Dataset;
import diagonal.study.Earning;
import diagonal.study.ExposureData;
import diagonal.study.InflationChoices;
import diagonal.study.LinkNotice;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Assumption;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries the blocks that the analyst has agreed to into a study, with whatever was assumed in reading them. */
public final class ImportPlan {

    private ImportPlan() {}

    /** Adds the selected candidates, each to the segment of its name, which is created if need be. All or nothing. */
    public static Result<Study> apply(Study study, Book book, List<Candidate> candidates) {
        Map<String, List<Candidate>> bySegment = new LinkedHashMap<>();
        Set<List<Object>> roles = new HashSet<>();
        for (Candidate candidate : Lists.filter(candidates, Candidate::selected)) {
            String name = segmentName(book, candidate);
            if (candidate.problem().isPresent()) {
                Notice problem = candidate.problem().orElseThrow();
                return Places.located(book, candidate.reading(), Result.failure(problem));
            } else if (!roles.add(List.of(name, candidate.role()))) {
                return Result.failure(ImportNotice.ASSIGNED_TWICE.with(name, candidate.role()));
            }
            bySegment.computeIfAbsent(name, key -> new ArrayList<>()).add(candidate);
        }
        if (bySegment.isEmpty()) {
            return Result.failure(ImportNotice.NO_TRIANGLE.with(book.name()));
        }
        long total = Stream.concat(study.segmentNames().stream(), bySegment.keySet().stream())
                .distinct()
                .count();
        if (total > Study.MOST_SEGMENTS) {
            return Result.failure(ImportNotice.TOO_MANY_BOOKS.with(book.name(), (int) total, Study.MOST_SEGMENTS));
        }
        Study result = study;
        for (Map.Entry<String, List<Candidate>> group : bySegment.entrySet()) {
            Optional<Segment> existing = result.segmentNamed(group.getKey());
            if (existing.filter(segment -> segment.derivation().isDerived()).isPresent()) {
                return Result.failure(LinkNotice.DATA_IS_DERIVED.with(group.getKey()));
            }
            Optional<Segment> start = existing.or(() -> Lists.first(group.getValue(), Candidate::isTriangle)
                    .map(first -> started(group.getKey(), book, first)));
            if (start.isEmpty()) {
                return Result.failure(ImportNotice.NEEDS_AMOUNTS.with(group.getKey()));
            }
            Segment filled = filled(start.orElseThrow(), book, group.getValue());
            result = existing.isPresent() ? result.replacing(filled) : result.adding(filled);
        }
        return Result.success(withAssumptions(study, result, book, candidates));
    }

    private static String segmentName(Book book, Candidate candidate) {
        return candidate.segment().isBlank()
                ? FileNames.stem(book.name())
                : candidate.segment().strip();
    }

    /** What an import of these blocks would assume. That something was left out is no longer assumed once the analyst has ticked it. */
    public static List<Assumption> assumptions(List<Candidate> candidates) {
        Set<String> taken = new HashSet<>();
        for (Candidate candidate : Lists.filter(candidates, Candidate::selected)) {
            taken.add(candidate.reading().address());
            if (candidate.reading().layout() instanceof Layout.Rows rows) {
                taken.add(rows.amount());
                rows.filter().forEach((heading, value) -> taken.add(heading + '\n' + value));
            }
        }
        Predicate<Assumption> overtaken = one -> one.leavesOut()
                && (taken.contains(one.subject())
                        || one.values().stream().anyMatch(value -> taken.contains(one.subject() + '\n' + value)));
        return candidates.stream()
                .flatMap(candidate -> candidate.selected()
                        ? candidate.assumptions().stream()
                        : candidate.isLeftOutByAssumption() ? candidate.assumed().stream() : Stream.empty())
                .distinct()
                .filter(overtaken.negate())
                .toList();
    }

    /** Each assumption goes with the segments that it shaped. Importing a file again settles what was assumed of it before. */
    private static Study withAssumptions(Study before, Study after, Book book, List<Candidate> candidates) {
        Map<String, Integer> ids =
                after.segments().stream().collect(Collectors.toMap(Segment::name, Segment::id, (one, other) -> one));
        Set<Integer> imported = new HashSet<>();
        Map<Assumption, Set<Integer>> shaped = new HashMap<>();
        for (Candidate candidate : Lists.filter(candidates, Candidate::selected)) {
            int id = requireNonNull(ids.get(segmentName(book, candidate)));
            imported.add(id);
            candidate
                    .assumptions()
                    .forEach(one -> shaped.computeIfAbsent(one, first -> new HashSet<>())
                            .add(id));
        }
        Predicate<Integer> replaced = id -> before.segment(id)
                .filter(old -> candidates.stream()
                        .anyMatch(one ->
                                one.selected() && segmentName(book, one).equals(old.name()) && one.replacesIn(old)))
                .isPresent();
        List<AssumedReading> kept = Lists.map(
                before.assumedReadings(), old -> old.file().equals(book.name()) ? old.keeping(replaced.negate()) : old);
        List<AssumedReading> fresh = Lists.map(
                assumptions(candidates),
                one -> new AssumedReading(book.name(), one, shaped.getOrDefault(one, imported)));
        return after.withAssumedReadings(Lists.concat(kept, fresh));
    }

    private static Segment started(String name, Book book, Candidate first) {
        Reading reading = first.reading();
        Sheet sheet = book.sheet(reading.sheet()).orElseThrow();
        List<Phrase> words = Lists.map(Captions.of(sheet, reading.layout()), Vocabulary::read);
        OriginBasis origins = Stream.concat(
                        originHeadings(sheet, reading.layout()).map(Vocabulary::read), words.stream())
                .flatMap(phrase -> phrase.originBasis().stream())
                .findFirst()
                .orElse(OriginBasis.ACCIDENT);
        return Segment.of(name, reading.measure(), dataset(book, first))
                .withUnit(first.unit())
                .withAttributes(first.attributes())
                .withPreparation(Preparation.NONE.withYearStart(requireNonNullElse(reading.yearStart(), 1)))
                .withEarning(Earning.DEFAULT.withBasis(origins))
                .withInflation(InflationChoices.DEFAULT.withPerClaim(
                        words.stream().anyMatch(phrase -> phrase.has(Term.PER_CLAIM))))
                .adoptingUnit();
    }

    private static Segment filled(Segment segment, Book book, List<Candidate> candidates) {
        Segment result = segment;
        for (Candidate candidate : candidates) {
            Exposure.Kind kind = candidate.exposure();
            if (kind == null) {
                result = result.withTriangle(candidate.reading().measure(), dataset(book, candidate));
            } else {
                Source source = Importer.source(book, candidate.reading());
                result = result.withExposure(
                        kind, ExposureData.of(candidate.values().orElseThrow(), source));
                if (kind == Exposure.Kind.PREMIUM) {
                    String heading = String.join(
                            " ",
                            Captions.of(
                                    book.sheet(candidate.reading().sheet()).orElseThrow(),
                                    candidate.reading().layout()));
                    if (Vocabulary.says(heading, Term.FULL_YEAR, Term.WRITTEN)) {
                        result = result.withEarning(result.earning()
                                .withPremiumIs(
                                        Vocabulary.says(heading, Term.FULL_YEAR)
                                                ? Earning.PremiumBasis.WHOLE
                                                : Earning.PremiumBasis.WRITTEN));
                    }
                }
            }
        }
        Triangle first = result.anyData().current();
        return NilOrigins.completed(result.withPreparation(result.preparation().fitting(first)));
    }

    /** The kind is written into the source, so that a refresh never guesses it again. */
    private static Dataset dataset(Book book, Candidate candidate) {
        ReadTriangle read = candidate.triangle().orElseThrow();
        Source source = Importer.source(book, candidate.reading().withBasis(read.written()));
        return Dataset.of(read.triangle(), read.basis(), source);
    }

    /** Of a table's column of origins, or in the corner of a block. */
    private static Stream<String> originHeadings(Sheet sheet, Layout layout) {
        if (layout instanceof Layout.Rows rows) {
            return Stream.of(rows.origin());
        }
        CellRange range = layout.range();
        return Stream.of(1, 2)
                .flatMap(up -> Stream.of(1, 2).map(left -> sheet.text(range.top() - up, range.left() - left)));
    }
}
