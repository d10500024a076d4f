package diagonal.io.importing.amounts;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.study.source.ColumnRole;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the role that each set of amounts lays claim to: by its heading, or failing that by its arithmetic. */
final class AmountClaims {
    /** Whole numbers that come to less than this share of the largest amounts are counts or averages. */
    private static final double TOO_SMALL = 0.02;

    /** Paid amounts are seldom less than this share of any other amounts beside them, even of the incurred. */
    private static final double LEAST_PAID_SHARE = 0.15;

    /** Relations among three columns are looked for only among so many. */
    private static final int MOST_COMPARED = 25;

    private final List<Figures> all;
    private final Arithmetic arithmetic;
    private final boolean ledger;
    private final Map<Figures, ColumnRole> claims = new HashMap<>();
    private final Map<Figures, Strength> strengths = new HashMap<>();
    private final Map<String, Basis> bases = new HashMap<>();

    AmountClaims(List<Figures> all, Map<Figures, ColumnRole> stated, Arithmetic arithmetic, boolean ledger) {
        this.all = all;
        this.arithmetic = arithmetic;
        this.ledger = ledger;
        stated.forEach((figures, role) -> claim(figures, role, Strength.STATED));
        open().forEach(this::claimByHeading);
        proveBases();
        claimPaidPlusReserves();
        if (lacksPaid()) {
            claimByShape();
        }
    }

    /** Those that claim a role, in the order of the table. */
    List<Figures> of(ColumnRole role) {
        return Lists.filter(all, figures -> claims.get(figures) == role);
    }

    Strength strength(Figures figures) {
        return strengths.getOrDefault(figures, Strength.HINT);
    }

    Map<String, Basis> provedBases() {
        return bases;
    }

    /** Whether they are the sum of another claimant and any third column, as a total of indemnity and expenses is. */
    boolean includesAnother(Figures figures, List<Figures> claimants) {
        return claimants.stream()
                .anyMatch(part -> !part.equals(figures)
                        && othersThan(figures).stream()
                                .anyMatch(rest -> !rest.equals(part)
                                        && claims.get(rest) != ColumnRole.CASE_RESERVES
                                        && rest.phrase().quantity() != Quantity.RECOVERIES
                                        && arithmetic.isSum(figures, List.of(part, rest))));
    }

    /** Those whose heading says nothing, and whose figures could be claims. */
    List<Figures> unnamed() {
        return Lists.filter(
                open(),
                figures -> !figures.phrase().quantity().isSpecific()
                        && !isDerived(figures)
                        && (!figures.areConstant()
                                || (ledger
                                        && (figures.phrase().namesFiguresWholly()
                                                || all.stream().allMatch(Figures::areConstant)))));
    }

    boolean lacksPaid() {
        return of(ColumnRole.PAID).isEmpty()
                && of(ColumnRole.AMOUNT).isEmpty()
                && (of(ColumnRole.INCURRED).isEmpty()
                        || of(ColumnRole.CASE_RESERVES).isEmpty());
    }

    private List<Figures> open() {
        return Lists.filter(all, figures -> !claims.containsKey(figures));
    }

    private void claim(Figures figures, ColumnRole role, Strength strength) {
        claims.put(figures, role);
        strengths.put(figures, strength);
    }

    private void claimByHeading(Figures figures) {
        Phrase heading = figures.phrase();
        Optional<ColumnRole> named = heading.quantity() == Quantity.PREMIUM
                ? Optional.of(ColumnRole.PREMIUM).filter(role -> !ledger)
                : heading.quantity().measure().map(ColumnRole::of);
        if (named.isEmpty()
                || (named.orElseThrow()
                                .measure()
                                .filter(measure -> !measure.isCount())
                                .isPresent()
                        && beliesItsHeading(figures))) {
            return;
        }
        ColumnRole role = heading.quantity() == Quantity.REPORTED_CLAIMS && reportedClaimsAreMoney()
                ? ColumnRole.INCURRED
                : settledClaimsAreMoney(figures) ? ColumnRole.PAID : named.orElseThrow();
        boolean anyGross = all.stream()
                .map(Figures::phrase)
                .anyMatch(other -> other.quantity().measure().isPresent() && !other.isCeded());
        boolean unlikeClaims = role == ColumnRole.PAID && !ledger && figures.areConstant();
        boolean whole = heading.namesFiguresWholly() && !unlikeClaims && (anyGross || !heading.isCeded());
        claim(figures, anyGross && heading.isCeded() ? role.ceded() : role, Strength.ofHeading(whole));
    }

