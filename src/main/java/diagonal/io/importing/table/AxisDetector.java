package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides which column holds the origins, and which the ages or the dates of the rows. */
final class AxisDetector {
    /** Two columns that agree on so many rows give the same triangle. */
    private static final double NEARLY_ALL = 0.95;

    private final Findings findings;
    private final List<TableColumn> temporal;
    private final int[] rows;
    private final Memo<TableColumn, double[]> times = new Memo<>();
    private final Memo<List<TableColumn>, AxisFit> fits = new Memo<>();

    AxisDetector(Findings findings) {
        this.findings = findings;
        this.temporal = Lists.filter(findings.free(), AxisDetector::mayBeAxis);
        this.rows = findings.table().sampledRows();
    }

    /** Small counts look like ages, and amounts may look like years, unless their heading is about time. */
    static boolean mayBeAxis(TableColumn column) {
        Phrase heading = column.phrase();
        boolean ofTime = heading.namesTime()
                || heading.namesDevelopment()
                || heading.has(Term.ACCIDENT, Term.ORIGIN, Term.UNDERWRITING);
        return (ofTime || !heading.quantity().isSpecific() || !column.isNumeric())
                && (column.isDated() || column.holdsAges() || column.holdsNumberedPeriods());
    }

    /** Gives the two roles, and tells whether the table has both. */
    boolean detect() {
        if (findings.column(ColumnRole.ORIGIN).isEmpty()) {
            findOrigin();
        }
        if (findings.column(ColumnRole.ORIGIN).isPresent()
                && statedDevelopment().isEmpty()) {
            findDevelopment(findings.origin());
        }
        // "DY1" and "DY2" are the ages of a grid, whose cells are amounts.
        return findings.column(ColumnRole.ORIGIN).isPresent()
                && statedDevelopment()
                        .filter(column -> AgeLabel.of(findings.table()
                                        .sheet()
                                        .at(findings.table().range().top(), column.index()))
                                .isEmpty())
                        .isPresent();
    }

    /** Whether any column could hold origins at all. */
    boolean hasDates() {
        return findings.table().all().stream()
                .anyMatch(column -> column.isDated() || column.phrase().namesOrigin());
    }

    private Optional<TableColumn> statedDevelopment() {
        return findings.column(ColumnRole.DEVELOPMENT).or(() -> findings.column(ColumnRole.CALENDAR));
    }

    private double[] times(TableColumn column) {
        return times.get(column, () -> column.times(rows));
    }

    private AxisFit fit(TableColumn origin, TableColumn development) {
        return fits.get(List.of(origin, development), () -> {
            if (origin.equals(development) || !(development.isDated() || development.holdsAges())) {
                return AxisFit.IMPOSSIBLE;
            }
            AxisFit fit = AxisFit.of(origin, times(origin), development, times(development));
            // Where both headings are plain, reading goes on, so that it can name the cell that is wrong.
            boolean named =
                    namesOrigin(origin) && developmentHeading(development).equals(Optional.of(Strength.KNOWN_TERM));
            boolean trusted = named || findings.stated(development).isPresent();
            return fit == AxisFit.IMPOSSIBLE && trusted ? AxisFit.POSSIBLE : fit;
        });
    }

    private static boolean namesOrigin(TableColumn column) {
        Phrase heading = column.phrase();
        return !heading.has(Term.DEVELOPMENT, Term.AGE)
                && (heading.namesOrigin() || heading.originBasis().isPresent() || heading.has(Term.SITE_OPENING));
    }

    /** Claims are gathered by accident where the table allows it, then by underwriting, and by report only as a last resort. */
    private static int originRank(TableColumn column) {
        Phrase heading = column.phrase();
        if (!namesOrigin(column)) {
            boolean other = heading.namesDevelopment()
                    || heading.has(
                            Term.TRANSACTION,
                            Term.PAID,
                            Term.PAYMENT,
                            Term.REPORTED,
                            Term.CLOSED,
                            Term.POLICY,
                            Term.PERSON);
            return other ? 5 : 3;
        }
        boolean ofOnePolicy = column.hasMidMonthDays() && heading.has(Term.UNDERWRITING, Term.POLICY);
        return heading.has(Term.ACCIDENT, Term.ORIGIN) || heading.namesDateOfLoss()
                ? 0
                : ofOnePolicy ? 4 : heading.has(Term.REPORTED) ? 2 : 1;
    }

