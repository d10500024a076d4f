package diagonal.io.sheet;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The later rows of a long text file, at a few bytes a cell: a column's first distinct texts are kept once, and the others as UTF-8. */
final class PackedRows {
    private static final int ROW_BITS = 14;
    private static final int POOL_BITS = 18;
    private static final int MOST_LABELS = 20_000;
    private static final int LONGEST_POOLED = 255;

    private final List<Column> columns = new ArrayList<>();
    private final List<byte[]> pool = new ArrayList<>();
    private int poolEnd;
    private int height;

    /** A code is 0 for no cell, positive for a label, and negative for a place in the pool. */
    private static final class Column {
        private final List<int[]> codes = new ArrayList<>();
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> known = new HashMap<>();

        /** The texts that were pooled, less those that were found among the labels since the first was. */
        private int missesOverHits;

        private String lastText = "";
        private int lastCode;
    }

    int height() {
        return height;
    }

    void put(int row, int column, String text) {
        while (columns.size() <= column) {
            columns.add(new Column());
        }
        Column own = columns.get(column);
        while (own.codes.size() <= row >> ROW_BITS) {
            own.codes.add(new int[1 << ROW_BITS]);
        }
        own.codes.get(row >> ROW_BITS)[row & ((1 << ROW_BITS) - 1)] = code(own, text);
        height = Math.max(height, row + 1);
    }

    /** The rows of one claim repeat its number and its dates. */
    private int code(Column column, String text) {
        if (column.lastCode == 0 || !text.equals(column.lastText)) {
            column.lastText = text;
            column.lastCode = newCode(column, text);
        }
        return column.lastCode;
    }

    /** Amounts are hardly ever among the labels, and looking for them there costs more than keeping them again. */
    private int newCode(Column column, String text) {
        Integer known = column.missesOverHits > MOST_LABELS ? null : column.known.get(text);
        if (known != null) {
            column.missesOverHits = Math.max(0, column.missesOverHits - 1);
            return known;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (column.labels.size() >= MOST_LABELS && bytes.length <= LONGEST_POOLED) {
            column.missesOverHits++;
            return ~pooled(bytes);
        }
        column.labels.add(text);
        column.known.put(text, column.labels.size());
        return column.labels.size();
    }

    /** Its length in one byte, then itself, within one chunk. */
    private int pooled(byte[] bytes) {
        if (poolEnd + 1 + bytes.length > pool.size() << POOL_BITS) {
            poolEnd = pool.size() << POOL_BITS;
            pool.add(new byte[1 << POOL_BITS]);
        }
        int start = poolEnd;
        int offset = start & ((1 << POOL_BITS) - 1);
        byte[] chunk = pool.get(start >> POOL_BITS);
        chunk[offset] = (byte) bytes.length;
        System.arraycopy(bytes, 0, chunk, offset + 1, bytes.length);
        poolEnd += 1 + bytes.length;
        return start;
    }

    @Nullable
    String at(int row, int column) {
        if (column >= columns.size()
                || row >> ROW_BITS >= columns.get(column).codes.size()) {
            return null;
        }
        Column own = columns.get(column);
        int code = own.codes.get(row >> ROW_BITS)[row & ((1 << ROW_BITS) - 1)];
        if (code >= 0) {
            return code == 0 ? null : own.labels.get(code - 1);
        }
        byte[] chunk = pool.get(~code >> POOL_BITS);
        int offset = ~code & ((1 << POOL_BITS) - 1);
        return new String(chunk, offset + 1, Byte.toUnsignedInt(chunk[offset]), StandardCharsets.UTF_8);
    }
}
