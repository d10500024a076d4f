package diagonal.io.importing.decision;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence on whether amounts are cumulative or incremental, for grids, long tables and ledgers alike. */
public final class BasisDetector {
    // Bounds on the oldest origins' last amounts as a share of their largest. Increments die out, and cumulative
    // amounts do not.
    private static final double PLAINLY_INCREMENTAL = 0.15;
    private static final double LIKELY_INCREMENTAL = 0.35;
    private static final double LIKELY_CUMULATIVE = 0.65;
    private static final double PLAINLY_CUMULATIVE = 0.9;

    /** Increments often rise for three periods, so a shorter triangle's shape is only a hint. */
    private static final int FEWEST_AGES = 4;

    /** By this age increments have all but died out, so amounts that have not are cumulative even if they have fallen. */
    private static final int MATURE_AGES = 6;

    /** With so many steps, a triangle shows its shape even if its oldest origin is mostly empty. */
    private static final int MANY_STEPS = 30;

    /** Real case reserves are negative now and then, and their movements are negative about half the time. */
    private static final double NEGATIVE_AS_MOVEMENTS = 0.3;

    private final Measure measure;

    /** What amounts to date are called for this measure. */
    private final Basis standing;

    private final Evidence<Basis> evidence;

    public BasisDetector(Measure measure) {
        this.measure = measure.gross();
        this.standing = measure.isBalance() ? Basis.BALANCE : Basis.CUMULATIVE;
        this.evidence = new Evidence<>(List.of(standing, Basis.INCREMENTAL));
    }

    private BasisDetector add(Optional<Basis> basis, Strength strength) {
        evidence.add(basis.map(said -> said == Basis.INCREMENTAL ? said : standing), strength);
        return this;
    }

    public BasisDetector stated(@Nullable Basis basis) {
        return add(Optional.ofNullable(basis), Strength.STATED);
    }

    public BasisDetector proved(Optional<Basis> basis) {
        return add(basis, Strength.PROVED);
    }

    /**
     * The nearest words that say anything count.
     *
     * @param own the headings of the amounts themselves
     * @param around titles and names, in which "change" or "balance" may be about something else
     */
    public BasisDetector worded(List<String> own, List<String> around) {
        Optional<Basis> said = first(own, Phrase::basis).or(() -> first(around, Phrase::explicitBasis));
        return said.isPresent() ? add(said, Strength.KNOWN_TERM) : add(first(around, Phrase::basis), Strength.HINT);
    }

    private static Optional<Basis> first(List<String> texts, Function<Phrase, Optional<Basis>> reading) {
        return texts.stream()
                .map(Vocabulary::read)
                .flatMap(phrase -> reading.apply(phrase).stream())
                .findFirst();
    }

    /** The other columns of a table are probably written the same way. */
    public BasisDetector likeItsNeighbours(Optional<Basis> basis) {
        return measure.isBalance() ? this : add(basis, Strength.HINT);
    }

    /** Ceded amounts are nearly always written as the gross ones are, and have fewer figures to show it. */
    public BasisDetector likeItsGross(Decision<Basis> gross) {
        Optional<Basis> basis = Optional.of(gross.taken()).filter(any -> !gross.isUndecided() && !measure.isBalance());
        return add(basis, Strength.ofHeading(gross.isCertain())).add(basis, Strength.CUSTOM);
    }

    /** @param books the triangles of one column, each with its amounts as they are written */
    public BasisDetector shaped(List<Triangle> books) {
        Course course = courseOf(books);
        if (measure.isBalance()) {
            boolean movements = course.hasMixedSigns() && course.negativeShare() >= NEGATIVE_AS_MOVEMENTS;
            evidence.add(standing, movements ? Strength.HINT : Strength.CUSTOM)
                    .addIf(movements, Basis.INCREMENTAL, Strength.LIKELY_FIGURES);
            return movements ? this : unlessOpposed();
        }
        if (!books.isEmpty() && books.stream().allMatch(BasisDetector::hasNothingBeforeLatest)) {
            // Both readings give the same triangle.
            evidence.add(evidence.decide().taken(), Strength.PROVED);
            return this;
        }
        List<Triangle> telling = Lists.filter(books, BasisDetector::hasOldAmounts);
        double share = telling.isEmpty()
                ? 1
                : new Median()
                        .evaluate(Doubles.of(telling, DataChecks::finalShareOfPeak)
                                .toArray());
        boolean tooShort = telling.stream().allMatch(book -> book.ages() < FEWEST_AGES);
        boolean plain =
                !tooShort && (telling.size() > 1 || isMostlyFilled(telling.get(0)) || course.steps() > MANY_STEPS);
        // Cumulative incurred amounts fall as case reserves are released, so their falls tell less.
        boolean erratic = measure != Measure.INCURRED && course.hasManySteps() && course.oftenFallsSteeply();
        Strength likely = tooShort ? Strength.HINT : Strength.LIKELY_FIGURES;
        boolean dwindling =
                measure != Measure.INCURRED && course.hasManySteps() && 5 * course.steepFalls() >= 4 * course.steps();
        if (share <= PLAINLY_INCREMENTAL || (dwindling && share <= LIKELY_INCREMENTAL)) {
            evidence.add(Basis.INCREMENTAL, plain ? Strength.PLAIN_FIGURES : likely);
        } else if (measure != Measure.INCURRED
                && (share <= LIKELY_INCREMENTAL || (erratic && share < PLAINLY_CUMULATIVE))) {
            evidence.add(Basis.INCREMENTAL, share <= LIKELY_INCREMENTAL ? likely : Strength.HINT);
        } else if (share >= LIKELY_CUMULATIVE) {
            boolean mature = course.longest() >= MATURE_AGES && !course.oftenFallsSteeply();
            boolean steady = measure == Measure.INCURRED || course.rarelyFallsSteeply();
            boolean sure = plain && steady && (share >= PLAINLY_CUMULATIVE || mature);
            evidence.add(
                    standing, sure ? Strength.PLAIN_FIGURES : erratic || telling.isEmpty() ? Strength.HINT : likely);
        }
        return this;
    }