    /** "Claims paid" may count the claims. Under a heading that is only partly known, the figures may show more. */
    private boolean beliesItsHeading(Figures figures) {
        Phrase heading = figures.phrase();
        Predicate<Figures> sameKind = other -> !other.areConstant()
                && (other.phrase().quantity() == heading.quantity()
                        || other.phrase().quantity() == Quantity.AMOUNT);
        double largest = largest(sameKind).map(Figures::size).orElse(0.0);
        boolean counts = heading.has(Term.CLAIMS)
                && !heading.has(Term.AMOUNT, Term.BUSINESS)
                && !heading.isCeded()
                && figures.areWholeNumbers()
                && figures.size() > 0
                && figures.size() < TOO_SMALL * largest;
        if (counts || heading.namesFiguresWholly()) {
            return counts;
        }
        boolean dwarfed = heading.quantity() == Quantity.PAID
                && !heading.isCeded()
                && all.stream()
                        .filter(other -> other.phrase().quantity() == Quantity.PAID)
                        .allMatch(other -> largest(this::couldBePaid)
                                .filter(nameless -> other.size() < LEAST_PAID_SHARE * nameless.size())
                                .isPresent());
        return isDerived(figures)
                || dwarfed
                || (figures.areConstant() && all.stream().anyMatch(other -> !other.areConstant()));
    }

    private boolean couldBePaid(Figures figures) {
        return !figures.phrase().quantity().isSpecific()
                && !figures.areConstant()
                && !figures.course().hasMixedSigns();
    }

    /** Counts are whole numbers, and far smaller than the payments beside them. The gross column decides for the net and the ceded. */
    private boolean reportedClaimsAreMoney() {
        Figures reported = largest(figures -> figures.phrase().quantity() == Quantity.REPORTED_CLAIMS)
                .orElseThrow();
        Optional<Figures> incurred = largest(figures -> figures.phrase().quantity() == Quantity.INCURRED);
        Optional<Figures> paid = largest(figures -> figures.phrase().quantity() == Quantity.PAID)
                .or(() -> largest(figures -> !figures.phrase().quantity().isSpecific() && !figures.areConstant()));
        return !reported.areWholeNumbers()
                || incurred.or(() -> paid)
                        .map(amounts -> 2 * reported.size() > amounts.size())
                        .orElse(true);
    }

    /** "Claims settled" are numbers of claims unless they have fractions. */
    private static boolean settledClaimsAreMoney(Figures figures) {
        return figures.phrase().quantity() == Quantity.CLOSED_COUNTS
                && !figures.phrase().has(Term.COUNT, Term.NUMBER)
                && !figures.areWholeNumbers();
    }

    private Optional<Figures> largest(Predicate<Figures> wanted) {
        return all.stream().filter(wanted).max(Comparator.comparingDouble(Figures::size));
    }

    private List<Figures> othersThan(Figures figures) {
        return all.stream()
                .limit(MOST_COMPARED)
                .filter(other -> !other.equals(figures))
                .toList();
    }

    /** Whether they are another column a period earlier, or an average, or the count that an average divides by. */
    private boolean isDerived(Figures figures) {
        return othersThan(figures).stream()
                .anyMatch(other -> arithmetic.isEarlier(figures, other)
                        || othersThan(figures).stream()
                                .anyMatch(third -> !third.equals(other)
                                        && (arithmetic.isQuotient(figures, other, third)
                                                || (figures.size() < other.size()
                                                        && figures.areWholeNumbers()
                                                        && arithmetic.isQuotient(third, other, figures)))));
    }

    private void proveBases() {
        for (Figures toDate : all) {
            for (Figures movements : othersThan(toDate)) {
                if (arithmetic.isRunningSum(toDate, movements)) {
                    bases.put(toDate.name(), Basis.CUMULATIVE);
                    bases.put(movements.name(), Basis.INCREMENTAL);
                }
            }
        }
    }

    /** Those that claim a role, and where none plainly does, those that claim nothing. */
    private List<Figures> possible(ColumnRole role) {
        boolean filled = of(role).stream().anyMatch(figures -> strength(figures).compareTo(Strength.KNOWN_TERM) <= 0);
        List<Figures> nameless =
                Lists.filter(open(), figures -> !figures.phrase().quantity().isSpecific());
        return (filled ? of(role) : Lists.concat(of(role), nameless))
                .stream().limit(MOST_COMPARED).toList();
    }

    /** Paid plus case reserves is incurred. It is told from two parts and their total by the reserves, which run off. */
    private void claimPaidPlusReserves() {
        for (Figures paid : possible(ColumnRole.PAID)) {
            for (Figures reserves : possible(ColumnRole.CASE_RESERVES)) {
                for (Figures incurred : possible(ColumnRole.INCURRED)) {
                    if (Set.copyOf(List.of(paid, reserves, incurred)).size() == 3
                            && claimTogether(paid, reserves, incurred)) {
                        return;
                    }
                }
            }
        }
    }

