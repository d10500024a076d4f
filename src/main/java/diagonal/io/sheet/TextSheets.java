package diagonal.io.sheet;

import static java.util.stream.Collectors.joining;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.io.FileNotice;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV, TSV and the clipboard: finds the encoding and the separator, and leaves every cell as text. */
public final class TextSheets {
    private static final String SEPARATORS = "\t;|,";
    private static final int LINES_SAMPLED = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

    private TextSheets() {}

    /** By byte-order mark; else UTF-16 by its zero bytes, UTF-8 if it is valid, and Windows-1252. Empty for binary data. */
    static Optional<String> decode(byte[] bytes) {
        int mark = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        int sampled = Math.min(bytes.length, 400);
        long evenZeros = IntStream.range(0, sampled)
                .filter(k -> k % 2 == 0 && bytes[k] == 0)
                .count();
        long oddZeros = IntStream.range(0, sampled)
                .filter(k -> k % 2 == 1 && bytes[k] == 0)
                .count();
        String text;
        if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
            text = new String(bytes, Charset.forName("UTF-32"));
        } else if (mark >>> 16 == 0xFFFE || oddZeros > sampled / 4) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (mark >>> 16 == 0xFEFF || evenZeros > sampled / 4) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException e) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        long controls = text.chars()
                .limit(2000)
                .filter(letter -> letter < 9 || (letter > 13 && letter < 26))
                .count();
        return controls > 2 ? Optional.empty() : Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    static Result<List<Sheet>> read(String file, String sheetName, String whole, Progress progress) {
        Matcher declared = DECLARED.matcher(whole);
        boolean stated = declared.lookingAt();
        String text = stated ? whole.substring(declared.end()) : whole;
        char separator = stated ? declared.group(1).charAt(0) : separator(text);
        Sheet sheet = new Sheet(sheetName);
        sheet.separator(separator);
        // Listings repeat a few labels millions of times.
        Map<String, String> labels = new HashMap<>();
        int row = 0;
        try (CSVParser parser = format(separator)
                .parse(new StringReader(separator == ' ' ? text.replaceAll("(?m)^ +| +(?= )", "") : text))) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    String cell = record.get(column);
                    boolean shared = cell.length() <= 4 && labels.size() < 100_000;
                    sheet.put(row, column, shared ? labels.computeIfAbsent(cell, same -> same) : cell);
                }
                if (++row % 10_000 == 0) {
                    progress.report((double) record.getCharacterPosition() / text.length());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return Result.failure(FileNotice.BROKEN_TEXT.with(file, row + 1));
        }
        return Result.success(List.of(sheet));
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
    }

    /** The first of tab, semicolon, bar and comma that is on half the lines: a comma is also a decimal mark, so it comes last. */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        IntToLongFunction linesWith = letter ->
                lines.stream().filter(line -> line.indexOf(letter) >= 0).count();
        return (char) (SEPARATORS + " ")
                .chars()
                .filter(letter -> 2 * linesWith.applyAsLong(letter) >= lines.size())
                .findFirst()
                .orElseGet(() -> SEPARATORS
                        .chars()
                        .boxed()
                        .max(Comparator.comparingLong(linesWith::applyAsLong))
                        .orElseThrow());
    }

    /** The cells of a range that Excel has copied. */
    public static List<List<String>> fromClipboard(String text) {
        try (CSVParser parser = format('\t').builder().setLenientEof(true).get().parse(new StringReader(text))) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Cells as Excel pastes them. */
    public static String toClipboard(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.matches("(?s).*[\t\r\n\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(joining("\t")))
                .collect(joining("\n", "", "\n"));
    }

    /** A spreadsheet would run a pasted text that starts like a formula; an apostrophe keeps it text. */
    public static String inert(String text) {
        return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    }
}
