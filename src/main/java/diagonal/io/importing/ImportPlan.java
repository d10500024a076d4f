package diagonal.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.OriginBasis;
import diagonal.core.triangle.Triangle;
import diagonal.io.FileNames;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.Dataset;
import diagonal.study.Earning;
import diagonal.study.ExposureData;
import diagonal.study.InflationChoices;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes which blocks of a book make which segments, and carries the analyst's final word into a study. */
public final class ImportPlan {
    private static final int READ_TOGETHER = 32;

    private ImportPlan() {}

    /**
     * Best first. Workbooks repeat their data on sheets of calculations, so only the first copy of a triangle is
     * selected, and a sheet that holds a copy from an earlier one has nothing selected.
     */
    public static List<Candidate> propose(Importer importer, Progress progress) {
        List<Reading> readings = importer.find(fraction -> progress.report(fraction / 2));
        List<Candidate> read = new ArrayList<>();
        Map<Object, String> seen = new HashMap<>();
        Set<String> workings = new HashSet<>();
        for (Candidate candidate : readAll(importer, readings, progress)) {
            Reading reading = candidate.reading();
            Candidate answered = withLikelyAnswers(importer, candidate);
            Sheet sheet = importer.book().sheet(reading.sheet()).orElseThrow();
            boolean ours = sheet.codeName().startsWith(Importer.DATA_SHEET);
            String original = answered.triangle()
                    .toOptional()
                    .filter(one -> one.triangle().latest().map(Math::abs).sum() > 0)
                    .map(one -> seen.putIfAbsent(fingerprint(one), reading.sheet()))
                    .orElse(null);
            boolean copy = original != null && !ours && !(reading.layout() instanceof Layout.Rows);
            if (copy && !reading.sheet().equals(original)) {
                workings.add(reading.sheet());
            }

            // A book of a table that cannot be read must stop the import, or it would be missing from the total.
            boolean wanted = importer.table(reading)
                    .map(table -> table.isWanted((Layout.Rows) reading.layout()))
                    .orElse(candidate.isPromising());
            boolean behind = sheet.isHidden()
                    && read.stream()
                            .anyMatch(one -> one.selected()
                                    && one.isTriangle()
                                    && !one.reading().sheet().equals(sheet.name()));
            read.add(candidate.withSelected(wanted && !behind && !copy && (ours || !answered.looksLikeRatios())));
        }
        read.replaceAll(one -> one.withSelected(
                one.selected() && !workings.contains(one.reading().sheet())));
        List<Candidate> settled = Lists.map(
                read,
                one -> isIncurred(importer, one, read)
                        ? one.reread(importer, one.reading().withMeasure(Measure.INCURRED))
                        : one);
        return ranked(withOwners(namedByTitle(oneOfEachRole(settled))));
    }

    /** On every core, since a ledger's hundreds of books each take a pass over their rows. */
    private static List<Candidate> readAll(Importer importer, List<Reading> readings, Progress progress) {
        List<Candidate> all = new ArrayList<>();
        for (int from = 0; from < readings.size(); from += READ_TOGETHER) {
            progress.report(0.5 + 0.5 * from / readings.size());
            List<Reading> some = readings.subList(from, Math.min(readings.size(), from + READ_TOGETHER));
            all.addAll(some.parallelStream()
                    .map(reading -> Candidate.read(
                            importer,
                            reading,
                            importer.exposureKind(reading).orElse(null),
                            bookName(importer, reading),
                            false))
                    .toList());
        }
        return all;
    }

