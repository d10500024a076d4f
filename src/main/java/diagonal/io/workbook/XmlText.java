package diagonal.io.workbook;

import java.util.regex.Pattern;

/** Text as a workbook's XML can hold it. */
final class XmlText {
    /** All that XML 1.0 forbids: most control characters, lone surrogates, U+FFFE and U+FFFF. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private XmlText() {}

    static String of(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < ' ' || text.charAt(k) >= Character.MIN_SURROGATE) {
                return FORBIDDEN.matcher(text).replaceAll("�");
            }
        }
        return text;
    }

    /** In a cell, _x0041_ would be read as the letter A. */
    static String inCell(String text) {
        String legal = of(text);
        return legal.contains("_x") ? legal.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : legal;
    }
}
