package diagonal.io;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A hidden file beside its target, which either takes the target's place or goes. It is locked while it is being written. */
final class Draft implements Closeable {
    private static final int LONGEST_STEM = 48;
    private static final int MOST_TRIES = 10;
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> OPEN.forEach(draft -> draft.toFile().delete())));
        } catch (IllegalStateException e) {
            log(e);
        }
    }

    private final Path target;
    private final Path path;
    private final FileChannel channel;

    /** Libraries wrap or swallow what the disk tells them. */
    private @Nullable IOException failure;

    /** @param model the file whose permissions it takes before it holds anything, if there is one */
    Draft(Path target, Path model) throws IOException {
        this.target = target;
        int[] stem = FileNames.nameOf(target).codePoints().limit(LONGEST_STEM).toArray();
        String prefix = "." + new String(stem, 0, stem.length) + ".";
        sweep(SafeFile.folderOf(target), prefix);
        this.path = target.resolveSibling(prefix + Long.toHexString(System.nanoTime()) + ".tmp");
        OPEN.add(path);
        try {
            this.channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            OPEN.remove(path);
            throw e;
        }
        // Some shares know neither permissions nor locks, which is no reason to lose the work.
        attempt(() -> Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(model)));
        attempt(channel::tryLock);
    }

    private static void attempt(Callable<?> step) {
        try {
            step.call();
        } catch (Exception e) {
            log(e);
        }
    }

    private static void log(Exception e) {
        Logger.getLogger(Draft.class.getName()).log(Level.FINE, "A step of writing was skipped", e);
    }

    /** Removes the drafts of a program that was killed: nobody holds their lock. */
    private static void sweep(Path folder, String prefix) {
        Pattern ours = Pattern.compile(Pattern.quote(prefix) + "(bak\\.)?[0-9a-f]{8,16}\\.tmp");
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                folder, file -> ours.matcher(FileNames.nameOf(file)).matches() && !OPEN.contains(file))) {
            drafts.forEach(draft -> attempt(() -> isAbandoned(draft) && Files.deleteIfExists(draft)));
        } catch (IOException | DirectoryIteratorException e) {
            log(e);
        }
    }

    private static boolean isAbandoned(Path draft) throws IOException {
        try (FileChannel other = FileChannel.open(draft, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            return other.tryLock() != null;
        }
    }

    void fill(SafeFile.Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new Sink())) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            if (failure == null) {
                throw e;
            }
        }
        if (failure != null) {
            throw failure;
        }
        channel.force(true);
    }

    /** Closing it leaves the channel open, since that has yet to be forced. */
    private final class Sink extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            ByteBuffer left = ByteBuffer.wrap(bytes, offset, length);
            try {
                while (left.hasRemaining()) {
                    channel.write(left);
                }
            } catch (IOException e) {
                failure = requireNonNullElse(failure, e);
                throw e;
            }
        }
    }

    void putInPlace() throws IOException {
        channel.close();
        patiently(() -> Files.move(path, target, StandardCopyOption.ATOMIC_MOVE));
    }

    @FunctionalInterface
    interface Move {
        void run() throws IOException;
    }

    /** Windows refuses to move a file that is open, and its virus scanners and indexers open each new one for a moment. */
    static void patiently(Move move) throws IOException {
        for (int tries = 1; tries < MOST_TRIES; tries++) {
            try {
                move.run();
                return;
            } catch (FileSystemException e) {
                log(e);
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
        move.run();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            OPEN.remove(path);
        } finally {
            Files.deleteIfExists(path);
        }
    }
}
