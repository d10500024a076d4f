package diagonal.valuation.close;

import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.study.Dataset;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.valuation.segment.SegmentValuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A segment's triangles as they would now stand, had the months since the close gone as it expected. */
final class ExpectedData {
    private ExpectedData() {}
    /**
     * Payments follow the close's inflated cash flows. Incurred follows its own chain ladder plus the inflation paid, and
     * counts their own. Origins that are new keep their actual amounts. Empty for part of a development period.
     */
    static Optional<Segment> of(SegmentValuation close, SegmentValuation actual) {
        Map<Measure, Dataset> triangles = new HashMap<>();
        Set<Measure> measures = new TreeSet<>(actual.segment().triangles().keySet());
        measures.addAll(actual.data().developable());
        measures.removeIf(measure -> measure.isBalance() || measure.gross() != measure);
        for (Measure measure : measures) {
            Result<Triangle> triangle = actual.triangle(measure);
            if (!triangle.succeeded()) {
                return Optional.empty();
            }
            Triangle now = triangle.orElseThrow();
            Result<Triangle> then = close.triangle(measure);
            Result<CashFlows> flows = expectedFlows(close, measure);
            boolean projected = then.succeeded() && flows.succeeded();
            if (projected
                    && !then.orElseThrow().axes().firstAge().equals(now.axes().firstAge())) {
                return Optional.empty();
            }
            triangles.put(
                    measure,
                    Dataset.of(
                            projected ? continued(then.orElseThrow(), flows.orElseThrow(), now) : now,
                            Basis.CUMULATIVE,
                            null));
        }
        return Optional.of(actual.segment()
                .withTriangles(triangles)
                .withPreparation(Preparation.NONE)
                .withBooking(actual.segment().booking().withAdjustments(List.of())));
    }

    private static Result<CashFlows> expectedFlows(SegmentValuation close, Measure measure) {
        if (measure == close.data().main()) {
            return Experience.expected(close);
        } else if (measure != Measure.INCURRED && measure != Measure.REPORTED_COUNTS) {
            return Result.failure(TriangleNotice.NEEDS_TRIANGLE.with(measure));
        }
        Result<CashFlows> own = close.development(measure).map(Development::flows);
        return measure == Measure.INCURRED
                ? own.flatMap(flows -> close.wholeOrigins().load().map(load -> flows.plus(load.amounts())))
                : own;
    }

    private static Triangle continued(Triangle then, CashFlows flows, Triangle now) {
        Axes axes = now.axes();
        return Triangle.cumulative(axes, (i, j) -> {
            int row = then.axes().row(axes.origin(i));
            if (row < 0 || j <= then.latestColumn(row) || !now.has(i, j)) {
                return now.at(i, j);
            }
            return then.latest(row)
                    + IntStream.rangeClosed(0, CashFlows.slot(then.axes(), row, j))
                            .mapToDouble(t -> flows.at(row, t))
                            .sum();
        });
    }
}
