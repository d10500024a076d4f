package diagonal.core.claims;

import diagonal.core.Doubles;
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
        List<Claim> whole = rules.dropLastYear()
                ? listing.claims().stream()
                        .filter(claim -> claim.last() > 0)
                        .map(Claim::withoutLastYear)
                        .toList()
                : listing.claims();
        List<Claim> cleaned = whole.stream().map(Claim::withoutRefunds).toList();
        Ibner ibner = Ibner.of(cleaned.stream().map(Claim::incurred).toList(), rules.ibnerThreshold());
        ToDoubleFunction<Claim> ultimate = claim ->
                ibner.ultimate(claim, claim.paid().last(), claim.incurred().last());
        List<Claim> early = cleaned.stream()
                .filter(claim -> claim.year() < index.firstYear())
                .toList();
        List<PreparedClaim> valued = cleaned.stream()
                .filter(claim -> claim.year() >= index.firstYear() && ultimate.applyAsDouble(claim) > 0)
                .map(claim -> new PreparedClaim(
                        claim,
                        ultimate.applyAsDouble(claim),
                        index.stability(claim.payments(), claim.year()),
                        Claim.OPEN))
                .toList();
        List<Notice> notices = new ArrayList<>();
        if (!early.isEmpty()) {
            notices.add(ClaimsNotice.INDEX_STARTS_LATE.with(
                    index.firstYear(), early.size(), Listing.rows(early.stream().mapToInt(Claim::row))));
        }
        if (valued.isEmpty()) {
            return Result.failure(notices.isEmpty() ? ClaimsNotice.NO_CLAIMS_LEFT.with() : notices.get(0));
        }
        int years = valued.stream().mapToInt(one -> one.claim().last()).max().orElseThrow() + 1;
        Double typed = rules.closure();
        ClosureSearch.Found found = typed == null
                ? ClosureSearch.run(valued, index, years, progress)
                : new ClosureSearch.Found(Doubles.tabulate(years, k -> typed), Doubles.EMPTY, true);
        if (!found.settled()) {
            notices.add(ClaimsNotice.THRESHOLDS_NOT_SETTLED.with());
        }
        List<PreparedClaim> claims =
                valued.stream().map(one -> one.closedAt(found.thresholds())).toList();
        ToDoubleFunction<Claim> refunded = claim ->
                claim.payments().stream().filter(payment -> payment < 0).sum();
        ToDoubleFunction<PreparedClaim> development =
                one -> one.ultimate() - one.claim().incurred().last();
        Stream<Claim> shortened = listing.claims().stream()
                .filter(claim -> rules.dropLastYear() && claim.payments().last() != 0);
        List<Change> changes = List.of(
                Change.of(
                        PreparationStep.LAST_YEAR,
                        shortened,
                        claim -> -claim.payments().last()),
                Change.of(
                        PreparationStep.REFUNDS,
                        whole.stream().filter(claim -> refunded.applyAsDouble(claim) < 0),
                        refunded),
                Change.of(
                        PreparationStep.NIL,
                        cleaned.stream().filter(claim -> ultimate.applyAsDouble(claim) <= 0),
                        claim -> 0),
                Change.of(
                        PreparationStep.BEFORE_INDEX,
                        early.stream(),
                        claim -> -claim.incurred().last()),
                Change.of(
                        PreparationStep.IBNER,
                        claims.stream().filter(one -> development.applyAsDouble(one) != 0),
                        development),
                Change.of(
                        PreparationStep.CLOSED,
                        claims.stream().filter(PreparedClaim::isClosed),
                        PreparedClaim::ultimate));
        return Result.success(new PreparedListing(
                cleaned, claims, index, ibner, found.thresholds(), found.curve(), changes, notices));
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
