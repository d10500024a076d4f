package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.io.studyfile.StudyFile;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Writes a study's report. It values the study it is given, so no figure in it can be out of date. */
public final class Report {
    private static final int LONGEST_PART_NAME = 60;

    private Report() {}

    /** The files that a request writes: the one named, and beside it one for each segment if it is split. */
    public static List<Path> files(Path file, ReportRequest request) {
        List<Path> files = new ArrayList<>(List.of(file));
        Set<String> taken = new HashSet<>();
        for (ReportRequest part :
                request.workbooks().subList(1, request.workbooks().size())) {
            // What a system's own encoding cannot hold in a file's name is left out.
            CharsetEncoder encoder = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
                    .newEncoder();
            int[] letters = FileNames.asFileName(part.segments().get(0).name())
                    .codePoints()
                    .filter(letter -> encoder.canEncode(Character.toString(letter)))
                    .limit(LONGEST_PART_NAME)
                    .toArray();
            String wanted = new String(letters, 0, letters.length).strip();
            String name = wanted;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = wanted + " " + number;
            }
            files.add(file.resolveSibling(FileNames.stem(FileNames.nameOf(file)) + " - " + name + ".xlsx"));
        }
        return files;
    }

    /** A report must fit, and replaces neither an input nor any study. */
    public static Result<List<Path>> allowed(Path file, ReportRequest request, ReadFiles read) {
        return Result.unless(ReportSize.refusal(request), file)
                .flatMap(fits -> Result.all(Lists.map(files(file, request), one -> replaceable(one, read))));
    }

    static Result<Path> replaceable(Path file, ReadFiles read) {
        return read.unlessRead(file)
                .flatMap(free -> StudyFile.holdsStudy(file)
                        ? Result.failure(FileNotice.IS_A_STUDY.with(FileNames.nameOf(file)))
                        : Result.success(file));
    }

    public static Result<Path> write(
            Path file, Valuation valuation, Words words, ReportRequest request, Progress progress) {
        Result<List<Path>> files = allowed(file, request, ReadFiles.NONE.and(valuation.study(), Optional.empty()));
        List<ReportRequest> parts = request.workbooks();
        Result<Path> written = files.map(all -> file);
        for (int k = 0; k < parts.size() && written.succeeded(); k++) {
            Progress share = progress.part(k, parts.size());
            written = workbook(
                    files.orElseThrow().get(k),
                    Portfolio.of(valuation, share).among(parts.get(k).segments()),
                    words,
                    parts.get(k));
        }
        return written.map(last -> file);
    }

    private static Result<Path> workbook(Path file, Portfolio portfolio, Words words, ReportRequest request) {
        try {
            return SafeFile.write(
                    file,
                    false,
                    out -> new StudySheets(
                                    new ReportBook(
                                            out,
                                            words.showingIn(portfolio
                                                    .valuation()
                                                    .study()
                                                    .exchange()
                                                    .shownIn())),
                                    portfolio,
                                    request)
                            .write());
        } catch (OutOfMemoryError e) {
            return Result.failure(FileNotice.OUT_OF_MEMORY.with(FileNames.nameOf(file)));
        }
    }
}
