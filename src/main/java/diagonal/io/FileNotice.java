package diagonal.io;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.NoticeKind;
import java.nio.file.Path;

public enum FileNotice implements NoticeKind {
    NOT_FOUND,
    UNREADABLE,
    EMPTY_FILE,
    CORRUPT,
    UNKNOWN_FORMAT,
    TOO_LARGE,
    OUT_OF_MEMORY,
    ZIP_BOMB,
    NEEDS_PASSWORD,
    WRONG_PASSWORD,
    BROKEN_TEXT,
    CELLS_LOST,
    STUDY_DAMAGED,
    STUDY_TOO_NEW,
    STUDY_TOO_LARGE,
    CANNOT_WRITE,
    DISK_FULL,
    OPEN_ELSEWHERE,
    IS_A_SOURCE,
    CHANGED_ON_DISK,
    NO_FOLDER,
    NOT_ALLOWED,
    FILE_READ_ONLY,
    NOT_A_FILE,
    IS_A_STUDY,
    SAME_OUTPUT,
    COPY_KEPT,
    REPORT_TOO_LARGE,
    WHAT_WOULD_FIT,
    ONLY_SHALLOWER_FITS;

    /** The file's own name, as a message shows it. */
    public static String nameOf(Path file) {
        return String.valueOf(requireNonNullElse(file.getFileName(), file));
    }

    /** Without its extension. */
    public static String stem(String fileName) {
        return fileName.replaceFirst("(?<=.)\\.\\w{1,8}$", "");
    }

    /** A name that every system takes for a file's. Windows keeps some for devices, whatever their extension. */
    public static String asFileName(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " ")
                .strip()
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "$1_");
    }
}
