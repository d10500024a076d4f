package diagonal.io.importing.grid;

import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The cells of a sheet that already belong to a block. */
final class TakenCells {
    /** A table of millions of rows is kept as its range. */
    private static final int MOST_ROWS_LISTED = 2000;

    private final Map<Integer, BitSet> byRow = new HashMap<>();
    private final List<CellRange> tall = new ArrayList<>();

    void take(CellRange range) {
        if (range.height() > MOST_ROWS_LISTED) {
            tall.add(range);
            return;
        }
        for (int row = range.top(); row <= range.bottom(); row++) {
            byRow.computeIfAbsent(row, key -> new BitSet()).set(range.left(), range.right() + 1);
        }
    }

    boolean isFree(CellRange range) {
        return tall.stream().noneMatch(range::overlaps)
                && IntStream.rangeClosed(range.top(), range.bottom())
                        .mapToObj(byRow::get)
                        .allMatch(row -> row == null
                                || row.get(range.left(), range.right() + 1).isEmpty());
    }

    boolean isFree(int row, int column) {
        for (CellRange range : tall) {
            if (range.contains(row, column)) {
                return false;
            }
        }
        BitSet cells = byRow.get(row);
        return cells == null || !cells.get(column);
    }
}
