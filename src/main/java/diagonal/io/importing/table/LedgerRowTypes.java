package diagonal.io.importing.table;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Decides what the words in a ledger's rows say of their amounts: that they are reserves, come back, or are void. */
final class LedgerRowTypes {
    private static final int ROWS_WEIGHED = 2000;

    /** Changes of reserve are negative far more often than this, and payments far less. */
    private static final double OFTEN_NEGATIVE = 0.2;

    private static final int FEWEST_CLAIMS = 10;
    private static final double NEARLY_ALL = 0.9;

    private final Findings findings;
    private final TableColumn column;
    private final TableColumn amounts;

    /** Whether the ledger has one column of amounts, so that this column alone can say what they are. */
    private final boolean decidesMeasure;

    private final Map<String, int[]> rows;

    private LedgerRowTypes(Findings findings, TableColumn column, List<TableColumn> amounts) {
        this.findings = findings;
        this.column = column;
        this.amounts = amounts.get(0);
        this.decidesMeasure = amounts.size() == 1;
        this.rows = findings.table().rowsByValue(column);
    }

    /** @param amounts the columns of claims amounts, of which there is at least one */
    static Optional<RowTypes> detect(
            Findings findings, TableColumn column, List<TableColumn> amounts, boolean splitsBooks) {
        return mayMarkRows(findings, column, amounts, splitsBooks)
                ? Optional.of(new LedgerRowTypes(findings, column, amounts).decide())
                : Optional.empty();
    }

    private static boolean mayMarkRows(
            Findings findings, TableColumn column, List<TableColumn> amounts, boolean splitsBooks) {
        if (findings.stated(column).isPresent() || findings.roleOf(column) == ColumnRole.CURRENCY) {
            return findings.roleOf(column) == ColumnRole.TYPE;
        }
        List<Phrase> values = Lists.map(column.kinds(), Vocabulary::read);
        Phrase heading = column.phrase();
        if (splitsBooks) {
            return values.size() > 1
                    && values.stream()
                            .allMatch(value -> value.quantity().isSpecific()
                                    && value.bookName().isEmpty());
        }
        boolean stated = column.kinds().stream()
                .anyMatch(value ->
                        findings.answers().meaningOf(column.heading(), value).isPresent());
        boolean ofSomethingElse = heading.has(
                Term.CAUSE, Term.PERSON, Term.PLACE, Term.REMARK, Term.STATUS, Term.LINE, Term.ENTITY, Term.POLICY);
        boolean worded = values.stream()
                .anyMatch(value -> value.has(Term.VOID)
                        || (value.quantity().isSpecific()
                                && (!ofSomethingElse
                                        || (value.quantity() == Quantity.RECOVERIES && value.namesFiguresWholly()))));
        boolean nameless =
                amounts.size() == 1 && !amounts.get(0).phrase().quantity().isSpecific();
        boolean several = column.distinct().size() > 1 && column.distinct().size() <= TableColumn.MOST_KINDS;
        boolean unexplained = nameless
                && several
                && !ofSomethingElse
                && !values.stream().anyMatch(Phrase::namesBusiness)
                && variesWithinClaims(findings, column);
        boolean loneMeasure = nameless
                && values.size() == 1
                && values.get(0).quantity().measure().isPresent();
        return stated || loneMeasure || (several && (worded || areDebitsAndCredits(column))) || unexplained;
    }

    /** What is the same on all of a claim's rows describes the claim, and cannot be the type of a row. */
    private static boolean variesWithinClaims(Findings findings, TableColumn column) {
        int[] sampled = findings.table().sampledRows();
        return findings.column(ColumnRole.CLAIM)
                .map(claims ->
                        TableColumns.grouped(List.of(claims, column), sampled).size()
                                > claims.distinct().size() + 1)
                .orElse(true);
    }

    private static boolean areDebitsAndCredits(TableColumn column) {
        Predicate<String> debit = value -> Vocabulary.says(value, Term.DEBIT);
        return column.kinds().stream().anyMatch(debit)
                && column.kinds().stream().allMatch(debit.or(value -> Vocabulary.says(value, Term.CREDIT)));
    }

