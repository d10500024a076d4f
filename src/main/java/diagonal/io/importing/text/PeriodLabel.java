package diagonal.io.importing.text;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * A cell that names a period or a date. What it means depends on its neighbours, so labels are read as a set.
 *
 * @param month the month that it names, or its number for {@link Form#NUMBER}
 * @param swapped for a date such as 01/04/2021, its month if the day came second; otherwise the same as {@code month}
 * @param day the day of the month, or 0
 */
public record PeriodLabel(Form form, int month, int swapped, int day) {
    /** Counting 32 days to every month keeps dates in order, and lets the month be had by division. */
    public static final int DAYS_A_MONTH = 32;

    private static final int FIRST_YEAR = 1900;
    private static final Pattern PART_OF_YEAR = Pattern.compile("(?i)[QT][1-4]|[HS][12]");

    private static final int LAST_YEAR = 2199;
    private static final String YEAR = "((?:19|20|21)\\d\\d)";
    private static final Pattern YEAR_ONLY = Pattern.compile(
            "(?:[a-z]{1,12}[ ._]{0,2}){0,2}" + YEAR + "(?:[.,]0+| ?\\*+| ?\\(\\w\\)|/(?:\\d\\d)?\\d\\d)?");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(?:fy|cy|py|ey|sy|ty|ry|uwy?|yoa|ex)[ '’._]{0,2}(\\d\\d)(?:[/-]\\d\\d)?");
    private static final Pattern YEAR_THEN_WORDS = Pattern.compile(YEAR + "[ _(-]*(\\p{L}[\\p{L} -]*)\\)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern YEAR_THEN_PART = Pattern.compile(YEAR + "[-/ _.]{0,3}([qths]) ?0?([1-4])");
    private static final Pattern PART_THEN_YEAR =
            Pattern.compile("(?:([qths]) ?([1-4])[-/ _.']{0,3}|([1-4])([qths])[-/ _.']{0,3})(\\d\\d|\\d{4})");
    private static final Pattern YEAR_THEN_MONTH = Pattern.compile(YEAR + "(?:[-/m_ ](\\d\\d?)|(\\d\\d))");
    private static final Pattern YEAR_THEN_QUARTER = Pattern.compile(YEAR + "([1-4])");
    private static final Pattern MONTH_THEN_YEAR = Pattern.compile("(\\d\\d?)[-/]" + YEAR);
    private static final Pattern ISO_DATE =
            Pattern.compile(YEAR + "(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))(?:[t ][\\d:.+z]+)?");
    private static final Pattern LOCAL_DATE =
            Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d\\d|\\d{4})(?: [\\d:]+(?: [ap]m)?)?");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?:(\\d\\d?) ?)?([a-z]{3,9}) ?(?:(\\d\\d?) )?(\\d\\d|\\d{4})");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:(?:ay|uy|origine?|year|annee|i)[ =_]{0,3})?(\\d{1,3})(?:[.,]0+)?|n(?: ?[-−–] ?(\\d\\d?))?");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan",
                    "fe[bv]",
                    "mar",
                    "a[pv]r",
                    "ma[iy]",
                    "jun|juin",
                    "jul|juil",
                    "aug|aou",
                    "sep",
                    "oct",
                    "nov",
                    "dec")
            .map(Pattern::compile)
            .toList();

    public enum Form {
        YEAR,
        HALF_YEAR,
        QUARTER,
        /** A month or a date: the gaps between labels give the length of the period. */
        MONTH,
        /** 1, 2, 3 or N−2, N−1, N. */
        NUMBER
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static Optional<PeriodLabel> label(Form form, int year, int monthOfYear, int day) {
        int full = fullYear(year);
        return full < FIRST_YEAR || full > LAST_YEAR || monthOfYear < 1 || monthOfYear > 12 || day > 31
                ? Optional.empty()
                : Optional.of(new PeriodLabel(form, 12 * full + monthOfYear - 1, 12 * full + monthOfYear - 1, day));
    }

    public static Optional<PeriodLabel> of(@Nullable Object cell) {
        if (cell instanceof LocalDate date) {
            return label(Form.MONTH, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        } else if (cell instanceof Double number) {
            boolean possible = number == Math.rint(number) && number >= 0 && (number < 1000 || startsWithYear(number));
            return possible ? parse(String.valueOf(number.longValue())) : quarterEnd(number);
        }
        return cell instanceof String text && text.length() <= 30 ? parse(text) : Optional.empty();
    }

    /** Excel's count of days, from 1982 to 2064, where a date has lost its format. */
    public static Optional<LocalDate> serialDate(double number) {
        return number >= 30_000 && number < 60_000
                ? Optional.of(SERIAL_ZERO.plusDays((long) number))
                : Optional.empty();
    }

    /** Without a heading to say so, only the last day of a quarter is taken for a date and not for an amount. */
    private static Optional<PeriodLabel> quarterEnd(double number) {
        return serialDate(number)
                .filter(date -> number == Math.rint(number)
                        && date.getMonthValue() % 3 == 0
                        && date.getDayOfMonth() == date.lengthOfMonth())
                .flatMap(PeriodLabel::of);
    }

    private static boolean startsWithYear(double number) {
        return DoubleStream.of(1, 10, 100, 10_000)
                .anyMatch(scale -> number >= FIRST_YEAR * scale && number < (LAST_YEAR + 1) * scale);
    }

    private static Optional<PeriodLabel> parse(String written) {
        // A long table repeats a few years for each of its books, so a plain year is spared the patterns below.
        if (written.length() == 4 && Spelling.isDigits(written) && written.charAt(0) != '0') {
            return label(Form.YEAR, Integer.parseInt(written), 1, 0);
        }
        String text = written.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replaceFirst("^'", "");
        Matcher match = NUMBERED.matcher(text);
        if (match.matches()) {
            int number = match.group(1) != null ? group(match, 1) : -group(match, 2);
            return Optional.of(new PeriodLabel(Form.NUMBER, number, number, 0));
        } else if (match.usePattern(SHORT_YEAR).matches()) {
            return label(Form.YEAR, group(match, 1), 1, 0);
        } else if (text.length() == 5 && text.matches("[3-5]\\d{4}")) {
            return quarterEnd(Integer.parseInt(text));
        } else if (match.usePattern(YEAR_THEN_PART).matches()) {
            return part(group(match, 1), match.group(2), group(match, 3));
        } else if (match.usePattern(PART_THEN_YEAR).matches()) {
            return part(
                    group(match, 5),
                    requireNonNullElse(match.group(1), match.group(4)),
                    group(match, 2) + group(match, 3));
        } else if (match.usePattern(YEAR_THEN_QUARTER).matches()) {
            return part(group(match, 1), "q", group(match, 2));
        } else if (match.usePattern(YEAR_THEN_MONTH).matches() && group(match, 2) + group(match, 3) <= 12) {
            return label(Form.MONTH, group(match, 1), group(match, 2) + group(match, 3), 0);
        } else if (match.usePattern(MONTH_THEN_YEAR).matches()) {
            return label(Form.MONTH, group(match, 2), group(match, 1), 0);
        } else if (match.usePattern(ISO_DATE).matches()) {
            return label(
                    Form.MONTH, group(match, 1), group(match, 2) + group(match, 4), group(match, 3) + group(match, 5));
        } else if (match.usePattern(LOCAL_DATE).matches()) {
            Optional<PeriodLabel> dayFirst = label(Form.MONTH, group(match, 3), group(match, 2), group(match, 1));
            Optional<PeriodLabel> monthFirst = label(Form.MONTH, group(match, 3), group(match, 1), group(match, 2));
            return dayFirst.map(one -> new PeriodLabel(Form.MONTH, one.month, monthFirst.orElse(one).month, one.day))
                    .or(() -> monthFirst);
        }
        return text.chars().anyMatch(Character::isLetter) ? named(text).or(() -> year(text)) : year(text);
    }

    private static Optional<PeriodLabel> year(String text) {
        Matcher match = YEAR_THEN_WORDS.matcher(text);
        if (match.matches() && Vocabulary.says(match.group(2), Term.YEAR_TO_DATE)) {
            return label(Form.YEAR, group(match, 1), 1, 0);
        }
        match = YEAR_ONLY.matcher(text.replace('é', 'e'));
        return match.matches() && !text.matches("(?:total|prior|before|pre|avant|ante).*")
                ? label(Form.YEAR, group(match, 1), 1, 0)
                : Optional.empty();
    }

    private static Optional<PeriodLabel> named(String text) {
        Matcher match = NAMED_MONTH.matcher(Spelling.fold(text));
        for (int month = 0; month < 12 && match.matches(); month++) {
            if (MONTHS.get(month).matcher(match.group(2)).lookingAt()) {
                return label(Form.MONTH, group(match, 4), month + 1, group(match, 1) + group(match, 3));
            }
        }
        return Optional.empty();
    }

    private static Optional<PeriodLabel> part(int year, String letter, int number) {
        boolean half = letter.equals("h") || letter.equals("s");
        return label(half ? Form.HALF_YEAR : Form.QUARTER, year, (number - 1) * (half ? 6 : 3) + 1, 0);
    }

    private static int group(Matcher match, int number) {
        return match.group(number) == null ? 0 : Integer.parseInt(match.group(number));
    }

    /** 32 × its month + its day, which keeps dates in order. A bare period stands at its start. */
    public int dayNumber(boolean monthFirst) {
        return monthFirst && swapped != month ? DAYS_A_MONTH * swapped + month % 12 + 1 : DAYS_A_MONTH * month + day;
    }

    /** One label on its own, as it is typed into a field. */
    public static Optional<Origin> origin(String text) {
        return of(text.strip()).flatMap(label -> periods(List.of(label))).map(periods -> periods.get(0));
    }

    /** The period of each label, in the labels' order; empty unless they are of one form and make periods of one length. */
    public static Optional<List<Origin>> periods(List<PeriodLabel> labels) {
        if (labels.isEmpty() || labels.stream().anyMatch(label -> label.form != labels.get(0).form)) {
            return Optional.empty();
        }
        return switch (labels.get(0).form) {
            case NUMBER -> Optional.of(numbered(labels));
            case YEAR -> Optional.of(Lists.map(labels, label -> new Origin(label.month, Grain.YEAR)));
            case HALF_YEAR -> Optional.of(Lists.map(labels, label -> new Origin(label.month, Grain.HALF_YEAR)));
            case QUARTER -> Optional.of(Lists.map(labels, label -> new Origin(label.month, Grain.QUARTER)));
            case MONTH -> byGaps(labels, PeriodLabel::month).or(() -> byGaps(labels, PeriodLabel::swapped));
        };
    }

    /** 98, 99, 00, 01 are years. A count from 0 to 99 would pass through 69. */
    private static List<Origin> numbered(List<PeriodLabel> labels) {
        List<Integer> numbers = Lists.map(labels, PeriodLabel::month);
        int lowest = Collections.min(numbers);
        boolean years = lowest == 0 && Collections.max(numbers) == 99 && !numbers.contains(69);
        return Lists.map(
                numbers, number -> Origin.year(years ? fullYear(number) : number + (lowest < 0 ? 1 - lowest : 0)));
    }

    /** Whether two numbers follow each other, in either order, as 99 and 00 do. */
    public boolean isNextTo(PeriodLabel other) {
        return Math.abs(month - other.month) == 1 || (Math.min(month, other.month) == 0 && month + other.month == 99);
    }

    /** Where dates are evenly spaced but for the latest, which comes early: the last whole period. */
    public static Optional<Origin> beforeStub(Collection<PeriodLabel> labels) {
        List<PeriodLabel> sorted = labels.stream()
                .distinct()
                .sorted(Comparator.comparingInt(PeriodLabel::month))
                .toList();
        if (sorted.size() < 4 || sorted.get(sorted.size() - 1).form != Form.MONTH) {
            return Optional.empty();
        }
        List<PeriodLabel> whole = sorted.subList(0, sorted.size() - 1);
        int end = sorted.get(whole.size()).month + 1;
        return periods(whole)
                .filter(all -> areClose(whole))
                .map(Collections::max)
                .filter(last -> end > last.endMonth()
                        && end - 1 - whole.get(whole.size() - 1).month
                                < last.grain().months());
    }

    /** A date late in its month ends its period, as does a bare month that closes a quarter or a year; any other starts it. */
    private static Optional<List<Origin>> byGaps(List<PeriodLabel> labels, ToIntFunction<PeriodLabel> month) {
        int[] months = labels.stream().mapToInt(month).distinct().sorted().toArray();
        if (months.length < labels.stream().distinct().count()) {
            return Optional.empty();
        }
        int gap = Arrays.stream(months).map(one -> one - months[0]).reduce(0, ArithmeticUtils::gcd);
        PeriodLabel first = labels.get(0);
        int lastOfYear = Arrays.stream(months).map(one -> one % 12).max().orElseThrow();
        Grain part = lastOfYear < 2 ? Grain.HALF_YEAR : Grain.QUARTER;
        if (first.day == 0 && gap == 1 && lastOfYear < 4 && months[0] / 12 < months[months.length - 1] / 12) {
            // 202103, 202104, 202201 are quarters, and 202101, 202102, 202201 half-years.
            return Optional.of(Lists.map(
                    labels,
                    label -> new Origin(label.month - label.month % 12 + part.months() * (label.month % 12), part)));
        }
        return Grain.ofMonths(gap > 0 ? gap : first.day == 0 ? 1 : 12).map(grain -> {
            boolean ends = first.day >= 28 || (first.day == 0 && (months[0] + 1) % grain.months() == 0);
            return Lists.map(
                    labels, label -> new Origin(month.applyAsInt(label) + (ends ? 1 - grain.months() : 0), grain));
        });
    }

    /** A period label, also where "Q2" stands beside a year that is merged over its quarters. */
    public static Optional<PeriodLabel> at(Cells cells, int row, int column) {
        Object cell = cells.at(row, column);
        if (cell instanceof String part
                && part.length() == 2
                && PART_OF_YEAR.matcher(part).matches()) {
            for (int above = row; above > row - 4; above--) {
                if (cells.at(above, column - 1) != null) {
                    return of(cells.text(above, column - 1) + part);
                }
            }
        }
        return of(cell);
    }

    /** Whether labels are periods with few gaps, and not amounts that happen to look like years. */
    public static boolean areClose(List<PeriodLabel> labels) {
        return periods(labels)
                .filter(periods -> {
                    int months = Collections.max(periods).startMonth()
                            - Collections.min(periods).startMonth();
                    return months / periods.get(0).grain().months() < 2 * periods.size();
                })
                .isPresent();
    }

    /** Whether they are dates every two or every four months, which is no period that a triangle can have. */
    public static boolean areEvenDates(List<PeriodLabel> labels) {
        int[] months =
                labels.stream().mapToInt(PeriodLabel::month).distinct().sorted().toArray();
        return months.length >= 3
                && labels.stream().allMatch(label -> label.form == Form.MONTH)
                && IntStream.of(2, 4)
                        .anyMatch(gap ->
                                IntStream.range(1, months.length).allMatch(k -> months[k] - months[k - 1] == gap));
    }

    /** The first month after the period that it names. A date stands for its month, and a number for a year. */
    public int endMonth() {
        return switch (form) {
            case NUMBER -> 12 * (month + 1);
            case YEAR -> month + 12;
            case HALF_YEAR -> month + 6;
            case QUARTER -> month + 3;
            case MONTH -> month + 1;
        };
    }

    public static Notice badOrigin(Cells cells, int row, int column) {
        return ImportNotice.BAD_ORIGINS.with(cells.address(row, column), cells.text(row, column));
    }
}
