package diagonal.cli;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.io.ReadFiles;
import diagonal.io.report.Depth;
import diagonal.io.report.FlatTables;
import diagonal.io.report.Report;
import diagonal.io.report.ReportRequest;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The Excel report and the flat tables that a command can write of a study. */
final class ReportOptions {
    @Option(names = "--xlsx", paramLabel = "OUT", description = "Write the Excel report.")
    @Nullable
    Path file;

    @Option(
            names = "--report",
            paramLabel = "summary|standard|full",
            description = "The report's depth. Default: full.")
    @Nullable
    Depth depth;

    @Option(
            names = "--only",
            paramLabel = "SEGMENT",
            description = "Report on this segment, by its name. Repeatable. Default: all.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--per-segment",
            description = "Write a workbook for each segment beside OUT, which is then their summary.")
    boolean perSegment;

    @Option(names = "--csv", paramLabel = "FOLDER", description = "Write results.csv and cash-flows.csv.")
    @Nullable
    Path folder;

    boolean writesFiles() {
        return file != null || folder != null;
    }

    ReportRequest request(Answering command, Study study, String title) {
        if (file == null && (depth != null || perSegment || (folder == null && !only.isEmpty()))) {
            throw command.wrongCall("--report, --only and --per-segment need --xlsx");
        }
        Lists.first(only, name -> study.segmentNamed(name).isEmpty()).ifPresent(name -> {
            throw command.wrongCall("--only: there is no segment '" + name + "'. The study has: "
                    + String.join("; ", study.segmentNames()));
        });
        List<Segment> chosen =
                Lists.filter(study.segments(), segment -> only.isEmpty() || only.contains(segment.name()));
        return new ReportRequest(
                requireNonNullElse(depth, Depth.FULL),
                chosen,
                perSegment,
                title,
                LocalDate.now(ZoneId.systemDefault()));
    }

    /** Every file that would be written, once it is known that each may be. */
    List<Path> allowed(Answering command, ReportRequest request, ReadFiles read) {
        List<Path> files =
                new ArrayList<>(file == null ? List.of() : command.need(Report.allowed(file, request, read)));
        if (folder != null) {
            files.addAll(FlatTables.files(command.need(FlatTables.allowed(folder, read))));
        }
        return files;
    }

    void write(Answering command, Valuation valuation, ReportRequest request, ReadFiles read) {
        if (file != null) {
            command.need(Report.write(file, valuation, command.words(), request, Progress.IGNORED));
        }
        if (folder != null) {
            command.need(
                    new FlatTables(Portfolio.of(valuation, Progress.IGNORED).among(request.segments()))
                            .write(folder, read));
        }
    }
}
