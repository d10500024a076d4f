package diagonal.io.importing.table;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.DateOrder;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of a table, with what a sample of its cells tells of it. */
public final class TableColumn {
    /** A column with more values than this does not mark the type of a row. */
    static final int MOST_KINDS = 20;

    private static final double NEARLY_ALL = 0.9;

    private static final int DATES_SAMPLED = 200;

    private final String heading;
    private final int index;
    private final IntFunction<@Nullable Object> cells;

    /** Filled cells from all down the table. */
    private final List<Object> sample = new ArrayList<>();

    /** By the key of a value, the value that it is counted under. */
    private final Map<String, String> aliases;

    private final List<Object> distinct;
    private final Memo<String, Boolean> findings = new Memo<>();

    private TableColumn(
            String heading,
            int index,
            IntFunction<@Nullable Object> cells,
            int[] sampled,
            Map<String, String> aliases) {
        this.heading = heading;
        this.index = index;
        this.cells = cells;
        this.aliases = aliases;
        for (int row : sampled) {
            Object cell = cells.apply(row);
            if (cell != null && !NumberText.isMissing(cell)) {
                sample.add(cell);
            }
        }
        this.distinct = List.copyOf(new LinkedHashSet<>(sample));
    }

    /** @param index its place on the sheet */
    static TableColumn of(String heading, int index, IntFunction<@Nullable Object> cells, int[] sampled) {
        return new TableColumn(heading, index, cells, sampled, Map.of());
    }

    /** The same column, in which the rows of some values are grouped with those of others. */
    TableColumn countingAs(Map<String, String> others, int[] sampled) {
        Map<String, String> all = new HashMap<>(aliases);
        others.forEach((value, counted) -> all.put(Spelling.key(value), counted));
        return new TableColumn(heading, index, cells, sampled, all);
    }

    /** The value under which a text is grouped. */
    String grouping(String text) {
        return aliases.isEmpty() ? text : aliases.getOrDefault(Spelling.key(text), text);
    }

    public String heading() {
        return heading;
    }

    public Phrase phrase() {
        return Vocabulary.read(heading);
    }

    public int index() {
        return index;
    }

    public List<Object> sample() {
        return sample;
    }

    List<Object> distinct() {
        return distinct;
    }

    public @Nullable Object at(int row) {
        return cells.apply(row);
    }

    public String text(int row) {
        return Cells.textOf(at(row));
    }

    public boolean isNumeric() {
        return findings.get(
                "numeric",
                () -> 2 * sample.stream().filter(NumberText::isNumber).count() > sample.size());
    }

    DoubleStream numbers() {
        return distinct.stream().mapToDouble(NumberText::either).filter(Double::isFinite);
    }

    boolean holdsWholeNumbers() {
        return isNumeric() && numbers().allMatch(number -> number == Math.rint(number));
    }

    /** Where nearly all its cells are labels of one kind, and some repeat. */
    private <T> Optional<List<T>> labels(Function<Object, Optional<T>> parser) {
        List<T> labels = new ArrayList<>();
        int others = 0;
        for (int k = 0; k < distinct.size() && others <= 1 && distinct.size() < sample.size(); k++) {
            Optional<T> label = parser.apply(distinct.get(k));
            label.ifPresent(labels::add);
            others += label.isPresent() ? 0 : 1;
        }
        return labels.size() >= 2 && others <= 1
                ? Optional.of(labels.stream().distinct().toList())
                : Optional.empty();
    }

    /** Lines of business may label their origins differently, so each form of label is judged apart. */
    private boolean holdsPeriods(boolean dated) {
        Predicate<List<PeriodLabel>> regular = some ->
                PeriodLabel.areClose(some) || PeriodLabel.beforeStub(some).isPresent();
        return labels(PeriodLabel::of)
                .map(labels -> labels.stream().collect(Collectors.groupingBy(PeriodLabel::form)))
                .filter(forms -> forms.keySet().equals(Set.of(PeriodLabel.Form.NUMBER)) != dated
                        && forms.values().stream().allMatch(regular))
                .isPresent();
    }

    /** Years, quarters or months with few gaps. */
    boolean holdsPeriods() {
        return findings.get("periods", () -> holdsPeriods(true));
    }

    /** Periods that are only numbered 1, 2, 3. */
    boolean holdsNumberedPeriods() {
        return findings.get("numbered", () -> holdsPeriods(false));
    }

    boolean holdsAges() {
        return findings.get(
                "ages",
                () -> labels(AgeLabel::of)
                        .flatMap(labels -> AgeLabel.ages(labels, Grain.YEAR))
                        .isPresent());
    }

    /** Days or months, in any order and at any distance. */
    boolean holdsDays() {
        return findings.get(
                "days",
                () -> !sample.isEmpty()
                        && dates().filter(label -> label.form() == PeriodLabel.Form.MONTH)
                                        .count()
                                >= NEARLY_ALL * Math.min(DATES_SAMPLED, sample.size()));
    }

    boolean isDated() {
        return holdsDays() || holdsPeriods();
    }

    /** Whether it has days on which no period starts or ends. */
    public boolean hasMidMonthDays() {
        return findings.get("mid-month", () -> dates().anyMatch(label -> label.day() > 12 && label.day() < 28));
    }

    private Stream<PeriodLabel> dates() {
        return sample.stream().limit(DATES_SAMPLED).flatMap(cell -> PeriodLabel.of(cell).stream());
    }

    /** Its texts, if it is a column of a few kinds. */
    List<String> kinds() {
        return distinct.size() > MOST_KINDS || isNumeric() ? List.of() : Lists.only(String.class, distinct);
    }

    /** Whether nearly every row has a value of its own, as in a column of transaction numbers or comments. */
    boolean isMostlyUnique() {
        return sample.size() >= 6 && 3 * distinct.size() > 2 * sample.size();
    }

    /** In months; it tells the date of a loss from that of its payment. */
    double meanDate() {
        return dates().mapToDouble(label -> label.month() + (double) label.day() / PeriodLabel.DAYS_A_MONTH)
                .average()
                .orElse(0);
    }

    /** For each of some rows, a number that keeps their dates or ages in order; NaN where the cell is neither. */
    double[] times(int[] rows) {
        boolean monthFirst = holdsDays()
                && DateOrder.isMonthFirst(() -> Lists.only(String.class, distinct).stream())
                        .map(Decision::taken)
                        .orElse(false);
        boolean aged = !isDated() && holdsAges();
        Map<Object, Double> known = new HashMap<>();
        Function<Object, Double> time = cell -> aged
                ? AgeLabel.of(cell).map(AgeLabel::number).orElse(Double.NaN)
                : PeriodLabel.of(cell)
                        .map(label -> label.form() == PeriodLabel.Form.NUMBER
                                ? label.month()
                                : (double) label.dayNumber(monthFirst) / PeriodLabel.DAYS_A_MONTH)
                        .orElse(Double.NaN);
        return Arrays.stream(rows)
                .mapToDouble(row -> known.computeIfAbsent(requireNonNullElse(at(row), ""), time))
                .toArray();
    }
}
