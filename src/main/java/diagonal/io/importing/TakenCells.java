package diagonal.io.importing;

import diagonal.study.source.CellRange;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The cells of a sheet that already belong to a block. */
final class TakenCells {
    private final Map<Integer, BitSet> byRow = new HashMap<>();

    void take(CellRange range) {
        for (int row = range.top(); row <= range.bottom(); row++) {
            byRow.computeIfAbsent(row, key -> new BitSet()).set(range.left(), range.right() + 1);
        }
    }

    boolean isFree(CellRange range) {
        return IntStream.rangeClosed(range.top(), range.bottom())
                .mapToObj(byRow::get)
                .allMatch(row ->
                        row == null || row.get(range.left(), range.right() + 1).isEmpty());
    }

    boolean isFree(int row, int column) {
        BitSet cells = byRow.get(row);
        return cells == null || !cells.get(column);
    }
}
