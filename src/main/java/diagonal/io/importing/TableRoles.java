package diagonal.io.importing;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.io.sheet.Cells;
import diagonal.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each column of a table is for: as the analyst says, or else as its heading and its cells suggest. */
final class TableRoles {
    private static final Pattern CLAIM = Pattern.compile(
            "(claim|sinistre|dossier|file)( (id|no|nr|num|number|ref\\w*|key))?|(id|no|n|num|numero|ref\\w*)( de| du)? (claim|sinistre|dossier)");
    private static final Pattern LOSS = Vocabulary.words("loss|incident|event|sinistre|dol");
    private static final Pattern REPORT = Vocabulary.words("report\\w*|notif\\w*|declar\\w*|advised|opened");
    private static final Pattern TRANSACTION = Vocabulary.words(
            "transactions?|trans|txn|payments?|pay|paid|check|cheque|book\\w*|posting|account\\w*|compta\\w*|reglements?|paiements?|mouvements?|movements?|operations?");
    private static final Pattern CURRENCY = Vocabulary.words("currency|ccy|devise|monnaie");
    private static final Pattern BUSINESS =
            Vocabulary.words("portfolio|portefeuille|product|produit|garantie|cover|business");
    private static final Pattern OTHER_NUMBER =
            Vocabulary.words("policy|police|contract|contrat|zip|postcode|(no|nr|num|number|ref|reference)$");

    /** With so many rows to a cell on average, they are transactions and not a slip. */
    private static final double MANY_TO_A_CELL = 1.2;

    private final TableColumns table;
    private final ColumnMapping mapping;
    private final Map<String, ColumnRole> roles = new LinkedHashMap<>();
    private final List<TableColumn> spare = new ArrayList<>();
    private final List<TableColumn> labels = new ArrayList<>();
    private List<TableColumn> split = List.of();
    private List<TableColumn> addedOver = List.of();
    private boolean ledger;

    private TableRoles(TableColumns table, ColumnMapping mapping) {
        this.table = table;
        this.mapping = mapping;
        table.all()
                .forEach(column ->
                        mapping.roleOf(column.heading()).ifPresent(role -> roles.put(column.heading(), role)));
    }

    /** Empty for a table that has no origins and development. */
    static Optional<TableRoles> of(TableColumns table, ColumnMapping mapping) {
        TableRoles found = new TableRoles(table, mapping);
        if (!found.findAxes()) {
            return Optional.empty();
        }
        found.sortTheRest();
        found.findKeys();
        found.setSideAmountsApart();
        found.findMeasures();
        return Optional.of(found);
    }

    ColumnRole of(TableColumn column) {
        return roles.getOrDefault(column.heading(), ColumnRole.UNUSED);
    }

    Optional<TableColumn> column(ColumnRole role) {
        return Lists.first(table.all(), column -> of(column) == role);
    }

    List<TableColumn> amounts() {
        return Lists.filter(table.all(), column -> of(column).holdsAmounts());
    }

    /** Amounts that are offered but not taken: a second column of one kind, or one that is not understood. */
    List<TableColumn> spare() {
        return spare;
    }

    /** The columns of names and codes, which describe a segment where they have one value in it. */
    List<TableColumn> labels() {
        return labels;
    }

    List<TableColumn> split() {
        return split;
    }

    List<TableColumn> addedOver() {
        return addedOver;
    }

    boolean isLedger() {
        return ledger;
    }

    static boolean namesCurrency(String heading) {
        return Vocabulary.says(CURRENCY, heading);
    }

    private List<TableColumn> free() {
        return Lists.filter(table.all(), column -> !roles.containsKey(column.heading()));
    }

    private void give(ColumnRole role, Supplier<Optional<TableColumn>> guess) {
        if (column(role).isEmpty()) {
            guess.get().ifPresent(column -> roles.put(column.heading(), role));
        }
    }

    private static Comparator<TableColumn> first(Predicate<String> heading) {
        return Comparator.comparing(column -> !heading.test(column.heading()));
    }

    private boolean findAxes() {
        Predicate<String> reports = heading -> Vocabulary.says(REPORT, heading);
        Predicate<String> transacts = heading -> Vocabulary.says(TRANSACTION, heading);
        Predicate<TableColumn> dated = column -> column.holdsDays() || column.holdsPeriods(true);
        Comparator<TableColumn> origins = first(Vocabulary::namesOrigin)
                .thenComparing(first(Vocabulary::namesDevelopment).reversed())
                .thenComparing(column -> !dated.test(column))
                .thenComparing(first(heading -> Vocabulary.says(LOSS, heading)))
                .thenComparing(first(transacts.or(reports)).reversed())
                .thenComparingDouble(column -> column.holdsDays() ? column.meanDate() : 0);
        give(
                ColumnRole.ORIGIN,
                () -> free().stream()
                        .filter(column -> dated.test(column) || column.holdsPeriods(false))
                        .min(origins));
        Comparator<TableColumn> developments = first(Vocabulary::namesDevelopment)
                .thenComparing(column -> !(dated.test(column) && transacts.test(column.heading())))
                .thenComparing(
                        first(reports.or(Vocabulary::namesOrigin).or(heading -> Vocabulary.says(OTHER_NUMBER, heading)))
                                .reversed());
        give(
                ColumnRole.DEVELOPMENT,
                () -> free().stream()
                        .filter(column -> column.holdsAges() || dated.test(column))
                        .min(developments));
        return column(ColumnRole.ORIGIN).isPresent()
                && column(ColumnRole.DEVELOPMENT)
                        .filter(column -> AgeLabel.of(column.heading()).isEmpty())
                        .isPresent();
    }

