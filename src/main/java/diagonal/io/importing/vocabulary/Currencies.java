package diagonal.io.importing.vocabulary;

import diagonal.study.AmountScale;
import diagonal.study.Money;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the currency and the scale that a title or a cell names. */
public final class Currencies {
    private static final Pattern IN_TITLE = Pattern.compile(
            "(?:\\b[kKM]|\\b)(?:EUR|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|HKD|SGD|INR|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN|MAD|TND|XOF|XAF)\\b|\\b[kKM] ?[€£]|[€£]|(?i:\\beuros\\b)");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)\\b(thousands?|milliers?|tsd|tausend|migliaia|duizend)\\b|(?<![\\d,.]|\\d\\h)000'?s?(?![\\w,.])|(?:\\b[A-Z]{3} |[€£] ?)k\\b");
    private static final Pattern MILLIONS = Pattern.compile(
            "(?i)(?<!\\d\\h)\\b(millions?|mio|millones|milioni|miljoen)\\b|(?-i:\\b[A-Z]{3} |[€£] ?)mn?\\b");

    /** The names and signs that belong to one currency only. A bare "$" or "kr" does not. */
    private static final Map<String, String> NAMES = Map.of(
            "euro",
            "EUR",
            "euros",
            "EUR",
            "yen",
            "JPY",
            "sterling",
            "GBP",
            "us$",
            "USD",
            "us dollar",
            "USD",
            "us dollars",
            "USD");

    private Currencies() {}

    /** The currency that a text names, with its scale in the form kEUR or MEUR; empty if it names none. */
    public static String inTitle(String text) {
        Matcher matcher = IN_TITLE.matcher(text);
        return matcher.find() ? scaled(matcher.group(), text) : "";
    }

    /** The currency of a cell in a column of currencies. */
    public static Optional<Money> ofCell(String text) {
        return Money.parse(NAMES.getOrDefault(Spelling.key(text), text));
    }

    /** Whether a text is the ISO code of a currency, as a column with an unknown heading may show. */
    public static boolean isCode(String text) {
        return IN_TITLE.matcher(text).matches();
    }

    /** A currency with no scale of its own takes that of the text around it. */
    public static String scaled(String currency, String text) {
        Optional<Money> plain = ofCell(currency).filter(money -> money.scale() == AmountScale.UNITS);
        String prefix =
                MILLIONS.matcher(text).find() ? "M" : THOUSANDS.matcher(text).find() ? "k" : "";
        return plain.map(money -> prefix + money.currency()).orElse(currency);
    }
}
