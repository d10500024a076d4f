package diagonal.io.importing.grid;

import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The labels around a block of amounts, on a view in which origins run down. */
record Surroundings(Cells cells, CellRange range) {

    static Surroundings of(Sheet sheet, Layout.Block block) {
        return block.originsAcross()
                ? new Surroundings(sheet.transposed(), block.range().transposed())
                : new Surroundings(sheet, block.range());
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
        for (int column = range.left() - 1; column >= Math.max(0, range.left() - Captions.REACH); column--) {
            int at = column;
            List<PeriodLabel> labels = Arrays.stream(rows)
                    .mapToObj(row -> PeriodLabel.at(cells, row, at))
                    .flatMap(Optional::stream)
                    .toList();
            if (2 * labels.size() > rows.length && PeriodLabel.areClose(labels)) {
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
                .mapToObj(row -> PeriodLabel.at(cells, row, column))
                .flatMap(Optional::stream)
                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                .toList();
        return IntStream.iterate(
                        range.left() - Captions.REACH - 1,
                        column -> column >= Math.max(0, range.left() - Axes.MOST_PERIODS),
                        column -> column - 1)
                .filter(column -> rows.length > 2
                        && labels.apply(column).size() == rows.length
                        && PeriodLabel.areClose(labels.apply(column)))
                .findFirst();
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
        for (int row = top - 1; row >= 0 && rows.size() <= Captions.REACH; row--) {
            boolean startsAges = row == top - 1
                    && AgeLabel.of(cells.at(row, originColumn + 1))
                            .filter(age -> age.number() <= 1)
                            .isPresent();
            if (startsAges || PeriodLabel.at(cells, row, originColumn).isEmpty()) {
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
                .mapToObj(column -> PeriodLabel.at(cells.transposed(), /* row= */ column, /* column= */ row))
                .flatMap(Optional::stream)
                .toList();
        return labels.size() == columns.length
                        && labels.get(0).form() != PeriodLabel.Form.NUMBER
                        && labels.stream().distinct().count() == labels.size()
                        && (PeriodLabel.areClose(labels)
                                || PeriodLabel.beforeStub(labels).isPresent()
                                || PeriodLabel.areEvenDates(labels))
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
}
