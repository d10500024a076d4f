package diagonal.io.importing.table;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.amounts.AmountDetector;
import diagonal.io.importing.amounts.AmountRoles;
import diagonal.io.importing.amounts.Figures;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Runs the detectors of a table in turn: its axes, its names, its books, its amounts and the types of its rows. */
public final class TableDetector {
    private final Findings findings;
    private final List<TableColumn> labels;
    private final boolean ledger;
    private final List<TableColumn> split;
    private final List<TableColumn> addedOver;
    private final List<RowTypes> rowTypes = new ArrayList<>();
    private final Map<String, String> books = new HashMap<>();
    private final Map<String, Basis> bases = new HashMap<>();
    private final List<Notice> remarks = new ArrayList<>();

    private TableDetector(Findings findings) {
        this.findings = findings;
        List<TableColumn> named = new LabelDetector(findings).detect();
        BookKeys keys = BookKeys.detect(findings, named);
        this.ledger = keys.ledger();
        this.split = new ArrayList<>(keys.split());
        this.addedOver = new ArrayList<>(keys.addedOver());
        this.labels = Lists.filter(findings.table().all(), column -> named.contains(column) || split.contains(column));
    }

    /** Fails for a table that has no origins and development, with a reason of its own if the table is evidently one of claims. */
    public static Result<TablePlan> detect(TableColumns table, ImportAnswers answers) {
        Findings findings = new Findings(table, answers);
        new LabelDetector(findings).findClaimNumbers();
        AxisDetector axes = new AxisDetector(findings);
        if (!axes.detect()) {
            boolean ofClaims = table.all().stream()
                    .anyMatch(column -> column.isNumeric()
                            && column.phrase().quantity().measure().isPresent());
            boolean ofAges = table.all().stream()
                    .anyMatch(column -> AgeLabel.of(column.heading()).isPresent());
            String headings = String.join(", ", Lists.map(table.all(), TableColumn::heading));
            boolean ofLosses = findings.column(ColumnRole.CLAIM).isPresent()
                    && table.all().stream().anyMatch(TableColumn::holdsDays);
            if (ofClaims && !ofAges && (ofLosses || !axes.hasDates())) {
                return Result.failure(
                        (ofLosses ? ImportNotice.NO_DEVELOPMENT_COLUMN : ImportNotice.NO_ORIGIN_COLUMN).with(headings));
            }
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        findings.column(ColumnRole.CALENDAR)
                .ifPresent(periods -> findings.changeTable(old -> old.withAges(findings.origin(), periods)));
        return Result.success(new TableDetector(findings).plan());
    }

    private TablePlan plan() {
        split.forEach(this::repairNames);
        List<TableColumn> numeric = Lists.filter(findings.table().all(), this::mayHoldAmounts);
        List<TableColumn> claims = Lists.filter(numeric, this::mayHoldClaims);
        if (!ledger && claims.size() == 1) {
            Lists.first(Lists.concat(split, addedOver), key -> findMeasuresInRows(key, claims.get(0)));
        } else if (ledger && !claims.isEmpty()) {
            labels.forEach(label -> LedgerRowTypes.detect(findings, label, claims, split.contains(label))
                    .ifPresent(this::adopt));
        }
        decideAmounts(numeric);
        List<TableColumn> keys =
                Lists.filter(Lists.concat(split, addedOver), key -> findings.roleOf(key) != ColumnRole.TYPE);
        Map<String, Set<String>> repeated = new LinkedHashMap<>();
        Lists.first(numeric, column -> findings.roleOf(column).holdsAmounts())
                .ifPresent(amounts -> keys.forEach(
                        key -> repeated.put(key.heading(), RepeatedBooks.among(findings, key, amounts, ledger))));
        Lists.filter(keys, split::contains).forEach(this::decideSplit);
        doubtSingleLossRun();
        return new TablePlan(
                findings.table(),
                findings.roles(),
                ledger,
                List.copyOf(split),
                List.copyOf(addedOver),
                Lists.filter(
                        labels,
                        label -> findings.roleOf(label) != ColumnRole.TYPE
                                && (split.contains(label) || !label.phrase().has(Term.REMARK))),
                Lists.filter(numeric, column -> findings.roleOf(column) == ColumnRole.UNUSED),
                List.copyOf(rowTypes),
                books,
                bases,
                repeated,
                findings.doubts(),
                List.copyOf(remarks));
    }

    private boolean mayHoldAmounts(TableColumn column) {
        ColumnRole role = findings.roleOf(column);
        return role.holdsAmounts()
                || role == ColumnRole.RECOVERIES
                || (role == ColumnRole.UNUSED
                        && column.isNumeric()
                        && !labels.contains(column)
                        && !LabelDetector.isSpareAxis(column));
    }

    /** Not a premium, a count or a side amount, whose presence says nothing of whether the rows have types. */
    private boolean mayHoldClaims(TableColumn column) {
        Phrase heading = column.phrase();
        Quantity quantity = heading.quantity();
        if (findings.stated(column).isPresent()) {
            return findings.roleOf(column).holdsAmounts() && findings.roleOf(column) != ColumnRole.PREMIUM;
        } else if (quantity.isSpecific()
                && quantity.measure().filter(measure -> !measure.isCount()).isEmpty()) {
            return false;
        } else if (heading.namesFiguresWholly() && quantity != Quantity.UNSTATED) {
            return true;
        }
        // An age or a deductible under an unknown heading has far fewer values than the amounts have.
        List<TableColumn> numeric = Lists.filter(findings.table().all(), this::mayHoldAmounts);
        boolean plainAmounts = numeric.stream()
                .map(TableColumn::phrase)
                .anyMatch(other -> other.namesFiguresWholly() && other.quantity() == Quantity.AMOUNT);
        return numeric.stream()
                        .allMatch(other ->
                                other.distinct().size() < 2 * column.distinct().size())
                && (quantity.isSpecific() || !plainAmounts);
    }

    private void repairNames(TableColumn key) {
        Map<String, int[]> rows = findings.table().rowsByValue(key);
        Map<String, String> repairs = NameRepairs.among(rows);
        repairs.forEach((damaged, sound) -> remarks.add(ImportNotice.NAME_REPAIRED.with(
                findings.table().address(requireNonNull(rows.get(damaged))[0], key), damaged, sound)));
        findings.changeTable(table -> table.countingAs(key.heading(), repairs));
    }

    private void adopt(RowTypes types) {
        TableColumn column = types.column();
        boolean splits = types.splits() && rowTypes.stream().noneMatch(RowTypes::splits);
        rowTypes.add(new RowTypes(column, types.meanings(), types.unsigned(), splits));
        findings.give(column, ColumnRole.TYPE);
        addedOver.remove(column);
        if (splits && !split.contains(column)) {
            split.add(column);
        } else if (!splits) {
            split.remove(column);
        }
        if (splits && ledger) {
            findings.changeTable(table -> table.countingAs(column.heading(), types.groupings()));
        }
    }

    /** In a long table with one column of amounts, the values of a key may name its measures. They are then weighed as columns are. */
    private boolean findMeasuresInRows(TableColumn key, TableColumn amounts) {
        List<String> values = List.copyOf(findings.table().rowsByValue(key).keySet());
        boolean stated = findings.roleOf(key) == ColumnRole.TYPE;
        if (values.size() > TableColumn.MOST_KINDS
                || (!stated && (findings.stated(key).isPresent() || findings.roleOf(key) == ColumnRole.CURRENCY))) {
            return false;
        }
        List<Phrase> phrases = Lists.map(values, Vocabulary::read);
        long measures = phrases.stream()
                .filter(value -> value.quantity().measure().isPresent()
                        || value.quantity() == Quantity.PREMIUM
                        || value.explicitBasis().isPresent())
                .count();
        boolean ofBooks =
                BookKeys.namesBooks(key.phrase()) || amounts.phrase().quantity().isSpecific();
        boolean named = stated || (ofBooks ? measures == values.size() : measures > 0);
        if (!named && (ofBooks || phrases.stream().anyMatch(Phrase::isKnown))) {
            return false;
        }
        AmountRoles found = weighRows(key, values, amounts);
        if (!named && !found.roles().containsValue(ColumnRole.INCURRED)) {
            return false;
        }
        Map<String, ColumnRole> meanings = new LinkedHashMap<>();
        values.forEach(value -> meanings.put(value, found.roles().getOrDefault(value, ColumnRole.UNUSED)));
        adopt(new RowTypes(key, meanings, Set.of(), true));
        keep(found);
        for (AmountRoles.Uncertain doubt : found.doubts()) {
            if (doubt.undecided()) {
                findings.doubt(new Doubt(
                        ImportNotice.ASK_ROW_TYPE.with(key.heading(), doubt.instead(), doubt.name(), doubt.rival()),
                        ""));
            } else {
                findings.assumeOfRows(key, List.of(doubt.name()), doubt.taken(), doubt.rival());
            }
        }
        return true;
    }

    private AmountRoles weighRows(TableColumn key, List<String> values, TableColumn amounts) {
        List<TableColumn> others = Lists.filter(Lists.concat(split, addedOver), other -> !other.equals(key));
        List<TableColumn> history = Lists.append(others, findings.origin());
        Map<List<String>, int[]> bookRows = findings.table().groups(others);
        Map<Integer, int[]> cells = new LinkedHashMap<>();
        TableColumns.grouped(Lists.append(history, findings.development()), RowHistories.someBooks(bookRows.values()))
                .values()
                .forEach(cell -> cells.put(cell[0], cell));
        RowHistories histories = RowHistories.of(
                cells.keySet().stream().mapToInt(Integer::intValue).toArray(), history, findings.development());
        Function<String, Figures> figures = value -> new Figures(
                value,
                Arrays.stream(histories.rows())
                        .mapToDouble(first -> Arrays.stream(requireNonNull(cells.get(first)))
                                .filter(row -> key.text(row).equalsIgnoreCase(value))
                                .mapToDouble(row -> NumberText.either(amounts.at(row)))
                                .findFirst()
                                .orElse(Double.NaN))
                        .toArray(),
                histories.runs());
        return AmountDetector.detect(
                Lists.map(values, figures),
                value -> findings.answers().meaningOf(key.heading(), value),
                histories.runs(),
                false,
                bookRows.size() == 1);
    }

    private void keep(AmountRoles found) {
        found.books()
                .keySet()
                .forEach(name -> books.put(name, found.bookOf(name).orElseThrow()));
        bases.putAll(found.bases());
    }

    private void decideAmounts(List<TableColumn> numeric) {
        if (numeric.isEmpty()) {
            return;
        }
        boolean typed = rowTypes.stream().anyMatch(RowTypes::splits);
        List<TableColumn> keys = Lists.concat(split, addedOver);
        int[] rows = ledger
                ? findings.table().rows()
                : RowHistories.someBooks(findings.table().groups(keys).values());
        TableColumn followed =
                findings.column(ColumnRole.CLAIM).filter(claims -> ledger).orElse(findings.origin());
        RowHistories histories = RowHistories.of(rows, Lists.append(keys, followed), findings.development());
        // Where the rows say what the amounts are, their column is simply the amounts.
        Function<String, Optional<ColumnRole>> answers = heading -> findings.answers()
                .roleOf(heading)
                .or(() -> Lists.first(
                                numeric, column -> typed && column.heading().equals(heading) && mayHoldClaims(column))
                        .map(column -> ColumnRole.AMOUNT));
        AmountRoles found = AmountDetector.detect(
                Lists.map(
                        numeric, column -> new Figures(column.heading(), histories.amounts(column), histories.runs())),
                answers,
                histories.runs(),
                ledger,
                !ledger && findings.table().groups(split).size() == 1);
        keep(found);
        // Only one column of a ledger is deducted, and any other must be named as unused.
        Optional<TableColumn> deducted = findings.column(ColumnRole.RECOVERIES).filter(column -> ledger);
        for (TableColumn column : numeric) {
            ColumnRole role = found.roles().getOrDefault(column.heading(), ColumnRole.UNUSED);
            findings.give(
                    column,
                    role == ColumnRole.RECOVERIES && !deducted.equals(Optional.of(column)) ? ColumnRole.UNUSED : role);
        }
        found.doubts().forEach(doubt -> findings.doubt(ofColumn(doubt)));
        // Premiums that develop can be projected. Those that are only repeated on each row cannot stand in for the
        // claims.
        boolean onlyPremiums = numeric.stream()
                .map(findings::roleOf)
                .noneMatch(role -> role.holdsAmounts() && role != ColumnRole.PREMIUM);
        findings.column(ColumnRole.PREMIUM)
                .filter(premiums -> onlyPremiums
                        && histories.runs().course(histories.amounts(premiums)).mostlyRepeats())
                .ifPresent(premiums ->
                        findings.doubt(new Doubt(ImportNotice.NO_CLAIMS_COLUMN.with(premiums.heading()), "")));
    }

    private static Doubt ofColumn(AmountRoles.Uncertain doubt) {
        if (doubt.undecided()) {
            return new Doubt(
                    ImportNotice.ASK_COLUMN.with(doubt.instead(), doubt.name(), doubt.rival()), doubt.instead());
        } else if (!doubt.instead().isEmpty()) {
            Assumption choice =
                    Assumption.of(Assumption.Question.COLUMN_CHOICE, doubt.name(), doubt.rival(), doubt.rival());
            return new Doubt(choice.about(List.of(doubt.instead())).notice(), doubt.instead());
        }
        Assumption role = Assumption.of(Assumption.Question.COLUMN_ROLE, doubt.name(), doubt.taken(), doubt.rival());
        return new Doubt(role.notice(), doubt.taken() == ColumnRole.UNUSED ? "" : doubt.name());
    }

    /** Values under an unknown heading might be scenarios or measures, which must not be added up in the total. */
    private void decideSplit(TableColumn key) {
        if (findings.roleOf(key) == ColumnRole.CURRENCY) {
            return;
        }
        List<String> values = List.copyOf(findings.table().rowsByValue(key).keySet());
        boolean stated = findings.stated(key).isPresent() || findings.answers().by() != null;
        boolean named = BookKeys.namesBooks(key.phrase()) || key.phrase().has(Term.PLACE, Term.CAUSE);
        boolean known = values.stream()
                .map(Vocabulary::read)
                .allMatch(value -> value.has(Term.BUSINESS, Term.TOTAL, Term.ALL, Term.GROSS, Term.NET, Term.CEDED));
        findings.give(key, ColumnRole.SPLIT);
        if (values.size() > 1 && !stated && !named && !known) {
            findings.assume(Assumption.of(Assumption.Question.SPLIT, key.heading(), ColumnRole.SPLIT, ColumnRole.TYPE));
        }
    }

    /** A list of claims as they stand today has a date of report or of the last payment, but nothing that says when each amount was paid. */
    private void doubtSingleLossRun() {
        TableColumn dates = findings.development();
        Optional<Boolean> rowEach = findings.column(ColumnRole.CLAIM)
                .map(claims -> claims.distinct().size() == claims.sample().size());
        if (!ledger || !rowEach.orElse(true) || findings.stated(dates).isPresent()) {
            return;
        }
        Phrase heading = dates.phrase();
        List<TableColumn> amounts = Lists.filter(
                findings.table().all(),
                column -> findings.roleOf(column).holdsAmounts()
                        && findings.roleOf(column)
                                .measure()
                                .filter(Measure::isCount)
                                .isEmpty());
        if ((heading.has(Term.REPORTED, Term.CLOSED, Term.LAST) && !heading.has(Term.DEVELOPMENT, Term.VALUATION))
                || dates.distinct().size() == 1) {
            amounts.forEach(column ->
                    findings.doubt(new Doubt(ImportNotice.ONE_ROW_A_CLAIM.with(dates.heading()), column.heading())));
        } else if (rowEach.isPresent()
                && amounts.stream()
                        .anyMatch(column -> column.phrase()
                                .has(Term.TOTAL, Term.CUMULATIVE, Term.STANDING, Term.INCURRED, Term.CASE_RESERVE))) {
            findings.assume(dates, ColumnRole.DEVELOPMENT, ColumnRole.REPORTED);
        }
    }
}
