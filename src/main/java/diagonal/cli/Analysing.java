package diagonal.cli;

import diagonal.core.Progress;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.io.importing.Refresh;
import diagonal.io.report.Report;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Booking;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that values a study, which it can also report on or save. */
abstract class Analysing extends Answering {
    @Option(names = "--xlsx", paramLabel = "OUT", description = "Write the Excel report.")
    @Nullable
    Path report;

    @Option(names = "--save", paramLabel = "STUDY", description = "Save the study, to carry on in the window.")
    @Nullable
    Path save;

    boolean writesFiles() {
        return report != null || save != null;
    }

    /** Files are written first, so that nothing is printed by a command that then fails. */
    void answer(Valuation valuation, Json object, Supplier<List<? extends Exhibit>> exhibits) {
        if (report != null) {
            need(Report.write(report, valuation, words(), LocalDate.now(ZoneId.systemDefault()), Progress.IGNORED));
        }
        if (save != null) {
            need(Refresh.unlessSource(save, valuation.study())
                    .flatMap(file -> StudyFile.save(file, valuation.study())));
        }
        answer(object, exhibits);
    }

    void warnAbout(Valuation valuation, Segment segment) {
        for (Warning warning : new Booking(valuation).warnings(segment)) {
            boolean general = warning.measure() == null;
            warn(general ? BadInput.explain(warning.notice(), words()) : AuditExhibits.warning(words(), warning));
        }
    }
}
