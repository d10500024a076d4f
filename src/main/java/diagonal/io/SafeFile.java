package diagonal.io;

import diagonal.core.Result;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a file so that a failure or a crash at any moment leaves either the old one or the new one, whole. */
public final class SafeFile {
    private SafeFile() {}

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Path backupOf(Path file) {
        return file.resolveSibling(FileNotice.nameOf(file) + ".bak");
    }

    /** Writes beside the target, forces the bytes to disk, keeps a backup if asked, and renames. */
    public static Result<Path> write(Path file, boolean backup, Content content) {
        String name = FileNotice.nameOf(file);
        for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
            if (Files.exists(file) && Files.exists(file.resolveSibling(lock))) {
                return Result.failure(FileNotice.OPEN_ELSEWHERE.with(name, lock));
            }
        }
        try {
            // A link stays a link: it is the file behind it that is replaced.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                return Result.failure(FileNotice.CANNOT_WRITE.with(name));
            }
            replace(target, backup, content);
            return Result.success(file);
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            boolean full = Stream.of("space", "espace", "quota").anyMatch(cause::contains)
                    && !(e instanceof NoSuchFileException);
            return Result.failure((full ? FileNotice.DISK_FULL : FileNotice.CANNOT_WRITE).with(name));
        }
    }

    private static void replace(Path target, boolean backup, Content content) throws IOException {
        Path temporary = target.resolveSibling(
                "." + FileNotice.nameOf(target) + "." + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    /** Libraries close the stream they are given, and the channel has yet to be forced. */
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (Files.exists(target)) {
                if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                if (backup) {
                    replace(backupOf(target), false, out -> Files.copy(target, out));
                }
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