    /** A block of "reported claims" is money unless it is whole numbers beside larger amounts, or its sheet says that it counts. */
    private static boolean isIncurred(Importer importer, Candidate block, List<Candidate> all) {
        Reading reading = block.reading();
        Sheet sheet = importer.book().sheet(reading.sheet()).orElseThrow();
        if (!(reading.layout() instanceof Layout.Block)
                || reading.measure() != Measure.REPORTED_COUNTS
                || !Vocabulary.namesReportedClaims(reading.title().isEmpty() ? sheet.name() : reading.title())
                || sheet.codeName().startsWith(Importer.DATA_SHEET)) {
            return false;
        }
        Predicate<Candidate> larger = other -> other.isTriangle()
                && (other.role() == Measure.INCURRED
                        || (other.role() == Measure.PAID && other.total() > 2 * block.total()));
        boolean counted = importer.names(sheet).stream()
                .anyMatch(name -> !Vocabulary.namesReportedClaims(FileNames.stem(name))
                        && Vocabulary.measureOfName(name).equals(Optional.of(Measure.REPORTED_COUNTS)));
        return !counted
                && (Math.abs(block.total() - Math.rint(block.total())) > 0
                        || all.stream().noneMatch(larger));
    }

    /** Only for judging what a block is: the analyst is still asked. */
    private static Candidate withLikelyAnswers(Importer importer, Candidate candidate) {
        Candidate dated = candidate
                .problem()
                .flatMap(problem -> problem.detail(LocalDate.class))
                .map(date -> candidate.reread(importer, candidate.reading().withValuation(date)))
                .orElse(candidate);
        return dated.problem().isEmpty() || !dated.isPromising()
                ? dated
                : dated.reread(importer, dated.reading().withBasis(Basis.CUMULATIVE));
    }

    /** A second paid triangle on a sheet starts a segment of its own, named by its title if it has one. */
    private static List<Candidate> oneOfEachRole(List<Candidate> candidates) {
        Set<List<Object>> filled = new HashSet<>();
        List<Candidate> named = new ArrayList<>();
        for (Candidate candidate : candidates) {
            String segment = candidate.segment();
            for (int number = 1; candidate.selected() && !filled.add(List.of(segment, candidate.role())); number++) {
                boolean titled = !Vocabulary.namesNoBook(candidate.reading().title());
                segment = number == 1 && titled
                        ? shortened(candidate.reading().title())
                        : candidate.segment() + " " + (titled ? number : number + 1);
            }
            named.add(candidate.withSegment(segment));
        }
        return named;
    }

    /** The latest diagonal, rounded: a copy may be cumulated, turned round or cut short of decimals. */
    private static Object fingerprint(ReadTriangle read) {
        return read.triangle().latest().map(amount -> (float) amount);
    }

    private static String shortened(String title) {
        return title.length() <= 40 ? title : title.substring(0, 40).strip();
    }

    private static String bookName(Importer importer, Reading reading) {
        Book book = importer.book();
        Sheet sheet = book.sheet(reading.sheet()).orElseThrow();
        if (sheet.codeName().startsWith(Importer.DATA_SHEET)) {
            return sheet.text(0, 0);
        } else if (reading.layout() instanceof Layout.Rows rows) {
            String keys = importer.table(reading).orElseThrow().names(rows).stream()
                    .filter(value -> !value.isBlank() && (!Vocabulary.namesNoBook(value) || NumberText.isNumber(value)))
                    .collect(joining(", "));
            if (!keys.isEmpty()) {
                return keys;
            }
        }
        boolean numbered =
                book.sheets().size() > 1 && Vocabulary.fold(sheet.name()).matches("\\d+");
        return Vocabulary.namesNoBook(sheet.name()) && !numbered
                ? FileNames.stem(book.name())
                : sheet.name().strip();
    }

    /** Where the later blocks of a sheet took their titles as names, so does the first. */
    private static List<Candidate> namedByTitle(List<Candidate> candidates) {
        Set<String> titled = candidates.stream()
                .filter(one -> one.selected()
                        && one.segment().equals(shortened(one.reading().title())))
                .map(one -> one.reading().sheet())
                .collect(Collectors.toSet());
        Map<String, Long> members = candidates.stream()
                .filter(Candidate::selected)
                .collect(Collectors.groupingBy(Candidate::segment, Collectors.counting()));
        return Lists.map(candidates, one -> {
            String title = one.reading().title();
            boolean alone = one.selected() && one.isTriangle() && members.getOrDefault(one.segment(), 0L) == 1;
            boolean usable = !Vocabulary.namesNoBook(title) && !members.containsKey(shortened(title));
            return alone && usable && titled.contains(one.reading().sheet()) ? one.withSegment(shortened(title)) : one;
        });
    }

