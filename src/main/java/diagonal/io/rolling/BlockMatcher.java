package diagonal.io.rolling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.assembly.NilOrigins;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in the next close's workbooks, the block that continues each triangle and exposure of a study. Names only
 * narrow the search: the amounts decide, since titles and sheets get renamed and copied.
 */
final class BlockMatcher {
    /** Cells this close are the same amount, rounded otherwise. */
    private static final double SAME = 0.005;

    /** A block that a book offers. */
    record Block(Importer importer, Candidate found) {
        Book book() {
            return importer.book();
        }

        Reading reading() {
            return found.reading();
        }
    }

    /**
     * @param distance the mean relative gap to the old amounts, from 0 to 1
     * @param differing the share of the old amounts that it does not repeat
     */
    record Match<T>(Block block, Reading reading, T value, double distance, double differing) {
        boolean repeatsMost() {
            return differing <= 0.5;
        }

        /** Whether its amounts alone identify it, which those of a triangle of nothing never do. */
        boolean isRecognised() {
            return repeatsMost() && distance < 1;
        }
    }

    private record Claim(Segment segment, Measure measure, Dataset old, Match<ReadTriangle> match) {
        boolean isFaulty() {
            return ShapeCheck.fault(old.imported(), match.value().triangle()).isPresent();
        }

