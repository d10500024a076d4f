package diagonal.io.studyfile;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.study.History;
import diagonal.study.Study;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A study saved to a file other than its own. A backup lasts for one save only, so what cannot be made again gets a dated copy.
 *
 * @param notices where that copy is
 */
public record SavedAs(StudyFile file, List<Notice> notices) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    public static Result<SavedAs> save(Path file, Study study, ReadFiles read) {
        return read.unlessRead(file).flatMap(free -> {
            // A study that is restored from its backup leaves that backup alone.
            boolean restoring = read.contains(SafeFile.backupOf(file)) && Files.exists(file);
            if (!restoring && !isWorthKeeping(file, study)) {
                return StudyFile.save(file, study).map(saved -> new SavedAs(saved, List.of()));
            }
            return SafeFile.copy(file, datedName(file)).flatMap(copy -> {
                Notice kept = FileNotice.COPY_KEPT.with(FileNames.nameOf(file), FileNames.nameOf(copy));
                return StudyFile.save(file, study, !restoring).map(saved -> new SavedAs(saved, List.of(kept)));
            });
        });
    }

    /** A file that cannot be opened may be a later release's study, or no study at all. */
    private static boolean isWorthKeeping(Path file, Study replacement) {
        if (file.toFile().length() == 0) {
            return false;
        }
        return StudyFile.open(file)
                .map(old -> {
                    History history = old.study().history();
                    return !old.study().equals(replacement)
                            && !(history.signOffs().isEmpty()
                                    && history.closes().isEmpty()
                                    && history.journal().isEmpty());
                })
                .orElse(true);
    }

    private static Path datedName(Path file) {
        String name = FileNames.nameOf(file);
        String stem = FileNames.stem(name);
        String dated = stem + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> file.resolveSibling(dated + (k == 1 ? "" : "-" + k) + name.substring(stem.length())))
                .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }
}
