package diagonal.io.importing;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.amounts.AmountDetector;
import diagonal.io.importing.amounts.AmountRoles;
import diagonal.io.importing.amounts.Figures;
import diagonal.io.importing.amounts.Runs;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Reading;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Grids of one book that have the same shape and each a title of its own. They are weighed against one another as the columns of a table are. */
final class TitledBlocks {
    private final Importer importer;

    /** By its title, without the unknown words that all the titles share. */
    private final Map<String, Candidate> blocks;

    private final Map<String, ReadTriangle> written;

    private TitledBlocks(Importer importer, Map<String, Candidate> blocks, Map<String, ReadTriangle> written) {
        this.importer = importer;
        this.blocks = blocks;
        this.written = written;
    }

    /** Empty where the blocks cannot be compared cell by cell, or cannot be told apart by their titles. */
    static Optional<TitledBlocks> of(Importer importer, List<Candidate> group) {
        List<String> whole = Lists.map(group, block -> title(importer, block));
        List<Phrase> phrases = Lists.map(whole, Vocabulary::read);
        List<String> titles = Lists.map(
                whole,
                title -> Vocabulary.read(title).withoutUnknownsSharedBy(phrases).orElse(title));
        Map<String, Candidate> blocks = new LinkedHashMap<>();
        Map<String, ReadTriangle> written = new HashMap<>();
        for (int k = 0; k < group.size(); k++) {
            String title = titles.get(k);
            blocks.put(title, group.get(k));
            Proposal.withLikelyAnswers(importer, group.get(k)).triangle().ifSucceeded(read -> written.put(title, read));
        }
        boolean comparable = group.size() > 1
                && written.size() == group.size()
                && !blocks.containsKey("")
                && written.values().stream()
                                .map(read -> read.triangle().axes())
                                .distinct()
                                .count()
                        == 1
                && group.stream()
                        .map(Candidate::reading)
                        .noneMatch(reading ->
                                reading.lossRatios() || reading.measure().isByOpening())
                && titles.stream()
                        .noneMatch(title ->
                                Vocabulary.says(title, Term.PER_CLAIM) && !Vocabulary.says(title, Term.AVERAGE));
        return comparable ? Optional.of(new TitledBlocks(importer, blocks, written)) : Optional.empty();
    }

    /** The words that say most of what a block is: its title, a caption above its corner, or the name of its sheet. */
    static String title(Importer importer, Candidate block) {
        Reading reading = block.reading();
        Sheet sheet = importer.sheet(reading.sheet()).orElseThrow();
        CellRange range = reading.layout().range();
        if (Vocabulary.read(reading.title()).quantity() != Quantity.UNSTATED) {
            return reading.title();
        } else if (Vocabulary.read(sheet.name()).measureOfName().isPresent()
                && importer.book().sheets().size() > 1) {
            return sheet.name();
        }
        String corner = sheet.text(range.top() - 1, range.left() - 1);
        return Lists.first(Captions.above(sheet, range), caption -> !caption.equals(corner))
                .orElse(reading.title());
    }

    /** Each block as it is to be imported, by its address. */
    Map<String, Candidate> decided() {
        Triangle shape = written.values().iterator().next().triangle();
        Runs runs = new Runs(IntStream.range(0, shape.origins())
                .map(i -> shape.latestColumn(i) + 1)
                .toArray());
        List<Figures> figures = Lists.map(
                blocks.keySet(),
                title -> new Figures(title, asWritten(requireNonNull(written.get(title)), shape), runs));
        AmountRoles found = AmountDetector.detect(
                figures,
                title -> importer.answers()
                        .roleOfBlock(Importer.namesOfBlock(
                                requireNonNull(blocks.get(title)).reading())),
                runs,
                false,
                true);
        Map<String, Candidate> decided = new HashMap<>();
        blocks.forEach((title, block) ->
                decided.put(block.reading().address(), withDoubts(title, inRole(title, block, found), found)));
        return decided;
    }

    private static double[] asWritten(ReadTriangle read, Triangle shape) {
        return IntStream.range(0, shape.origins())
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(0, shape.latestColumn(i))
                        .mapToDouble(j -> read.triangle().at(i, j, read.written())))
                .toArray();
    }

    private Candidate inRole(String title, Candidate block, AmountRoles found) {
        ColumnRole role = found.roles().getOrDefault(title, ColumnRole.UNUSED);
        if (!role.holdsAmounts()) {
            return block.withSelected(false);
        }
        Reading reading = role.measure().map(block.reading()::withMeasure).orElse(block.reading());
        // Under --incremental, a block that turns out to be case reserves is still a balance.
        Basis said = reading.measure().isBalance() && !block.reading().measure().isBalance() ? null : reading.basis();
        Basis proved = found.bases().get(title);
        Reading settled = reading.withBasis(said != null || reading.measure().isBalance() ? said : proved);
        Candidate named = block.withSegment(
                found.bookOf(title).map(SegmentNames::shortened).orElse(block.segment()));
        return role == ColumnRole.PREMIUM
                ? named.withExposure(Exposure.Kind.PREMIUM).reread(importer, reading.withBasis(Basis.CUMULATIVE))
                : settled.equals(block.reading()) ? named : named.reread(importer, settled);
    }

    private Candidate withDoubts(String title, Candidate block, AmountRoles found) {
        Candidate doubted = block;
        for (AmountRoles.Uncertain doubt :
                Lists.filter(found.doubts(), one -> one.name().equals(title))) {
            ColumnRole taken = doubt.taken() == ColumnRole.AMOUNT
                    ? ColumnRole.of(block.reading().measure())
                    : doubt.taken();
            doubted = doubted.assuming(title(importer, block), taken, doubt.rival());
        }
        return doubted;
    }
}
