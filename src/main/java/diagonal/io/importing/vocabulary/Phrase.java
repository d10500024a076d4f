package diagonal.io.importing.vocabulary;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.OriginBasis;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A title, a heading or a value, with what the vocabulary knows of each of its words. */
public final class Phrase {
    private static final Set<Term> NEUTRAL = EnumSet.of(Term.FILLER, Term.UNIT, Term.SHEET);
    private static final Set<Term> TIME = EnumSet.of(Term.DATE, Term.YEAR, Term.QUARTER, Term.MONTH, Term.PERIOD);

    /** The words that describe figures, and so are no part of the name of a book. */
    private static final Set<Term> OF_FIGURES = EnumSet.range(Term.PAID, Term.EXCLUDING);

    /** @param meanings empty for a word that the vocabulary does not hold */
    record Word(String written, Set<Term> meanings) {
        boolean isAny(Set<Term> terms) {
            return !Collections.disjoint(meanings, terms);
        }
    }

    private final List<Word> words;
    private final Set<Term> terms = EnumSet.noneOf(Term.class);
    private final Quantity quantity;

    Phrase(List<Word> words) {
        this.words = words;
        words.forEach(word -> terms.addAll(word.meanings()));
        if (isAfterReinsurance(words)) {
            terms.add(Term.NET);
        }
        this.quantity = Quantities.of(words);
    }

    /** "Excluding" or "after", followed by any word for reinsurance, says "net". */
    private static boolean isAfterReinsurance(List<Word> words) {
        List<Word> telling = Lists.filter(words, word -> !word.isAny(NEUTRAL));
        return IntStream.range(1, telling.size())
                .anyMatch(k -> telling.get(k - 1).isAny(Set.of(Term.EXCLUDING))
                        && telling.get(k).isAny(Set.of(Term.CEDED)));
    }

