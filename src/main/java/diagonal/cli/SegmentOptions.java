package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ExposureFile;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.assembly.NilOrigins;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.grid.LossRatios;
import diagonal.io.importing.text.Places;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that make up the one segment of a command's study. */
final class SegmentOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A workbook or a text file that holds the triangle.")
    Path file = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Option(names = "--as", paramLabel = "paid|incurred", description = "What FILE holds, whatever its title says.")
    @Nullable
    Measure as;

    @Option(names = "--paid", paramLabel = "FILE", description = "The paid triangle, when FILE is incurred.")
    @Nullable
    Path paid;

    @Option(names = "--counts", paramLabel = "FILE", description = "A triangle of reported claim counts.")
    @Nullable
    Path counts;

    @Option(names = "--closed-counts", paramLabel = "FILE", description = "A triangle of closed claim counts.")
    @Nullable
    Path closedCounts;

    @Option(
            names = "--exposure",
            paramLabel = "FILE",
            description = "Origin and value: claim counts for the methods of inflation, premiums for the others.")
    @Nullable
    Path exposure;

    @Option(names = "--per-claim", description = "The amounts are already per claim.")
    boolean perClaim;

    @Option(
            names = "--exposure-column",
            paramLabel = "HEADING",
            description = "Which column of that file. Default: the one whose heading says so.")
    String exposureColumn = "";

    /** A study of one segment, whose risk is measured on FILE. */
    Study load(Answering command, Exposure.Kind exposureKind) {
        if (as != null && as != Measure.PAID && as != Measure.INCURRED) {
            throw command.wrongCall("--as is paid or incurred");
        }
        reading.said.severalFiles |=
                Stream.of(paid, counts, closedCounts, exposure).anyMatch(Objects::nonNull);
        ReadingOptions.Found found = reading.single(reading.find(file, command), command);
        Candidate own = found.triangles().get(0);
        Measure titled = own.reading().measure().gross();
        List<Notice> notices = new ArrayList<>(own.triangle().orElseThrow().remarks());
        if (as == null && paid == null && (titled == Measure.REPORTED_COUNTS || titled == Measure.CLOSED_COUNTS)) {
            command.warn(
                    command.words().get("cli.counts-as-amounts", own.reading().title()));
        }
        if (titled == Measure.CASE_RESERVES) {
            throw new BadInput(command.words().get("cli.balance", Places.where(found.book(), own.reading())));
        }
        Measure measure =
                paid != null ? Measure.INCURRED : as != null ? as : titled == Measure.INCURRED ? titled : Measure.PAID;
        List<Candidate> blocks =
                new ArrayList<>(List.of(as != null || paid != null ? stated(own, measure) : picked(own, measure)));
        found.all().stream()
                .filter(one -> one.selected()
                        && one.exposure() != null
                        && one.problem().isEmpty()
                        && one.segment().equals(own.segment()))
                .forEach(blocks::add);
        Study study = command.need(ImportPlan.apply(Defaults.study(command.words()), found.book(), blocks));
        study = companion(study, paid, Measure.PAID, command);
        study = companion(study, counts, Measure.REPORTED_COUNTS, command);
        study = companion(study, closedCounts, Measure.CLOSED_COUNTS, command);
        Segment segment = study.segments().get(0);
        if (exposure != null) {
            Importer importer = reading.forCompanion().importer(exposure, book -> ImportAnswers.NONE, command);
            ExposureFile read =
                    command.need(ExposureFile.read(importer, exposureKind, exposureColumn, reading.selection));
            Set<Integer> shaped = Set.of(segment.id());
            study = study.withAssumedReadings(Lists.concat(
                    study.assumedReadings(),
                    Lists.map(
                            read.assumptions(),
                            one -> new AssumedReading(importer.book().name(), one, shaped))));
            segment = NilOrigins.completed(segment.withExposure(exposureKind, read.data()));
            if (exposureKind == Exposure.Kind.PREMIUM && notices.remove(ImportNotice.RATIOS_WITHOUT_PREMIUM.with())) {
                Dataset ratios = requireNonNull(segment.triangles().get(measure));
                segment = segment.withTriangle(
                        measure,
                        Dataset.of(
                                command.need(LossRatios.times(
                                        ratios.current(), read.data().current())),
                                ratios.basis(),
                                null));
            }
        }
        reading.said.requireEveryName(command);
        command.warn(notices);
        boolean alreadyPerClaim = exposure == null && segment.inflation().perClaim();
        Segment prepared = reading.prepared(segment)
                .withInflation(segment.inflation().withPerClaim(perClaim || alreadyPerClaim))
                .withRisk(segment.risk().withMeasure(measure));
        return study.withSegments(List.of(prepared));
    }

    /** A triangle that is picked out on its own is no second book, whatever stands beside it. */
    private static Candidate picked(Candidate block, Measure measure) {
        return block.withReading(block.reading().withMeasure(measure))
                .withAssumed(Lists.filter(block.assumed(), one -> one.taken().equals(Codes.of(measure))))
                .withSelected(true);
    }

    /** The option that names the file says what it holds, so nothing about its measure is assumed. */
    private static Candidate stated(Candidate block, Measure measure) {
        String heading = block.reading().layout() instanceof Layout.Rows rows ? rows.amount() : "";
        return picked(block, measure)
                .withAssumed(List.of())
                .withTriangle(block.triangle()
                        .map(read -> read.notAssuming(one -> one.question() == Assumption.Question.COLUMN_ROLE
                                && one.subject().equals(heading))));
    }

    Study companion(Study study, @Nullable Path other, Measure measure, Answering command) {
        if (other == null) {
            return study;
        }
        ReadingOptions.Found found = find(other, measure, command);
        Candidate block = found.triangles().get(0);
        command.warn(block.triangle().orElseThrow().remarks());
        Candidate assigned =
                stated(block, measure).withSegment(study.segments().get(0).name());
        return command.need(ImportPlan.apply(study, found.book(), List.of(assigned)));
    }

    /** The first file's selection and kind of amounts hold wherever this one leaves a doubt. */
    private ReadingOptions.Found find(Path other, Measure measure, Answering command) {
        ReadingOptions options = reading.forCompanion();
        ReadingOptions.Found found = options.find(other, command);
        if (found.triangles().stream()
                .anyMatch(one -> one.reading().layout() instanceof Layout.Rows && !one.agreesWith(reading.selection))) {
            options.selection = reading.selection;
            found = options.find(other, command);
        }
        if (found.triangles().size() > 1) {
            options.measure = Codes.of(measure);
            found = options.find(other, command);
        }
        Set<NoticeKind> questions =
                Set.of(ImportNotice.ASK_BASIS, ImportNotice.ASK_COLUMN_BASIS, ImportNotice.ASK_MOVEMENTS);
        Set<Assumption.Question> ofBasis = Set.of(Assumption.Question.BLOCK_BASIS, Assumption.Question.COLUMN_BASIS);
        Predicate<Candidate> inDoubt = one -> one.problem()
                        .filter(problem -> questions.contains(problem.kind()))
                        .isPresent()
                || one.assumptions().stream().anyMatch(assumed -> ofBasis.contains(assumed.question()));
        if (found.triangles().stream().anyMatch(inDoubt)) {
            options.cumulative = reading.cumulative;
            options.incremental = reading.incremental;
            found = options.find(other, command);
        }
        return options.single(found, command);
    }
}
