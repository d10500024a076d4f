package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Vectors;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            names = "--origins-by",
            paramLabel = "PERIOD",
            description = "Aggregate the origins to year, half-year or quarter.")
    @Nullable
    Grain originGrain;

    @Option(names = "--development-by", paramLabel = "PERIOD", description = "Aggregate the development likewise.")
    @Nullable
    Grain step;

    /** A study of one segment, whose risk is measured on FILE. */
    Study load(Answering command, Exposure.Kind exposureKind) {
        if (as != null && as != Measure.PAID && as != Measure.INCURRED) {
            throw command.wrongCall("--as is paid or incurred");
        }
        ReadingOptions.Found found = reading.single(file, command);
        Candidate own = found.triangles().get(0);
        Measure titled = own.reading().measure();
        if (titled == Measure.CASE_RESERVES) {
            throw new BadInput(command.words().get("cli.balance", Importer.where(found.book(), own.reading())));
        }
        Measure measure =
                paid != null ? Measure.INCURRED : as != null ? as : titled == Measure.INCURRED ? titled : Measure.PAID;
        List<Candidate> blocks = new ArrayList<>(
                List.of(own.withReading(own.reading().withMeasure(measure)).withSelected(true)));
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
            segment = segment.withExposure(
                    exposureKind, command.need(Vectors.exposure(reading.open(exposure, command), reading.decimalMark)));
        }
        boolean alreadyPerClaim = exposure == null && segment.inflation().perClaim();
        Segment prepared = segment.withPreparation(new Preparation(originGrain, step, null))
                .withInflation(segment.inflation().withPerClaim(perClaim || alreadyPerClaim))
                .withRisk(segment.risk().withMeasure(measure));
        return study.withSegments(List.of(prepared));
    }

    Study companion(Study study, @Nullable Path other, Measure measure, Answering command) {
        if (other == null) {
            return study;
        }
        ReadingOptions options = reading.forCompanion();
        if (options.find(other, command).triangles().size() > 1) {
            options.measure = Codes.of(measure);
        }
        ReadingOptions.Found found = options.single(other, command);
        Candidate block = found.triangles().get(0);
        Candidate assigned = block.with()
                .reading(block.reading().withMeasure(measure))
                .segment(study.segments().get(0).name())
                .selected(true)
                .build();
        return command.need(ImportPlan.apply(study, found.book(), List.of(assigned)));
    }
}
