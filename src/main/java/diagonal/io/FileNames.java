package diagonal.io;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;

/** The names of files, as they are shown and proposed. */
public final class FileNames {
    private FileNames() {}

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
