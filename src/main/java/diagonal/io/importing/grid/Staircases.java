package diagonal.io.importing.grid;

import diagonal.core.triangle.Axes;
import diagonal.io.importing.text.NumberText;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds amounts that have no origins by their shape: rows that shorten as they go, under a row of ages or not. */
final class Staircases {
    private final Sheet sheet;
    private final TakenCells taken;
    private final List<Layout> found = new ArrayList<>();

    private Staircases(Sheet sheet, TakenCells taken) {
        this.sheet = sheet;
        this.taken = taken;
    }

    static List<Layout> find(Sheet sheet, TakenCells taken) {
        Staircases search = new Staircases(sheet, taken);
        search.scan();
        return search.found;
    }

    static int numbersFrom(Cells cells, int row, int left) {
        int count = 0;
        while (NumberText.isNumber(cells.at(row, left + count))
                || cells.at(row, left + count) instanceof Sheet.ErrorValue) {
            count++;
        }
        return count;
    }

    static boolean isStaircase(int[] lengths) {
        int n = lengths.length;
        int direction = Integer.signum(lengths[n - 1] - lengths[0]);
        return n >= 3
                && Arrays.stream(lengths).distinct().count() >= 3
                && Math.min(lengths[0], lengths[n - 1]) > 0
                && IntStream.range(1, n).allMatch(k -> Integer.signum(lengths[k] - lengths[k - 1]) != -direction);
    }

    private void scan() {
        for (int row = 0; row < sheet.height(); row++) {
            for (int column = 0; column < sheet.width(row); column++) {
                if (taken.isFree(row, column)
                        && NumberText.isNumber(sheet.at(row, column))
                        && !NumberText.isNumber(sheet.at(row, column - 1))
                        && !NumberText.isNumber(sheet.at(row - 1, column))) {
                    staircaseAt(row, column);
                }
            }
        }
    }

    private void staircaseAt(int first, int left) {
        List<@Nullable Object> firstRow = new ArrayList<>();
        IntStream.range(0, numbersFrom(sheet, first, left)).forEach(k -> firstRow.add(sheet.at(first, left + k)));
        boolean header = firstRow.size() > 1
                && Surroundings.ages(firstRow).isPresent()
                && numbersFrom(sheet, first + 1, left) >= firstRow.size() - 1;
        int top = header ? first + 1 : first;
        List<Integer> lengths = new ArrayList<>();
        int bottom = top - 1;
        for (int row = top; row <= bottom + 2 && row - top <= 2 * Axes.MOST_PERIODS && taken.isFree(row, left); row++) {
            int length = numbersFrom(sheet, row, left);
            int n = lengths.size();
            if (length > 0 && (n < 2 || length <= lengths.get(n - 1) || lengths.get(n - 1) > lengths.get(0))) {
                lengths.add(length);
                bottom = row;
            } else if (length > 0 || sheet.at(row, left) != null) {
                break;
            }
        }
        if (lengths.size() >= 3) {
            CellRange range = new CellRange(top, left, bottom, left + Collections.max(lengths) - 1);
            if ((isStaircase(lengths.stream().mapToInt(Integer::intValue).toArray()) || isPaddedWithZeros(range))
                    && taken.isFree(range)) {
                found.add(new Layout.Block(range, false));
                taken.take(range);
            }
        }
    }

    private boolean isPaddedWithZeros(CellRange range) {
        IntPredicate endsInZeros = i -> IntStream.range(0, i)
                .allMatch(back -> NumberText.either(sheet.at(range.top() + i, range.right() - back)) == 0);
        return range.width() >= 3
                && range.height() == range.width()
                && IntStream.range(1, range.height()).allMatch(endsInZeros);
    }
}
