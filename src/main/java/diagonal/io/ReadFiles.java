package diagonal.io;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.study.Close;
import diagonal.study.Study;
import diagonal.study.source.LinkedFile;
import diagonal.study.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a command or a study reads, which no output may replace under any of their names. */
public record ReadFiles(List<Path> paths) {
    public static final ReadFiles NONE = new ReadFiles(List.of());

    public ReadFiles {
        paths = List.copyOf(paths);
    }

    public ReadFiles and(Path file) {
        return new ReadFiles(Lists.append(paths, file));
    }

    /** With the study's sources, those of its closes too: where they were read, and beside the study, with which they may have moved. */
    public ReadFiles and(Study study, Optional<Path> studyFile) {
        List<Path> all = new ArrayList<>(paths);
        for (String source : sources(study).distinct().toList()) {
            pathOf(source).filter(Path::isAbsolute).ifPresent(all::add);
            studyFile.flatMap(file -> beside(file, source)).ifPresent(all::add);
        }
        return new ReadFiles(all);
    }

    private static Stream<String> sources(Study study) {
        Stream<Study> all = Stream.concat(
                Stream.of(study), study.history().closes().stream().map(Close::study));
        Stream<String> triangles = all.flatMap(one -> one.segments().stream())
                .flatMap(segment -> segment.sources().stream())
                .map(Source::file);
        return Stream.of(
                        triangles,
                        study.linkedFiles().stream().map(LinkedFile::file),
                        Stream.ofNullable(study.largeClaims().listing()).map(Listing::source))
                .flatMap(files -> files);
    }

    /** A study and its workbook are often moved together, even to another system. */
    public static Path locate(String source, Optional<Path> studyFile) {
        Path near = beside(studyFile.orElse(Path.of("-")), source).orElse(Path.of(""));
        return pathOf(source).filter(Files::exists).orElse(near);
    }

    private static Optional<Path> beside(Path studyFile, String source) {
        return pathOf(source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1))
                .map(studyFile::resolveSibling);
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public boolean contains(Path file) {
        return Files.exists(file) && paths.stream().anyMatch(read -> isSame(read, file));
    }

    public Result<Path> unlessRead(Path output) {
        return contains(output)
                ? Result.failure(FileNotice.IS_A_SOURCE.with(FileNames.nameOf(output)))
                : SafeFile.writable(output);
    }

    /** Links, and the system's view of case, count. Files that do not exist yet are the same if they would be on any system. */
    public static boolean isSame(Path one, Path other) {
        try {
            if (Files.exists(one) || Files.exists(other)) {
                return Files.isSameFile(one, other);
            }
            return FileNames.nameOf(one).equalsIgnoreCase(FileNames.nameOf(other))
                    && Files.isSameFile(SafeFile.folderOf(one), SafeFile.folderOf(other));
        } catch (IOException e) {
            return false;
        }
    }
}
