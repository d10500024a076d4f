package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Grain;
import diagonal.io.sheet.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A column of a table, with what a sample of its cells tells of it.
 *
 * @param index its place on the sheet
 * @param sample filled cells from all down the table
 */
record TableColumn(String heading, int index, IntFunction<@Nullable Object> cells, List<Object> sample) {
    private static final double NEARLY_ALL = 0.9;
    private static final int MOST_KINDS = 20;

    static TableColumn of(String heading, int index, IntFunction<@Nullable Object> cells, int[] sampled) {
        List<Object> sample = new ArrayList<>();
        for (int row : sampled) {
            Object cell = cells.apply(row);
            if (cell != null && !NumberText.isMissing(cell)) {
                sample.add(cell);
            }
        }
        return new TableColumn(heading, index, cells, sample);
    }

    @Nullable
    Object at(int row) {
        return cells.apply(row);
    }

    String text(int row) {
        return Cells.textOf(at(row));
    }

    boolean isNumeric() {
        return 2 * sample.stream().filter(NumberText::isNumber).count() > sample.size();
    }

    DoubleStream numbers() {
        return sample.stream().mapToDouble(NumberText::either).filter(Double::isFinite);
    }

    /** Where nearly all its cells are labels of one kind, and some repeat. */
    private <T> Optional<List<T>> labels(Function<Object, Optional<T>> parser) {
        List<Object> distinct = sample.stream().distinct().toList();
        if (distinct.size() == sample.size()
                || distinct.stream()
                                .limit(4)
                                .filter(cell -> parser.apply(cell).isEmpty())
                                .count()
                        > 1) {
            return Optional.empty();
        }
        List<T> labels = distinct.stream().map(parser).flatMap(Optional::stream).toList();
        return labels.size() >= 2 && labels.size() >= distinct.size() - 1
                ? Optional.of(labels.stream().distinct().toList())
                : Optional.empty();
    }

    /** Lines of business may label their origins differently, so each form of label is judged apart. */
    boolean holdsPeriods(boolean dated) {
        Predicate<List<PeriodLabel>> regular = some ->
                Surroundings.areClose(some) || PeriodLabel.beforeStub(some).isPresent();
        return labels(PeriodLabel::of)
                .map(labels -> labels.stream().collect(Collectors.groupingBy(PeriodLabel::form)))
                .filter(forms -> forms.keySet().equals(Set.of(PeriodLabel.Form.NUMBER)) != dated
                        && forms.values().stream().allMatch(regular))
                .isPresent();
    }

    boolean holdsAges() {
        return labels(AgeLabel::of)
                .flatMap(labels -> AgeLabel.ages(labels, Grain.YEAR))
                .isPresent();
    }

    /** Days or months, in any order and at any distance. */
    boolean holdsDays() {
        List<Object> some = sample.subList(0, Math.min(200, sample.size()));
        return !some.isEmpty()
                && some.stream()
                                .flatMap(cell -> PeriodLabel.of(cell).stream())
                                .filter(label -> label.form() == PeriodLabel.Form.MONTH)
                                .count()
                        >= NEARLY_ALL * some.size();
    }

    /** Such as no period starts or ends on. */
    boolean hasMidMonthDays() {
        return sample.stream()
                .limit(200)
                .flatMap(cell -> PeriodLabel.of(cell).stream())
                .anyMatch(label -> label.day() > 12 && label.day() < 28);
    }

    /** Its texts, if it is a column of a few kinds. */
    List<String> kinds() {
        List<String> texts = Lists.only(String.class, sample).stream()
                .distinct()
                .limit(MOST_KINDS + 1)
                .toList();
        return texts.size() > MOST_KINDS || isNumeric() ? List.of() : texts;
    }

    /** In months; it tells the date of a loss from that of its payment. */
    double meanDate() {
        return sample.stream()
                .limit(200)
                .flatMap(cell -> PeriodLabel.of(cell).stream())
                .mapToDouble(label -> label.month() + label.day() / 32.0)
                .average()
                .orElse(0);
    }
}
