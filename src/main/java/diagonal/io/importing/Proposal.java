package diagonal.io.importing;

import diagonal.core.Progress;
import diagonal.core.triangle.Basis;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes which blocks of a file to import, and to which segments. */
public final class Proposal {
    private static final int READ_TOGETHER = 32;

    private Proposal() {}

    /**
     * Best first. Workbooks repeat their data on sheets of calculations, so only the first copy of a triangle is
     * selected, and a sheet that holds a copy from an earlier one has nothing selected.
     */
    public static List<Candidate> of(Importer importer, Progress progress) {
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
        return ranked(withOwners(BlockRoles.decided(importer, read)));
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
                            SegmentNames.proposed(importer, reading),
                            false))
                    .toList());
        }
        return all;
    }

    /** Only for judging what a block is: the analyst is still asked. */
    static Candidate withLikelyAnswers(Importer importer, Candidate candidate) {
        Candidate dated = candidate
                .problem()
                .flatMap(problem -> problem.detail(LocalDate.class))
                .map(date -> candidate.reread(importer, candidate.reading().withValuation(date)))
                .orElse(candidate);
        return dated.problem().isEmpty() || !dated.isPromising()
                ? dated
                : dated.reread(importer, dated.reading().withBasis(Basis.CUMULATIVE));
    }

    /** The latest diagonal, rounded: a copy may be cumulated, turned round or cut short of decimals. */
    private static Object fingerprint(ReadTriangle read) {
        return read.triangle().latest().map(amount -> (float) amount);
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
}
