package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Result;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.audit.WarningTable;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.io.report.ReportRequest;
import diagonal.io.studyfile.SavedAs;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Signing;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that values a study, which it can also report on or save. */
abstract class Analysing extends Answering {
    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(names = "--save", paramLabel = "STUDY", description = "Save the study, to carry on in the window.")
    @Nullable
    Path save;

    private @Nullable StudyFile opened;

    Study openStudy(Path file) {
        opened = need(StudyFile.open(file));
        return opened.study();
    }

    boolean writesFiles() {
        return report.writesFiles() || save != null;
    }

    /** Files are written first, so that nothing is printed by a command that then fails. */
    void answer(Valuation valuation, Json object, Supplier<List<? extends Exhibit>> exhibits) {
        write(valuation);
        valuation.study().assumedReadings().forEach(reading -> assume(reading.file(), reading.assumption()));
        answer(object, exhibits);
    }

    /** All outputs are checked before any is written. The one input that may be replaced is a study, by itself. */
    private void write(Valuation valuation) {
        Optional<StudyFile> own = Optional.ofNullable(opened);
        Optional<Path> ownPath = own.map(StudyFile::path);
        ReadFiles read = ownPath.map(readFiles()::and).orElse(readFiles()).and(valuation.study(), ownPath);
        Path target = save;
        Optional<StudyFile> inPlace = own.filter(file -> target != null && ReadFiles.isSame(file.path(), target));
        if (target != null) {
            need(inPlace.isPresent() ? SafeFile.writable(target) : read.unlessRead(target));
        }
        Optional<Path> named = Optional.ofNullable(target)
                .or(() -> ownPath)
                .or(() -> readFiles().paths().stream().findFirst());
        String title =
                named.map(FileNames::nameOf).map(FileNames::stem).orElseGet(() -> words().get("document.untitled"));
        ReportRequest request = report.request(this, valuation.study(), title);
        if (report.allowed(this, request, read).stream()
                .anyMatch(file -> target != null && ReadFiles.isSame(file, target))) {
            need(Result.failure(FileNotice.SAME_OUTPUT.with(FileNames.nameOf(requireNonNull(target)))));
        }
        report.write(this, valuation, request, read);
        if (target != null && inPlace.isPresent()) {
            need(inPlace.orElseThrow().at(target).saveAgain(valuation.study()));
        } else if (target != null) {
            warn(need(SavedAs.save(target, valuation.study(), read)).notices());
        }
    }

    void warnAbout(Valuation valuation, Segment segment) {
        for (Warning warning : new Signing(valuation).warnings(segment)) {
            boolean general = warning.measure() == null;
            warn(general ? BadInput.explain(warning.notice(), words()) : WarningTable.text(words(), warning));
        }
    }
}
