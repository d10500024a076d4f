package diagonal.io.importing.table;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.io.importing.vocabulary.Spelling;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a name that a few rows spell with a damaged letter or a stray mark, so that those rows do not become a book of their own. */
final class NameRepairs {
    /** A damaged name has at most one row for so many of the sound one's. */
    private static final int ROWS_TO_A_SLIP = 5;

    private static final char UNREADABLE = '\uFFFD';

    private static final Pattern STRAY_MARKS = Pattern.compile("^[.,;:*'\"]+|[.,;:*'\"]+$");

    private NameRepairs() {}

    /** Each damaged spelling, with the name that it stands for. */
    static Map<String, String> among(Map<String, int[]> rowsByName) {
        Map<String, String> repairs = new LinkedHashMap<>();
        rowsByName.forEach((name, rows) -> {
            boolean oddLetters =
                    !Spelling.isAscii(name) && 2 * plainLetters(name).length() > name.length();
            String tidied = tidied(name);
            if (oddLetters || !tidied.equals(name)) {
                Predicate<String> farCommoner = other -> rows.length <= 2
                        && requireNonNull(rowsByName.get(other)).length >= ROWS_TO_A_SLIP * rows.length;
                List<String> sound = Lists.filter(
                        rowsByName.keySet(),
                        other -> !other.equals(name)
                                && other.indexOf(UNREADABLE) < 0
                                && (name.indexOf(UNREADABLE) >= 0 || farCommoner.test(other))
                                && (tidied.equalsIgnoreCase(other)
                                        || (oddLetters && differInOneOddLetter(name, other))));
                if (sound.size() == 1) {
                    repairs.put(name, sound.get(0));
                }
            }
        });
        return repairs;
    }

    /** With ordinary letters for full-width ones, and without stray punctuation at either end. */
    private static String tidied(String name) {
        return STRAY_MARKS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("");
    }

    /** The two are the same apart from letters outside ASCII, or one such letter stands for a plain one. */
    private static boolean differInOneOddLetter(String damaged, String sound) {
        boolean replaced = damaged.length() == sound.length()
                && IntStream.range(0, damaged.length())
                        .allMatch(k -> damaged.charAt(k) == sound.charAt(k) || damaged.charAt(k) > Byte.MAX_VALUE);
        return replaced || plainLetters(damaged).equals(plainLetters(sound));
    }

    private static String plainLetters(String name) {
        return name.replaceAll("\\P{ASCII}", "");
    }
}
