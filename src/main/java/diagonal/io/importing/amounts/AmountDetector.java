package diagonal.io.importing.amounts;

import diagonal.core.Lists;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.Evidence;
import diagonal.io.importing.decision.Strength;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Settles which of the amounts that claim a role gets it, or whether they are books side by side. */
public final class AmountDetector {
    private final Map<Figures, ColumnRole> stated;
    private final Arithmetic arithmetic;
    private final AmountClaims claims;
    private final Map<String, ColumnRole> roles = new HashMap<>();
    private final Map<String, String> books = new HashMap<>();
    private final List<AmountRoles.Uncertain> doubts = new ArrayList<>();

    private AmountDetector(List<Figures> all, Map<Figures, ColumnRole> stated, Runs runs, boolean ledger) {
        this.stated = stated;
        this.arithmetic = new Arithmetic(runs);
        this.claims = new AmountClaims(all, stated, arithmetic, ledger);
        all.forEach(figures -> roles.put(figures.name(), stated.getOrDefault(figures, ColumnRole.UNUSED)));
    }

    /**
     * @param answers what the analyst said that the amounts of some name are
     * @param oneBook whether this is a long table that no column splits
     */
    public static AmountRoles detect(
            List<Figures> all,
            Function<String, Optional<ColumnRole>> answers,
            Runs runs,
            boolean ledger,
            boolean oneBook) {
        Map<Figures, ColumnRole> stated = new HashMap<>();
        all.forEach(figures -> answers.apply(figures.name()).ifPresent(role -> stated.put(figures, role)));
        AmountDetector detector = new AmountDetector(all, stated, runs, ledger);
        boolean sideBySide = detector.areBooksSideBySide(oneBook);
        for (ColumnRole role : Lists.filter(List.of(ColumnRole.values()), ColumnRole::holdsAmounts)) {
            if (sideBySide) {
                detector.settleEachBook(role);
            } else {
                detector.settle(role, detector.claims.of(role));
            }
        }
        all.forEach(figures -> detector.accountFor(figures, ledger));
        return new AmountRoles(detector.roles, detector.books, detector.claims.provedBases(), detector.doubts);
    }

    private ColumnRole mainRole() {
        return Lists.first(
                        List.of(ColumnRole.PAID, ColumnRole.AMOUNT),
                        role -> !claims.of(role).isEmpty())
                .orElse(ColumnRole.INCURRED);
    }

    private static List<Figures> bestRanked(List<Figures> rivals) {
        int best = rivals.stream()
                .mapToInt(figures -> figures.phrase().rank())
                .min()
                .orElse(0);
        return Lists.filter(rivals, figures -> figures.phrase().rank() == best);
    }

    /** "Motor paid" and "Home paid" are two books. "Paid" and "Paid to lawyers" are not, and neither is the same column written twice. */
    private boolean areBooksSideBySide(boolean oneBook) {
        List<Figures> rivals = bestRanked(claims.of(mainRole()));
        List<Figures> named =
                Lists.filter(rivals, figures -> !figures.phrase().bookName().isEmpty());
        long names = named.stream()
                .map(figures -> Spelling.key(figures.phrase().bookName()))
                .distinct()
                .count();
        boolean known = named.stream().allMatch(figures -> figures.phrase().namesBusiness());
        boolean onlyTotalsBeside = rivals.stream()
                .allMatch(figures -> named.contains(figures) || (known && arithmetic.isSum(figures, named)));
        if (names < 2 || !onlyTotalsBeside) {
            return false;
        }
        boolean said = named.stream().filter(stated::containsKey).count() > 1;
        boolean parallelHeadings = named.stream()
                        .map(figures -> figures.phrase().qualifiers())
                        .distinct()
                        .count()
                < named.size();
        boolean likely = oneBook
                && parallelHeadings
                && rivals.stream().noneMatch(stated::containsKey)
                && !arithmetic.areTheSame(named.get(0), named.get(1));
        return known || said || likely;
    }

