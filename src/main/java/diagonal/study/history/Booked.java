package diagonal.study.history;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Origin;
import java.util.List;
import java.util.Map;

/** A segment's results as they are signed or closed. NaN is a figure that could not be computed. */
public record Booked(Map<Item, Double> figures, Map<Origin, Double> ultimates) {
    /** Another processor or Java version may round the last digits of a logarithm differently. */
    private static final double TOLERANCE = 1e-9;

    /** Paid + case reserves + IBNR is the ultimate; case reserves + IBNR + load is the reserve. */
    public enum Item {
        @Code("paid")
        PAID,
        @Code("case-reserves")
        CASE_RESERVES,
        @Code("ibnr")
        IBNR,
        @Code("load")
        LOAD,
        @Code("reserve")
        RESERVE,
        @Code("not-manifested")
        NOT_MANIFESTED,
        @Code("present-value")
        PRESENT_VALUE,
        @Code("risk-adjustment")
        RISK_ADJUSTMENT
    }

    /** @param subject an {@link Item}, or the origin of an ultimate */
    public record Gap(Object subject, double then, double now) {}

    public Booked {
        figures = Maps.sorted(figures);
        ultimates = Maps.sorted(ultimates);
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
}