    private void findOrigin() {
        List<TableColumn> partners = statedDevelopment().map(List::of).orElse(temporal);
        Function<TableColumn, AxisFit> bestFit = origin -> partners.stream()
                .map(development -> fit(origin, development))
                .max(Comparator.naturalOrder())
                .orElse(AxisFit.IMPOSSIBLE);
        List<TableColumn> possible = temporal.stream()
                .filter(column -> column.isDated() || column.holdsNumberedPeriods())
                .filter(column -> bestFit.apply(column) != AxisFit.IMPOSSIBLE)
                .filter(column -> column.isDated()
                        || namesOrigin(column)
                        || bestFit.apply(column).isTriangle())
                .sorted(Comparator.comparingInt(AxisDetector::originRank)
                        .thenComparing(this::differsWithinClaims)
                        .thenComparing(column -> !column.isDated())
                        .thenComparing(column -> !column.phrase().has(Term.ACCIDENT, Term.ORIGIN, Term.UNDERWRITING))
                        .thenComparing(column -> !bestFit.apply(column).isTriangle())
                        .thenComparingDouble(column -> column.holdsDays() ? column.meanDate() : 0))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        TableColumn favourite = possible.get(0);
        List<TableColumn> rivals = Lists.filter(
                possible,
                other -> !other.equals(favourite)
                        && originRank(other) < 5
                        && (!differsWithinClaims(other) || differsWithinClaims(favourite))
                        && !fallInTheSameYears(favourite, other)
                        && (other.isDated() || !favourite.isDated())
                        && (bestFit.apply(other).isTriangle()
                                || !bestFit.apply(favourite).isTriangle()));
        Evidence<TableColumn> evidence = new Evidence<>(Lists.prepend(favourite, rivals))
                .add(favourite, Strength.CUSTOM)
                .addIf(
                        namesOrigin(favourite),
                        favourite,
                        Strength.ofHeading(favourite.phrase().isKnown()))
                .addIf(rivals.isEmpty(), favourite, Strength.PLAIN_FIGURES);
        // A policy's own date stands in many a ledger, whereas an underwriting year is there to be used.
        rivals.forEach(other -> evidence.addIf(
                namesOrigin(other)
                        && (originRank(other) == originRank(favourite)
                                || !namesOrigin(favourite)
                                || (originRank(other) == 1 && !other.holdsDays())),
                other,
                Strength.PART_OF_HEADING));
        settle(evidence.decide(), ColumnRole.ORIGIN);
    }

    /** An accident year beside a date of loss, or beside its own serial number, is no other reading. */
    private boolean fallInTheSameYears(TableColumn one, TableColumn other) {
        return one.isDated() && other.isDated() && agree(one, other, time -> Math.floor(time / 12));
    }

    private boolean agree(TableColumn one, TableColumn other, DoubleUnaryOperator period) {
        long same = IntStream.range(0, rows.length)
                .filter(k -> period.applyAsDouble(times(one)[k]) == period.applyAsDouble(times(other)[k]))
                .count();
        return same >= NEARLY_ALL * rows.length;
    }

    /** How plainly a heading names the age or the date of a row; empty if it names something else or nothing. */
    private static Optional<Strength> developmentHeading(TableColumn column) {
        Phrase heading = column.phrase();
        boolean named =
                heading.namesDevelopment() || heading.has(Term.TRANSACTION, Term.PAID, Term.PAYMENT, Term.MOVEMENT);
        boolean ofSomethingElse = heading.has(Term.PERSON, Term.POLICY)
                || (heading.has(Term.LAST) && !heading.namesDevelopment())
                || (heading.has(Term.REPORTED, Term.CLOSED) && !heading.has(Term.DEVELOPMENT));
        return named && !ofSomethingElse && !namesOrigin(column)
                ? Optional.of(Strength.ofHeading(heading.isKnown()))
                : Optional.empty();
    }

    private static boolean onlyNamesTime(TableColumn column) {
        return column.phrase().saysOnly(Term.DATE, Term.YEAR, Term.QUARTER, Term.MONTH, Term.PERIOD, Term.NUMBER);
    }

    /** Dates that a claim has only one of, such as its report or its closure, come last. */
    private static int developmentRank(TableColumn column) {
        boolean fixed = column.phrase()
                        .has(
                                Term.REPORTED,
                                Term.CLOSED,
                                Term.POLICY,
                                Term.PERSON,
                                Term.LAST,
                                Term.NUMBER,
                                Term.IDENTIFIER)
                || namesOrigin(column);
        if (column.distinct().size() < 2) {
            return 5;
        }
        return developmentHeading(column)
                .map(strength -> strength == Strength.KNOWN_TERM ? 0 : 1)
                .orElse(onlyNamesTime(column) ? 2 : fixed ? 4 : 3);
    }