    private void settleEachBook(ColumnRole role) {
        Map<String, List<Figures>> byBook = claims.of(role).stream()
                .collect(Collectors.groupingBy(
                        figures -> Spelling.key(figures.phrase().bookName()), LinkedHashMap::new, Collectors.toList()));
        byBook.remove("");
        List<Figures> firsts =
                Lists.map(byBook.values(), rivals -> bestRanked(rivals).get(0));
        for (Figures figures : firsts) {
            boolean total = firsts.size() > 2
                    && !figures.phrase().namesBusiness()
                    && arithmetic.isSum(figures, Lists.filter(firsts, other -> !other.equals(figures)));
            boolean said = stated.containsKey(figures);
            if (!said && total) {
                doubts.add(AmountRoles.Uncertain.of(figures, ColumnRole.UNUSED, role));
                continue;
            }
            roles.put(figures.name(), role);
            books.put(figures.name(), figures.phrase().bookName());
            if (!said && role == mainRole() && !figures.phrase().namesBusiness()) {
                doubts.add(AmountRoles.Uncertain.of(figures, ColumnRole.SPLIT, ColumnRole.UNUSED));
            }
        }
    }

    private void settle(ColumnRole role, List<Figures> claimants) {
        if (claimants.isEmpty() || claimants.stream().anyMatch(stated::containsKey)) {
            return;
        }
        List<Figures> ranked = bestRanked(claimants).stream()
                .sorted(Comparator.comparing(claims::strength)
                        .thenComparing(figures -> !figures.phrase().bookName().isEmpty())
                        .thenComparing(figures -> !claims.includesAnother(figures, claimants))
                        .thenComparing(figures -> !figures.phrase().has(Term.TOTAL, Term.GROSS))
                        // Among headings that are not understood, the claims are likely to be the largest amounts.
                        .thenComparingDouble(figures -> figures.phrase().isKnown() ? 0 : -figures.size()))
                .toList();
        Figures favourite = ranked.get(0);
        List<Figures> rivals =
                Lists.filter(ranked, other -> !other.equals(favourite) && !arithmetic.areTheSame(favourite, other));
        boolean tie = rivals.stream().anyMatch(other -> other.phrase().meansTheSameAs(favourite.phrase()));
        // Amounts that are net beside others that are gross would not belong to one book.
        boolean mismatched = role != ColumnRole.PREMIUM
                && favourite.phrase().has(Term.NET)
                && claims.of(mainRole()).stream()
                        .anyMatch(main -> !main.phrase().has(Term.NET));
        Evidence<Figures> evidence = new Evidence<>(Lists.prepend(favourite, rivals))
                .add(favourite, claims.strength(favourite))
                .addIf(!tie, favourite, Strength.CUSTOM);
        rivals.forEach(other -> evidence.add(other, claims.strength(other)));
        if (role == mainRole() && claims.strength(favourite).compareTo(Strength.KNOWN_TERM) > 0) {
            Lists.filter(claims.unnamed(), other -> !arithmetic.areTheSame(favourite, other))
                    .forEach(other -> evidence.add(other, Strength.CUSTOM));
        }
        Decision<Figures> decision = evidence.decide();
        roles.put(favourite.name(), role);
        if (!decision.isCertain() || mismatched) {
            doubts.add(decision.rival()
                    .map(rival -> new AmountRoles.Uncertain(
                            rival.name(), ColumnRole.UNUSED, role, favourite.name(), decision.isUndecided()))
                    .orElseGet(() -> AmountRoles.Uncertain.of(favourite, role, rivalOf(role))));
        }
    }

    /** A table's only amounts cannot be left out, but they may be another measure. */
    private ColumnRole rivalOf(ColumnRole role) {
        return role != mainRole()
                ? ColumnRole.UNUSED
                : role == ColumnRole.INCURRED ? ColumnRole.PAID : ColumnRole.INCURRED;
    }

    /** Leaving amounts out is an assumption where they might belong to the claims. */
    private void accountFor(Figures figures, boolean ledger) {
        if (stated.containsKey(figures)
                || roles.get(figures.name()) != ColumnRole.UNUSED
                || doubts.stream().anyMatch(doubt -> doubt.name().equals(figures.name()))) {
            return;
        }
        Quantity quantity = figures.phrase().quantity();
        if (quantity == Quantity.COSTS) {
            doubts.add(AmountRoles.Uncertain.of(figures, ColumnRole.UNUSED, ColumnRole.AMOUNT));
        } else if (quantity == Quantity.RECOVERIES && ledger) {
            doubts.add(AmountRoles.Uncertain.of(figures, ColumnRole.UNUSED, ColumnRole.RECOVERIES));
        } else if (claims.lacksPaid() && claims.unnamed().contains(figures)) {
            doubts.add(AmountRoles.Uncertain.of(figures, ColumnRole.UNUSED, ColumnRole.PAID));
        }
    }
}
