package diagonal.io.studyfile;

import diagonal.core.Result;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.SafeFile;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The autosaved copy of one window's unsaved work. The window holds a lock beside it for as long as it lives, so a
 * copy whose lock is free was left by a crash.
 */
public final class Recovery implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());
    /** Closing any channel on a file drops this process's lock on it, so our own are never probed. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    public Recovery(Path folder) {
        this.folder = folder;
        this.copy = folder.resolve(UUID.randomUUID() + StudyFile.EXTENSION);
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(FileNames.nameOf(copy) + ".lock");
    }

    public synchronized Result<Path> save(Study study) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                OURS.add(copy);
                lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException e) {
            return Result.failure(FileNotice.CANNOT_WRITE.with(copy.toString()));
        }
        return SafeFile.write(copy, false, out -> out.write(StudyFile.bytes(study)));
    }

    /** The copies left by windows that are no longer running, newest first. */
    public List<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            Comparator<Path> oldestFirst =
                    Comparator.comparingLong(file -> file.toFile().lastModified());
            return files.filter(file -> FileNames.nameOf(file).endsWith(StudyFile.EXTENSION))
                    .filter(file -> !OURS.contains(file) && isFree(lockOf(file)))
                    .sorted(oldestFirst.reversed())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static boolean isFree(Path lockFile) {
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    public static void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(lockOf(copy));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "An autosaved copy could not be removed", e);
        }
    }

    /** The work is saved, or was given up: there is nothing left to recover. */
    @Override
    public synchronized void close() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The autosave lock could not be released", e);
        }
        discard(copy);
        OURS.remove(copy);
    }
}