        boolean isDatedTooLate() {
            return match.value().notices().stream().anyMatch(notice -> notice.kind() == ImportNotice.LEDGER_ENDS_EARLY);
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final Map<List<Object>, Result<ReadTriangle>> read = new HashMap<>();
    private final Map<List<Object>, Candidate> redated = new HashMap<>();
    private final Map<List<Object>, Match<ReadTriangle>> triangles = new HashMap<>();
    private final Set<Block> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    BlockMatcher(Study study, List<Importer> importers, Progress progress) {
        for (Importer importer : importers) {
            Proposal.of(importer, fraction -> progress.report(fraction / 2))
                    .forEach(found -> blocks.add(new Block(importer, found)));
        }
        List<Claim> claims = new ArrayList<>();
        for (int k = 0; k < study.segments().size(); k++) {
            progress.report(0.5 + 0.5 * k / study.segments().size());
            Segment segment = study.segments().get(k);
            if (!segment.derivation().isDerived()) {
                segment.triangles().forEach((measure, old) -> {
                    matches(segment, measure, old)
                            .forEach(match -> claims.add(new Claim(segment, measure, old, match)));
                });
            }
        }
        assign(claims);
    }

    /** Closest first, and a block to one triangle only: on a short-tailed line, paid would pass for a missing incurred. */
    private void assign(List<Claim> claims) {
        IdentityHashMap<Block, Triangle> owners = new IdentityHashMap<>();
        claims.sort(Comparator.comparing((Claim claim) -> !claim.match().repeatsMost())
                .thenComparing(Claim::isFaulty)
                .thenComparing(Claim::isDatedTooLate)
                .thenComparingDouble(claim -> claim.match().distance()));
        for (Claim claim : claims) {
            Triangle old = claim.old().imported();
            if (owners.getOrDefault(claim.match().block(), old).equals(old)
                    && triangles.putIfAbsent(List.of(claim.segment().id(), claim.measure()), claim.match()) == null) {
                owners.put(claim.match().block(), old);
            }
        }
        taken.addAll(owners.keySet());
    }

    Optional<Match<ReadTriangle>> triangle(Segment segment, Measure measure) {
        return Optional.ofNullable(triangles.get(List.of(segment.id(), measure)));
    }

    /** Why the block that has the triangle's name cannot be read, if that is why it has no successor. */
    Optional<Notice> unreadable(Segment segment, Measure measure, Dataset old) {
        return blocks.stream()
                .filter(block -> !taken.contains(block) && block.found().isTriangle())
                .filter(block -> isNamed(block, segment, measure, old.source()))
                .flatMap(block -> problem(block, readings(block, measure, old).get(0)).stream())
                .findFirst();
    }

    private Optional<Notice> problem(Block block, Reading reading) {
        return Places.located(block.book(), block.reading(), read(block, reading))
                .problem();
    }

    static boolean isNamed(Block block, Segment segment, Enum<?> role, @Nullable Source source) {
        Reading reading = block.reading();
        if (block.found().segment().equals(segment.name()) && block.found().role() == role) {
            return true;
        } else if (source == null
                || !(block.book().sheets().size() == 1
                        || reading.sheet().equals(source.reading().sheet()))) {
            return false;
        }
        Reading old = source.reading();
        return Spelling.undated(reading.title()).equals(Spelling.undated(old.title()))
                || (old.rangeChosen()
                        && reading.layout().range().overlaps(old.layout().range()));
    }

    private List<Match<ReadTriangle>> matches(Segment segment, Measure measure, Dataset old) {
        Map<Boolean, List<Block>> named = blocks.stream()
                .filter(block -> block.found().isTriangle())
                .collect(Collectors.partitioningBy(block -> isNamed(block, segment, measure, old.source())));
        List<Match<ReadTriangle>> matches = new ArrayList<>(matches(requireNonNull(named.get(true)), measure, old));
        if (matches.stream().noneMatch(Match::repeatsMost)) {
            List<Block> others = Lists.filter(
                    requireNonNull(named.get(false)),
                    block -> Vocabulary.read(block.reading().title()).measure().orElse(measure) == measure);
            matches(others, measure, old).stream().filter(Match::isRecognised).forEach(matches::add);
        }
        return matches;
    }

    private List<Match<ReadTriangle>> matches(List<Block> among, Measure measure, Dataset old) {
        List<Match<ReadTriangle>> matches = new ArrayList<>();
        for (Block block : among) {
            for (Reading reading : readings(block, measure, old)) {
                read(block, reading)
                        .map(fresh -> NilOrigins.like(fresh, old.imported()))
                        .ifSucceeded(fresh -> matches.add(match(block, reading, fresh, gaps(old, fresh.triangle()))));
            }
        }
        return matches;
    }

    private Result<ReadTriangle> read(Block block, Reading reading) {
        return read.computeIfAbsent(
                List.of(block.importer(), reading), key -> block.importer().triangle(reading));
    }

    /** The best first: on the analyst's range, with the earlier answers, up to the next date where one was stated, and as found. */
    private static List<Reading> readings(Block block, Measure measure, Dataset old) {
        Reading found = block.reading().withMeasure(measure);
        Source source = old.source();
        if (source == null) {
            return List.of(found.withBasis(old.basis()), found);
        }
        Reading answered = source.reading()
                .with()
                .sheet(found.sheet())
                .title(found.title())
                .layout(found.layout())
                .rangeChosen(false)
                .basis(requireNonNullElse(source.reading().basis(), old.basis()))
                .valuation(null)
                .shortDiagonal(false)
                .control(null)
                .build();
        Axes axes = ShortDiagonals.settled(old.imported()).axes();
        List<Reading> layouts = new ArrayList<>(List.of(answered));
        if (source.reading().rangeChosen()
                && source.reading().layout() instanceof Layout.Block chosen
                && chosen.range().overlaps(found.layout().range())) {
            layouts.add(0, answered.withLayout(grown(chosen, axes)).withRangeChosen(true));
        }
        List<Reading> readings = new ArrayList<>();
        for (Reading reading : layouts) {
            readings.add(reading);
            if (source.reading().valuation() != null) {
                readings.add(reading.withValuation(
                        Axes.dayBefore(axes.valuationMonth() + axes.step().months())));
            }
        }
        readings.add(found);
        List<Reading> told = Lists.map(readings, block.importer()::answered);
        // A ledger can be added up on the close's columns or counted back from its date, and only one will continue the
        // old triangle.
        return found.layout() instanceof Layout.Rows rows && rows.ledger() != null
                ? Lists.concat(
                        told, List.of(told.get(0).withShortDiagonal(!told.get(0).shortDiagonal())))
                : told;
    }

    /** By the next origin, if one starts, and by an age unless the range cut the ages short. */
    private static Layout grown(Layout.Block chosen, Axes axes) {
        int origins = axes.newest().endMonth() <= axes.valuationMonth() ? 1 : 0;
        int ages = axes.period(0, axes.ages() - 1) == 0 ? 1 : 0;
        CellRange range = chosen.range();
        boolean across = chosen.originsAcross();
        int bottom = range.bottom() + (across ? ages : origins);
        int right = range.right() + (across ? origins : ages);
        return new Layout.Block(new CellRange(range.top(), range.left(), bottom, right), across);
    }

    /** In the source's own terms, so that one restated increment is one cell. Origins that have dropped off the top do not count. */
    private static DoubleStream gaps(Dataset old, Triangle later) {
        Triangle known = ShortDiagonals.settled(old.imported());
        Triangle fresh = ShortDiagonals.settled(later);
        Axes axes = fresh.axes();
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (int i = 0; i < known.origins(); i++) {
            Origin origin = known.axes().origin(i);
            if (origin.compareTo(axes.origin(0)) < 0) {
                continue;
            }
            int row = axes.row(origin);
            for (int j = 0; j <= known.latestColumn(i); j++) {
                int column = axes.column(known.axes().age(j));
                double now = row < 0 || column < 0 ? Double.NaN : fresh.at(row, column, old.basis());
                gaps.add(gap(known.at(i, j, old.basis()), now));
            }
        }
        return gaps.build();
    }

    /** NaN where there is nothing to compare: any two triangles share their empty and nil cells. */
    private static double gap(double old, double fresh) {
        if (Double.isNaN(old)) {
            return Double.NaN;
        }
        return Double.isNaN(fresh) ? 1 : Math.min(1, Math.abs(old - fresh) / Math.max(Math.abs(old), Math.abs(fresh)));
    }

    private static <T> Match<T> match(Block block, Reading reading, T value, DoubleStream gaps) {
        Doubles shared = Doubles.of(gaps.toArray());
        Doubles known = Doubles.of(shared.stream().filter(Double::isFinite).toArray());
        if (known.isEmpty()) {
            // Nil then and nil now, as in a book with no reinsurance, restates nothing.
            return new Match<>(block, reading, value, 1, shared.isEmpty() ? 1 : 0);
        }
        double differing = known.map(gap -> gap > SAME ? 1 : 0).mean();
        return new Match<>(block, reading, value, known.mean(), differing);
    }

    /** Premiums are often revised throughout, so one beside the segment's triangle or in a file of its own is taken on its name alone. */
    Optional<Match<Exposure>> exposure(Segment segment, Exposure.Kind kind, ExposureData old) {
        Function<Exposure, DoubleStream> gaps = values -> old.imported().values().entrySet().stream()
                .mapToDouble(entry -> gap(entry.getValue(), values.at(entry.getKey())));
        Optional<Match<Exposure>> best = blocks.stream()
                .filter(block -> block.found().exposure() != null)
                .flatMap(block -> asBefore(block, old.source()).stream()
                        .flatMap(read -> read.values().toOptional().stream()
                                .map(values -> match(block, read.reading(), values, gaps.apply(values)))))
                .filter(match -> match.isRecognised()
                        || (isNamed(match.block(), segment, kind, old.source())
                                && (isBeside(match.block(), segment) || holdsNoTriangle(match.block()))))
                .min(Comparator.comparing((Match<Exposure> match) -> !isBeside(match.block(), segment))
                        .thenComparingDouble(Match::distance));
        best.ifPresent(match -> taken.add(match.block()));
        return best;
    }

    /** As found, and first with the analyst's earlier answer on where the origins start. */
    private List<Candidate> asBefore(Block block, @Nullable Source source) {
        Origin first = source == null ? null : source.reading().firstOrigin();
        return first == null
                ? List.of(block.found())
                : List.of(
                        redated.computeIfAbsent(
                                List.of(block.importer(), block.reading(), first),
                                key -> block.found()
                                        .reread(
                                                block.importer(),
                                                block.reading().withFirstOrigin(first))),
                        block.found());
    }

    private boolean holdsNoTriangle(Block block) {
        return blocks.stream()
                .noneMatch(other -> other.importer().equals(block.importer())
                        && other.found().isTriangle());
    }

    private boolean isBeside(Block block, Segment segment) {
        return segment.triangles().keySet().stream()
                .flatMap(measure -> triangle(segment, measure).stream())
                .anyMatch(match -> isSameGroup(match.block(), block));
    }

    private static boolean isSameGroup(Block one, Block other) {
        return one.importer().equals(other.importer())
                && one.found().segment().equals(other.found().segment());
    }

    /** What an import would take and nothing has claimed. */
    List<Block> left() {
        return Lists.filter(blocks, block -> block.found().selected() && !taken.contains(block));
    }

    /** The grids that an import would leave out and that nothing has claimed. */
    List<Block> passedOver() {
        return Lists.filter(
                blocks,
                block -> !block.found().selected()
                        && block.found().isTriangle()
                        && block.reading().layout() instanceof Layout.Block
                        && !taken.contains(block));
    }

    /** Whether the import would put it in one segment with a block that was claimed. */
    boolean isOfKnownSegment(Block block) {
        return taken.stream().anyMatch(other -> other.found().selected() && isSameGroup(block, other));
    }
}
