package diagonal.study;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What amounts are counted in.
 *
 * @param currency a code of three letters; empty where none is stated
 */
@RecordBuilder
public record Money(String currency, AmountScale scale) implements MoneyBuilder.With {
    public static final Money UNSTATED = new Money("", AmountScale.UNITS);

    private static final Pattern WRITTEN = Pattern.compile(
            "(?:([kKM]) ?)?([A-Z]{3}|[€£])(?: ?(?:\\(?'?(000)s?\\)?|(?i:(thousands?|k)|(millions?|m))))?");

    public Money {
        currency = code(currency);
    }

    /** @throws IllegalArgumentException for anything but three letters, or nothing */
    public static String code(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        if (!code.matches("[A-Z]{3}|")) {
            throw new IllegalArgumentException("'" + text + "' is not a currency's code, such as EUR");
        }
        return code;
    }

    /** Reads EUR, kEUR, M€, GBP 000s and the like. */
    public static Optional<Money> parse(String text) {
        Matcher match =
                WRITTEN.matcher(text.strip().length() == 3 ? text.strip().toUpperCase(Locale.ROOT) : text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        boolean millions = "M".equals(match.group(1)) || match.group(5) != null;
        boolean thousands = match.group(1) != null || match.group(3) != null || match.group(4) != null;
        String currency = match.group(2).replace("€", "EUR").replace("£", "GBP");
        return Optional.of(new Money(
                currency, millions ? AmountScale.MILLIONS : thousands ? AmountScale.THOUSANDS : AmountScale.UNITS));
    }

    /** What amounts on this scale are multiplied by to be on the other's. The currency plays no part. */
    public double scaleTo(Money other) {
        return scale.size() / other.scale.size();
    }

    public boolean isStated() {
        return !currency.isEmpty();
    }
}
