package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.ifrs17.DiscountCurve;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The study's currencies.
 *
 * @param currency of its totals; empty for the first that a segment states
 * @param rates closing rates: what one unit of each other currency is worth in that one
 * @param averageRates likewise over the period since the last close, for the movement of the liability
 * @param curves for the currencies that the study's main discount curve is not for
 * @param shownIn divides the amounts in the window and the report, and changes no figure
 */
@RecordBuilder
public record Exchange(
        String currency,
        Map<String, Double> rates,
        Map<String, Double> averageRates,
        Map<String, DiscountCurve> curves,
        AmountScale shownIn)
        implements ExchangeBuilder.With {
    public static final Exchange NONE = new Exchange("", Map.of(), Map.of(), Map.of(), AmountScale.UNITS);

    public Exchange {
        currency = Money.code(currency);
        rates = byCode(rates);
        averageRates = byCode(averageRates);
        curves = byCode(curves);
        if (!Stream.concat(rates.values().stream(), averageRates.values().stream())
                .allMatch(rate -> rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("An exchange rate is positive");
        }
    }

    private static <V> Map<String, V> byCode(Map<String, V> values) {
        Map<String, V> coded = new HashMap<>();
        values.forEach((currency, value) -> coded.put(Money.code(currency), value));
        return Maps.sorted(coded);
    }
}
