package diagonal.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wording and the number style of one language. */
public final class Words {
    /** Shown for what cannot be computed. */
    public static final String UNKNOWN = "–";

    public static final List<String> BUNDLES = List.of(
            "notices",
            "terms",
            "exhibits",
            "importing",
            "report",
            "window",
            "treaties",
            "claims",
            "construction",
            "booking",
            "review",
            "close",
            "settings");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private final Language language;
    private final boolean unrounded;
    private final DecimalFormatSymbols symbols;
    private final AmountScale shownIn;
    private final Map<String, String> texts;
    private final ThreadLocal<Map<String, DecimalFormat>> formats = ThreadLocal.withInitial(HashMap::new);

    public Words(Language language) {
        this(language, language.locale());
    }

    /** @param numbers the locale whose decimal mark and thousands separator are used */
    public Words(Language language, Locale numbers) {
        this(language, numbers, false);
    }

    /** For the journal, which must tell 6.251% from 6.254%. */
    public static Words unrounded(Language language) {
        return new Words(language, language.locale(), true);
    }

    private Words(Language language, Locale numbers, boolean unrounded) {
        this.unrounded = unrounded;
        this.shownIn = AmountScale.UNITS;
        this.texts = new HashMap<>();
        this.language = language;
        this.symbols = DecimalFormatSymbols.getInstance(numbers);
        symbols.setZeroDigit('0');
        symbols.setMinusSign('-');
        if (Character.isSpaceChar(symbols.getGroupingSeparator())) {
            // The narrow space of recent locale data is missing from many fonts.
            symbols.setGroupingSeparator('\u00a0');
        }
        for (String name : BUNDLES) {
            ResourceBundle bundle = bundle(name
                    + (language == Language.ENGLISH
                            ? ""
                            : "_" + language.locale().getLanguage()));
            bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key)));
        }
    }

    private Words(Words model, AmountScale shownIn) {
        this.language = model.language;
        this.unrounded = model.unrounded;
        this.symbols = model.symbols;
        this.texts = model.texts;
        this.shownIn = shownIn;
    }

    /** The same words, with every amount in a table, a tile or a caption divided by a scale. */
    public Words showingIn(AmountScale scale) {
        return scale == shownIn ? this : new Words(this, scale);
    }

    public AmountScale shownIn() {
        return shownIn;
    }

    /** What a figure of this format is divided by. */
    public double divisor(Format format) {
        return format.isAmount() ? shownIn.size() : 1;
    }

    /** "EUR thousands": what amounts in some money are once they are shown. Empty if nothing is known. */
    public String shown(Money money) {
        long power = Math.round(Math.log10(money.scale().size() * shownIn.size()));
        return (money.currency() + (power == 0 ? "" : " " + get("term.power." + power))).strip();
    }

    /** Likewise, or the segment's unit in its own words. */
    public String shown(Segment segment) {
        return ((segment.money().isStated() ? "" : segment.unit() + " ") + shown(segment.money())).strip();
    }

    /** Read by name: the usual look-up would fall back on the system's language. */
    private static ResourceBundle bundle(String name) {
        try (InputStream in =
                requireNonNull(Words.class.getResourceAsStream("/diagonal/words/" + name + ".properties"), name)) {
            return new PropertyResourceBundle(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Language language() {
        return language;
    }

    public char decimalMark() {
        return symbols.getDecimalSeparator();
    }

    public char groupingMark() {
        return symbols.getGroupingSeparator();
    }

    public boolean has(String key) {
        return texts.containsKey(key);
    }

    /** For a text that may be left out, such as a field's hint. */
    public String orEmpty(String key) {
        return texts.getOrDefault(key, "");
    }

    /** The text of a key, with {0}, {1}, … replaced by the details, each worded by {@link #name}. */
    public String get(String key, Object... details) {
        String text = requireNonNull(texts.get(key), key);
        Function<MatchResult, String> detail =
                match -> Matcher.quoteReplacement(name(details[Integer.parseInt(match.group(1))]));
        return details.length == 0 ? text : PLACEHOLDER.matcher(text).replaceAll(detail);
    }

    /** {@code TailCurve.INVERSE_POWER} has the key {@code tail-curve.inverse-power}. */
    public static String key(Enum<?> constant) {
        String type = constant.getDeclaringClass().getSimpleName();
        String family = constant instanceof NoticeKind
                ? "notice"
                : CAMEL_HUMP.matcher(type).replaceAll("-");
        return (family + "." + constant.name().replace('_', '-')).toLowerCase(Locale.ROOT);
    }

    /** Any value of the domain, in words. */
    public String name(Object value) {
        return value instanceof Enum<?> constant ? get(key(constant)) : Descriptions.of(value, this);
    }

    public List<String> names(Collection<?> values) {
        return Lists.map(values, this::name);
    }

    /** The texts of several keys. */
    public List<String> all(String... keys) {
        return Lists.map(List.of(keys), this::get);
    }

    public String sentences(Collection<?> notices) {
        return String.join(" ", names(notices)).strip();
    }
    /** The twelve months that start so many months after the valuation date: 2026, or 2026-04 – 2027-03. */
    public String year(Axes axes, int monthsAhead) {
        int start = axes.valuationMonth() + monthsAhead;
        return start % 12 == 0
                ? name(new Origin(start, Grain.YEAR))
                : name(new Origin(start, Grain.MONTH)) + " – " + name(new Origin(start + 11, Grain.MONTH));
    }
    /** 12–24: the heading of a column of link ratios. */
    public static String step(Axes axes, int j) {
        return axes.age(j).months() + "–" + axes.age(j + 1).months();
    }

    public String format(double value, Format format) {
        return pattern(value / divisor(format), format.pattern(shownIn));
    }

    public String percentSign() {
        return language == Language.FRENCH ? "\u00a0%" : "%";
    }

    public String amount(double value) {
        return format(value, value == 0 ? Format.AMOUNT : Format.amounts(value));
    }

    public String signed(double value, Format format) {
        return (value > 0 ? "+" : "") + format(value, format);
    }

    /** 18.7M, for an axis. */
    public String compact(double value) {
        double size = Math.abs(value);
        if (size >= 1e9) {
            return get("term.billions", pattern(value / 1e9, "#,##0.##"));
        } else if (size >= 1e6) {
            return get("term.millions", pattern(value / 1e6, "0.##"));
        }
        return size >= 1e3 ? get("term.thousands", pattern(value / 1e3, "0.##")) : pattern(value, "0.####");
    }

    /** 409M or 13.7M: three figures, for a narrow list. */
    public String brief(double value) {
        return compact(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                        : value);
    }

    /** Fifteen significant digits with no thousands separator: for an editor or the clipboard. */
    public String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('.', decimalMark())
                : "";
    }

    /** The same digits for a field, where 10000000 is hard to read. Years stay as they are. */
    public String grouped(double value) {
        return Math.abs(value) >= 10_000 && Math.abs(value) < 1e15 && value == Math.rint(value)
                ? format(value, Format.COUNT)
                : exact(value);
    }

    /** 6.4%, 3.4%, 1%. */
    public String rates(Doubles rates) {
        return rates.stream().mapToObj(rate -> format(rate, Format.RATE)).collect(joining("; "));
    }

    public String pattern(double value, String pattern) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        DecimalFormat format = formats.get().computeIfAbsent(pattern, key -> {
            DecimalFormat created = new DecimalFormat(key, symbols);
            if (unrounded) {
                created.setMaximumFractionDigits(10);
            }
            created.setRoundingMode(RoundingMode.HALF_UP);
            return created;
        });
        String text = format.format(value).replace("%", percentSign());
        boolean negativeZero = text.startsWith("-") && text.chars().noneMatch(digit -> digit >= '1' && digit <= '9');
        return negativeZero ? text.substring(1) : text;
    }

    /** A choice of factor or tail, with the borrowed pattern's share in it. */
    public String blended(Object own, boolean borrowed, DevelopmentChoices choices) {
        double weight = choices.borrowing().ownWeight();
        return !borrowed
                ? name(own)
                : weight == 0 ? get("term.borrowed") : get("term.blended", own, new Notice.Rate(weight));
    }
}
