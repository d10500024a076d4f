package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.study.Study;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which columns tell a table's books apart, and whether its rows are cells of a triangle or transactions.
 *
 * @param split each combination of their values is a book
 * @param addedOver in a long table, columns that tell books apart but that the analyst does not want to split by
 */
record BookKeys(boolean ledger, List<TableColumn> split, List<TableColumn> addedOver) {
    /** With so many rows to a cell on average, they are transactions and not a slip. */
    private static final double MANY_TO_A_CELL = 1.2;

    /** @param labels the columns of names and codes */
    static BookKeys detect(Findings findings, List<TableColumn> labels) {
        List<TableColumn> keys = Lists.filter(
                labels,
                column -> findings.stated(column).isPresent()
                        || !(column.isMostlyUnique() || column.phrase().has(Term.REMARK)));
        boolean daily = isDaily(findings, keys);
        int rows = findings.table().rows().length;
        boolean claims = findings.column(ColumnRole.CLAIM).isPresent();
        int cells = daily ? 0 : cells(findings, keys);
        if (!daily && !claims && rows > cells) {
            Optional<TableColumn> code = codeOfBooks(findings, keys);
            if (code.isPresent()) {
                keys = Lists.append(keys, code.orElseThrow());
                cells = rows;
            }
        }
        boolean ledger = daily || rows > (claims ? cells : MANY_TO_A_CELL * cells + 2);
        List<TableColumn> needed = ledger
                ? Lists.filter(keys, column -> splitsALedger(findings, column))
                : distinguishing(findings, keys, cells);
        List<TableColumn> split = chosen(findings, needed);
        boolean whole = ledger || split.containsAll(needed) || cells(findings, split) == cells;
        return new BookKeys(ledger, split, whole ? List.of() : Lists.filter(needed, column -> !split.contains(column)));
    }

    private static List<TableColumn> chosen(Findings findings, List<TableColumn> needed) {
        TableColumns table = findings.table();
        List<TableColumn> stated = findings.columns(ColumnRole.SPLIT);
        return Optional.ofNullable(findings.answers().by())
                .flatMap(by -> Result.all(Lists.map(by, table::named)).toOptional())
                .map(by -> Lists.concat(by, stated).stream().distinct().toList())
                .orElseGet(() -> Lists.filter(
                        table.all(),
                        column -> stated.contains(column)
                                || (needed.contains(column)
                                        && !findings.stated(column).equals(Optional.of(ColumnRole.UNUSED)))));
    }

    private static int cells(Findings findings, List<TableColumn> keys) {
        List<TableColumn> axes = List.of(findings.origin(), findings.development());
        return findings.table().combinations(Lists.concat(axes, keys));
    }

    /** Whether its dates are those of single losses or transactions, and not the ends of periods. */
    private static boolean isDaily(Findings findings, List<TableColumn> keys) {
        boolean claims = findings.column(ColumnRole.CLAIM).isPresent();
        Predicate<TableColumn> daily = axis -> axis.holdsDays()
                && (!axis.holdsPeriods()
                        || (axis.hasMidMonthDays()
                                && (claims
                                        || axis.phrase()
                                                .has(Term.TRANSACTION, Term.PAYMENT, Term.PAID, Term.MOVEMENT))));
        return daily.test(findings.origin())
                || (daily.test(findings.development()) && (claims || !hasEveryOriginAtEveryDate(findings, keys)));
    }

    /** Valuations every four months are no regular period, but they still give each origin exactly one row at each date. */
    private static boolean hasEveryOriginAtEveryDate(Findings findings, List<TableColumn> keys) {
        TableColumn dates = findings.development();
        int[] rows = findings.table().rows();
        if (dates.hasMidMonthDays()
                || dates.distinct().size() > Axes.MOST_PERIODS
                || cells(findings, keys) < rows.length) {
            return false;
        }
        double[] all = Arrays.stream(dates.times(rows)).distinct().toArray();
        return TableColumns.grouped(Lists.append(keys, findings.origin()), rows).values().stream()
                .allMatch(own -> {
                    double first = Arrays.stream(dates.times(own)).min().orElse(0);
                    return own.length
                            == Arrays.stream(all).filter(date -> date >= first).count();
                });
    }

    /** Under any heading, a few whole numbers that give every cell a row of its own are the codes of books. */
    private static Optional<TableColumn> codeOfBooks(Findings findings, List<TableColumn> keys) {
        return Lists.first(
                findings.free(),
                column -> column.holdsWholeNumbers()
                        && !keys.contains(column)
                        && column.phrase().quantity() == Quantity.UNSTATED
                        && 3 * column.distinct().size() <= column.sample().size()
                        && !LabelDetector.isSpareAxis(column)
                        && cells(findings, Lists.append(keys, column))
                                == findings.table().rows().length);
    }

    /** Whether a heading says that its values are books. */
    static boolean namesBooks(Phrase heading) {
        boolean ofRows = heading.has(Term.TRANSACTION, Term.PAYMENT, Term.CAUSE, Term.STATUS, Term.PERSON, Term.AMOUNT);
        return !ofRows
                && (heading.has(Term.LINE, Term.ENTITY)
                        || (heading.has(Term.IDENTIFIER) && heading.saysOnly(Term.IDENTIFIER)));
    }

    /** A ledger's other texts, such as a handler or a status, would split a claim. */
    private static boolean splitsALedger(Findings findings, TableColumn column) {
        int values = column.distinct().size();
        if (findings.roleOf(column) == ColumnRole.CURRENCY) {
            return values > 1;
        }
        return namesBooks(column.phrase()) && 3 * values <= column.sample().size() && values < Study.MOST_SEGMENTS;
    }

    /** Those needed to tell rows of one origin and age apart. Of two that both would, a currency yields first, and then the one with more values. */
    private static List<TableColumn> distinguishing(Findings findings, List<TableColumn> labels, int cells) {
        List<TableColumn> keys = new ArrayList<>(labels);
        Comparator<TableColumn> firstToGo = Comparator.comparing(
                        (TableColumn key) -> findings.roleOf(key) != ColumnRole.CURRENCY)
                .thenComparing(key -> !key.phrase().has(Term.STATUS))
                .thenComparingInt(key -> -key.distinct().size());
        for (TableColumn key : labels.stream().sorted(firstToGo).toList()) {
            List<TableColumn> others = Lists.filter(keys, other -> !other.equals(key));
            if (!isWorthNaming(findings, key, others) && cells(findings, others) == cells) {
                keys.remove(key);
            }
        }
        return keys;
    }

    /** A column that is not needed still names the books if it is their only name, or if it is a line or an entity that they all share. */
    private static boolean isWorthNaming(Findings findings, TableColumn key, List<TableColumn> others) {
        if (findings.roleOf(key) == ColumnRole.CURRENCY || key.phrase().has(Term.STATUS)) {
            return false;
        }
        boolean named = namesBooks(key.phrase()) || key.phrase().has(Term.PLACE);
        boolean constant = findings.table().rowsByValue(key).size() == 1;
        return constant ? named || others.isEmpty() : named && others.isEmpty();
    }
}
