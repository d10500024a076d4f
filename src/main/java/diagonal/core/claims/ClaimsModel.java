package diagonal.core.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A closing law for each class of size, and one payment curve given the closing year (Perret-Senecaille 2021). */
public final class ClaimsModel {
    private final PreparedListing listing;
    private final Doubles limits;
    private final List<ClosingLaw> laws;
    private final PaymentCurve.Fit fit;
    private final int horizon;
    private final Map<List<Integer>, Double> factors = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Doubles> patterns = new ConcurrentHashMap<>();

    public ClaimsModel(
            PreparedListing listing, Doubles limits, List<ClosingLaw> laws, PaymentCurve.Fit fit, int horizon) {
        this.listing = listing;
        this.limits = limits;
        this.laws = List.copyOf(laws);
        this.fit = fit;
        this.horizon = horizon;
    }

    public static Result<ClaimsModel> of(PreparedListing listing, ClaimRules rules, Progress progress) {
        Doubles limits = rules.limits().isEmpty()
                ? ClassSearch.limits(listing.claims(), listing.thresholds().size(), rules, progress)
                : rules.limits();
        return on(
                listing,
                listing.claims(),
                Doubles.of(limits.stream().filter(limit -> limit > 0).toArray()),
                rules.horizon());
    }

    /** With the same classes, thresholds and horizon, on part of the claims. */
    public Result<ClaimsModel> refittedOn(List<PreparedClaim> some) {
        return on(listing, some, limits, horizon);
    }

    private static Result<ClaimsModel> on(
            PreparedListing listing, List<PreparedClaim> claims, Doubles limits, @Nullable Integer horizon) {
        List<Result<ClosingLaw>> classes = new ArrayList<>();
        for (int size = 0; size <= limits.size(); size++) {
            classes.add(closingLaw(claims, limits, size, listing.thresholds().size()));
        }
        return Result.all(classes).flatMap(laws -> {
            int years = horizon != null
                    ? horizon
                    : laws.stream().mapToInt(ClosingLaw::lateYear).max().orElseThrow();
            return PaymentCurve.fit(claims, listing.index())
                    .map(fit -> new ClaimsModel(listing, limits, laws, fit, years));
        });
    }

    private static Result<ClosingLaw> closingLaw(List<PreparedClaim> claims, Doubles limits, int size, int years) {
        List<PreparedClaim> members = Lists.filter(claims, one -> classOf(limits, one.ultimate()) == size);
        if (members.isEmpty()) {
            return Result.failure(ClaimsNotice.CLASS_IS_EMPTY.with(
                    limits.getOr(size - 1, 0),
                    Doubles.of(claims, PreparedClaim::ultimate).stream().min().orElse(0),
                    Doubles.of(claims, PreparedClaim::ultimate).stream().max().orElse(0)));
        }
        String rows = Listing.rows(members.stream().mapToInt(one -> one.claim().row()));
        Notice neverCloses = ClaimsNotice.CLASS_NEVER_CLOSES.with(limits.getOr(size - 1, 0), members.size(), rows);
        return Result.of(ClosingLaw.of(members, years), neverCloses);
    }

    /** From 0; an amount on a limit is in the upper class. */
    public static int classOf(Doubles limits, double ultimate) {
        return (int) limits.stream().filter(limit -> ultimate >= limit).count();
    }

    public int classOf(double ultimate) {
        return classOf(limits, ultimate);
    }

    public List<PreparedClaim> members(int size) {
        return Lists.filter(listing.claims(), one -> classOf(one.ultimate()) == size);
    }

    public PreparedListing listing() {
        return listing;
    }

    public Doubles limits() {
        return limits;
    }

    public List<ClosingLaw> laws() {
        return laws;
    }

    public PaymentCurve.Fit fit() {
        return fit;
    }

    public int horizon() {
        return horizon;
    }

    /** −2 ln L + (2 × classes − 1) ln N. */
    public double criterion() {
        return -2 * laws.stream().mapToDouble(ClosingLaw::logLikelihood).sum()
                + (2 * laws.size() - 1)
                        * Math.log(laws.stream().mapToDouble(ClosingLaw::count).sum());
    }

    public List<Notice> notices() {
        List<ClosingLaw> unsettled = Lists.filter(laws, law -> !law.converged());
        List<Notice> ofLaws = Lists.map(unsettled, law -> ClaimsNotice.CLOSING_NOT_CONVERGED.with(law.mean()));
        return Lists.concat(fit.notices(), ofLaws);
    }

