package diagonal.io.sheet;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Opens a user's file by what it holds, whatever its extension says. Every way of failing ends in a plain message. */
public final class Books {
    private static final long MOST_BYTES = 1L << 30;
    private static final Logger LOG = Logger.getLogger(Books.class.getName());
    private static final int ZIP = 0x504B0304;
    private static final int OLE = 0xD0CF11E0;

    private Books() {}

    /** @param password empty unless the workbook needs one */
    public static Result<Book> open(Path file, String password, Progress progress) {
        String name = FileNames.nameOf(file);
        if (!Files.isRegularFile(file)) {
            return Result.failure(FileNotice.NOT_FOUND.with(file.toString()));
        }
        return guarded(name, () -> sheets(file, name, password, progress))
                .map(sheets -> new Book(name, file.toAbsolutePath().normalize(), sheets));
    }

    /** A workbook that is already in memory. */
    public static Result<Book> open(String name, InputStream workbook) {
        return guarded(name, () -> read(OPCPackage.open(workbook), name, Progress.IGNORED))
                .map(sheets -> new Book(name, null, sheets));
    }

    public static Result<Book> pasted(String name, String text) {
        return guarded(name, () -> TextSheets.read(name, text, Progress.IGNORED))
                .map(sheets -> new Book(name, null, sheets));
    }

    @FunctionalInterface
    private interface Attempt {
        Result<List<Sheet>> run() throws IOException, OpenXML4JException, SAXException, GeneralSecurityException;
    }

    private static Result<List<Sheet>> guarded(String name, Attempt attempt) {
        try {
            return attempt.run()
                    .flatMap(sheets -> sheets.stream().allMatch(sheet -> sheet.height() == 0)
                            ? Result.failure(FileNotice.EMPTY_FILE.with(name))
                            : Result.success(sheets));
        } catch (CancellationException e) {
            throw e;
        } catch (Sheet.TooLarge e) {
            return Result.failure(FileNotice.TOO_LARGE.with(name));
        } catch (OutOfMemoryError e) {
            return Result.failure(FileNotice.OUT_OF_MEMORY.with(name));
        } catch (FileSystemException | FileNotFoundException e) {
            return Result.failure(FileNotice.UNREADABLE.with(name));
        } catch (IOException | OpenXML4JException | SAXException | GeneralSecurityException | RuntimeException e) {
            // POI reports damage through a dozen unchecked exceptions.
            LOG.log(Level.FINE, name, e);
            return Result.failure((isBomb(e) ? FileNotice.ZIP_BOMB : FileNotice.CORRUPT).with(name));
        }
    }

    private static boolean isBomb(@Nullable Throwable failure) {
        return failure != null
                && (String.valueOf(failure.getMessage()).contains("Zip bomb") || isBomb(failure.getCause()));
    }

    private static Result<List<Sheet>> sheets(Path file, String name, String password, Progress progress)
            throws IOException, OpenXML4JException, SAXException, GeneralSecurityException {
        if (Files.size(file) > MOST_BYTES) {
            throw new Sheet.TooLarge();
        }
        int magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
        }
        if (magic == ZIP) {
            return zipped(file, name, progress);
        } else if (magic == OLE) {
            return compound(file, name, password, progress);
        }
        return TextSheets.read(file, progress);
    }

    private static Result<List<Sheet>> zipped(Path file, String name, Progress progress)
            throws IOException, OpenXML4JException, SAXException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().mapToLong(entry -> entry.getSize()).sum() > MOST_BYTES) {
                throw new Sheet.TooLarge();
            } else if (zip.getEntry("[Content_Types].xml") == null) {
                return Result.failure(FileNotice.UNKNOWN_FORMAT.with(name));
            }
            Packages.verify(zip);
            if (Packages.isStrict(zip)) {
                return read(OPCPackage.open(Packages.transitional(zip)), name, progress);
            }
        }
        return read(OPCPackage.open(file.toFile(), PackageAccess.READ), name, progress);
    }

    private static Result<List<Sheet>> read(OPCPackage workbook, String name, Progress progress)
            throws IOException, OpenXML4JException, SAXException {
        // An entry can lie about its size, so the limit is also held while it inflates. A report of 1,000 segments has
        // many parts.
        ZipSecureFile.setMaxEntrySize(MOST_BYTES);
        ZipSecureFile.setMaxFileCount(100_000);
        // POI's own ratio takes thousands of like styles for a bomb.
        ZipSecureFile.setMinInflateRatio(0);
        try {
            boolean binary = !workbook.getPartsByName(Pattern.compile("/xl/workbook\\.bin"))
                    .isEmpty();
            return binary
                    ? BinarySheets.read(workbook, name, progress)
                    : Result.success(XmlSheets.read(workbook, progress));
        } finally {
            workbook.revert();
        }
    }

    /** The container of .xls, and of any encrypted workbook. */
    private static Result<List<Sheet>> compound(Path file, String name, String password, Progress progress)
            throws IOException, OpenXML4JException, SAXException, GeneralSecurityException {
        Notice refused = (password.isEmpty() ? FileNotice.NEEDS_PASSWORD : FileNotice.WRONG_PASSWORD).with(name);
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            if (!container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                return Result.success(LegacySheets.read(container, password, progress));
            }
            Decryptor decryptor = Decryptor.getInstance(new EncryptionInfo(container));
            if (!decryptor.verifyPassword(password.isEmpty() ? Decryptor.DEFAULT_PASSWORD : password)) {
                return Result.failure(refused);
            }
            try (InputStream plain = decryptor.getDataStream(container)) {
                return read(OPCPackage.open(plain), name, progress);
            }
        } catch (EncryptedDocumentException e) {
            return Result.failure(refused);
        }
    }
}
