package diagonal.core.claims;

import diagonal.core.Doubles;
import java.util.function.IntToDoubleFunction;

/** When a case reserve is deemed paid, which decides how it is indexed to another accident year. */
public enum ReserveDating {
    NEXT_YEAR,
    PATTERN,
    MAXIMUM;

    /** @param restating J(k), for development year k */
    public static Doubles paid(Claim claim, IntToDoubleFunction restating) {
        return claim.payments()
                .times(Doubles.tabulate(claim.paid().size(), restating))
                .cumulated();
    }

    /**
     * The claim's incurred, year by year, as if it had occurred in the target year.
     *
     * @param pattern the model's shares by year for a claim that is still open
     */
    public Doubles incurred(Claim claim, IntToDoubleFunction restating, Doubles pattern, WageIndex index) {
        Doubles paid = paid(claim, restating);
        Doubles flows = claim.payments().concat(latestReserve(claim, pattern, index));
        Doubles indexed = flows.times(Doubles.tabulate(flows.size(), restating));
        return Doubles.tabulate(paid.size(), t -> {
            double later = flows.slice(t + 1, flows.size()).sum();
            double factor = this == NEXT_YEAR || later <= 0
                    ? restating.applyAsDouble(t + 1)
                    : indexed.slice(t + 1, flows.size()).sum() / later;
            return paid.get(t) + claim.reserve(t) * factor;
        });
    }

    /** Spread over the years after the last. */
    private Doubles latestReserve(Claim claim, Doubles pattern, WageIndex index) {
        int last = claim.last();
        double reserve = Math.max(0, claim.reserve(last));
        if (reserve == 0) {
            return Doubles.EMPTY;
        }
        double sharePaid = claim.paid().last() / claim.incurred().last();
        Doubles model = pattern.cumulated();
        IntToDoubleFunction reached = k ->
                this != MAXIMUM ? model.getOr(k, 1) : k == last ? sharePaid : Math.max(sharePaid, model.getOr(k, 1));
        Doubles weights = Doubles.tabulate(
                Math.max(1, model.size() - last - 1),
                k -> (reached.applyAsDouble(last + 1 + k) - reached.applyAsDouble(last + k))
                        / index.level(claim.year() + last + 1 + k));
        double total = weights.sum();
        return total > 0 ? weights.map(weight -> reserve * weight / total) : Doubles.of(reserve);
    }
}
