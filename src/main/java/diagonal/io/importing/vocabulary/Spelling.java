package diagonal.io.importing.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Reduces texts to a form in which case, accents and punctuation make no difference. */
public final class Spelling {
    /** No heading is longer, and a note of a thousand words need not be read to its end. */
    private static final int MOST_LETTERS = 300;

    private static final Pattern DATE =
            Pattern.compile("(?:\\d\\d?[-/.]\\d\\d?[-/.]|[QT][1-4] ?)?(?:19|20)\\d\\d(?:[-/]\\d\\d){0,2}");

    private Spelling() {}

    /** Lower case, with no accents and with single spaces between words: "CumPaid_Loss" becomes "cum paid loss". */
    public static String fold(String text) {
        StringJoiner folded = new StringJoiner(" ");
        for (String word : words(text)) {
            folded.add(key(word));
        }
        return folded.toString();
    }

    /** The words as they are written. A word ends at punctuation, at a capital after a small letter, and at a digit. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int end = Math.min(MOST_LETTERS, text.length());
        int start = 0;
        for (int k = 0; k <= end; k++) {
            char letter = k < end ? text.charAt(k) : ' ';
            boolean inWord = (Character.isLetterOrDigit(letter) && letter != 'º') || isAccent(letter);
            if (k > start && (!inWord || startsWord(text.charAt(k - 1), letter))) {
                words.add(text.substring(start, k));
                start = k;
            }
            start = inWord ? start : k + 1;
        }
        return words;
    }

    private static boolean startsWord(char before, char letter) {
        return (Character.isLowerCase(before) && Character.isUpperCase(letter))
                || Character.isDigit(before) != Character.isDigit(letter);
    }

    private static boolean isAccent(char letter) {
        return Character.getType(letter) == Character.NON_SPACING_MARK;
    }

    /** What two spellings of one name have in common. Marks are kept in other alphabets, where they make other letters. */
    public static String key(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String decomposed =
                isAscii(lower) ? lower : Normalizer.normalize(lower.replace("ß", "ss"), Normalizer.Form.NFD);
        StringBuilder key = new StringBuilder(decomposed.length());
        char last = ' ';
        for (int k = 0; k < decomposed.length(); k++) {
            char letter = Character.isSpaceChar(decomposed.charAt(k)) ? ' ' : decomposed.charAt(k);
            boolean redundant = (isAccent(letter) && last <= 'z') || (letter == ' ' && last == ' ');
            if (!redundant) {
                key.append(letter);
                last = letter;
            }
        }
        return key.toString();
    }

    public static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > Byte.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    /** "Paid at 31/12/2025" is the same title a year later. */
    public static String undated(String title) {
        return DATE.matcher(title).replaceAll("#");
    }

    public static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(letter -> letter >= '0' && letter <= '9');
    }
}
