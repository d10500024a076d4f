package diagonal.io.rolling;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.ReadFiles;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.assembly.NilOrigins;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.AmountScale;
import diagonal.study.CellChange;
import diagonal.study.Close;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.history.Stamp;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.PassedTime;
import diagonal.valuation.close.Signing;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A study pointed at the next close's workbooks. Judgements are tied to origins and ages, so they carry over as they are.
 *
 * @param rolled the study on the new data, with the old one as its last close; it is no use unless {@link #faults} is empty
 * @param faults differences that rule the workbooks out
 * @param doubts differences that do so unless the analyst accepts them: a history restated throughout, a segment left behind
 * @param cells the changed cells of the triangles that are in doubt
 * @param added the names of the new segments
 * @param notices what was assumed or passed over in reading
 */
public record RollForward(
        Study rolled,
        List<Notice> faults,
        List<Notice> doubts,
        List<CellChange> cells,
        List<String> added,
        List<Notice> notices) {
    /** Tables are read as the study's own were, and linked files are looked for beside the study too. */
    public static RollForward of(
            Valuation valuation, List<Book> books, Optional<Path> studyFile, Stamp stamp, Progress progress) {
        return at(Optional.empty(), valuation, books, studyFile, stamp, progress);
    }

    /** @param date of the new close, where the workbooks cannot tell it: their last diagonal may then be short */
    public static RollForward at(
            Optional<LocalDate> date,
            Valuation valuation,
            List<Book> books,
            Optional<Path> studyFile,
            Stamp stamp,
            Progress progress) {

        return through(
                valuation,
                Lists.map(
                        books,
                        book -> new Importer(
                                book,
                                RememberedAnswers.forSuccessor(valuation.study(), book),
                                reading -> date.map(day ->
                                                reading.withValuation(day).withShortDiagonal(true))
                                        .orElse(reading))),
                studyFile,
                stamp,
                progress);
    }

    public static RollForward through(
            Valuation valuation, List<Importer> importers, Optional<Path> studyFile, Stamp stamp, Progress progress) {
        Study study = valuation.study();
        if (study.segments().isEmpty()) {
            return new RollForward(
                    study, List.of(RollNotice.NOTHING_TO_ROLL.with()), List.of(), List.of(), List.of(), List.of());
        }
        Roller roller = new Roller(new BlockMatcher(study, importers, progress), study.valuationMonth());
        Study rolled = study.withSegments(Lists.map(study.segments(), roller::segment));
        if (rolled.equals(study)) {
            roller.faults.addAll(roller.doubts);
            roller.doubts.clear();
        }
        if (roller.faults.isEmpty()) {
            roller.notices.addAll(Lists.map(roller.assumed, AssumedReading::notice));
            // What was assumed of the last close's date ends with that close.
            rolled = rolled.withAssumedReadings(Lists.concat(
                    Lists.filter(
                            study.assumedReadings(),
                            old -> !old.assumption().question().isOfValuationDate()),
                    roller.assumed));
            LinkedFiles linked = LinkedFiles.reread(
                    rolled,
                    Lists.map(importers, Importer::book),
                    file -> Books.open(ReadFiles.locate(file, studyFile), "", progress));
            roller.notices.addAll(Lists.concat(linked.changed(), linked.problems()));
            Close close = new Signing(valuation).close(stamp, progress);
            rolled = roller.withNewSegments(
                    PassedTime.applied(valuation, linked.study()).changingHistory(history -> history.after(close)),
                    linked.used());
        }
        List<String> names = rolled.segmentNames();
        return new RollForward(
                rolled,
                List.copyOf(roller.faults),
                List.copyOf(roller.doubts),
                List.copyOf(roller.cells),
                names.subList(study.segments().size(), names.size()),
                List.copyOf(roller.notices));
    }

    public List<Notice> differences() {
        return Lists.concat(faults, doubts);
    }

    public RollForward holding(UltimateChoices.Hold hold) {
        return new RollForward(
                rolled.withSegments(Lists.map(
                        rolled.segments(),
                        segment -> added.contains(segment.name())
                                ? segment
                                : segment.withUltimates(segment.ultimates().withHold(hold)))),
                faults,
                doubts,
                cells,
                added,
                notices);
    }

    /** @param declined some of the new segments' names */
    public Study without(Collection<String> declined) {
        Study kept = rolled;
        for (Segment segment : Lists.filter(rolled.segments(), one -> declined.contains(one.name()))) {
            kept = kept.removing(segment.id());
        }
        return kept;
    }

    private static final class Roller {
        private static final Set<NoticeKind> OF_WHOLE_LEDGER =
                Set.of(ImportNotice.LEDGER_ENDS_EARLY, ImportNotice.RECOVERIES_DEDUCTED);

        private final BlockMatcher matcher;
        private final int closeMonth;
        private final List<Notice> faults = new ArrayList<>();
        private final Set<Notice> doubts = new LinkedHashSet<>();
        private final List<CellChange> cells = new ArrayList<>();
        private final Set<Notice> notices = new LinkedHashSet<>();
        private final List<AssumedReading> assumed = new ArrayList<>();

        Roller(BlockMatcher matcher, int closeMonth) {
            this.closeMonth = closeMonth;
            this.matcher = matcher;
        }

        private static Notice about(Segment segment, Enum<?> data, Notice notice) {
            return ImportNotice.AT_PLACE.with(segment.name(), ImportNotice.AT_PLACE.with(data, notice));
        }

        /** All of a segment's triangles move, or none. A derived one follows its sources. */
        Segment segment(Segment segment) {
            if (segment.derivation().isDerived()) {
                return segment;
            }
            Map<Measure, Dataset> triangles = new HashMap<>();
            segment.triangles().forEach((measure, old) -> {
                Optional<BlockMatcher.Match<ReadTriangle>> match = matcher.triangle(segment, measure);
                if (match.isPresent()) {
                    triangles.put(measure, continued(segment, measure, old, match.orElseThrow()));
                } else {
                    Optional<Notice> unreadable = matcher.unreadable(segment, measure, old);
                    doubts.add(about(segment, measure, unreadable.orElse(RollNotice.NO_SUCCESSOR.with())));
                }
            });
            if (triangles.size() < segment.triangles().size()) {
                return segment;
            }
            List<Integer> months =
                    Lists.map(triangles.values(), data -> data.current().axes().valuationMonth());
            if (Set.copyOf(months).size() > 1) {
                faults.add(ImportNotice.AT_PLACE.with(segment.name(), RollNotice.UNEVEN_DIAGONALS.with()));
            }
            Map<Exposure.Kind, ExposureData> exposures = new HashMap<>(segment.exposures());
            exposures.replaceAll((kind, old) -> continued(segment, kind, old));
            return NilOrigins.completed(
                    segment.with().triangles(triangles).exposures(exposures).build());
        }

        private ExposureData continued(Segment segment, Exposure.Kind kind, ExposureData old) {
            Optional<BlockMatcher.Match<Exposure>> found = matcher.exposure(segment, kind, old);
            if (found.isEmpty()) {
                notices.add(about(segment, kind, RollNotice.EXPOSURE_KEPT.with()));
                return old;
            }
            BlockMatcher.Match<Exposure> match = found.orElseThrow();
            Source source = Importer.source(match.block().book(), match.reading());
            return old.refreshed(ExposureData.of(match.value(), source));
        }

        private Dataset continued(
                Segment segment, Measure measure, Dataset old, BlockMatcher.Match<ReadTriangle> match) {
            ReadTriangle read = match.value();
            Book book = match.block().book();
            // A segment that was left behind may catch up, or it would bar every later close.
            boolean behind = segment.valuationMonth() < closeMonth;
            ShapeCheck.fault(old.imported(), read.triangle())
                    .ifPresent(fault -> (behind && fault.kind() == RollNotice.CLOSE_SKIPPED ? doubts : faults)
                            .add(about(segment, measure, fault)));
            if (!match.repeatsMost() && !measure.isByOpening()) {
                Notice restated = RollNotice.MOSTLY_RESTATED.with(
                        Places.where(book, match.reading()), new Notice.Rate(match.differing()));
                doubts.add(about(segment, measure, restated));
                old.restatedIn(read.triangle()).forEach(cell -> cells.add(CellChange.of(segment, measure, cell)));
            }
            Origin first = read.triangle().axes().origin(0);
            Origin oldFirst = old.imported().axes().origin(0);
            if (first.compareTo(oldFirst) < 0) {
                doubts.add(about(segment, measure, RollNotice.OLDER_ORIGINS.with(first, oldFirst)));
            }
            if (!BlockMatcher.isNamed(match.block(), segment, measure, old.source())) {
                notices.add(about(
                        segment, measure, RollNotice.MATCHED_ON_AMOUNTS.with(Places.where(book, match.reading()))));
            }
            assumed.addAll(NewAssumptions.of(read, old, book.name(), segment));
            for (Notice notice : read.remarks()) {
                Collection<Notice> list = notice.kind() == ImportNotice.LEDGER_ENDS_EARLY ? doubts : notices;
                list.add(
                        OF_WHOLE_LEDGER.contains(notice.kind())
                                ? ImportNotice.AT_PLACE.with(book.name(), notice)
                                : about(segment, measure, notice));
            }
            Source source = Importer.source(book, match.reading().withBasis(read.written()));
            return old.refreshed(Dataset.of(read.triangle(), read.basis(), source));
        }

        /** A total, or another view of a triangle, would count its reserve twice. */
        private static boolean repeatsKnownData(Candidate found, Study study) {
            Phrase name = Vocabulary.read(found.segment());
            return (name.has(Term.TOTAL) && name.bookName().isEmpty())
                    || isSumOfKnownData(found, study)
                    || latestTotals(found, study).stream().anyMatch(total -> comesTo(found, total));
        }

        private static boolean isSumOfKnownData(Candidate found, Study study) {
            return comesTo(found, latestTotals(found, study).sum());
        }

        private static boolean comesTo(Candidate found, double total) {
            return Math.abs(total - found.total()) < 1e-4 * Math.abs(total);
        }

        /** The latest diagonal of each segment's triangle of the same measure. */
        private static Doubles latestTotals(Candidate found, Study study) {
            return Doubles.of(study.segments().stream()
                    .map(segment -> segment.triangles().get(found.reading().measure()))
                    .filter(Objects::nonNull)
                    .map(data -> data.imported().latest().sum())
                    .toList());
        }

        /** How a known segment reads the column of a table in which a block lies. */
        private static Optional<Reading> sameColumn(Segment known, BlockMatcher.Block block) {
            Source own = Importer.source(block.book(), block.reading());
            return known.sources().stream()
                    .filter(source -> own != null && source.file().equals(own.file()))
                    .map(Source::reading)
                    .filter(reading -> reading.address().equals(block.reading().address())
                            && reading.measure() == block.reading().measure()
                            && reading.layout() instanceof Layout.Rows rows
                            && block.reading().layout() instanceof Layout.Rows fresh
                            && rows.amount().equals(fresh.amount()))
                    .findFirst();
        }

        private static Candidate readLike(Reading model, BlockMatcher.Block block) {
            return block.found()
                    .reread(
                            block.importer(),
                            model.withTitle(block.reading().title())
                                    .withLayout(block.reading().layout()));
        }

        /** A table's books share their periods and their scale. A block on its own may not, which is said. */
        private Segment settledIn(Segment added, Optional<Segment> neighbour, Study study) {
            if (neighbour.isEmpty()
                    && study.segments().stream()
                            .noneMatch(known ->
                                    known.money().scale() == added.money().scale())) {
                notices.add(RollNotice.NEW_IN_OTHER_SCALE.with(
                        added.name(), added.money().scale()));
            }
            return neighbour
                    .map(known -> added.withPreparation(known.preparation().withClosingChange(null))
                            .withMoney(
                                    added.money().scale() == AmountScale.UNITS
                                            ? added.money()
                                                    .withScale(known.money().scale())
                                            : added.money()))
                    .orElse(added);
        }

        /** @param linked books that hold a series, a curve or a listing, which is no new segment */
        Study withNewSegments(Study study, List<Book> linked) {
            Map<List<Object>, List<BlockMatcher.Block>> groups = matcher.left().stream()
                    .filter(block -> !linked.contains(block.book()))
                    .collect(Collectors.groupingBy(
                            block -> List.of(block.importer(), block.found().segment()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            Lists.filter(
                            matcher.passedOver(),
                            block -> study.segments().size() > 1 && isSumOfKnownData(block.found(), study))
                    .forEach(block -> notices.add(
                            RollNotice.REPEATS_KNOWN_DATA.with(Places.where(block.book(), block.reading()))));
            Study grown = study;
            for (List<BlockMatcher.Block> group : groups.values()) {
                Book book = group.get(0).book();
                Candidate first = group.get(0).found();
                if (matcher.isOfKnownSegment(group.get(0))) {
                    group.forEach(
                            block -> notices.add(RollNotice.BLOCK_NOT_TAKEN.with(Places.where(book, block.reading()))));
                } else if (repeatsKnownData(first, grown)) {
                    notices.add(RollNotice.REPEATS_KNOWN_DATA.with(Places.where(book, first.reading())));
                } else {
                    String name = Study.unusedName(first.segment(), grown.segmentNames());
                    Optional<Segment> neighbour = Lists.first(
                            study.segments(),
                            known -> group.stream()
                                    .anyMatch(block -> sameColumn(known, block).isPresent()));
                    List<Candidate> named = Lists.map(
                            group,
                            block -> neighbour
                                    .flatMap(known -> sameColumn(known, block))
                                    .map(model -> readLike(model, block))
                                    .orElse(block.found())
                                    .withSegment(name));
                    Result<Study> with = ImportPlan.apply(grown, book, named)
                            .map(added -> added.replacing(
                                    settledIn(added.segmentNamed(name).orElseThrow(), neighbour, study)));
                    with.problem().ifPresent(notices::add);
                    grown = with.orElse(grown);
                }
            }
            return grown;
        }
    }
}