    public boolean has(Term... any) {
        for (Term term : any) {
            if (terms.contains(term)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the vocabulary holds every word. */
    public boolean isKnown() {
        return words.stream().noneMatch(word -> word.meanings().isEmpty());
    }

    /** Whether every word has one of these meanings, or says nothing at all. */
    public boolean saysOnly(Term... allowed) {
        Set<Term> wanted = EnumSet.copyOf(NEUTRAL);
        Collections.addAll(wanted, allowed);
        return words.stream().allMatch(word -> word.isAny(wanted));
    }

    /** Whether two phrases have the same meanings, whatever their words and their order. */
    public boolean meansTheSameAs(Phrase other) {
        Function<Phrase, Set<Term>> gist = phrase ->
                phrase.terms.stream().filter(term -> !NEUTRAL.contains(term)).collect(Collectors.toSet());
        return isKnown() && other.isKnown() && gist.apply(this).equals(gist.apply(other));
    }

    /** Its meanings and its unknown words, without the length of the period: the same for "Loss year" and "Loss month". */
    public Set<Object> apartFromTime() {
        return words.stream()
                .<Object>flatMap(word ->
                        word.meanings().isEmpty() ? Stream.of(Spelling.key(word.written())) : word.meanings().stream())
                .filter(meaning -> !TIME.contains(meaning) && !NEUTRAL.contains(meaning))
                .collect(Collectors.toSet());
    }

    /** Whether it names a date or a period, as "Paid date" does and "Paid to date" does not. */
    public boolean namesTime() {
        return !Collections.disjoint(terms, TIME);
    }

    public Quantity quantity() {
        return quantity;
    }

    /** The measure that the words name, even where they also say that the figures are averages or ratios of it. */
    public Optional<Measure> measure() {
        Optional<Measure> named = Quantities.underlying(words).measure();
        if (has(Term.BY_OPENING) && named.filter(Measure::isCount).isEmpty()) {
            return Optional.of(has(Term.PAID, Term.PAYMENT) ? Measure.PAID_BY_OPENING : Measure.BY_OPENING);
        }
        return named;
    }

    /** For the name of a sheet or a file, where "reserves" is the subject of the work and not of the figures. */
    public Optional<Measure> measureOfName() {
        return measure().filter(measure -> measure != Measure.CASE_RESERVES || has(Term.CASE_RESERVE));
    }

    /** Whether the whole phrase is one known kind of figure with known qualifiers: "Cumulative paid", but not "Paid to lawyers". */
    public boolean namesFiguresWholly() {
        Set<Term> allowed = EnumSet.copyOf(OF_FIGURES);
        allowed.addAll(NEUTRAL);
        allowed.addAll(List.of(
                Term.BUSINESS, Term.NUMBER, Term.TRANSACTION, Term.PERIOD, Term.VALUATION, Term.LAST, Term.BY_OPENING));
        allowed.remove(Term.YEAR_TO_DATE);
        // The latest reserve is the reserve, but the last payment is not what has been paid.
        if (has(Term.PAYMENT)) {
            allowed.remove(Term.LAST);
        }
        return words.stream().allMatch(word -> word.isAny(allowed)) && !Quantities.namesSeveral(words);
    }

    /** How it qualifies its figures. The headings of books that stand side by side agree in this. */
    public Set<Term> qualifiers() {
        return Stream.of(Term.GROSS, Term.AMOUNT, Term.CUMULATIVE, Term.INCREMENTAL, Term.MOVEMENT, Term.STANDING)
                .filter(terms::contains)
                .collect(Collectors.toSet());
    }

    /** What is left once the words about figures are taken out: "Motor" of "Motor cumulative paid". */
    public String bookName() {
        return words.stream()
                .filter(word -> isPartOfName(word))
                .map(Word::written)
                .collect(joining(" "));
    }

    private static boolean isPartOfName(Word word) {
        return !word.isAny(OF_FIGURES)
                && !word.isAny(NEUTRAL)
                && !word.isAny(TIME)
                && !word.isAny(Set.of(Term.NUMBER, Term.TRANSACTION, Term.VALUATION, Term.LAST));
    }

    /** Whether it names a line of business in known words. */
    public boolean namesBusiness() {
        return has(Term.BUSINESS) && isKnown();
    }

    /** "Sheet1" or "Paid claims" says nothing of which book it is. "Net" and "Total" do. */
    public boolean namesNoBook() {
        return bookName().isEmpty()
                && !has(Term.GROSS, Term.NET, Term.CEDED, Term.TOTAL, Term.ALL, Term.COSTS, Term.RECOVERY)
                && (quantity != Quantity.OTHER_FIGURE || has(Term.PER_CLAIM));
    }

    /** "Accident year" or "Délai de développement" is the heading of an axis, and not a title. */
    public boolean onlyNamesAxis() {
        return saysOnly(
                        Term.ACCIDENT,
                        Term.ORIGIN,
                        Term.UNDERWRITING,
                        Term.DEVELOPMENT,
                        Term.AGE,
                        Term.VALUATION,
                        Term.YEAR,
                        Term.QUARTER,
                        Term.MONTH,
                        Term.PERIOD,
                        Term.TOTAL,
                        Term.TO_ULTIMATE,
                        Term.NUMBER)
                && !has(Term.UNIT, Term.SHEET);
    }

    public boolean namesOrigin() {
        return has(Term.ACCIDENT, Term.ORIGIN, Term.UNDERWRITING) || namesDateOfLoss();
    }

    /** "Loss year" or "Schadendatum", but not "Claim payment date". */
    public boolean namesDateOfLoss() {
        return has(Term.LOSS, Term.CLAIM, Term.CLAIMS)
                && namesTime()
                && !has(Term.REPORTED, Term.PAID, Term.PAYMENT, Term.CLOSED, Term.OPEN, Term.TRANSACTION)
                && !namesDevelopment();
    }

    public boolean namesDevelopment() {
        return has(Term.DEVELOPMENT, Term.AGE, Term.VALUATION);
    }

    /** "Claim", "Claim no" or "N° sinistre", but not "Number of claims". */
    public boolean namesClaimNumber() {
        return has(Term.CLAIM) && saysOnly(Term.CLAIM, Term.NUMBER, Term.IDENTIFIER);
    }

    /** The length of the periods that it names. */
    public Optional<Grain> grain() {
        return Optional.ofNullable(
                has(Term.MONTH) ? Grain.MONTH : has(Term.QUARTER) ? Grain.QUARTER : has(Term.YEAR) ? Grain.YEAR : null);
    }

    /** Only where it says "cumulative" or "incremental" in so many words. */
    public Optional<Basis> explicitBasis() {
        return Optional.ofNullable(
                has(Term.INCREMENTAL) ? Basis.INCREMENTAL : has(Term.CUMULATIVE) ? Basis.CUMULATIVE : null);
    }

    /** Also where it uses the words of a ledger, such as "movement" or "to date". */
    public Optional<Basis> basis() {
        return explicitBasis()
                .or(() -> Optional.ofNullable(
                        has(Term.MOVEMENT) ? Basis.INCREMENTAL : has(Term.STANDING) ? Basis.CUMULATIVE : null));
    }

    /** "Ceded paid" is the reinsurers' part, whereas "Paid before reinsurance" is not. */
    public boolean isCeded() {
        return Quantities.mainTerms(words).contains(Term.CEDED) && !has(Term.NET);
    }

    /** Of several columns of one kind, the one with the lowest rank is taken: gross and earned come before net, written and ceded. */
    public int rank() {
        return (isCeded() ? 8 : 0)
                + (has(Term.NET) ? 4 : 0)
                + (has(Term.EXPOSURE) && !has(Term.PREMIUM) ? 2 : 0)
                + (has(Term.WRITTEN) ? 1 : 0);
    }

    public Optional<Exposure.Kind> exposure() {
        boolean claims = has(Term.CLAIMS) && saysOnly(Term.CLAIMS);
        boolean counted =
                quantity == Quantity.REPORTED_COUNTS && (has(Term.CLAIM, Term.CLAIMS) || saysOnly(Term.COUNT));
        boolean ultimateCount = has(Term.COUNT) && has(Term.CLAIM, Term.CLAIMS) && has(Term.ESTIMATE);
        return Optional.ofNullable(
                claims || counted || ultimateCount
                        ? Exposure.Kind.CLAIMS
                        : quantity == Quantity.PREMIUM ? Exposure.Kind.PREMIUM : null);
    }

    public Optional<OriginBasis> originBasis() {
        if (has(Term.ACCIDENT)
                || (has(Term.LOSS) && has(Term.YEAR, Term.DATE) && saysOnly(Term.LOSS, Term.YEAR, Term.DATE))) {
            return Optional.of(OriginBasis.ACCIDENT);
        } else if (standsBesideTime(Term.POLICY) || (has(Term.UNDERWRITING) && (namesTime() || onlyNamesAxis()))) {
            return Optional.of(OriginBasis.UNDERWRITING);
        }
        boolean byReport =
                has(Term.REPORTED) && has(Term.YEAR, Term.QUARTER, Term.PERIOD) && standsBesideTime(Term.REPORTED);
        return byReport ? Optional.of(OriginBasis.REPORT) : Optional.empty();
    }

    /** Whether a word of this meaning stands next to a word of time, as in "report year" or "année de déclaration". */
    private boolean standsBesideTime(Term term) {
        List<Word> telling = Lists.filter(words, word -> !word.isAny(NEUTRAL));
        return IntStream.range(1, telling.size())
                .anyMatch(k -> (telling.get(k - 1).isAny(Set.of(term))
                                && telling.get(k).isAny(TIME))
                        || (telling.size() == 2
                                && telling.get(0).isAny(TIME)
                                && telling.get(1).isAny(Set.of(term))));
    }

    /** The same words, without those that are unknown and that all of some phrases have, such as the name of the company. */
    public Optional<String> withoutUnknownsSharedBy(List<Phrase> all) {
        Predicate<Word> shared =
                word -> word.meanings().isEmpty() && all.stream().allMatch(phrase -> phrase.words.contains(word));
        return Optional.of(words.stream()
                        .filter(shared.negate())
                        .map(Word::written)
                        .collect(joining(" ")))
                .filter(rest -> words.stream().anyMatch(shared));
    }
}