    /** An exposure whose segment has no triangle is not selected; with nothing selected, the first triangle is. */
    private static List<Candidate> withOwners(List<Candidate> candidates) {
        List<Candidate> all = new ArrayList<>(candidates);
        if (all.stream().noneMatch(one -> one.selected() && one.isTriangle())) {
            IntStream.range(0, all.size())
                    .filter(k -> all.get(k).isTriangle())
                    .findFirst()
                    .ifPresent(k -> all.set(k, all.get(k).withSelected(true)));
        }
        Set<String> owners = all.stream()
                .filter(one -> one.selected() && one.isTriangle())
                .map(Candidate::segment)
                .collect(Collectors.toSet());
        all.replaceAll(one ->
                one.isTriangle() || owners.isEmpty() || owners.contains(one.segment()) ? one : one.withSelected(false));
        return all;
    }

    private static List<Candidate> ranked(List<Candidate> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparing((Candidate one) -> !one.selected())
                        .thenComparing(one -> !one.isPromising())
                        .thenComparing(Candidate::looksLikeRatios))
                .toList();
    }

    /** Adds the selected candidates, each to the segment of its name, which is created if need be. All or nothing. */
    public static Result<Study> apply(Study study, Book book, List<Candidate> candidates) {
        Map<String, List<Candidate>> bySegment = new LinkedHashMap<>();
        Set<List<Object>> roles = new HashSet<>();
        for (Candidate candidate : Lists.filter(candidates, Candidate::selected)) {
            String name = candidate.segment().isBlank()
                    ? FileNames.stem(book.name())
                    : candidate.segment().strip();
            if (candidate.problem().isPresent()) {
                Notice problem = candidate.problem().orElseThrow();
                return Importer.located(book, candidate.reading(), Result.failure(problem));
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
        return Result.success(result);
    }

    private static Segment started(String name, Book book, Candidate first) {
        Sheet sheet = book.sheet(first.reading().sheet()).orElseThrow();
        String words = String.join(" ", Importer.words(sheet, first.reading().layout()));
        Map<String, String> attributes = first.attributes().entrySet().stream()
                .filter(entry ->
                        Vocabulary.measure(entry.getValue()).isEmpty() || !Vocabulary.namesNoBook(entry.getValue()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return Segment.of(name, first.reading().measure(), dataset(book, first))
                .withUnit(Lists.first(attributes.keySet(), TableRoles::namesCurrency)
                        .map(heading -> Vocabulary.scaled(requireNonNull(attributes.get(heading)), words))
                        .orElse(Vocabulary.currency(words)))
                .withAttributes(attributes)
                .withEarning(Earning.DEFAULT.withBasis(Vocabulary.originBasis(
                                originHeading(sheet, first.reading().layout()))
                        .or(() -> Vocabulary.originBasis(words))
                        .orElse(OriginBasis.ACCIDENT)))
                .withInflation(InflationChoices.DEFAULT.withPerClaim(Vocabulary.isPerClaim(words)))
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
                            Importer.words(
                                    book.sheet(candidate.reading().sheet()).orElseThrow(),
                                    candidate.reading().layout()));
                    result = result.withEarning(Vocabulary.premiumBasis(heading)
                            .map(result.earning()::withPremiumIs)
                            .orElse(result.earning()));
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
    private static String originHeading(Sheet sheet, Layout layout) {
        if (layout instanceof Layout.Rows rows) {
            return rows.origin();
        }
        CellRange range = layout.range();
        return Stream.of(1, 2)
                .flatMap(up -> Stream.of(1, 2).map(left -> sheet.text(range.top() - up, range.left() - left)))
                .collect(joining(" "));
    }
}
