package diagonal.io;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Notice;
import diagonal.core.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes a file so that a failure or a crash at any moment leaves either the old one or the new one, whole. */
public final class SafeFile {
    private SafeFile() {}

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Path backupOf(Path file) {
        return file.resolveSibling(FileNames.nameOf(file) + ".bak");
    }

    /** What can be known against a file before any work is spent on its content. */
    public static Result<Path> writable(Path file) {
        String name = FileNames.nameOf(file);
        Path folder = folderOf(file);
        for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
            if (Files.exists(file) && Files.exists(file.resolveSibling(lock))) {
                return Result.failure(FileNotice.OPEN_ELSEWHERE.with(name, lock));
            }
        }
        if (!Files.exists(file)) {
            boolean missing = Files.notExists(folder) || Files.isRegularFile(folder);
            return missing ? Result.failure(FileNotice.NO_FOLDER.with(name, folder.toString())) : Result.success(file);
        } else if (!Files.isRegularFile(file)) {
            return Result.failure(FileNotice.NOT_A_FILE.with(name));
        }
        return Files.isWritable(file) ? Result.success(file) : Result.failure(FileNotice.FILE_READ_ONLY.with(name));
    }

    /** Writes beside the target, forces the bytes to disk, keeps a backup if asked, and renames. */
    public static Result<Path> write(Path file, boolean backup, Content content) {
        return write(file, file, backup, content);
    }

    /** The copy is as private as the original. */
    public static Result<Path> copy(Path original, Path copy) {
        return write(copy, original, false, out -> Files.copy(original, out));
    }

    private static Result<Path> write(Path file, Path model, boolean backup, Content content) {
        return writable(file).flatMap(checked -> {
            try {
                // A link stays a link: it is the file behind it that is replaced.
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), model, backup, content);
                return Result.success(file);
            } catch (IOException e) {
                return Result.failure(cause(file, e));
            }
        });
    }

    private static void replace(Path target, Path model, boolean backup, Content content) throws IOException {
        try (Draft draft = new Draft(target, model)) {
            draft.fill(content);
            if (backup && Files.exists(target)) {
                replace(backupOf(target), target, false, out -> Files.copy(target, out));
            }
            draft.putInPlace();
        }
    }

    static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath();
        return requireNonNullElse(whole.getParent(), whole);
    }

    /** Only the system's reason is read, never the path in its message: a folder may well be called "workspace". */
    static Notice cause(Path file, IOException failure) {
        String name = FileNames.nameOf(file);
        if (failure instanceof AccessDeniedException) {
            return FileNotice.NOT_ALLOWED.with(name, folderOf(file).toString());
        } else if (failure instanceof NoSuchFileException && Files.notExists(folderOf(file))) {
            return FileNotice.NO_FOLDER.with(name, folderOf(file).toString());
        }
        String reason = requireNonNullElse(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage(),
                failure.getClass().getSimpleName());
        boolean full = reason.toLowerCase(Locale.ROOT).matches("(?s).*\\b(e?space|quota)\\b.*");
        return full ? FileNotice.DISK_FULL.with(name) : FileNotice.CANNOT_WRITE.with(name, reason);
    }

    /** Leaves a folder that exists as it is. */
    public static Result<Path> makeFolder(Path folder) {
        try {
            return Result.success(Files.isDirectory(folder) ? folder : Files.createDirectory(folder));
        } catch (IOException e) {
            return Result.failure(cause(folder, e));
        }
    }
}
