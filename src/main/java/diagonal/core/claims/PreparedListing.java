package diagonal.core.claims;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A listing made ready for the model, with what each step changed.
 *
 * @param cleaned after the first two steps, nil claims and those older than the index included
 * @param search empty where the threshold is typed
 */
public record PreparedListing(
        List<Claim> cleaned,
        List<PreparedClaim> claims,
        WageIndex index,
        Ibner ibner,
        Doubles thresholds,
        Doubles search,
        List<Change> changes,
        List<Notice> notices) {
    public enum PreparationStep {
        LAST_YEAR,
        REFUNDS,
        NIL,
        BEFORE_INDEX,
        BEFORE_LISTING,
        IBNER,
        CLOSED
    }

    public record Change(PreparationStep step, int claims, double amount) {
        static <T> Change of(PreparationStep step, Stream<T> touched, ToDoubleFunction<T> amount) {
            DoubleSummaryStatistics all = touched.mapToDouble(amount).summaryStatistics();
            return new Change(step, (int) all.getCount(), all.getSum());
        }
    }

    public static Result<PreparedListing> of(Listing listing, WageIndex index, ClaimRules rules, Progress progress) {
        List<Claim> whole = rules.dropLastYear() ? withoutLastYear(listing.claims()) : listing.claims();
        List<Claim> cleaned = Lists.map(whole, Claim::withoutRefunds);
        Ibner ibner = Ibner.of(cleaned, Lists.map(cleaned, Claim::incurred), rules.ibnerThreshold());
        ToDoubleFunction<Claim> ultimate = claim ->
                ibner.ultimate(claim, claim.paid().last(), claim.incurred().last());
        List<Claim> early = Lists.filter(cleaned, claim -> claim.year() < index.firstYear());
        List<PreparedClaim> valued = cleaned.stream()
                .filter(claim ->
                        claim.isWhole() && claim.year() >= index.firstYear() && ultimate.applyAsDouble(claim) > 0)
                .map(claim -> {
                    double stability = index.stability(claim.payments(), claim.year());
                    return new PreparedClaim(claim, ultimate.applyAsDouble(claim), stability, Claim.OPEN);
                })
                .toList();
        List<Notice> notices = new ArrayList<>();
        if (!early.isEmpty()) {
            notices.add(ClaimsNotice.INDEX_STARTS_LATE.with(
                    index.firstYear(), early.size(), Listing.rows(early.stream().mapToInt(Claim::row))));
        }
        if (valued.isEmpty()) {
            return Result.failure(notices.isEmpty() ? ClaimsNotice.NO_CLAIMS_LEFT.with() : notices.get(0));
        }
        int years = cleaned.stream()
                        .filter(claim -> claim.year() >= index.firstYear() && ultimate.applyAsDouble(claim) > 0)
                        .mapToInt(Claim::last)
                        .max()
                        .orElseThrow()
                + 1;
        boolean byFlags = listing.goesByFlags();
        Double typed = byFlags ? Double.valueOf(1) : rules.closure();
        ClosureSearch.Found found = typed == null
                ? ClosureSearch.run(valued, index, years, progress)
                : new ClosureSearch.Found(Doubles.tabulate(years, k -> typed), Doubles.EMPTY, true);
        if (!found.settled()) {
            notices.add(ClaimsNotice.THRESHOLDS_NOT_SETTLED.with());
        }
        List<PreparedClaim> claims =
                Lists.map(valued, one -> byFlags ? one.closedByFlag() : one.closedAt(found.thresholds()));
        ToDoubleFunction<Claim> refunded = claim ->
                claim.payments().stream().filter(payment -> payment < 0).sum();
        ToDoubleFunction<PreparedClaim> development =
                one -> one.ultimate() - one.claim().incurred().last();
        Stream<Claim> shortened = listing.claims().stream()
                .filter(claim -> rules.dropLastYear() && claim.payments().last() != 0);
        Stream<Claim> withRefunds = whole.stream().filter(claim -> refunded.applyAsDouble(claim) < 0);
        Stream<Claim> nil = cleaned.stream().filter(claim -> ultimate.applyAsDouble(claim) <= 0);
        Stream<PreparedClaim> developed = claims.stream().filter(one -> development.applyAsDouble(one) != 0);
        Stream<PreparedClaim> closed = claims.stream().filter(PreparedClaim::isClosed);
        ToDoubleFunction<Claim> lessLastPayment = claim -> -claim.payments().last();
        ToDoubleFunction<Claim> lessIncurred = claim -> -claim.incurred().last();
        List<Change> changes = List.of(
                Change.of(PreparationStep.LAST_YEAR, shortened, lessLastPayment),
                Change.of(PreparationStep.REFUNDS, withRefunds, refunded),
                Change.of(PreparationStep.NIL, nil, claim -> 0),
                Change.of(PreparationStep.BEFORE_INDEX, early.stream(), lessIncurred),
                Change.of(
                        PreparationStep.BEFORE_LISTING,
                        cleaned.stream().filter(claim -> !claim.isWhole() && claim.year() >= index.firstYear()),
                        lessIncurred),
                Change.of(PreparationStep.IBNER, developed, development),
                Change.of(PreparationStep.CLOSED, closed, PreparedClaim::ultimate));
        return Result.success(new PreparedListing(
                cleaned, claims, index, ibner, found.thresholds(), found.curve(), changes, notices));
    }

    private static List<Claim> withoutLastYear(List<Claim> claims) {
        return Lists.map(Lists.filter(claims, claim -> claim.last() > 0), Claim::withoutLastYear);
    }

    /** The last development year that any claim has reached. */
    public int lastObserved() {
        return thresholds.size() - 1;
    }

    /** The share of their ultimates that some claims pay each year; the last observed year takes what is left. */
    public Doubles meanPattern(List<PreparedClaim> some) {
        double[] paid = new double[thresholds.size()];
        double[] ultimates = new double[thresholds.size()];
        for (PreparedClaim one : some) {
            Doubles payments = one.claim().payments();
            for (int k = 0; k < payments.size(); k++) {
                paid[k] += payments.get(k);
                ultimates[k] += one.ultimate();
            }
        }
        Doubles shares = Doubles.tabulate(paid.length, k -> ultimates[k] > 0 ? paid[k] / ultimates[k] : 0);
        double total = shares.sum();
        return Doubles.tabulate(
                paid.length,
                k -> total > 1 ? shares.get(k) / total : shares.get(k) + (k == lastObserved() ? 1 - total : 0));
    }
}