    private RowTypes decide() {
        Map<String, Decision<ColumnRole>> decisions = new LinkedHashMap<>();
        rows.keySet()
                .forEach(value -> decisions.put(
                        value,
                        findings.answers()
                                .meaningOf(column.heading(), value)
                                .map(Decision::certain)
                                .orElseGet(() -> underSelection(value))));
        Predicate<Decision<ColumnRole>> otherMeasure = decision -> decision.taken()
                .measure()
                .filter(measure -> measure != Measure.PAID)
                .isPresent();
        boolean splits = decidesMeasure
                && (decisions.values().stream().anyMatch(otherMeasure)
                        || (rows.size() > 1
                                && findings.answers()
                                        .selectedIn(column.heading())
                                        .isPresent()));
        Map<String, ColumnRole> meanings = new LinkedHashMap<>();
        Map<List<ColumnRole>, List<String>> assumed = new LinkedHashMap<>();
        decisions.forEach((value, decision) -> {
            meanings.put(value, splits && decision.taken() == ColumnRole.AMOUNT ? ColumnRole.PAID : decision.taken());
            if (!decision.isCertain()) {
                List<ColumnRole> readings = List.of(
                        requireNonNull(meanings.get(value)), decision.rival().orElse(ColumnRole.UNUSED));
                assumed.computeIfAbsent(readings, first -> new ArrayList<>()).add(value);
            }
        });
        assumed.forEach((readings, values) -> findings.assumeOfRows(column, values, readings.get(0), readings.get(1)));
        Set<String> unsigned = Set.copyOf(Lists.filter(
                rows.keySet(), value -> meanings.get(value) == ColumnRole.RECOVERIES && isUnsigned(value)));
        return new RowTypes(column, meanings, unsigned, splits);
    }

    /** To select one type of row is to take it, and to leave out the others. Recoveries still go with the payments. */
    private Decision<ColumnRole> underSelection(String value) {
        Decision<ColumnRole> found = meaning(value);
        return findings.answers()
                .selectedIn(column.heading())
                .map(wanted -> {
                    if (wanted.equalsIgnoreCase(value)) {
                        return Decision.certain(found.taken().holdsAmounts() ? found.taken() : ColumnRole.AMOUNT);
                    }
                    boolean withPayments = found.taken() == ColumnRole.RECOVERIES
                            && Vocabulary.read(wanted).quantity() == Quantity.PAID;
                    return withPayments ? found : Decision.certain(ColumnRole.UNUSED);
                })
                .orElse(found);
    }

    private double[] figures(String value) {
        return Arrays.stream(requireNonNull(rows.get(value)))
                .limit(ROWS_WEIGHED)
                .mapToDouble(row -> NumberText.either(amounts.at(row)))
                .filter(amount -> Math.abs(amount) > 0)
                .toArray();
    }

    /** NaN where the rows have no amounts. */
    private double negativeShare(String value) {
        return Doubles.of(figures(value)).map(amount -> amount < 0 ? 1 : 0).mean();
    }

    private boolean isUnsigned(String value) {
        return negativeShare(value) < OFTEN_NEGATIVE;
    }

    private Decision<ColumnRole> meaning(String value) {
        Phrase words = Vocabulary.read(value);
        Quantity quantity = words.quantity();
        boolean credits = areDebitsAndCredits(column);
        Evidence<ColumnRole> evidence = new Evidence<>(List.of());
        if (figures(value).length == 0 && decidesMeasure) {
            return Decision.certain(ColumnRole.AMOUNT);
        } else if (words.has(Term.VOID)) {
            // The file may or may not hold their reversals too.
            return between(ColumnRole.AMOUNT, ColumnRole.UNUSED);
        } else if ((credits && words.has(Term.CREDIT))
                || (quantity == Quantity.RECOVERIES && !words.has(Term.RESERVE, Term.CASE_RESERVE))) {
            return recovery(value, credits || words.namesFiguresWholly() || namesPayments());
        } else if (!decidesMeasure || credits) {
            return quantity == Quantity.COSTS
                    ? between(ColumnRole.AMOUNT, ColumnRole.UNUSED)
                    : Decision.certain(ColumnRole.AMOUNT);
        }
        Optional<ColumnRole> named = quantity == Quantity.REPORTED_CLAIMS
                ? Optional.of(ColumnRole.INCURRED)
                : quantity.measure().map(ColumnRole::of).map(role -> words.isCeded() ? role.ceded() : role);
        if (named.isPresent()) {
            return evidence.add(
                            named.orElseThrow(), Strength.ofHeading(words.namesFiguresWholly() && !words.has(Term.NET)))
                    .add(ColumnRole.UNUSED, Strength.CUSTOM)
                    .decide();
        } else if (quantity == Quantity.COSTS) {
            return between(words.measure().map(ColumnRole::of).orElse(ColumnRole.AMOUNT), ColumnRole.UNUSED);
        } else if (quantity.isSpecific() || words.isCeded()) {
            return between(ColumnRole.UNUSED, ColumnRole.PAID);
        }
        return unnamed(value, words);
    }