    private boolean claimTogether(Figures paid, Figures reserves, Figures incurred) {
        boolean byRow = arithmetic.isSum(incurred, List.of(paid, reserves));
        if (!byRow && !arithmetic.isSumOfMovements(incurred, paid, reserves)) {
            return false;
        }
        long named =
                Stream.of(paid, reserves, incurred).filter(claims::containsKey).count();
        boolean movements =
                byRow && reserves.course().hasMixedSigns() && reserves.course().negativeShare() > 0.2;
        boolean runsOff = movements
                || (reserves.course().finalShareOfPeak() < 0.7
                        && (!byRow || paid.course().hardlyFalls()));
        if (named < 3 && !runsOff) {
            return false;
        }
        Strength strength = named >= 2 ? Strength.PROVED : Strength.LIKELY_FIGURES;
        Map.of(paid, ColumnRole.PAID, reserves, ColumnRole.CASE_RESERVES, incurred, ColumnRole.INCURRED)
                .forEach((figures, role) -> {
                    // Net amounts add up too, so a known heading keeps its own strength and its rank.
                    if (strength(figures).compareTo(Strength.KNOWN_TERM) > 0) {
                        claim(figures, role, strength);
                    }
                });
        bases.put(paid.name(), movements || !byRow ? Basis.INCREMENTAL : Basis.CUMULATIVE);
        Stream.of(reserves, incurred)
                .forEach(figures -> bases.put(figures.name(), movements ? Basis.INCREMENTAL : Basis.CUMULATIVE));
        return true;
    }

    /** No heading names the payments, so the columns that say "amount" or nothing at all are looked at. */
    private void claimByShape() {
        List<Figures> unnamed = unnamed();
        double largest = unnamed.stream().mapToDouble(Figures::size).max().orElse(0);
        List<Figures> generic = Lists.filter(
                unnamed,
                figures -> figures.phrase().namesFiguresWholly()
                        && figures.phrase().quantity() == Quantity.AMOUNT);
        List<Figures> left = !generic.isEmpty()
                ? Lists.filter(unnamed, figures -> figures.phrase().quantity() == Quantity.AMOUNT)
                : Lists.filter(
                        unnamed,
                        figures -> figures.phrase().namesBusiness()
                                || !figures.areWholeNumbers()
                                || figures.size() >= TOO_SMALL * largest);
        for (Figures incurred : Lists.concat(
                of(ColumnRole.INCURRED),
                Lists.filter(left, figures -> !figures.phrase().namesBusiness()))) {
            Optional<Figures> paid = Lists.first(
                    left, figures -> !figures.equals(incurred) && arithmetic.catchesUpWith(figures, incurred));
            if (paid.isPresent()) {
                claim(paid.orElseThrow(), ColumnRole.PAID, Strength.LIKELY_FIGURES);
                claim(incurred, ColumnRole.INCURRED, strengths.getOrDefault(incurred, Strength.LIKELY_FIGURES));
                return;
            }
        }
        if (of(ColumnRole.INCURRED).isEmpty()) {
            claimAsAmounts(left);
        }
        if (claims.values().stream().noneMatch(ColumnRole::holdsAmounts)) {
            // A triangle of averages or of expenses can be projected too, if it is all that the table has.
            open().stream()
                    .max(Comparator.comparingDouble(Figures::size))
                    .ifPresent(figures -> claim(figures, ColumnRole.AMOUNT, Strength.HINT));
        }
    }

    private void claimAsAmounts(List<Figures> left) {
        // Beside amounts to date, those that die out or turn negative are case reserves.
        Predicate<Figures> steady = figures ->
                ledger ? !figures.course().hasMixedSigns() : figures.course().hardlyFalls();
        for (Figures figures : left.stream().anyMatch(steady)
                ? Lists.filter(left, steady.or(one -> one.phrase().namesBusiness()))
                : left) {
            Phrase heading = figures.phrase();
            if (ledger
                    && left.size() == 1
                    && heading.basis().isEmpty()
                    && figures.course().looksLikeEstimates()) {
                claim(figures, ColumnRole.INCURRED, Strength.LIKELY_FIGURES);
            } else {
                claim(
                        figures,
                        ColumnRole.AMOUNT,
                        heading.quantity() == Quantity.AMOUNT || heading.namesFiguresWholly()
                                ? Strength.ofHeading(heading.namesFiguresWholly())
                                : Strength.HINT);
            }
        }
    }
}
