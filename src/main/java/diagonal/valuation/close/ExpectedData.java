package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.valuation.segment.Expected;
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
    /** Origins that are new keep their actual amounts. */
    static Optional<Segment> of(SegmentValuation close, SegmentValuation actual) {
        if (close.data().interim().isPresent() || actual.data().interim().isPresent()) {
            return Optional.of(inPart(close, actual));
        }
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
            Result<CashFlows> flows = Expected.flows(close, measure);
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

    /** For part of a step, the data keeps its own periods. The newest of an origin's rows takes the gap to what was expected at each date. */
    private static Segment inPart(SegmentValuation close, SegmentValuation actual) {
        Segment segment =
                actual.segment().withBooking(actual.segment().booking().withAdjustments(List.of()));
        Axes then = close.axes();
        Map<Measure, Dataset> triangles = new HashMap<>();
        for (Measure measure : actual.data().developable()) {
            Triangle data = actual.segment()
                    .withoutAdjustments(segment.triangle(measure).orElseThrow(), measure);
            Axes axes = data.axes();
            Memo<Integer, Result<Doubles>> targets = new Memo<>();
            triangles.put(
                    measure,
                    Dataset.of(
                            Triangle.cumulative(axes, (i, j) -> {
                                int month = axes.month(i, j);
                                int row = Lists.first(then.origins(), origin -> holds(origin, axes.origin(i)))
                                        .map(then::row)
                                        .orElse(-1);
                                List<Integer> rows = month <= then.valuationMonth() || row < 0
                                        ? List.of()
                                        : IntStream.range(0, axes.size())
                                                .filter(k -> holds(then.origin(row), axes.origin(k))
                                                        && axes.origin(k).startMonth() < month)
                                                .boxed()
                                                .toList();
                                if (rows.isEmpty() || rows.get(rows.size() - 1) != i) {
                                    return data.at(i, j);
                                }
                                Result<Doubles> target = targets.get(
                                        month,
                                        () -> Expected.within(close, measure, month - then.valuationMonth())
                                                .flatMap(added -> close.triangle(measure)
                                                        .map(known ->
                                                                known.latest().plus(added))));
                                return data.at(i, j)
                                        + target.map(all -> all.get(row)
                                                        - Doubles.of(rows, k -> data.standingAt(k, month))
                                                                .sum())
                                                .orElse(0.0);
                            }),
                            Basis.CUMULATIVE,
                            null));
        }
        return segment.withTriangles(triangles);
    }

    private static boolean holds(Origin whole, Origin part) {
        return whole.startMonth() <= part.startMonth() && part.endMonth() <= whole.endMonth();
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
