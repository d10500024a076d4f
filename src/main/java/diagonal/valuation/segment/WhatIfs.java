package diagonal.valuation.segment;

import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A segment as it was, or as it might have been, for history and stress. */
public final class WhatIfs {
    private WhatIfs() {}

    /**
     * Without its last diagonals. Today's selection of ultimates knows what came later, so the chain ladder stands in
     * for it. Empty where a triangle would have nothing left.
     */
    public static Optional<Segment> earlier(Segment segment, Grain step, int diagonals) {
        return segment.settled()
                .monthsAgo(diagonals * step.months())
                .map(shorter -> shorter.withUltimates(UltimateChoices.DEFAULT.withPattern(
                                segment.ultimates().pattern()))
                        .withInflation(segment.inflation().withPastExcess(Map.of())));
    }

    /** With the paid and incurred increments of the last development period multiplied. */
    public static Segment stressed(Segment segment, Grain step, double factor) {
        Map<Measure, Dataset> triangles = new HashMap<>(segment.triangles());
        triangles.replaceAll((measure, data) -> measure == Measure.PAID || measure == Measure.INCURRED
                ? data.withCurrent(stressed(data.current(), step, factor))
                : data);
        return segment.withTriangles(triangles);
    }

    private static Triangle stressed(Triangle triangle, Grain step, double factor) {
        Axes axes = triangle.axes();
        boolean sparse = ShortDiagonals.columnsOf(triangle).isPresent();
        return Triangle.cumulative(axes, (i, j) -> {
            int before = j;
            while (before >= 0
                    && (axes.month(i, before) > axes.valuationMonth() - step.months()
                            || (sparse && !triangle.has(i, before)))) {
                before--;
            }
            double base = before < 0 ? 0 : triangle.at(i, before);
            return Double.isNaN(base) ? triangle.at(i, j) : base + factor * (triangle.at(i, j) - base);
        });
    }
}