    /** The closing year's law for a claim still open after a year; −1 for a new claim. One past the horizon closes next. */
    private Doubles closing(int size, int openAfter) {
        Doubles all = laws.get(size).probabilities(Math.max(horizon, openAfter + 1));
        double left = all.slice(openAfter + 1, all.size()).sum();
        return Doubles.tabulate(
                all.size(), x -> x <= openAfter ? 0 : left > 0 ? all.get(x) / left : x == openAfter + 1 ? 1 : 0);
    }

    private double factorGiven(int closing, int accidentYear) {
        return listing.index().stability(fit.curve().shares(closing, listing.lastObserved()), accidentYear);
    }

    /** The mean of the stability factors over the closing years. */
    public double factor(int size, int openAfter, int accidentYear) {
        return factors.computeIfAbsent(List.of(size, openAfter, accidentYear), key -> {
            Doubles chances = closing(size, openAfter);
            return chances.times(Doubles.tabulate(chances.size(), x -> factorGiven(x, accidentYear)))
                    .sum();
        });
    }

    /** Given the claim's closing year, or given that it is still open. */
    public double factor(PreparedClaim one) {
        int year = one.claim().year();
        return one.isClosed()
                ? factors.computeIfAbsent(List.of(one.closing(), year), key -> factorGiven(one.closing(), year))
                : factor(classOf(one.ultimate()), one.claim().last(), year);
    }

    /** The expected share paid in each year, out to the horizon. */
    public Doubles pattern(int size, int openAfter) {
        return patterns.computeIfAbsent(List.of(size, openAfter), key -> {
            Doubles chances = closing(size, openAfter);
            List<Doubles> given =
                    Lists.tabulate(chances.size(), x -> fit.curve().shares(x, x));
            IntFunction<Doubles> paidIn = k -> Doubles.of(given, shares -> shares.getOr(k, 0));
            return Doubles.tabulate(
                    chances.size(), k -> chances.times(paidIn.apply(k)).sum());
        });
    }

    /** A new claim's pattern in constant money, as a treaty takes it. */
    public Doubles realPattern(double ultimate) {
        return real(pattern(classOf(ultimate), -1));
    }

    /** The same given its closing year, on the footing of {@link #factor}. */
    public Doubles realPatternGiven(int closing) {
        return real(fit.curve().shares(closing, listing.lastObserved()));
    }

    private Doubles real(Doubles nominal) {
        Doubles real = Doubles.tabulate(
                nominal.size(),
                k -> nominal.get(k) / Math.pow(1 + listing.index().growth(), k));
        return real.map(share -> share / real.sum());
    }

    /** The benchmark's factor for any claim: one mean pattern for each class. */
    public ToDoubleFunction<PreparedClaim> benchmark() {
        return benchmark(listing.claims());
    }

    /** Each claim's factor from a model and from a benchmark that were fitted without it. */
    public record HeldOut(ToDoubleFunction<PreparedClaim> model, ToDoubleFunction<PreparedClaim> benchmark) {}

    /** Alternate claims make two halves, and each is priced by the other's fit. */
    public Result<HeldOut> heldOut() {
        List<PreparedClaim> all = listing.claims();
        IdentityHashMap<PreparedClaim, Integer> half = new IdentityHashMap<>();
        all.forEach(one -> half.put(one, half.size() % 2));
        List<List<PreparedClaim>> others =
                Lists.tabulate(2, own -> Lists.filter(all, one -> requireNonNull(half.get(one)) != own));
        List<ToDoubleFunction<PreparedClaim>> means = Lists.map(others, this::benchmark);
        return Result.all(Lists.map(others, this::refittedOn))
                .map(fits -> new HeldOut(
                        one -> fits.get(requireNonNull(half.get(one))).factor(one),
                        one -> means.get(requireNonNull(half.get(one))).applyAsDouble(one)));
    }

    private ToDoubleFunction<PreparedClaim> benchmark(List<PreparedClaim> some) {
        List<Doubles> means = Lists.tabulate(
                laws.size(), size -> listing.meanPattern(Lists.filter(some, one -> classOf(one.ultimate()) == size)));
        return one -> listing.index()
                .stability(means.get(classOf(one.ultimate())), one.claim().year());
    }
}
