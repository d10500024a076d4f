package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.decision.Sums;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides what the grids of a file are to one another: the measures of one book, books side by side, or figures that are no
 * claims. Those that {@link TitledBlocks} cannot compare cell by cell are decided by their words and their totals.
 */
final class BlockRoles {
    private final Importer importer;
    private final List<Candidate> all;

    private BlockRoles(Importer importer, List<Candidate> all) {
        this.importer = importer;
        this.all = all;
    }

    static List<Candidate> decided(Importer importer, List<Candidate> read) {
        Map<String, Candidate> weighed = new HashMap<>();
        read.stream()
                .filter(block -> isGrid(importer, block))
                .collect(Collectors.groupingBy(Candidate::segment, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group ->
                        TitledBlocks.of(importer, group).ifPresent(titled -> weighed.putAll(titled.decided())));
        Predicate<Candidate> open =
                block -> !weighed.containsKey(block.reading().address());
        List<Candidate> blocks = Lists.map(
                read,
                block -> isGrid(importer, block)
                        ? weighed.getOrDefault(block.reading().address(), block)
                        : block);
        blocks = pass(importer, blocks, open, BlockRoles::withMoneyOrCounts);
        blocks = pass(importer, blocks, open, BlockRoles::unlessBesideTheClaims);
        blocks = pass(importer, blocks, block -> true, BlockRoles::unlessTotal);
        blocks = pass(importer, SegmentNames.joinedByBook(blocks), open, BlockRoles::graded);
        return SegmentNames.settled(Lists.map(
                blocks,
                block -> stated(importer, block)
                        .map(role -> block.withSelected(role != ColumnRole.UNUSED))
                        .orElse(block)));
    }

    /** The grids of a report of ours need no deciding. */
    private static boolean isGrid(Importer importer, Candidate block) {
        return block.selected()
                && block.isTriangle()
                && block.reading().layout() instanceof Layout.Block
                && !importer.sheet(block.reading().sheet())
                        .orElseThrow()
                        .codeName()
                        .startsWith(Importer.DATA_SHEET);
    }

    /** Puts some of the selected grids through one decision, unless the analyst has spoken of them. */
    private static List<Candidate> pass(
            Importer importer,
            List<Candidate> blocks,
            Predicate<Candidate> open,
            BiFunction<BlockRoles, Candidate, Candidate> decision) {
        BlockRoles roles = new BlockRoles(
                importer,
                Lists.filter(
                        blocks,
                        block -> isGrid(importer, block)
                                && !stated(importer, block).equals(Optional.of(ColumnRole.UNUSED))));
        return Lists.map(
                blocks,
                block -> isGrid(importer, block)
                                && open.test(block)
                                && stated(importer, block).isEmpty()
                        ? decision.apply(roles, block)
                        : block);
    }

    private static Optional<ColumnRole> stated(Importer importer, Candidate block) {
        return block.reading().layout() instanceof Layout.Rows
                ? Optional.empty()
                : importer.answers().roleOfBlock(Importer.namesOfBlock(block.reading()));
    }

    /** Its title, or else the name of its sheet. */
    private static Phrase words(Candidate block) {
        Phrase title = Vocabulary.read(block.reading().title());
        Phrase sheet = Vocabulary.read(block.reading().sheet());
        return title.quantity() == Quantity.UNSTATED
                        && (block.reading().title().isEmpty()
                                || sheet.measureOfName().isPresent())
                ? sheet
                : title;
    }

    private List<Candidate> others(Candidate block, Predicate<Candidate> wanted) {
        return Lists.filter(all, other -> !other.reading().equals(block.reading()) && wanted.test(other));
    }

    /** The blocks of the same sheet, and those of sheets that are named after measures and not after books. */
    private List<Candidate> neighbours(Candidate block) {
        Function<Candidate, String> book =
                one -> Spelling.key(Vocabulary.read(one.reading().sheet()).bookName());
        return others(
                block,
                other -> other.segment().equals(block.segment())
                        || (book.apply(other).equals(book.apply(block))
                                && words(other).measure().isPresent()));
    }

    /** A block of "reported claims" is money unless it is whole numbers beside larger amounts, or its sheet says that it counts. */
    private Candidate withMoneyOrCounts(Candidate block) {
        if (block.role() != Measure.REPORTED_COUNTS || words(block).quantity() != Quantity.REPORTED_CLAIMS) {
            return block;
        }
        Predicate<Candidate> larger = other ->
                other.role() == Measure.INCURRED || (other.role() == Measure.PAID && other.total() > 2 * block.total());
        boolean counted = importer.names(importer.sheet(block.reading().sheet()).orElseThrow()).stream()
                .anyMatch(name -> Vocabulary.read(name).quantity() == Quantity.REPORTED_COUNTS);
        boolean money = !counted
                && (Math.abs(block.total() - Math.rint(block.total())) > 0
                        || all.stream().noneMatch(larger));
        return money ? block.reread(importer, block.reading().withMeasure(Measure.INCURRED)) : block;
    }

    private static boolean isOfClaims(Candidate block) {
        Quantity quantity = words(block).quantity();
        return !quantity.isSpecific()
                || quantity.measure().isPresent()
                || block.reading().lossRatios();
    }

    /** Averages, premiums, recoveries and net amounts are not added to the claims beside them. A ceded block is their ceded part. */
    private Candidate unlessBesideTheClaims(Candidate block) {
        Phrase words = words(block);
        List<Candidate> claims = Lists.filter(
                neighbours(block),
                other -> isOfClaims(other) && !other.reading().measure().isCount());
        ColumnRole role = ColumnRole.of(block.reading().measure());
        if (!isOfClaims(block) && !claims.isEmpty()) {
            Candidate leftOut = block.withSelected(false);
            return words.isKnown() && words.quantity() != Quantity.COSTS
                    ? leftOut
                    : leftOut.assuming(TitledBlocks.title(importer, block), ColumnRole.UNUSED, role);
        }
        boolean grossBeside = claims.stream()
                .anyMatch(other -> other.role() == block.role()
                        && words(other).rank() < words.rank()
                        && words(other).bookName().equalsIgnoreCase(words.bookName()));
        if (grossBeside
                && words.isCeded()
                && claims.stream().anyMatch(other -> other.segment().equals(block.segment()))) {
            return role.ceded()
                    .measure()
                    .map(ceded -> block.reread(importer, block.reading().withMeasure(ceded)))
                    .orElse(block);
        }
        return grossBeside
                ? block.withSelected(false).assuming(TitledBlocks.title(importer, block), ColumnRole.UNUSED, role)
                : block;
    }

    /** A block is the total of the others of its measure if their amounts say so. Its name alone is only a reason to say that it was kept. */
    private Candidate unlessTotal(Candidate block) {
        Optional<Triangle> own = block.triangle().map(ReadTriangle::triangle).toOptional();
        List<Triangle> others = others(block, other -> other.role() == block.role()).stream()
                .flatMap(other -> other.triangle().map(ReadTriangle::triangle).toOptional().stream())
                .toList();
        Predicate<String> namesTotal = text -> Vocabulary.says(text, Term.TOTAL, Term.ALL)
                && !Vocabulary.read(text).namesBusiness();
        boolean named = namesTotal.test(block.reading().sheet())
                || namesTotal.test(block.reading().title());
        double sum = others.stream().mapToDouble(other -> other.latest().sum()).sum();
        if (own.isEmpty() || others.size() < 2 || !(named || Math.abs(sum - block.total()) < 0.01 * Math.abs(sum))) {
            return block;
        }
        Axes axes = own.orElseThrow().axes();
        Function<Triangle, double[]> cells = triangle -> IntStream.range(0, axes.size() * axes.ages())
                .mapToDouble(k -> triangle.at(axes.place(k / axes.ages(), k % axes.ages())))
                .map(amount -> Double.isNaN(amount) ? 0 : amount)
                .toArray();
        List<double[]> parts = Lists.map(others, cells);
        if (Sums.isSum(cells.apply(own.orElseThrow()), parts) && (named || Sums.differInShape(parts))) {
            return block.withSelected(false);
        }
        return named && block.total() >= sum
                ? block.assuming(TitledBlocks.title(importer, block), ColumnRole.SPLIT, ColumnRole.UNUSED)
                : block;
    }

    /** States what a title leaves open: the measure of a block beside others, and whether a second block of one measure is another book. */
    private Candidate graded(Candidate block) {
        Phrase words = words(block);
        List<Candidate> sameSegment = others(block, other -> other.segment().equals(block.segment()));
        List<Candidate> rivals = Lists.filter(sameSegment, other -> other.role() == block.role());
        if (!rivals.isEmpty()) {
            boolean first = rivals.stream().allMatch(other -> all.indexOf(other) > all.indexOf(block));
            boolean known = words.namesBusiness()
                    && rivals.stream()
                            .noneMatch(other -> words(other).bookName().equals(words.bookName()));
            return first || known
                    ? block
                    : block.assuming(TitledBlocks.title(importer, block), ColumnRole.SPLIT, ColumnRole.UNUSED);
        }
        ColumnRole role = ColumnRole.of(block.reading().measure());
        Phrase title = Vocabulary.read(block.reading().title());
        boolean sharedName =
                sameSegment.stream().allMatch(other -> words(other).bookName().equalsIgnoreCase(words.bookName()));
        boolean measured = words.measure().isPresent()
                || Vocabulary.read(importer.book().name()).measureOfName().isPresent();
        // On its own, a triangle gives the same projection whatever else its title says, unless that is not understood
        // at all.
        boolean plain = sameSegment.isEmpty()
                ? measured || title.isKnown() || title.has(Term.REMARK) || title.quantity() != Quantity.UNSTATED
                : measured
                        && (words.namesFiguresWholly()
                                || sharedName
                                || block.reading().measure().isByOpening());
        ColumnRole rival = role == ColumnRole.PAID ? ColumnRole.INCURRED : ColumnRole.PAID;
        Decision<ColumnRole> measure = new Evidence<>(List.of(role, rival))
                .add(role, Strength.ofHeading(plain))
                .decide();
        return measure.isCertain() ? block : block.assuming(TitledBlocks.title(importer, block), role, rival);
    }
}
