package diagonal.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The zip around a workbook. */
final class Packages {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/";

    private static final long HARMLESS = 1 << 24;

    /** Only a run of one byte comes near the limit of compression, which is about 1,030. */
    private static final long BOMB_RATIO = 800;

    private Packages() {}

    /** Neither the JDK nor POI checks a part's checksum, and one flipped bit can be another digit. */
    static void verify(ZipFile zip) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (entry.getSize() > HARMLESS && entry.getSize() > BOMB_RATIO * entry.getCompressedSize()) {
                throw new ZipException("Zip bomb in " + entry.getName());
            }
            CRC32 sum = new CRC32();
            long size = 0;
            try (InputStream part = zip.getInputStream(entry)) {
                for (int count = part.read(buffer); count >= 0 && size <= entry.getSize(); count = part.read(buffer)) {
                    sum.update(buffer, 0, count);
                    size += count;
                }
            }
            if (size != entry.getSize() || sum.getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum of " + entry.getName());
            }
        }
    }

    static boolean isStrict(ZipFile zip) throws IOException {
        ZipEntry relations = zip.getEntry("_rels/.rels");
        return relations != null && text(zip, relations).contains(STRICT);
    }

    /** Strict Open XML differs, for a reader of values, by its namespaces alone. POI knows only the others. */
    static InputStream transitional(ZipFile zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String part = text(zip, entry)
                        .replace(STRICT + "spreadsheetml/main", TRANSITIONAL + "spreadsheetml/2006/main")
                        .replace(
                                STRICT + "officeDocument/relationships",
                                TRANSITIONAL + "officeDocument/2006/relationships");
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(part.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    /** One letter for each byte, so that it is written back as it was. */
    private static String text(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream part = zip.getInputStream(entry)) {
            return new String(part.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
