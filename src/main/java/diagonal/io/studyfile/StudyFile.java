package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import diagonal.core.Result;
import diagonal.io.FileNotice;
import diagonal.io.SafeFile;
import diagonal.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A study and the file that it was last read from or written to.
 *
 * @param fingerprint of the file's bytes at that moment
 */
public record StudyFile(Path path, Study study, String fingerprint) {
    public static final String EXTENSION = ".diagonal";
    /** Raise it, and migrate older files in {@link #parse}, whenever a released format changes. */
    public static final int VERSION = 1;

    private static final long MOST_BYTES = 1L << 30;

    /** Loaded only when a study is read or written. A misspelt or missing key is an error, never a silent default. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(SerializationFeature.INDENT_OUTPUT)
                .enable(
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .build();
    }

    public static boolean isStudy(Path file) {
        String name = FileNotice.nameOf(file).toLowerCase(Locale.ROOT);
        return name.endsWith(EXTENSION) || name.endsWith(EXTENSION + ".bak");
    }

    public static Result<StudyFile> open(Path file) {
        String name = FileNotice.nameOf(file);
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
            int version = version(bytes);
            if (version < 1) {
                return Result.failure(FileNotice.STUDY_DAMAGED.with(name, "format"));
            } else if (version > VERSION) {
                return Result.failure(FileNotice.STUDY_TOO_NEW.with(name, version, VERSION));
            }
            return Result.success(
                    Json.MAPPER.readValue(bytes, StoredStudy.class).restore());
        } catch (IOException | RuntimeException e) {
            // The study's records check what they are given, so a value out of range ends here too.
            return Result.failure(FileNotice.STUDY_DAMAGED.with(name, whereDamaged(e)));
        }
    }

    /** 0 unless it says that it is a study. Both keys normally come first, so the rest is not read twice. */
    private static int version(byte[] bytes) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
            Map<String, String> keys = new HashMap<>();
            parser.nextToken();
            while (!keys.keySet().containsAll(Set.of("format", "version"))
                    && parser.nextToken() == JsonToken.FIELD_NAME) {
                parser.nextToken();
                keys.put(parser.currentName(), parser.getText());
                parser.skipChildren();
            }
            String version = keys.getOrDefault("version", "");
            return StoredStudy.FORMAT.equals(keys.get("format")) && version.matches("\\d{1,9}")
                    ? Integer.parseInt(version)
                    : 0;
        }
    }

    private static String whereDamaged(Exception failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(joining("/"));
        } else if (failure instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
            return "JSON " + syntax.getLocation().getLineNr() + ":"
                    + syntax.getLocation().getColumnNr();
        }
        return failure instanceof IllegalArgumentException && failure.getMessage() != null
                ? failure.getMessage().replaceAll("(?:\\w+\\.){2,}", "")
                : "JSON";
    }

    /** Keeps the earlier version beside it as a backup. */
    public static Result<StudyFile> save(Path file, Study study) {
        byte[] bytes = bytes(study);
        return SafeFile.write(file, true, out -> out.write(bytes))
                .map(path -> new StudyFile(path.toAbsolutePath(), study, fingerprint(bytes)));
    }

    static byte[] bytes(Study study) {
        try {
            return Json.MAPPER.writeValueAsBytes(StoredStudy.of(study));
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