    private void findDevelopment(TableColumn origin) {
        // An age counted from each claim's own date of loss says less than the date that it was counted to.
        Predicate<TableColumn> coarse = column -> origin.hasMidMonthDays() && !column.isDated();
        List<TableColumn> possible = temporal.stream()
                .filter(column -> fit(origin, column) != AxisFit.IMPOSSIBLE)
                .sorted(Comparator.comparing((TableColumn column) -> developmentRank(column) > 3
                                || (developmentRank(column) == 3
                                        && !column.isDated()
                                        && !fit(origin, column).isTriangle()))
                        .thenComparing(column -> !variesWithinClaims(column))
                        .thenComparing(coarse::test)
                        .thenComparingInt(AxisDetector::developmentRank)
                        .thenComparing(column -> !column.phrase().namesDevelopment())
                        .thenComparing(column -> !fit(origin, column).isTriangle()))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        TableColumn favourite = possible.get(0);
        List<TableColumn> rivals = Lists.filter(
                possible,
                other -> !other.equals(favourite)
                        && developmentRank(other) <= 3
                        && !coarse.test(other)
                        && variesWithinClaims(other)
                        && !giveTheSameCells(origin, favourite, other));
        int rank = developmentRank(favourite);
        // A claim's report also follows its loss, so the figures cannot prove what a ledger's unknown date is.
        boolean proved = fit(origin, favourite).isTriangle() && !favourite.hasMidMonthDays() && rank < 4;
        Evidence<TableColumn> evidence = new Evidence<>(Lists.prepend(favourite, rivals))
                .add(favourite, Strength.CUSTOM)
                .add(favourite, rank == 0 || rank == 2 ? Strength.KNOWN_TERM : Strength.PART_OF_HEADING)
                .addIf(
                        proved
                                && rivals.stream()
                                        .noneMatch(other -> fit(origin, other).isTriangle()),
                        favourite,
                        Strength.PLAIN_FIGURES);
        rivals.forEach(
                other -> evidence.addIf(developmentRank(other) <= Math.max(rank, 1), other, Strength.PART_OF_HEADING));
        settle(
                evidence.decide(),
                fit(origin, favourite) == AxisFit.NUMBERED_CALENDAR ? ColumnRole.CALENDAR : ColumnRole.DEVELOPMENT);
    }

    /** Where some claims have several rows, their dates must differ. */
    private boolean variesWithinClaims(TableColumn column) {
        return differsWithinClaims(column)
                || findings.column(ColumnRole.CLAIM)
                        .map(claims ->
                                claims.distinct().size() == claims.sample().size())
                        .orElse(true);
    }

    /** A few claims may have had a date corrected, so more than a tenth of the later rows must show it. */
    private boolean differsWithinClaims(TableColumn column) {
        return findings.column(ColumnRole.CLAIM)
                .filter(claims -> {
                    int numbers = claims.distinct().size();
                    return 10
                                    * (TableColumns.grouped(List.of(claims, column), rows)
                                                    .size()
                                            - numbers)
                            > claims.sample().size() - numbers;
                })
                .isPresent();
    }

    /** A calendar year beside a lag, or the month of a date beside that date, is the same axis written twice. */
    private boolean giveTheSameCells(TableColumn origin, TableColumn one, TableColumn other) {
        if (one.isDated() && other.isDated()) {
            return agree(one, other, time -> Math.floor(one.holdsDays() && other.holdsDays() ? time : time / 12));
        }
        int cells = TableColumns.grouped(List.of(origin, one), rows).size();
        return TableColumns.grouped(List.of(origin, one, other), rows).size() == cells;
    }

    private void settle(Decision<TableColumn> decision, ColumnRole role) {
        TableColumn taken = decision.taken();
        findings.give(taken, role);
        if (!decision.isCertain()) {
            findings.assume(decision.rival()
                    .map(rival -> Assumption.of(Assumption.Question.COLUMN_CHOICE, rival.heading(), role, role)
                            .about(List.of(taken.heading())))
                    .orElseGet(() -> Assumption.of(
                            Assumption.Question.COLUMN_ROLE, taken.heading(), role, ColumnRole.REPORTED)));
        }
    }
}
