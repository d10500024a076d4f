package diagonal.io.importing.text;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.vocabulary.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * A heading such as 12, DY1, N + 1, k = 1 or "24 months".
 *
 * @param unit the months in one unit, where the heading says; otherwise 0
 */
public record AgeLabel(double number, int unit) {
    private static final int MOST_MONTHS = 1800;
    private static final Pattern HEADING = Pattern.compile(
            "(?:\\d+ ?(?:-|–|to|a) ?(?=\\d)|(?<before>[a-z][a-z_ .]{0,22}) ?[+=:#(-]? ?)?(?<number>\\d{1,4}(?:[.,]\\d{1,4})?)\\)? ?(?<after>[a-z]{1,10}\\.?|& ?\\+|\\+)?");
    private static final Pattern WITH_EXPONENT = Pattern.compile("\\d(?:[.,]\\d+)?e[+-]?\\d\\d?");
    private static final Pattern TEMPLATE_CODE = Pattern.compile("[cr]\\d{4}");
    private static final Pattern MONTHS = Pattern.compile("\\b(?:m|mo|mths?|months?|mois)\\b");
    private static final Pattern QUARTERS = Pattern.compile("\\b(?:d?q|qtrs?|quarters?|trimestres?)\\b");
    private static final Pattern YEARS = Pattern.compile("\\b(?:d?y|yrs?|years?|ans?|annees?)\\b");

    private static final List<String> NUMERALS = List.of(
            "one|un|une",
            "two|deux",
            "three|trois",
            "four|quatre",
            "five|cinq",
            "six",
            "seven|sept",
            "eight|huit",
            "nine|neuf",
            "ten|dix",
            "eleven|onze",
            "twelve|douze",
            "thirteen|treize",
            "fourteen|quatorze",
            "fifteen|quinze");
    private static final Pattern LATER =
            Pattern.compile("(\\w+) (?:years?|ans?|annees?) (?:later|after|apres|plus tard)");
    private static final Pattern AT_FIRST = Pattern.compile(
            "(?:at (?:the )?)?end of (?:the )?(?:\\w+ )?year|(?:a la |en )fin (?:de l |d )(?:exercice|annee)(?: de \\w+)?");

    /** The ages of a row of labels, in months and in the labels' order. */
    public record Ages(List<Integer> months, Grain step, boolean counted) {}

    public static Optional<AgeLabel> of(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number >= 0 && number < MOST_MONTHS && number * 4 == Math.rint(number * 4)
                    ? Optional.of(new AgeLabel(number, 0))
                    : Optional.empty();
        }
        if (!(cell instanceof String written) || written.length() > 48) {
            return Optional.empty();
        }
        if (written.length() <= 3 && Spelling.isDigits(written)) {
            return of(Double.valueOf(written));
        }
        Optional<AgeLabel> spelt = written.length() > 9 ? spelt(Spelling.fold(written)) : Optional.empty();
        if (spelt.isPresent() || written.length() > 32) {
            return spelt;
        }
        String text = written.toLowerCase(Locale.ROOT)
                .replace('é', 'e')
                .replace('à', 'a')
                .replace('\u00a0', ' ')
                .replaceFirst("^'", "");
        if (WITH_EXPONENT.matcher(text).matches()) {
            return of(Double.valueOf(text.replace(',', '.')));
        }
        Matcher match = HEADING.matcher(text);
        if (text.equals("n")) {
            return Optional.of(new AgeLabel(0, 0));
        } else if (!match.matches() || TEMPLATE_CODE.matcher(text).matches()) {
            return Optional.empty();
        }
        String words = (match.group("before") + " " + match.group("after")).replace('_', ' ');
        int unit = MONTHS.matcher(words).find()
                ? 1
                : QUARTERS.matcher(words).find() ? 3 : YEARS.matcher(words).find() ? 12 : 0;
        return of(Double.parseDouble(match.group("number").replace(',', '.')))
                .map(label -> new AgeLabel(label.number, unit));
    }

    /** As the tables in annual reports have it: "At end of year", "Two years later". */
    private static Optional<AgeLabel> spelt(String text) {
        Matcher later = LATER.matcher(text);
        if (!later.matches()) {
            return AT_FIRST.matcher(text).matches() ? Optional.of(new AgeLabel(0, 12)) : Optional.empty();
        }
        String count = later.group(1);
        return IntStream.rangeClosed(1, NUMERALS.size())
                .filter(k -> count.matches(k + "|" + NUMERALS.get(k - 1)))
                .mapToObj(k -> new AgeLabel(k, 12))
                .findFirst();
    }

    /** Where all but one of five labels or more are evenly spaced and that one is off their grid, its position: a typing error. */
    public static OptionalInt mistyped(List<AgeLabel> labels) {
        int n = labels.size();
        if (n < 5) {
            return OptionalInt.empty();
        }
        double gap = new Median()
                .evaluate(Doubles.tabulate(n - 1, k -> labels.get(k + 1).number - labels.get(k).number)
                        .toArray());
        double start = new Median()
                .evaluate(
                        Doubles.tabulate(n, k -> labels.get(k).number - k * gap).toArray());
        int[] odd = IntStream.range(0, n)
                .filter(k -> labels.get(k).number != start + k * gap)
                .toArray();
        return odd.length == 1 && Math.abs(labels.get(odd[0]).number - start - odd[0] * gap) < Math.abs(gap)
                ? OptionalInt.of(odd[0])
                : OptionalInt.empty();
    }

    public static List<AgeLabel> repaired(List<AgeLabel> labels) {
        List<AgeLabel> repaired = new ArrayList<>(labels);
        mistyped(labels).ifPresent(k -> {
            int toward = k < 2 ? 1 : -1;
            repaired.set(
                    k,
                    new AgeLabel(
                            2 * labels.get(k + toward).number - labels.get(k + 2 * toward).number, labels.get(k).unit));
        });
        return repaired;
    }

    /**
     * Numbers 3, 6 or 12 apart are months; fractions are years; numbers 1 apart count periods, from 0 or from 1.
     *
     * @param period the length of a counted period where the labels do not say
     */
    public static Optional<Ages> ages(List<AgeLabel> labels, Grain period) {
        double[] sorted = labels.stream()
                .mapToDouble(AgeLabel::number)
                .distinct()
                .sorted()
                .toArray();
        double gap = IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .min()
                .orElse(sorted[0] >= 3 ? period.months() : 1);
        int stated = labels.get(labels.size() - 1).unit;
        int unit = stated > 0 ? stated : gap < 1 ? 12 : gap == 1 ? period.months() : 1;
        double offset = sorted[0] == 0 ? gap : 0;
        boolean regular = Arrays.stream(sorted)
                        .allMatch(
                                number -> (number - sorted[0]) % gap == 0 && number * unit == Math.rint(number * unit))
                && (sorted[sorted.length - 1] - sorted[0]) / gap < 2 * sorted.length;
        List<Integer> months = Lists.map(labels, label -> (int) ((label.number + offset) * unit));
        // Ages every two or four months are read as monthly ones with gaps, and are thinned out later.
        boolean sparseMonths =
                unit == 1 && (gap == 2 || gap == 4) && sorted[0] == gap && sorted[sorted.length - 1] >= 12;
        return Grain.ofMonths(sparseMonths ? 1 : (int) (gap * unit))
                .filter(step -> regular)
                .map(step -> new Ages(months, step, gap == 1 && unit > 1));
    }
}
