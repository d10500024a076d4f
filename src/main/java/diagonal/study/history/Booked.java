package diagonal.study.history;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Origin;
import java.util.List;
import java.util.Map;

/** A segment's results as they are signed or closed. NaN is a figure that could not be computed.
 *
 * @param estimates by origin, what was paid plus the gross figure less handling; {@code netEstimates} the same less what is ceded
 */
public record Booked(
        Map<Item, Double> figures,
        Map<Origin, Double> ultimates,
        Map<Origin, Double> estimates,
        Map<Origin, Double> netEstimates) {
    /** Another processor or Java version may round the last digits of a logarithm differently. */
    private static final double TOLERANCE = 1e-9;

    /** Case reserves + IBNR + load − unearned + adjustments + handling is the reserve, gross. */
    public enum Item {
        @Code("paid")
        PAID,
        @Code("case-reserves")
        CASE_RESERVES,
        @Code("ibnr")
        IBNR,
        @Code("load")
        LOAD,
        @Code("unearned")
        UNEARNED,
        @Code("adjustments")
        ADJUSTMENTS,
        @Code("handling")
        HANDLING,
        @Code("reserve")
        RESERVE,
        @Code("ceded")
        CEDED,
        @Code("net")
        NET,
        @Code("margin")
        MARGIN,
        @Code("not-manifested")
        NOT_MANIFESTED,
        @Code("present-value")
        PRESENT_VALUE,
        @Code("risk-adjustment")
        RISK_ADJUSTMENT,
        @Code("ceded-value")
        CEDED_VALUE,
        @Code("ceded-risk-adjustment")
        CEDED_RISK_ADJUSTMENT
    }

    /** @param subject an {@link Item}, or the origin of an ultimate */
    public record Gap(Object subject, double then, double now) {}

    public Booked {
        figures = Maps.sorted(figures);
        ultimates = Maps.sorted(ultimates);
        estimates = Maps.sorted(estimates);
        netEstimates = Maps.sorted(netEstimates);
    }

    public double get(Item item) {
        return figures.getOrDefault(item, Double.NaN);
    }

    public double ultimate(Origin origin) {
        return ultimates.getOrDefault(origin, Double.NaN);
    }

    /** Where a later calculation departs from these results. A figure that was unknown was never vouched for. */
    public List<Gap> gaps(Booked later) {
        List<Gap> ofFigures = Lists.map(later.figures.keySet(), item -> new Gap(item, get(item), later.get(item)));
        List<Gap> ofOrigins =
                Lists.map(ultimates.keySet(), origin -> new Gap(origin, ultimate(origin), later.ultimate(origin)));
        List<Gap> all = Lists.concat(ofFigures, ofOrigins);
        return Lists.filter(all, gap -> !Double.isNaN(gap.then()) && !agrees(gap.then(), gap.now()));
    }

    /** On the scale of the ultimate, since a reserve near nil is a difference of large amounts. */
    public boolean agrees(double then, double now) {
        double total = Doubles.of(ultimates.values()).sum();
        return Math.abs(then - now) <= TOLERANCE * Math.max(Math.abs(then), Math.abs(total));
    }

    public Booked with(Item item, double figure) {
        return new Booked(Maps.with(figures, item, figure), ultimates, estimates, netEstimates);
    }
}
