package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.sheet.Book;
import diagonal.study.CellChange;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Booking;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    public static RollForward of(Valuation valuation, List<Book> books, Stamp stamp, Progress progress) {
        Study study = valuation.study();
        if (study.segments().isEmpty()) {
            return new RollForward(
                    study, List.of(RollNotice.NOTHING_TO_ROLL.with()), List.of(), List.of(), List.of(), List.of());
        }
        Roller roller = new Roller(new Successors(study, books, progress));
        Study rolled = study.withSegments(
                study.segments().stream().map(roller::segment).toList());
        if (rolled.equals(study)) {
            roller.faults.addAll(roller.doubts);
            roller.doubts.clear();
        }
        if (roller.faults.isEmpty()) {
            rolled = roller.withNewSegments(
                    rolled.changingHistory(history -> history.after(new Booking(valuation).close(stamp, progress))));
        }
        return new RollForward(
                rolled,
                List.copyOf(roller.faults),
                List.copyOf(roller.doubts),
                List.copyOf(roller.cells),
                rolled.segments().stream()
                        .skip(study.segments().size())
                        .map(Segment::name)
                        .toList(),
                List.copyOf(roller.notices));
    }

    public List<Notice> differences() {
        return Stream.concat(faults.stream(), doubts.stream()).toList();
    }

    /** @param declined some of the new segments' names */
    public Study without(Collection<String> declined) {
        return rolled.withSegments(rolled.segments().stream()
                .filter(segment -> !declined.contains(segment.name()))
                .toList());
    }

    private static final class Roller {
        private final Successors successors;
        private final List<Notice> faults = new ArrayList<>();
        private final List<Notice> doubts = new ArrayList<>();
        private final List<CellChange> cells = new ArrayList<>();
        private final List<Notice> notices = new ArrayList<>();

        Roller(Successors successors) {
            this.successors = successors;
        }

        private static Notice about(Segment segment, Enum<?> data, Notice notice) {
            return ImportNotice.AT_PLACE.with(segment.name(), ImportNotice.AT_PLACE.with(data, notice));
        }

        /** All of a segment's triangles move, or none. */
        Segment segment(Segment segment) {
            Map<Measure, Dataset> triangles = new HashMap<>();
            segment.triangles().forEach((measure, old) -> {
                Optional<Successors.Match<ReadTriangle>> match = successors.triangle(segment, measure);
                if (match.isPresent()) {
                    triangles.put(measure, continued(segment, measure, old, match.orElseThrow()));
                } else {
                    Optional<Notice> unreadable = successors.unreadable(segment, measure, old);
                    doubts.add(about(segment, measure, unreadable.orElse(RollNotice.NO_SUCCESSOR.with())));
                }
            });
            if (triangles.size() < segment.triangles().size()) {
                return segment;
            } else if (triangles.values().stream()
                            .map(data -> data.current().axes().valuationMonth())
                            .distinct()
                            .count()
                    > 1) {
                faults.add(ImportNotice.AT_PLACE.with(segment.name(), RollNotice.UNEVEN_DIAGONALS.with()));
            }
            Map<Exposure.Kind, ExposureData> exposures = new HashMap<>(segment.exposures());
            exposures.replaceAll((kind, old) -> successors
                    .exposure(segment, kind, old)
                    .map(match -> old.refreshed(ExposureData.of(
                            match.value(), Importer.source(match.block().book(), match.reading()))))
                    .orElseGet(() -> {
                        notices.add(about(segment, kind, RollNotice.EXPOSURE_KEPT.with()));
                        return old;
                    }));
            return segment.with().triangles(triangles).exposures(exposures).build();
        }

        private Dataset continued(Segment segment, Measure measure, Dataset old, Successors.Match<ReadTriangle> match) {
            ReadTriangle read = match.value();
            Book book = match.block().book();
            Continuation.fault(old.imported(), read.triangle())
                    .ifPresent(fault -> faults.add(about(segment, measure, fault)));
            if (!match.repeatsMost() && !measure.isByOpening()) {
                doubts.add(about(
                        segment,
                        measure,
                        RollNotice.MOSTLY_RESTATED.with(
                                Importer.where(book, match.reading()), new Notice.Rate(match.differing()))));
                old.restatedIn(read.triangle()).forEach(cell -> cells.add(CellChange.of(segment, measure, cell)));
            }
            Origin first = read.triangle().axes().origin(0);
            if (first.compareTo(old.imported().axes().origin(0)) < 0) {
                doubts.add(about(
                        segment,
                        measure,
                        RollNotice.OLDER_ORIGINS.with(
                                first, old.imported().axes().origin(0))));
            }
            if (!Successors.isNamed(match.block(), segment, measure, old.source())) {
                notices.add(about(
                        segment, measure, RollNotice.MATCHED_ON_AMOUNTS.with(Importer.where(book, match.reading()))));
            }
            read.notices().forEach(notice -> notices.add(about(segment, measure, notice)));
            return old.refreshed(Dataset.of(
                    read.triangle(),
                    read.basis(),
                    Importer.source(book, match.reading().withBasis(read.basis()))));
        }

        /** A total, or another view of a triangle, would count its reserve twice. */
        private static boolean repeatsKnownData(Candidate found, Study study) {
            Doubles known = Doubles.of(study.segments().stream()
                    .map(segment -> segment.triangles().get(found.reading().measure()))
                    .filter(Objects::nonNull)
                    .map(data -> data.imported().latest().sum())
                    .toList());
            return Vocabulary.namesSummary(found.segment())
                    || known.concat(Doubles.of(known.sum())).stream()
                            .anyMatch(total -> Math.abs(total - found.total()) < 1e-4 * Math.abs(total));
        }

        Study withNewSegments(Study study) {
            Map<List<Object>, List<Successors.Block>> groups = successors.left().stream()
                    .collect(Collectors.groupingBy(
                            block -> List.of(block.importer(), block.found().segment()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            Study grown = study;
            for (List<Successors.Block> group : groups.values()) {
                Book book = group.get(0).book();
                String name = Study.unusedName(
                        group.get(0).found().segment(),
                        grown.segments().stream().map(Segment::name).toList());
                if (successors.isOfKnownSegment(group.get(0))) {
                    group.forEach(block -> notices.add(RollNotice.BLOCK_NOT_TAKEN.with(
                            Importer.where(book, block.found().reading()))));
                    continue;
                }
                if (repeatsKnownData(group.get(0).found(), grown)) {
                    notices.add(RollNotice.REPEATS_KNOWN_DATA.with(
                            Importer.where(book, group.get(0).found().reading())));
                    continue;
                }
                Result<Study> with = ImportPlan.apply(
                        grown,
                        book,
                        group.stream()
                                .map(block -> block.found().withSegment(name))
                                .toList());
                with.problem().ifPresent(notices::add);
                grown = with.orElse(grown);
            }
            return grown;
        }
    }
}
