package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Places;
import diagonal.io.sheet.Book;
import diagonal.study.Study;
import diagonal.study.source.Layout;
import diagonal.valuation.Valuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make a segment of each book in some files, long tables and ledgers included, and value them.")
final class ImportCommand extends Analysing {
    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    StudyOptions options = new StudyOptions();

    @Option(
            names = "--control",
            paramLabel = "HEADING=TOTAL",
            description = "What the accounts give for a column of a table; repeatable.")
    Map<String, Double> controls = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    @Override
    public void run() {
        Study study = Defaults.study(words());
        Set<String> unmet = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unmet.addAll(controls.keySet());
        reading.anticipate(options.settings);
        reading.said.severalFiles = files.size() > 1;
        for (Path file : files) {
            ReadingOptions.Found found = reading.find(file, this);
            if (found.all().isEmpty() && found.triangles().isEmpty()) {
                need(Result.failure(found.importer().whyNothing()));
            }
            List<Candidate> blocks = Lists.map(placed(reading.taken(found), study), block -> controlled(block, unmet));
            study = need(ImportPlan.apply(study, found.book(), blocks));
            warn(Lists.filter(
                    found.importer().unused(),
                    notice -> reading.selection.values().stream().noneMatch(notice.details()::contains)));
            warnOfReading(found.book(), Lists.filter(blocks, Candidate::selected));
            warn(leftOut(found, Lists.filter(blocks, Candidate::selected)));
        }
        reading.said.requireEveryName(this);
        if (!unmet.isEmpty()) {
            throw wrongCall("--control: no column of amounts is headed " + String.join(", ", unmet));
        }
        Study prepared = study.withSegments(Lists.map(study.segments(), segment -> reading.prepared(segment)));
        Valuation valuation = Valuation.of(options.apply(prepared, this));
        answer(
                valuation,
                options.describe(this, valuation),
                () -> Lists.concat(
                        new AuditExhibits(words(), valuation).summaries(), options.exhibits(words(), valuation)));
    }

    /** The dialog shows them unticked. */
    private static List<Notice> leftOut(ReadingOptions.Found found, List<Candidate> taken) {
        Set<String> used = Set.copyOf(Lists.map(taken, block -> block.reading().sheet()));
        List<Candidate> left = Lists.filter(found.triangles(), block -> block.isPromising() && !block.selected());
        List<String> sheets = found.triangles().stream()
                .filter(Candidate::isPromising)
                .map(block -> block.reading().sheet())
                .filter(sheet -> !used.contains(sheet))
                .distinct()
                .toList();
        List<String> blocks = left.stream()
                .map(Candidate::reading)
                .filter(reading -> reading.layout() instanceof Layout.Block && used.contains(reading.sheet()))
                .filter(reading -> taken.stream()
                        .noneMatch(block -> block.reading().address().equals(reading.address())))
                .map(reading -> (reading.title() + " (" + reading.address() + ")").strip())
                .toList();
        List<Notice> notices = new ArrayList<>();
        if (!sheets.isEmpty()) {
            notices.add(ImportNotice.SHEETS_NOT_USED.with(found.book().name(), new Notice.Names(sheets)));
        }
        if (!blocks.isEmpty()) {
            notices.add(ImportNotice.BLOCKS_NOT_USED.with(found.book().name(), new Notice.Names(blocks)));
        }
        return notices;
    }

    /** A later file joins the segments of its names, but replaces nothing. Premiums on their own go to a lone segment. */
    private static List<Candidate> placed(List<Candidate> blocks, Study study) {
        if (study.segments().size() == 1 && blocks.stream().noneMatch(Candidate::isTriangle)) {
            return Lists.map(
                    blocks, block -> block.withSegment(study.segments().get(0).name()));
        }
        Set<String> taken = blocks.stream()
                .filter(block -> study.segmentNamed(block.segment())
                        .filter(block::replacesIn)
                        .isPresent())
                .map(Candidate::segment)
                .collect(Collectors.toSet());
        return Lists.map(
                blocks,
                block -> taken.contains(block.segment())
                        ? block.withSegment(Study.unusedName(block.segment(), study.segmentNames()))
                        : block);
    }

    private Candidate controlled(Candidate block, Set<String> unmet) {
        String heading =
                block.reading().layout() instanceof Layout.Rows rows && block.isTriangle() ? rows.amount() : "";
        unmet.remove(heading);
        return Lists.first(controls.keySet(), heading::equalsIgnoreCase)
                .map(key -> block.withReading(block.reading().withControl(controls.get(key))))
                .orElse(block);
    }

    /** What all of a segment's triangles say is said once, and what lies after the valuation date once for the file. */
    private void warnOfReading(Book book, List<Candidate> blocks) {
        int later = 0;
        for (Candidate block : blocks) {
            String place = block.reading().layout() instanceof Layout.Rows
                    ? block.segment()
                    : Places.where(book, block.reading());
            for (Notice notice : block.triangle().map(ReadTriangle::remarks).orElse(List.of())) {
                if (notice.kind() == ImportNotice.FUTURE_IGNORED) {
                    later += notice.detail(Integer.class).orElseThrow();
                } else {
                    warn(List.of(ImportNotice.AT_PLACE.with(place, notice)));
                }
            }
        }
        if (later > 0) {
            warn(List.of(ImportNotice.AT_PLACE.with(
                    book.name(), ImportNotice.FUTURE_IGNORED.with(later, requireNonNull(reading.valuation)))));
        }
    }
}
