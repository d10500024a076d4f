package diagonal.ui.control;

import diagonal.core.triangle.Axes;
import diagonal.exhibit.Words;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.setting.Notation;
import diagonal.study.setting.Range;
import diagonal.ui.session.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Values as the user types them in a field or a cell. Reading throws a {@link Refusal} with what was expected. */
public record Entry(Words words) implements Notation, Notation.Reading {
    @Override
    public String number(double value, Range range) {
        return range.percent() && Double.isFinite(value)
                ? words.exact(100 * value) + words.percentSign()
                : words.grouped(value);
    }

    @Override
    public String name(Object value) {
        return words.name(value);
    }

    @Override
    public String numbered(String family, int number) {
        return String.valueOf(number);
    }

    @Override
    public String list(List<String> items) {
        return String.join("; ", items);
    }

    @Override
    public double number(String text, Range range) {
        // Where thousands are not parted by points, 1.155 is a decimal whatever the usual mark.
        char mark = words.groupingMark() != '.' && text.matches("[^.,]*\\.[^.,]*") ? '.' : words.decimalMark();
        double typed = NumberText.typed(range.percent() ? text.replaceAll("[\\s\\p{Z}]*%", "") : text, mark);
        if (Double.isNaN(typed)) {
            throw new Refusal(words.get("entry.not-a-number", text.strip()));
        }
        double value =
                range.percent() ? BigDecimal.valueOf(typed).movePointLeft(2).doubleValue() : typed;
        if (!range.allows(value)) {
            String key =
                    range.equals(Range.POSITIVE) ? "entry.positive" : range.whole() ? "entry.whole" : "entry.between";
            throw new Refusal(words.get(key, number(range.lowest(), range), number(range.highest(), range)));
        }
        return value;
    }
    /** Periods and currencies are the only names that are typed; all others are picked from a list. */
    @Override
    public <T> T named(Class<T> type, String text) {
        if (type == Money.class) {
            return type.cast(
                    text.isBlank()
                            ? Money.UNSTATED
                            : Money.parse(text)
                                    .filter(money -> money.scale() == AmountScale.UNITS)
                                    .orElseThrow(() -> new Refusal(words.get("entry.currency", text))));
        }
        return type.cast(PeriodLabel.origin(text).orElseThrow(() -> new Refusal(words.get("entry.origin", text))));
    }
    /** As they are typed with semicolons or spaces between them, or pasted from a row or a column. */
    @Override
    public List<String> items(String text, int fewest) {
        // A space before three digits is a thousands separator if semicolons part the items, or if no number starts so.
        String joined =
                text.replaceAll(text.contains(";") ? "(?<=\\d) (?=\\d{3}(?!\\d))" : "(?<=\\d) (?=0\\d\\d(?!\\d))", "");
        String separators = "[;\\s]+|,\\s+";
        List<String> items = Stream.of(joined.replaceAll("[ \\p{Z}]+%", "%").split(separators))
                .filter(part -> !part.isBlank())
                .toList();
        if (items.size() < fewest || items.size() > Axes.MOST_PERIODS) {
            throw new Refusal(words.get("entry.count", fewest, Axes.MOST_PERIODS));
        }
        return items;
    }

    @Override
    public RuntimeException notAPair(String item) {
        return new Refusal(words.get("entry.pair", item));
    }
}
