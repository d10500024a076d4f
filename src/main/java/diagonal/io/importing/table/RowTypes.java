package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.ColumnRole;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * What each value of a column says of its rows.
 *
 * @param meanings by value, in order of first appearance
 * @param unsigned the recoveries that are written as positive amounts, and so have to be negated
 * @param splits whether the values make different triangles; if not, they only decide how each row is counted
 */
public record RowTypes(TableColumn column, Map<String, ColumnRole> meanings, Set<String> unsigned, boolean splits) {
    public ColumnRole meaningOf(String value) {
        String key = Spelling.key(value);
        return Lists.first(
                        meanings.entrySet(),
                        entry -> Spelling.key(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .orElse(ColumnRole.UNUSED);
    }

    /** In a ledger, every value of one measure is grouped under its first, and recoveries go with the payments. */
    Map<String, String> groupings() {
        Map<ColumnRole, String> firsts = new EnumMap<>(ColumnRole.class);
        Comparator<String> plainestFirst = Comparator.comparing(
                value -> Vocabulary.read(value).quantity().measure().isEmpty());
        meanings.keySet().stream().sorted(plainestFirst).forEach(value -> firsts.putIfAbsent(meaningOf(value), value));
        Map<String, String> groupings = new HashMap<>();
        meanings.forEach((value, meaning) -> {
            boolean withPayments = meaning == ColumnRole.RECOVERIES || meaning == ColumnRole.AMOUNT;
            String first = firsts.get(withPayments && firsts.containsKey(ColumnRole.PAID) ? ColumnRole.PAID : meaning);
            if (meaning != ColumnRole.UNUSED && first != null && !first.equals(value)) {
                groupings.put(value, first);
            }
        });
        return groupings;
    }

    /** Whether any row is negated or passed over. */
    public boolean changesAmounts() {
        return !unsigned.isEmpty() || (!splits && meanings.containsValue(ColumnRole.UNUSED));
    }

    /** For one thread: 1 for a row that counts as it is written, −1 for one that is deducted, and 0 for one that is left out. */
    public IntUnaryOperator signs() {
        Map<String, Integer> known = new HashMap<>();
        Set<String> negated = unsigned.stream().map(Spelling::key).collect(Collectors.toSet());
        return row -> known.computeIfAbsent(
                column.text(row),
                value -> negated.contains(Spelling.key(value))
                        ? -1
                        : !splits && meaningOf(value) == ColumnRole.UNUSED ? 0 : 1);
    }
}
