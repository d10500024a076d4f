package diagonal.io.importing.table;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.io.importing.vocabulary.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds a name that a few rows spell with a damaged letter, so that those rows do not become a book of their own. */
final class NameRepairs {
    /** A damaged name has at most one row for so many of the sound one's. */
    private static final int ROWS_TO_A_SLIP = 5;

    private static final char UNREADABLE = '\uFFFD';

    private NameRepairs() {}

    /** Each damaged spelling, with the name that it stands for. */
    static Map<String, String> among(Map<String, int[]> rowsByName) {
        Map<String, String> repairs = new LinkedHashMap<>();
        rowsByName.forEach((name, rows) -> {
            if (!Spelling.isAscii(name) && 2 * plainLetters(name).length() > name.length()) {
                List<String> sound = Lists.filter(
                        rowsByName.keySet(),
                        other -> !other.equals(name)
                                && other.indexOf(UNREADABLE) < 0
                                && (name.indexOf(UNREADABLE) >= 0
                                        || (rows.length <= 2
                                                && requireNonNull(rowsByName.get(other)).length
                                                        >= ROWS_TO_A_SLIP * rows.length))
                                && differInOneOddLetter(name, other));
                if (sound.size() == 1) {
                    repairs.put(name, sound.get(0));
                }
            }
        });
        return repairs;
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