    private void sortTheRest() {
        List<String> by = requireNonNullElse(mapping.by(), List.of());
        give(
                ColumnRole.CLAIM,
                () -> Lists.first(
                        free(),
                        column -> CLAIM.matcher(Vocabulary.fold(column.heading()))
                                        .matches()
                                && free().stream().anyMatch(other -> !other.equals(column) && other.isNumeric())));
        give(
                ColumnRole.REPORTED,
                () -> Lists.first(
                        free(),
                        column -> Vocabulary.says(REPORT, column.heading())
                                && (column.holdsDays() || column.holdsPeriods(true))));
        for (TableColumn column : table.all()) {
            String heading = column.heading();
            boolean dated = column.holdsDays() || column.holdsPeriods(true);
            boolean axis = dated || (Vocabulary.namesDevelopment(heading) && column.holdsAges());
            boolean measured = column.isNumeric() && named(column) != ColumnRole.AMOUNT;
            boolean code = (!measured && (Vocabulary.namesCode(heading) || Vocabulary.says(OTHER_NUMBER, heading)))
                    || by.stream().anyMatch(heading::equalsIgnoreCase);
            if (roles.containsKey(heading)) {
                if (!of(column).holdsAmounts()
                        && (of(column) == ColumnRole.SPLIT
                                || (of(column) == ColumnRole.UNUSED && !column.isNumeric() && !dated))) {
                    labels.add(column);
                }
            } else if (code || (!column.isNumeric() && !axis && !column.sample().isEmpty())) {
                labels.add(column);
            } else if (column.isNumeric() && (!axis || (measured && !column.holdsDays()))) {
                roles.put(heading, named(column));
            }
        }
    }

    private static ColumnRole named(TableColumn column) {
        String heading = column.heading();
        return Vocabulary.exposure(heading).equals(Optional.of(Exposure.Kind.PREMIUM))
                ? ColumnRole.PREMIUM
                : Vocabulary.measure(heading).map(ColumnRole::of).orElse(ColumnRole.AMOUNT);
    }

    private int cells(List<TableColumn> keys) {
        List<TableColumn> axes = List.of(
                column(ColumnRole.ORIGIN).orElseThrow(),
                column(ColumnRole.DEVELOPMENT).orElseThrow());
        return TableColumns.grouped(Lists.concat(axes, keys), table.rows()).size();
    }

    private void findKeys() {
        boolean days = Stream.of(ColumnRole.ORIGIN, ColumnRole.DEVELOPMENT)
                .map(role -> column(role).orElseThrow())
                .anyMatch(axis -> axis.holdsDays()
                        && (!axis.holdsPeriods(true)
                                || (axis.hasMidMonthDays()
                                        && (column(ColumnRole.CLAIM).isPresent()
                                                || Vocabulary.says(TRANSACTION, axis.heading())))));
        int cells = days ? 0 : cells(labels);
        boolean claims = column(ColumnRole.CLAIM).isPresent();
        ledger = days || table.rows().length > (claims ? cells : MANY_TO_A_CELL * cells + 2);
        List<TableColumn> needed = ledger ? Lists.filter(labels, this::namesBooks) : distinguishing(cells);
        List<String> by = mapping.by();
        List<TableColumn> stated = Lists.filter(table.all(), column -> of(column) == ColumnRole.SPLIT);
        if (by != null && Result.all(Lists.map(by, table::named)).succeeded()) {
            // A column that says which rows are paid and which are reserves always splits.
            split = Stream.of(
                            Result.all(Lists.map(by, table::named)).orElseThrow(),
                            stated,
                            Lists.filter(needed, TableRoles::namesMeasures))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
        } else {
            split = Lists.filter(
                    table.all(),
                    column -> stated.contains(column)
                            || (needed.contains(column) && !roles.containsKey(column.heading())));
        }
        addedOver =
                ledger || cells(split) == cells ? List.of() : Lists.filter(needed, column -> !split.contains(column));
        split.forEach(column -> roles.put(column.heading(), ColumnRole.SPLIT));
    }

    static boolean namesMeasures(TableColumn column) {
        return !column.sample().isEmpty()
                && column.sample().stream()
                        .distinct()
                        .allMatch(cell -> Vocabulary.measure(Cells.textOf(cell)).isPresent()
                                && Vocabulary.namesNoBook(Cells.textOf(cell)));
    }