    /** Whether some other value plainly says "payment", which shows that this is a column of types. */
    private boolean namesPayments() {
        return column.phrase().has(Term.TYPE)
                || rows.keySet().stream()
                        .anyMatch(value -> Vocabulary.read(value).quantity() == Quantity.PAID);
    }

    /** A word alone changes no sign, so deducting is always stated. Rows that already have their sign need no decision. */
    private Decision<ColumnRole> recovery(String value, boolean likely) {
        if (!isUnsigned(value)) {
            return Decision.certain(ColumnRole.RECOVERIES);
        }
        boolean minority =
                2 * requireNonNull(rows.get(value)).length <= findings.table().rows().length;
        return likely && minority
                ? between(ColumnRole.RECOVERIES, ColumnRole.AMOUNT)
                : between(ColumnRole.AMOUNT, ColumnRole.RECOVERIES);
    }

    private Decision<ColumnRole> unnamed(String value, Phrase words) {
        boolean nameless = !amounts.phrase().quantity().isSpecific();
        boolean besideMeasures = rows.keySet().stream()
                .anyMatch(other -> Vocabulary.read(other).quantity().measure().isPresent());
        boolean plain = (words.quantity() == Quantity.AMOUNT
                        && words.namesFiguresWholly()
                        && words.basis().isEmpty())
                || words.namesBusiness()
                || column.phrase().has(Term.STATUS, Term.CAUSE);
        if (plain || (!nameless && !besideMeasures)) {
            return Decision.certain(ColumnRole.AMOUNT);
        }
        boolean bothSigns = negativeShare(value) >= OFTEN_NEGATIVE && negativeShare(value) <= 1 - OFTEN_NEGATIVE / 2;
        boolean releases = negativeShare(value) >= OFTEN_NEGATIVE
                && requireNonNull(rows.get(value)).length
                        >= OFTEN_NEGATIVE * findings.table().rows().length;
        return nameless && (bothSigns || releases || opensEachClaim(value))
                ? between(ColumnRole.CASE_RESERVES, ColumnRole.PAID)
                : between(ColumnRole.AMOUNT, ColumnRole.UNUSED);
    }

    /** A type that nearly every claim has once, on its first row, is the first estimate. */
    private boolean opensEachClaim(String value) {
        return findings.column(ColumnRole.CLAIM)
                .filter(claims -> {
                    int[] firstRows = Arrays.stream(findings.table().rows())
                            .limit(ROWS_WEIGHED)
                            .toArray();
                    Collection<int[]> histories =
                            TableColumns.grouped(List.of(claims), firstRows).values();
                    IntPredicate ofThisType = row -> column.text(row).equalsIgnoreCase(value);
                    long opened = histories.stream()
                            .filter(history -> ofThisType.test(history[0])
                                    && Arrays.stream(history).filter(ofThisType).count() == 1)
                            .count();
                    return histories.size() >= FEWEST_CLAIMS && opened >= NEARLY_ALL * histories.size();
                })
                .isPresent();
    }

    private static Decision<ColumnRole> between(ColumnRole favourite, ColumnRole rival) {
        return new Evidence<>(List.of(favourite, rival))
                .add(favourite, Strength.HINT)
                .decide();
    }
}
