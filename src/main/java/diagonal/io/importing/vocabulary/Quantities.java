package diagonal.io.importing.vocabulary;

import static java.util.Objects.requireNonNull;

import diagonal.core.triangle.Measure;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The grammar of a heading: which kind of figure its words name when they are put together. */
final class Quantities {
    private static final Set<Term> OTHER_FIGURES = EnumSet.of(
            Term.AVERAGE, Term.PER_CLAIM, Term.RATIO, Term.LOSS_RATIO, Term.ESTIMATE, Term.EARLIER, Term.OTHER_AMOUNT);

    /** After "including" or "net of", these only qualify the figure: "Paid net of salvage" is paid. */
    private static final Set<Term> SIDE_ITEMS =
            EnumSet.of(Term.RECOVERY, Term.COSTS, Term.ESTIMATE, Term.OTHER_AMOUNT, Term.CEDED);

    private static final Map<Term, Quantity> CLAIM_AMOUNTS = Map.of(
            Term.PAID, Quantity.PAID,
            Term.PAYMENT, Quantity.PAID,
            Term.INCURRED, Quantity.INCURRED,
            Term.CASE_RESERVE, Quantity.CASE_RESERVES,
            Term.RESERVE, Quantity.CASE_RESERVES);

    /** With more unknown words than this, "reserves" is the subject of a title and not the name of its figures. */
    private static final int MOST_UNKNOWN_BESIDE_RESERVE = 1;

    private Quantities() {}

    /** The meanings that say what the figures are, without those that only qualify them. */
    static Set<Term> mainTerms(List<Phrase.Word> words) {
        Set<Term> main = new LinkedHashSet<>();
        boolean qualifying = false;
        for (Phrase.Word word : words) {
            if (!qualifying || !word.isAny(SIDE_ITEMS)) {
                main.addAll(word.meanings());
            }
            qualifying |= word.isAny(Set.of(Term.INCLUDING, Term.EXCLUDING));
        }
        return main;
    }

    static Quantity of(List<Phrase.Word> words) {
        Set<Term> terms = mainTerms(words);
        Quantity underlying = underlying(words);
        // An ultimate or an expected premium is still the premium.
        if (underlying == Quantity.PREMIUM && terms.contains(Term.FULL_YEAR)) {
            terms.remove(Term.ESTIMATE);
        }
        if (!Collections.disjoint(terms, OTHER_FIGURES)) {
            return Quantity.OTHER_FIGURE;
        } else if (underlying == Quantity.PREMIUM
                || underlying.measure().filter(Measure::isCount).isPresent()) {
            return underlying == Quantity.REPORTED_CLAIMS ? sideAmount(terms).orElse(underlying) : underlying;
        }
        return sideAmount(terms).orElse(underlying);
    }

    /** "Reinsurance recoveries" are the ceded payments, and not salvage. */
    private static Optional<Quantity> sideAmount(Set<Term> terms) {
        if (terms.contains(Term.RECOVERY) && !terms.contains(Term.CEDED)) {
            return Optional.of(Quantity.RECOVERIES);
        }
        return terms.contains(Term.COSTS) ? Optional.of(Quantity.COSTS) : Optional.empty();
    }

    /** The figure that is named, whether or not the phrase is about an average of it, its recoveries or its costs. */
    static Quantity underlying(List<Phrase.Word> words) {
        Set<Term> terms = mainTerms(words);
        Predicate<Term> has = terms::contains;
        boolean ofClaims = has.test(Term.CLAIMS);
        List<Quantity> amounts = claimAmounts(words);
        if (has.test(Term.COUNT)
                || (has.test(Term.NUMBER) && (ofClaims || has.test(Term.REPORTED) || has.test(Term.CLOSED)))) {
            boolean ofOthers = has.test(Term.OPEN) || has.test(Term.CASE_RESERVE) || has.test(Term.POLICY);
            return ofOthers
                    ? Quantity.OTHER_FIGURE
                    : has.test(Term.CLOSED) ? Quantity.CLOSED_COUNTS : Quantity.REPORTED_COUNTS;
        } else if (amounts.isEmpty() && (has.test(Term.PREMIUM) || has.test(Term.EXPOSURE))) {
            return Quantity.PREMIUM;
        } else if (isPaidPlusReserves(amounts, terms)) {
            return Quantity.INCURRED;
        } else if (!amounts.isEmpty()) {
            return has.test(Term.PREMIUM) && !ofClaims && !has.test(Term.LOSS) ? Quantity.PREMIUM : amounts.get(0);
        } else if (has.test(Term.RECOVERY) && has.test(Term.CEDED)) {
            return Quantity.PAID;
        }
        boolean money = has.test(Term.AMOUNT) || has.test(Term.LOSS);
        if (has.test(Term.REPORTED) && !has.test(Term.YEAR) && !has.test(Term.DATE)) {
            return money ? Quantity.INCURRED : ofClaims ? Quantity.REPORTED_CLAIMS : Quantity.INCURRED;
        } else if (ofClaims && has.test(Term.CLOSED)) {
            return money ? Quantity.PAID : Quantity.CLOSED_COUNTS;
        } else if (has.test(Term.OPEN)) {
            return Quantity.OTHER_FIGURE;
        }
        boolean generic = money
                || ofClaims
                || Stream.of(Term.CUMULATIVE, Term.INCREMENTAL, Term.MOVEMENT, Term.CLAIM)
                        .anyMatch(has);
        return generic ? Quantity.AMOUNT : Quantity.UNSTATED;
    }

    /** Paid, incurred and case reserves, in the order in which the words name them. A bare "reserve" yields to the others. */
    private static List<Quantity> claimAmounts(List<Phrase.Word> words) {
        boolean wordy = words.stream().filter(word -> word.meanings().isEmpty()).count() > MOST_UNKNOWN_BESIDE_RESERVE;
        return words.stream()
                .flatMap(word -> word.meanings().stream())
                .filter(term -> CLAIM_AMOUNTS.containsKey(term) && !(wordy && term == Term.RESERVE))
                .sorted(Comparator.comparing(term -> term == Term.RESERVE))
                .map(term -> requireNonNull(CLAIM_AMOUNTS.get(term)))
                .distinct()
                .toList();
    }

    private static boolean isPaidPlusReserves(List<Quantity> amounts, Set<Term> terms) {
        return terms.contains(Term.INCLUDING) && amounts.containsAll(List.of(Quantity.PAID, Quantity.CASE_RESERVES));
    }

    /** Whether the words name more than one measure, as "Paid or incurred" does. */
    static boolean namesSeveral(List<Phrase.Word> words) {
        List<Quantity> amounts = claimAmounts(words);
        return amounts.size() > 1 && !isPaidPlusReserves(amounts, mainTerms(words));
    }
}
