package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A priori loss ratios rolled from earlier origins: q(k) = Σ U(i) (1 + t)^(k − i) R(i) / R(k) over Σ E(i), where R is the
 * level of premium rates. That is the premium-weighted mean of their loss ratios at origin k's costs and prices.
 *
 * @param from null for the oldest origin
 * @param to the newest origin taken; null where nothing is rolled
 * @param trend t, yearly; null for the segment's embedded inflation
 * @param rateChanges in each origin's premium rates, from the origin before
 */
@RecordBuilder
public record RolledPrior(
        @Nullable Origin from,
        @Nullable Origin to,
        @Nullable Double trend,
        Map<Origin, Double> rateChanges) implements RolledPriorBuilder.With {
    public static final RolledPrior NONE = new RolledPrior(null, null, null, Map.of());

    public RolledPrior {
        rateChanges = Maps.sorted(rateChanges);
    }

    public boolean isUsed() {
        return to != null;
    }

    public boolean takes(Origin origin) {
        return to != null
                && origin.startMonth() <= to.startMonth()
                && (from == null || origin.startMonth() >= from.startMonth());
    }

    public boolean precedes(Origin origin) {
        return to != null && origin.startMonth() > to.startMonth();
    }

    /** One for every origin. */
    public Result<Doubles> lossRatios(Axes axes, Doubles ultimates, Doubles premium, double inflation) {
        Doubles levels = Doubles.of(
                axes.origins(),
                origin -> Math.pow(1 + inflation, origin.time() - axes.origin(0).time()) / rateLevel(origin));
        Doubles taken = Doubles.of(axes.origins(), origin -> takes(origin) ? 1 : 0);
        double mean = Doubles.tabulate(axes.size(), i -> taken.get(i) * ultimates.get(i) / levels.get(i))
                        .sum()
                / taken.times(premium).sum();
        return Double.isFinite(mean)
                ? Result.success(levels.map(level -> level * mean))
                : Result.failure(ReservingNotice.PRIOR_HAS_NO_ORIGINS.with());
    }

    private double rateLevel(Origin origin) {
        return rateChanges.entrySet().stream()
                .filter(change -> change.getKey().startMonth() <= origin.startMonth())
                .mapToDouble(change -> 1 + change.getValue())
                .reduce(1, (one, other) -> one * other);
    }
}
