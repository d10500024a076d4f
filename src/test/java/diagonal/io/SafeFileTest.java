package diagonal.io;

import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Lists;
import diagonal.core.Result;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }

    @Test
    void theCauseComesFromTheSystemsReasonAndNotFromThePath() {
        Path file = folder.resolve("r.xlsx");
        String path = "workspace/free space/r.xlsx";
        List<IOException> failures = List.of(
                new AccessDeniedException(path),
                new FileSystemException(path, null, "Read-only file system"),
                new IOException("No space left on device"),
                new IOException("Disk quota exceeded"));
        assertEquals(
                List.of(FileNotice.NOT_ALLOWED, FileNotice.CANNOT_WRITE, FileNotice.DISK_FULL, FileNotice.DISK_FULL),
                kinds(Lists.map(failures, failure -> SafeFile.cause(file, failure))));
    }

    @Test
    void aFailureThatALibraryHidesStillFailsAndLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("r.xlsx"), "earlier");
        Result<Path> written = SafeFile.write(file, true, out -> {
            // An interrupt closes the channel, so the write fails as it would on a full disk.
            Thread.currentThread().interrupt();
            try {
                out.write(new byte[100_000]);
            } catch (IOException e) {
                throw new IllegalStateException("Fail to save");
            } finally {
                Thread.interrupted();
            }
        });
        assertEquals(FileNotice.CANNOT_WRITE, failure(written));
        assertEquals(List.of("earlier", List.of("r.xlsx")), List.of(Files.readString(file), names()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateFileStaysPrivateInItsBackupAndItsCopy() throws IOException {
        Path file = Files.writeString(folder.resolve("s"), "earlier");
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, own);
        SafeFile.write(file, true, out -> out.write(1)).orElseThrow();
        SafeFile.copy(file, folder.resolve("copy")).orElseThrow();
        for (String name : List.of("s", "s.bak", "copy")) {
            assertEquals(own, Files.getPosixFilePermissions(folder.resolve(name)));
        }
    }

    @Test
    void theDraftOfAKilledProgramGoesAtTheNextSave() throws IOException {
        Files.writeString(folder.resolve(".s.diagonal.1a2b3c4d5e6f.tmp"), "half");
        Files.writeString(folder.resolve(".s.diagonal.notes.tmp"), "not ours");
        SafeFile.write(folder.resolve("s.diagonal"), true, out -> out.write(1)).orElseThrow();
        assertEquals(List.of(".s.diagonal.notes.tmp", "s.diagonal"), names());
    }

    @Test
    void aFileHeldForAMomentIsWaitedForAndOneHeldForLongIsReported() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        Draft.patiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });

        assertEquals(3, tries.get());
        assertThrows(
                AccessDeniedException.class,
                () -> Draft.patiently(() -> {
                    throw new AccessDeniedException("held");
                }));
    }

    @Test
    void namesThatWindowsRefusesAreChanged() {
        assertEquals(
                List.of("Aux_", "CON_.2025", "Construction", "Motor  UK"),
                Lists.map(List.of("Aux", "CON.2025", "Construction", "Motor: UK"), FileNames::asFileName));
    }

    @Test
    void theLongestNameCanBeWritten() {
        assertTrue(SafeFile.write(folder.resolve("n".repeat(250)), false, out -> out.write(1))
                .succeeded());
    }
}
