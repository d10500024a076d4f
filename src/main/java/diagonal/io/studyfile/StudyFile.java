package diagonal.io.studyfile;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diagonal.core.Result;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.SafeFile;
import diagonal.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;

/**
 * A study and the file that it was last read from or written to.
 *
 * @param fingerprint of the file's bytes at that moment
 */
public record StudyFile(Path path, Study study, String fingerprint) {
    public static final String EXTENSION = ".diagonal";
    /** Each format after the first comes with its migration. */
    public static final int VERSION = Migrations.STEPS.size() + 1;

    private static final long MOST_BYTES = 1L << 30;

    public static boolean isStudy(Path file) {
        String name = FileNames.nameOf(file).toLowerCase(Locale.ROOT);
        return name.endsWith(EXTENSION) || name.endsWith(EXTENSION + ".bak");
    }

    /** By its first bytes, so that neither a link nor another extension hides it. */
    public static boolean holdsStudy(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(200), StandardCharsets.ISO_8859_1)
                    .matches("(?s).*\"format\"\\s*:\\s*\"" + StoredStudy.FORMAT + "\".*");
        } catch (IOException e) {
            return false;
        }
    }

    public static Result<StudyFile> open(Path file) {
        String name = FileNames.nameOf(file);
        try {
            if (!Files.isRegularFile(file)) {
                return Result.failure(FileNotice.NOT_FOUND.with(file.toString()));
            } else if (Files.size(file) > MOST_BYTES) {
                return Result.failure(FileNotice.TOO_LARGE.with(name));
            }
            byte[] bytes = Files.readAllBytes(file);
            return parse(name, bytes).map(study -> new StudyFile(file.toAbsolutePath(), study, fingerprint(bytes)));
        } catch (IOException e) {
            return Result.failure(FileNotice.UNREADABLE.with(name));
        } catch (OutOfMemoryError e) {
            return Result.failure(FileNotice.OUT_OF_MEMORY.with(name));
        }
    }

    static Result<Study> parse(String name, byte[] bytes) {
        try {
            JsonNode json = StoredValues.JSON.mapper().readTree(bytes);
            int version = json.path("version").asInt();
            if (version < 1 || !json.path("format").asText().equals(StoredStudy.FORMAT)) {
                return Result.failure(FileNotice.STUDY_DAMAGED.with(name, "format"));
            } else if (version > VERSION) {
                return Result.failure(FileNotice.STUDY_TOO_NEW.with(name, version, VERSION));
            } else if (json.path("segments").size() > Study.MOST_SEGMENTS) {
                return Result.failure(FileNotice.STUDY_TOO_LARGE.with(
                        name, json.path("segments").size(), Study.MOST_SEGMENTS));
            }
            Migrations.apply(Migrations.STEPS, (ObjectNode) json, version);
            return Result.success(new StoredObject((ObjectNode) json, "", version).takeAll(StoredStudy::study));
        } catch (IOException | RuntimeException e) {
            // The study's records check what they are given, so a value out of range ends here too.
            String where = Damage.describe(e);
            return Result.failure(FileNotice.STUDY_DAMAGED.with(name, where.isEmpty() ? "JSON" : where));
        }
    }

    /** Keeps the earlier version beside it as a backup. */
    public static Result<StudyFile> save(Path file, Study study) {
        return save(file, study, true);
    }

    static Result<StudyFile> save(Path file, Study study, boolean backup) {
        byte[] bytes = bytes(study);
        return SafeFile.write(file, backup, out -> out.write(bytes))
                .map(path -> new StudyFile(path.toAbsolutePath(), study, fingerprint(bytes)));
    }

    /** To the same file, unless someone else has written it since. */
    public Result<StudyFile> saveAgain(Study later) {
        return changedOnDisk()
                ? Result.failure(FileNotice.CHANGED_ON_DISK.with(FileNames.nameOf(path)))
                : save(path, later);
    }

    /** The same file, under another of its names. */
    public StudyFile at(Path alias) {
        return new StudyFile(alias, study, fingerprint);
    }

    static byte[] bytes(Study study) {
        try {
            return StoredValues.JSON
                    .mapper()
                    .writeValueAsBytes(StoredStudy.store(study).json());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether someone else has written the file since. One that has gone can simply be written again. */
    public boolean changedOnDisk() {
        try {
            return Files.exists(path) && !fingerprint(Files.readAllBytes(path)).equals(fingerprint);
        } catch (IOException e) {
            return true;
        }
    }

    private static String fingerprint(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
