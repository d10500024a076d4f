package diagonal.io.importing.table;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.io.importing.decision.Sums;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the books of a table that the others already hold: a total, or the net or ceded part of a gross book. */
final class RepeatedBooks {
    /** Every subset of so many books can be tried as the parts of a subtotal. */
    private static final int MOST_FOR_SUBTOTALS = 12;

    private static final int MOST_ROWS_WEIGHED = 200_000;

    private final Findings findings;
    private final TableColumn key;

    /** By value, its amounts in each cell of origin and date. */
    private final Map<String, double[]> books = new LinkedHashMap<>();

    private final Memo<String, Double> sizes = new Memo<>();

    private RepeatedBooks(Findings findings, TableColumn key, TableColumn amounts, Map<String, int[]> rows) {
        this.findings = findings;
        this.key = key;
        Map<List<String>, Integer> cells = new HashMap<>();
        Map<String, Map<Integer, Double>> sums = new LinkedHashMap<>();
        TableColumn origins = findings.origin();
        TableColumn ages = findings.development();
        rows.forEach((value, own) -> {
            Map<Integer, Double> sum = new HashMap<>();
            for (int row : own) {
                double amount = NumberText.either(amounts.at(row));
                List<String> cell = List.of(origins.text(row), ages.text(row));
                sum.merge(
                        cells.computeIfAbsent(cell, first -> cells.size()),
                        Double.isNaN(amount) ? 0 : amount,
                        Double::sum);
            }
            sums.put(value, sum);
        });
        sums.forEach((value, sum) -> books.put(
                value,
                Doubles.tabulate(cells.size(), k -> sum.getOrDefault(k, 0.0)).toArray()));
    }

    /** The values of a column whose rows are to be left out. */
    static Set<String> among(Findings findings, TableColumn key, TableColumn amounts, boolean ledger) {
        Map<String, int[]> rows = findings.table().rowsByValue(key);
        boolean suspect = rows.keySet().stream().anyMatch(value -> Vocabulary.says(value, Term.TOTAL, Term.ALL));
        boolean weighed =
                (suspect || !ledger) && rows.size() > 1 && findings.table().rows().length <= MOST_ROWS_WEIGHED;
        RepeatedBooks detector = new RepeatedBooks(findings, key, amounts, weighed ? rows : Map.of());
        Set<String> repeated = new LinkedHashSet<>();
        for (String value : rows.keySet()) {
            boolean repeats = findings.answers()
                    .meaningOf(key.heading(), value)
                    .map(meaning -> meaning == ColumnRole.UNUSED)
                    .orElseGet(
                            () -> detector.repeats(value, Lists.filter(rows.keySet(), other -> !other.equals(value))));
            if (repeats) {
                repeated.add(value);
            }
        }
        return repeated;
    }

    private boolean repeats(String value, List<String> others) {
        Phrase words = Vocabulary.read(value);
        boolean namedTotal = words.has(Term.TOTAL, Term.ALL);
        if (isPartOfGross(words, others)) {
            boolean proved = others.stream()
                    .anyMatch(gross -> others.stream()
                            .anyMatch(rest -> !rest.equals(gross) && isSum(gross, List.of(value, rest))));
            return proved || assumed(value, ColumnRole.UNUSED);
        } else if (words.has(Term.GROSS) || others.isEmpty()) {
            return false;
        }
        List<String> parts = Lists.filter(others, other -> !isOnlyTotal(Vocabulary.read(other)));
        if (isTotalOf(value, parts, namedTotal)) {
            return true;
        } else if (words.has(Term.ESTIMATE)
                && words.saysOnly(Term.ESTIMATE)
                && others.stream().anyMatch(other -> !Vocabulary.says(other, Term.ESTIMATE))) {
            return assumed(value, ColumnRole.UNUSED);
        }
        // A total may hold books that the table does not list, so it need not equal the others. It cannot be smaller.
        return namedTotal
                && !parts.isEmpty()
                && assumed(
                        value,
                        isOnlyTotal(words)
                                        && size(value)
                                                >= parts.stream()
                                                        .mapToDouble(this::size)
                                                        .sum()
                                ? ColumnRole.UNUSED
                                : ColumnRole.AMOUNT);
    }

    private static boolean isOnlyTotal(Phrase words) {
        return words.has(Term.TOTAL, Term.ALL)
                && words.saysOnly(Term.TOTAL, Term.ALL, Term.LINE, Term.ENTITY, Term.PLACE, Term.CLAIMS);
    }

    private static boolean isPartOfGross(Phrase words, List<String> others) {
        return words.has(Term.NET, Term.CEDED)
                && !words.has(Term.GROSS)
                && others.stream()
                        .map(Vocabulary::read)
                        .anyMatch(other ->
                                other.has(Term.GROSS) && other.bookName().equalsIgnoreCase(words.bookName()));
    }

    /** States the reading, and tells whether it leaves the rows out. */
    private boolean assumed(String value, ColumnRole taken) {
        Assumption assumption = taken == ColumnRole.UNUSED
                ? Assumption.of(Assumption.Question.LEFT_OUT_AS_REPEAT, key.heading(), taken, ColumnRole.AMOUNT)
                : Assumption.of(Assumption.Question.KEPT_AS_BOOK, key.heading(), taken, ColumnRole.UNUSED);
        findings.assume(assumption.about(List.of(value)));
        return taken == ColumnRole.UNUSED;
    }

    private double size(String value) {
        return sizes.get(
                value,
                () -> Arrays.stream(books.getOrDefault(value, new double[0])).sum());
    }

    /** With no word for it, a total needs two parts that differ in shape: among multiples of one pattern, a sum may be an accident. */
    private boolean isTotalOf(String value, List<String> others, boolean named) {
        if (books.isEmpty() || others.isEmpty()) {
            return false;
        }
        Predicate<List<String>> proves = parts -> isSum(value, parts) && (named || differInShape(parts));
        if (others.size() > MOST_FOR_SUBTOTALS) {
            return (named || others.stream().allMatch(other -> size(other) <= size(value))) && proves.test(others);
        }
        double[] amounts = others.stream().mapToDouble(this::size).toArray();
        double size = size(value);
        for (int subset = 1; subset < 1 << others.size(); subset++) {
            int members = subset;
            int[] parts = IntStream.range(0, others.size())
                    .filter(k -> (members >> k & 1) == 1)
                    .toArray();
            boolean near =
                    Math.abs(Arrays.stream(parts).mapToDouble(k -> amounts[k]).sum() - size) <= 0.01 * Math.abs(size);
            if (near && proves.test(Arrays.stream(parts).mapToObj(others::get).toList())) {
                return true;
            }
        }
        return false;
    }

    private boolean isSum(String value, List<String> parts) {
        return books.containsKey(value) && Sums.isSum(books.get(value), Lists.map(parts, books::get));
    }

    private boolean differInShape(List<String> parts) {
        return Sums.differInShape(Lists.map(parts, books::get));
    }
}
