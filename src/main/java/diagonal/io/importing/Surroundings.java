package diagonal.io.importing;

import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The labels around a block of amounts, on a view in which origins run down. */
record Surroundings(Cells cells, CellRange range) {
    /** How far labels may stand from their amounts: templates put codes and spacers in between. */
    static final int REACH = 4;

    private static final Pattern PART_OF_YEAR = Pattern.compile("(?i)[QT][1-4]|[HS][12]");

    static Surroundings of(Sheet sheet, Layout.Block block) {
        return block.originsAcross()
                ? new Surroundings(sheet.transposed(), block.range().transposed())
                : new Surroundings(sheet, block.range());
    }

    /** A period label, also where "Q2" stands beside a year that is merged over its quarters. */
    static Optional<PeriodLabel> period(Cells cells, int row, int column) {
        Object cell = cells.at(row, column);
        if (cell instanceof String part
                && part.length() == 2
                && PART_OF_YEAR.matcher(part).matches()) {
            for (int above = row; above > row - 4; above--) {
                if (cells.at(above, column - 1) != null) {
                    return PeriodLabel.of(cells.text(above, column - 1) + part);
                }
            }
        }
        return PeriodLabel.of(cell);
    }

    /** The rows that hold anything but blanks. */
    int[] rows() {
        return IntStream.rangeClosed(range.top(), range.bottom())
                .filter(row -> IntStream.rangeClosed(range.left(), range.right())
                        .anyMatch(column -> !NumberText.isMissing(cells.at(row, column))))
                .toArray();
    }

    int[] columns() {
        return new Surroundings(cells.transposed(), range.transposed()).rows();
    }

    /** The nearest column to the left that labels most rows with periods; dates win over row numbers. */
    OptionalInt originColumn(int[] rows) {
        OptionalInt numbered = OptionalInt.empty();
        for (int column = range.left() - 1; column >= Math.max(0, range.left() - REACH); column--) {
            int at = column;
            List<PeriodLabel> labels = Arrays.stream(rows)
                    .mapToObj(row -> period(cells, row, at))
                    .flatMap(Optional::stream)
                    .toList();
            if (2 * labels.size() > rows.length && areClose(labels)) {
                if (labels.get(0).form() != PeriodLabel.Form.NUMBER) {
                    return OptionalInt.of(column);
                }
                numbered = numbered.isPresent() ? numbered : OptionalInt.of(column);
            }
        }
        return numbered.isPresent() ? numbered : sharedOrigins(rows);
    }

    /** Several blocks may share the dated labels of the first. */
    private OptionalInt sharedOrigins(int[] rows) {
        IntFunction<List<PeriodLabel>> labels = column -> Arrays.stream(rows)
                .mapToObj(row -> period(cells, row, column))
                .flatMap(Optional::stream)
                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                .toList();
        return IntStream.iterate(
                        range.left() - REACH - 1,
                        column -> column >= Math.max(0, range.left() - Axes.MOST_PERIODS),
                        column -> column - 1)
                .filter(column ->
                        rows.length > 2 && labels.apply(column).size() == rows.length && areClose(labels.apply(column)))
                .findFirst();
    }

    /** Whether labels are periods with few gaps, and not amounts that happen to look like years. */
    static boolean areClose(List<PeriodLabel> labels) {
        return PeriodLabel.periods(labels)
                .filter(periods -> {
                    int months = Collections.max(periods).startMonth()
                            - Collections.min(periods).startMonth();
                    return months / periods.get(0).grain().months() < 2 * periods.size();
                })
                .isPresent();
    }

    /** The nearest row above whose cells label these columns, looking past earlier blocks that share it. */
    OptionalInt headerRow(int[] columns, OptionalInt originColumn) {
        for (int row : rowsAbove(cells, range.top(), originColumn.orElse(-1))) {
            List<@Nullable Object> labels = new ArrayList<>();
            Arrays.stream(columns).forEach(column -> labels.add(cells.at(row, column)));
            if (calendar(row, columns).isPresent() || ages(labels).isPresent()) {
                return OptionalInt.of(row);
            }
        }
        return OptionalInt.empty();
    }

    /** Where a header may be: the nearest few rows above. Earlier blocks are looked past only while nothing heads this one. */
    static int[] rowsAbove(Cells cells, int top, int originColumn) {
        List<Integer> rows = new ArrayList<>();
        boolean headed = false;
        for (int row = top - 1; row >= 0 && rows.size() <= REACH; row--) {
            boolean startsAges = row == top - 1
                    && AgeLabel.of(cells.at(row, originColumn + 1))
                            .filter(age -> age.number() <= 1)
                            .isPresent();
            if (startsAges || period(cells, row, originColumn).isEmpty()) {
                rows.add(row);
                headed |= cells.at(row, originColumn + 1) != null;
            } else if (headed) {
                break;
            }
        }
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    Optional<List<PeriodLabel>> calendar(int row, int[] columns) {
        List<PeriodLabel> labels = Arrays.stream(columns)
                .mapToObj(column -> period(cells.transposed(), /* row= */ column, /* column= */ row))
                .flatMap(Optional::stream)
                .toList();
        return labels.size() == columns.length
                        && labels.get(0).form() != PeriodLabel.Form.NUMBER
                        && labels.stream().distinct().count() == labels.size()
                        && (areClose(labels) || PeriodLabel.beforeStub(labels).isPresent())
                ? Optional.of(labels)
                : Optional.empty();
    }

    static Optional<List<AgeLabel>> ages(List<@Nullable Object> headings) {
        List<AgeLabel> labels =
                headings.stream().map(AgeLabel::of).flatMap(Optional::stream).toList();
        return labels.size() == headings.size()
                        && labels.stream().distinct().count() == labels.size()
                        && AgeLabel.ages(AgeLabel.repaired(labels), Grain.YEAR).isPresent()
                ? Optional.of(labels)
                : Optional.empty();
    }

    /** The texts above a range on the sheet itself, nearest first, up to the block before. */
    static List<String> captions(Sheet sheet, CellRange range) {
        List<String> captions = new ArrayList<>();
        int left = Math.max(0, range.left() - REACH + 1);
        // A key column beside the origins names each of several stacked blocks.
        for (int column = left; column < range.left() - 1; column++) {
            if (sheet.at(range.top(), column) instanceof String key
                    && key.equals(sheet.at(range.bottom(), column))
                    && !NumberText.isNumber(key)) {
                captions.add(key);
            }
        }
        boolean pastHeader = false;
        for (int row = range.top() - 1; row >= Math.max(0, range.top() - 2 * REACH); row--) {
            boolean figures = NumberText.isNumber(sheet.at(row, range.left()));
            if (figures
                    && PeriodLabel.of(sheet.at(row, range.left() - 1)).isPresent()
                    && (pastHeader || row == range.top() - 1)) {
                break;
            }
            pastHeader |= figures || sheet.at(row, range.left()) != null;
            for (int column = row == range.top() - 1 ? range.left() - 1 : Math.max(0, range.left() - 2);
                    column <= Math.min(range.right(), range.left() + 2 * REACH);
                    column++) {
                if (sheet.at(row, column) instanceof String text && isCaption(text)) {
                    captions.add(text);
                }
            }
        }
        return captions;
    }

    private static boolean isCaption(String text) {
        return !NumberText.isNumber(text)
                && !NumberText.isMissing(text)
                && !Vocabulary.onlyNamesAxis(text)
                && AgeLabel.of(text).isEmpty()
                && !text.matches("[CR]\\d{4}")
                && (text.length() > 12 || PeriodLabel.of(text).isEmpty());
    }
}
