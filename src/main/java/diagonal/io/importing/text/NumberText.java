package diagonal.io.importing.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: thousands separators, currency signs, brackets for negatives, a dash for zero. */
public final class NumberText {
    /** Beyond this no amount is real, and its square would not be far from overflowing. */
    private static final double LARGEST = 1e60;

    private static final Pattern CURRENCY = Pattern.compile(
            "R\\$|US\\$|\\p{Sc}|(?<![A-Za-z])(?:EUR|USD|GBP|CHF|CAD|AUD|JPY|MAD|TND|DZD|XOF|XAF|FCFA|kr\\.?)(?![A-Za-z])");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern POINT = grammar("\\.", ",");
    private static final Pattern COMMA = grammar(",", "\\.");
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "n.a.", "nan", "null", "none", "nd", "n.d.", "?", ".", "..", "...", "\\n");

    private NumberText() {}

    /** Groups are of three digits, or of two before the last in the Indian style. */
    private static Pattern grammar(String mark, String group) {
        return Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:[ '’" + group + "]\\d{3})+|[1-9]\\d?(?:" + group + "\\d{2})+"
                + group + "\\d{3}|(?=" + mark + "\\d))(?:" + mark + "\\d*)?(?:[eE][-+]?\\d{1,3})?");
    }

    /** An empty cell, or a word for one. */
    public static boolean isMissing(@Nullable Object cell) {
        return cell == null
                || (cell instanceof String text
                        && text.length() < 5
                        && (text.isEmpty() || MISSING.contains(text.toLowerCase(Locale.ROOT))));
    }

    /** Whether it is a number under either decimal mark. */
    public static boolean isNumber(@Nullable Object cell) {
        return !Double.isNaN(either(cell));
    }

    /** For telling numbers from words and zeros from the rest, before the block's mark is known. */
    public static double either(@Nullable Object cell) {
        double value = figure(cell, '.');
        return Double.isNaN(value) ? figure(cell, ',') : value;
    }

    public static boolean isPercentage(@Nullable Object cell) {
        return cell instanceof String text && text.endsWith("%");
    }

    /** A number, or a percentage as a fraction. */
    public static double figure(@Nullable Object cell, char mark) {
        return cell instanceof String text && text.endsWith("%")
                ? value(text.substring(0, text.length() - 1).strip(), mark) / 100
                : value(cell, mark);
    }

    /** NaN unless the cell is a number under this decimal mark. */
    public static double value(@Nullable Object cell, char mark) {
        double value =
                cell instanceof Double number ? number : cell instanceof String text ? parse(text, mark) : Double.NaN;
        return Math.abs(value) < LARGEST ? value : Double.NaN;
    }

    private static double parse(String written, char mark) {
        if (written.isEmpty() || written.length() > 60) {
            return Double.NaN;
        } else if (isPlain(written, mark)) {
            return plain(written, mark);
        } else if (isWordsOrADate(written)) {
            return Double.NaN;
        }
        String text = SPACES.matcher(CURRENCY.matcher(written).replaceAll(""))
                .replaceAll(" ")
                .replaceAll("[−–—]", "-")
                .strip();
        text = text.replaceFirst("^=\"(.*)\"$|^'(.*)", "$1$2");
        if (text.equals("-") || text.equals("--")) {
            return 0;
        }
        boolean negative = true;
        if (text.startsWith("(") && text.endsWith(")")) {
            text = text.substring(1, text.length() - 1);
        } else if (text.startsWith("-")) {
            text = text.substring(1);
        } else if (text.endsWith("-")) {
            text = text.substring(0, text.length() - 1);
        } else {
            negative = false;
            text = text.startsWith("+") ? text.substring(1) : text;
        }
        text = text.strip();
        if (!(mark == ',' ? COMMA : POINT).matcher(text).matches()) {
            return Double.NaN;
        }
        double size = Double.parseDouble(
                text.replaceAll(mark == ',' ? "[ '’.]" : "[ '’,]", "").replace(',', '.'));
        return negative ? -size : size;
    }

    /** No digit and no dash, or a hyphen between two digits. A table has whole columns of these. */
    private static boolean isWordsOrADate(String text) {
        boolean numeric = false;
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (letter == '-'
                    && k > 0
                    && k + 1 < text.length()
                    && Character.isDigit(text.charAt(k - 1))
                    && Character.isDigit(text.charAt(k + 1))) {
                return true;
            }
            numeric |= Character.isDigit(letter) || "-−–—".indexOf(letter) >= 0;
        }
        return !numeric;
    }

    /** Digits with at most one mark among them: nearly every cell, and no need for a pattern. */
    private static boolean isPlain(String text, char mark) {
        int marks = 0;
        int first = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0;
        for (int k = first; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (letter == mark && k > first) {
                marks++;
            } else if (letter < '0' || letter > '9') {
                return false;
            }
        }
        return marks <= 1;
    }

    /** Up to fifteen digits and their power of ten are exact doubles, so one division rounds as parsing would, several times faster. */
    private static double plain(String text, char mark) {
        if (text.length() > 15) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        long digits = 0;
        long scale = 0;
        for (int k = text.charAt(0) == '-' ? 1 : 0; k < text.length(); k++) {
            if (text.charAt(k) == mark) {
                scale = 1;
            } else {
                digits = 10 * digits + text.charAt(k) - '0';
                scale *= 10;
            }
        }
        return (text.charAt(0) == '-' ? -1.0 : 1.0) * digits / Math.max(1, scale);
    }

    /** What someone typed or pasted, under their own decimal mark. The other mark is taken as decimal where it cannot be a
     * thousands separator, so 1,5 is never 15.
     */
    public static double typed(String text, char mark) {
        double value = value(text.strip(), mark);
        return Double.isNaN(value) ? value(text.strip(), mark == ',' ? '.' : ',') : value;
    }
}
