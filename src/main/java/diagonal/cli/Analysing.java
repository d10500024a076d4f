package diagonal.cli;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.io.report.Report;
import diagonal.io.studyfile.SavedAs;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Booking;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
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

    private @Nullable StudyFile opened;

    Study openStudy(Path file) {
        opened = need(StudyFile.open(file));
        return opened.study();
    }

    boolean writesFiles() {
        return report != null || save != null;
    }

    /** Files are written first, so that nothing is printed by a command that then fails. */
    void answer(Valuation valuation, Json object, Supplier<List<? extends Exhibit>> exhibits) {
        write(valuation);
        answer(object, exhibits);
    }

    /** Both outputs are checked before either is written. The one input that may be replaced is a study, by itself. */
    private void write(Valuation valuation) {
        Optional<StudyFile> own = Optional.ofNullable(opened);
        Optional<Path> ownPath = own.map(StudyFile::path);
        ReadFiles read = ownPath.map(readFiles()::and).orElse(readFiles()).and(valuation.study(), ownPath);
        Path target = save;
        Optional<StudyFile> inPlace = own.filter(file -> target != null && ReadFiles.isSame(file.path(), target));
        if (target != null) {
            need(inPlace.isPresent() ? SafeFile.writable(target) : read.unlessRead(target));
        }
        if (report != null) {
            if (target != null && ReadFiles.isSame(report, target)) {
                need(Result.failure(FileNotice.SAME_OUTPUT.with(FileNotice.nameOf(target))));
            }
            need(Report.allowed(report, read));
            need(Report.write(report, valuation, words(), LocalDate.now(ZoneId.systemDefault()), Progress.IGNORED));
        }
        if (target != null && inPlace.isPresent()) {
            need(inPlace.orElseThrow().at(target).saveAgain(valuation.study()));
        } else if (target != null) {
            warn(need(SavedAs.save(target, valuation.study(), read)).notices());
        }
    }

    void warnAbout(Valuation valuation, Segment segment) {
        for (Warning warning : new Booking(valuation).warnings(segment)) {
            boolean general = warning.measure() == null;
            warn(general ? BadInput.explain(warning.notice(), words()) : AuditExhibits.warning(words(), warning));
        }
    }
}