    /** A premium that is the same on every row of its origin is never added up. Otherwise its shape counts, as for claims. */
    public BasisDetector asPremiums(List<Triangle> books) {
        Course course = courseOf(books);
        evidence.add(standing, course.rises() + course.falls() == 0 ? Strength.PROVED : Strength.CUSTOM);
        return shaped(books);
    }

    private static Course courseOf(List<Triangle> books) {
        return Course.of(books.stream()
                .flatMap(book -> IntStream.range(0, book.origins())
                        .mapToObj(i -> book.row(i).toArray()))
                .toList());
    }

    /** Case reserves are balances by their name, unless other words say that these are their movements. */
    private BasisDetector unlessOpposed() {
        evidence.addIf(evidence.decide().taken() == standing, standing, Strength.KNOWN_TERM);
        return this;
    }

    private static boolean hasOldAmounts(Triangle book) {
        return IntStream.range(0, Math.max(1, book.origins() / 2))
                .anyMatch(i -> book.row(i).stream().anyMatch(amount -> Math.abs(amount) > 0));
    }

    private static boolean hasNothingBeforeLatest(Triangle book) {
        return IntStream.range(0, book.origins())
                .allMatch(i -> IntStream.range(0, book.latestColumn(i)).noneMatch(j -> Math.abs(book.at(i, j)) > 0));
    }

    private static boolean isMostlyFilled(Triangle book) {
        return 2 * book.row(0).stream().filter(amount -> Math.abs(amount) > 0).count() > book.ages();
    }

    /**
     * For a ledger with claim numbers.
     *
     * @param course of each claim's rows
     * @param amounts the heading of the amounts
     * @param dates the heading of the rows' dates
     */
    public BasisDetector byClaim(Course course, Phrase amounts, Phrase dates) {
        boolean snapshots = dates.has(Term.VALUATION);
        if (course.steps() == 0 && !measure.isBalance()) {
            // No claim has an amount that a later row could replace, so both readings give the same triangle.
            return add(Optional.of(amounts.basis().orElse(Basis.INCREMENTAL)), Strength.PROVED);
        } else if (course.hasMixedSigns()) {
            boolean few = course.negativeShare() < NEGATIVE_AS_MOVEMENTS
                    && amounts.basis().isPresent();
            return add(Optional.of(Basis.INCREMENTAL), few ? Strength.HINT : Strength.PLAIN_FIGURES);
        } else if (measure.isBalance()) {
            evidence.add(standing, Strength.CUSTOM);
            return unlessOpposed();
        }
        boolean payments =
                amounts.has(Term.PAYMENT, Term.TRANSACTION) && amounts.basis().isEmpty();
        evidence.addIf(payments, Basis.INCREMENTAL, Strength.KNOWN_TERM).addIf(snapshots, standing, Strength.HINT);
        if (course.hasManySteps() && course.hardlyFalls() && !course.mostlyRepeats()) {
            // A deposit and then a larger settlement also rise, so two transactions a claim show little.
            boolean instalments = course.longest() <= 2 && dates.has(Term.TRANSACTION, Term.PAYMENT, Term.PAID);
            evidence.add(
                            standing,
                            instalments
                                    ? Strength.CUSTOM
                                    : dates.namesDevelopment() && !payments
                                            ? Strength.PLAIN_FIGURES
                                            : Strength.LIKELY_FIGURES)
                    .addIf(instalments, Basis.INCREMENTAL, Strength.HINT);
        } else if (measure == Measure.INCURRED) {
            evidence.addIf(course.looksLikeEstimates(), standing, Strength.LIKELY_FIGURES);
        } else if (4 * course.falls() >= course.steps()) {
            evidence.add(
                    Basis.INCREMENTAL,
                    course.hasManySteps() && course.oftenFallsSteeply() ? Strength.PLAIN_FIGURES : Strength.HINT);
        }
        return this;
    }

    /**
     * For a ledger with no claim numbers, whose amounts can only be added up.
     *
     * @param daily whether its rows are dated by the day; rows that merely repeat a period may be two books of cumulative amounts
     */
    public BasisDetector withoutClaims(Course course, Phrase amounts, boolean daily) {
        boolean payments = amounts.has(Term.PAYMENT, Term.TRANSACTION) || (daily && !measure.isBalance());
        evidence.addIf(
                course.hasMixedSigns() || (payments && amounts.basis().isEmpty()),
                Basis.INCREMENTAL,
                Strength.PLAIN_FIGURES);
        return this;
    }

    /** Most recoveries are nil, which tells nothing. They are to date if they repeat along a claim's rows and hardly ever fall. */
    public BasisDetector asRecoveries(Course course) {
        boolean toDate = course.hasManySteps() && course.hardlyFalls();
        boolean plain = !toDate && (course.steps() == 0 || course.oftenFallsSteeply());
        evidence.add(toDate ? standing : Basis.INCREMENTAL, plain ? Strength.PLAIN_FIGURES : Strength.HINT);
        return this;
    }

    public Decision<Basis> decide() {
        return evidence.decide();
    }
}
