package diagonal;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.NoticeKind;
import diagonal.core.reserving.Methods;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static Map<String, Set<String>> placeholders(String bundle) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(Path.of("resources/diagonal/words", bundle + ".properties"))));
        return texts.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> Pattern.compile("\\{\\d}")
                                .matcher(texts.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    @Test
    void frenchHasEveryTextWithTheSamePlaceholders() throws IOException {
        for (String bundle : Words.BUNDLES) {
            assertEquals(placeholders(bundle), placeholders(bundle + "_fr"));
        }
    }

    @Test
    void everyNoticeAndMethodIsWorded() {
        Stream<String> notices = ArchitectureTest.SOURCE.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(NoticeKind.class))
                .flatMap(type -> Stream.of(type.reflect().getEnumConstants()))
                .map(kind -> Words.key((Enum<?>) kind));
        List<String> keys = Stream.concat(notices, Methods.ALL.stream().map(method -> "method." + method.id()))
                .toList();
        assertEquals(List.of(), keys.stream().filter(key -> !ENGLISH.has(key)).toList());
        assertEquals(keys.size(), Set.copyOf(keys).size(), "two notices would share one text");
    }

    @Test
    void everyKeyWrittenInTheSourceIsWorded() throws IOException {
        Set<String> families = new HashSet<>();
        for (String bundle : Words.BUNDLES) {
            placeholders(bundle).keySet().forEach(key -> families.add(key.substring(0, key.indexOf('.'))));
        }
        Pattern key = Pattern.compile("\"((?:" + String.join("|", families) + ")\\.[a-z0-9.-]*[a-z0-9])\"");
        List<String> missing = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                key.matcher(Files.readString(file))
                        .results()
                        .map(match -> match.group(1))
                        .filter(one -> !ENGLISH.has(one))
                        .forEach(missing::add);
            }
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void numbersFollowTheLanguage() {
        assertEquals(
                List.of("18,680,856", "18.68M", "6.4%", "0", Words.UNKNOWN),
                List.of(
                        ENGLISH.amount(18_680_855.6),
                        ENGLISH.compact(18_680_856),
                        ENGLISH.format(0.064, Format.PERCENT),
                        ENGLISH.format(-0.2, Format.AMOUNT),
                        ENGLISH.amount(Double.NaN)));
        assertEquals(
                "1 234,50 6,4 % 2021T3",
                (FRENCH.format(1234.5, Format.SMALL_AMOUNT) + " " + FRENCH.format(0.064, Format.PERCENT) + " "
                                + FRENCH.name(new Origin(12 * 2021 + 6, Grain.QUARTER)))
                        .replace('\u00a0', ' '));
    }
}