    /** A ledger's other texts, such as a handler or a status, would split a claim. */
    private boolean namesBooks(TableColumn column) {
        String heading = column.heading();
        long values = column.sample().stream().distinct().count();
        boolean named = Vocabulary.namesCode(heading)
                || Vocabulary.says(BUSINESS, heading)
                || (values > 1 && namesCurrency(heading));
        return (named
                        && !Vocabulary.says(TRANSACTION, heading)
                        && 3 * values <= column.sample().size()
                        && values < Study.MOST_SEGMENTS)
                || namesMeasures(column);
    }

    /** Those needed to tell rows of one origin and age apart, which a column of comments is not. A currency yields to any other. */
    private List<TableColumn> distinguishing(int cells) {
        List<TableColumn> keys = new ArrayList<>(labels);
        for (TableColumn key :
                labels.stream().sorted(first(TableRoles::namesCurrency)).toList()) {
            boolean idle = cells(Lists.filter(keys, other -> !other.equals(key))) == cells;
            if (idle
                    && (namesCurrency(key.heading())
                            || (table.groups(List.of(key)).size() > 1
                                    && (keys.size() > 1 || !Vocabulary.namesCode(key.heading()))))) {
                keys.remove(key);
            }
        }
        return keys;
    }

    /** Whatever their place among the columns, they must not pass for the claims. */
    private void setSideAmountsApart() {
        Predicate<TableColumn> side = column ->
                mapping.roleOf(column.heading()).isEmpty() && RowKinds.namesSideAmounts(column.heading(), ledger);
        Set<ColumnRole> claims = Set.of(ColumnRole.AMOUNT, ColumnRole.PAID, ColumnRole.INCURRED);
        if (amounts().stream().anyMatch(column -> !side.test(column) && claims.contains(of(column)))) {
            spare.addAll(Lists.filter(amounts(), side));
        }
        // Only one column of a ledger is deducted, and any other must be named as unused.
        table.all().stream()
                .filter(column -> of(column) == ColumnRole.RECOVERIES)
                .skip(ledger ? 1 : 0)
                .forEach(spare::add);
        spare.forEach(column -> roles.put(column.heading(), ColumnRole.UNUSED));
    }

    private void findMeasures() {
        List<TableColumn> guessed = Lists.filter(
                amounts(), column -> mapping.roleOf(column.heading()).isEmpty());
        boolean anyGross = amounts().stream()
                .anyMatch(column -> of(column).measure().isPresent() && !Vocabulary.isCeded(column.heading()));
        for (TableColumn column : guessed) {
            if (anyGross && Vocabulary.isCeded(column.heading())) {
                roles.put(column.heading(), of(column).ceded());
            } else if (Vocabulary.namesReportedClaims(column.heading()) && holdsMoney(column)) {
                roles.put(column.heading(), ColumnRole.INCURRED);
            }
        }
        Set<ColumnRole> filled = amounts().stream()
                .filter(column -> !guessed.contains(column))
                .map(this::of)
                .collect(Collectors.toCollection(HashSet::new));
        boolean understood =
                column(ColumnRole.PAID).or(() -> column(ColumnRole.INCURRED)).isPresent();
        boolean oneBook = !ledger && table.groups(split).size() == 1;
        for (TableColumn column : guessed.stream()
                .sorted(first(Vocabulary::isSecondChoice).reversed().thenComparing(first(Vocabulary::namesSummary)))
                .toList()) {
            ColumnRole role = of(column);
            // In a table of one book, "Motor paid" and "Home paid" are two.
            boolean ownBook = oneBook
                    && role != ColumnRole.PREMIUM
                    && !Vocabulary.namesNoBook(
                            Vocabulary.fold(column.heading()).replaceAll("loss(es)?|claims?|sinistres?", ""));
            if ((role == ColumnRole.AMOUNT && understood)
                    || (role == ColumnRole.PREMIUM && ledger)
                    || (!filled.add(role) && !ownBook)) {
                spare.add(column);
            }
        }
        table.all().stream()
                .filter(column ->
                        mapping.roleOf(column.heading()).equals(Optional.of(ColumnRole.UNUSED)) && column.isNumeric())
                .forEach(spare::add);
        spare.forEach(column -> roles.put(column.heading(), ColumnRole.UNUSED));
    }

    /** Counts are whole, and far smaller than the payments beside them. */
    private boolean holdsMoney(TableColumn column) {
        ToDoubleFunction<TableColumn> size = one -> one.numbers().map(Math::abs).sum();
        if (column.numbers().anyMatch(number -> number != Math.rint(number))) {
            return true;
        }
        return column(ColumnRole.INCURRED).isEmpty()
                && column(ColumnRole.PAID)
                        .or(() -> column(ColumnRole.AMOUNT))
                        .map(paid -> 2 * size.applyAsDouble(column) > size.applyAsDouble(paid))
                        .orElse(true);
    }
}
