package diagonal.io.sheet;

import static java.util.stream.Collectors.joining;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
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
    private static final int HEAD = 1 << 18;
    private static final int LINES_SAMPLED = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

    private TextSheets() {}

    /** A long file is never held whole. Where it is not mostly UTF-8 and has no other mark, it is Windows-1252. */
    static Result<List<Sheet>> read(Path file, Progress progress) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        }
        Optional<Charset> marked = marked(head);
        try {
            return read(
                    file, head, marked.map(TextSheets::lenient).orElse(StandardCharsets.UTF_8.newDecoder()), progress);
        } catch (CharacterCodingException e) {
            Charset usual = isMostlyUtf8(file) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
            return read(file, head, lenient(usual), progress);
        }
    }

    /** Text in another encoding hardly ever forms a valid UTF-8 letter, so a file with more such letters than faults has only stray bytes. */
    private static boolean isMostlyUtf8(Path file) throws IOException {
        long balance = 0;
        try (Reader text = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file), lenient(StandardCharsets.UTF_8)))) {
            char[] letters = new char[HEAD];
            for (int count = text.read(letters); count >= 0; count = text.read(letters)) {
                for (int k = 0; k < count; k++) {
                    balance += letters[k] == '\uFFFD' ? -1 : letters[k] > Byte.MAX_VALUE ? 1 : 0;
                }
            }
        }
        return balance > 0;
    }

    private static CharsetDecoder lenient(Charset charset) {
        return charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** By a byte-order mark, or UTF-16 by its zero bytes. */
    private static Optional<Charset> marked(byte[] bytes) {
        int mark = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        int sampled = Math.min(bytes.length, 400);
        IntToLongFunction zeros = parity -> IntStream.range(0, sampled)
                .filter(k -> k % 2 == parity && bytes[k] == 0)
                .count();
        if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (mark >>> 16 == 0xFFFE || zeros.applyAsLong(1) > sampled / 4) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark >>> 16 == 0xFEFF || zeros.applyAsLong(0) > sampled / 4
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Result<List<Sheet>> read(Path file, byte[] head, CharsetDecoder decoder, Progress progress)
            throws IOException {
        String name = FileNames.nameOf(file);
        String start = new String(head, decoder.charset());
        if (start.chars()
                        .limit(2000)
                        .filter(letter -> letter < 9 || (letter > 13 && letter < 26))
                        .count()
                > 2) {
            return Result.failure(FileNotice.UNKNOWN_FORMAT.with(name));
        }
        long size = Files.size(file);
        try (Reader text = new InputStreamReader(Files.newInputStream(file), decoder)) {
            return parse(
                    name,
                    new Sheet(FileNames.stem(name)),
                    start,
                    text,
                    letters -> progress.report(Math.min(1, letters / size)));
        }
    }

    static Result<List<Sheet>> read(String name, String text, Progress progress) throws IOException {
        return parse(
                name,
                new Sheet(name),
                text,
                new StringReader(text),
                letters -> progress.report(letters / text.length()));
    }

    /** @param start enough of the text to tell its separator */
    private static Result<List<Sheet>> parse(
            String file, Sheet sheet, String start, Reader text, DoubleConsumer lettersRead) throws IOException {
        int mark = start.startsWith("\uFEFF") ? 1 : 0;
        Matcher declared = DECLARED.matcher(start).region(mark, start.length());
        boolean stated = declared.lookingAt();
        char separator = stated ? declared.group(1).charAt(0) : separator(start);
        sheet.separator(separator);
        BufferedReader rest = new BufferedReader(text);
        long skipped = rest.skip(stated ? declared.end() : mark);
        int row = 0;
        try (CSVParser parser = format(separator).parse(separator == ' ' ? singlySpaced(rest) : rest)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    sheet.put(row, column, record.get(column));
                }
                if (++row % 10_000 == 0) {
                    lettersRead.accept((double) (skipped + record.getCharacterPosition()));
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException coding) {
                throw coding;
            }
            return Result.failure(FileNotice.BROKEN_TEXT.with(file, row + 1));
        }
        return Result.success(List.of(sheet));
    }

    private static Reader singlySpaced(BufferedReader text) {
        return new StringReader(
                text.lines().map(line -> line.replaceAll("^ +| +(?= )", "")).collect(joining("\n")));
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

    /** Undoes {@link #inert}, for a text that comes back from a cell. */
    public static String unquoted(String text) {
        return text.startsWith("'") && inert(text.substring(1)).equals(text) ? text.substring(1) : text;
    }
}
