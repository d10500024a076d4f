package diagonal.core.reserving;

import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.Set;

/** The chain ladder on reported counts, times the chain ladder on the amount per reported claim. */
public final class CountTimesCost implements ReservingMethod {
    @Override
    public String id() {
        return "count-times-cost";
    }

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.TYPED_FACTOR);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(Measure.REPORTED_COUNTS)
                .flatMap(counts -> averageCosts(evidence, measure, counts)
                        .map(costs -> Projection.of(counts.ultimates().times(costs.ultimates()))
                                .with("count", counts.ultimates())
                                .with("average-cost", costs.ultimates())));
    }

    /** An origin with no claim yet has an average cost of 0; earlier cells with no claim are holes. */
    static Result<Development> averageCosts(MethodInputs evidence, Measure measure, Development reported) {
        Triangle counts = reported.triangle();
        return evidence.development(measure).flatMap(amounts -> {
            Triangle triangle = amounts.triangle();
            for (int i = 0; i < triangle.origins(); i++) {
                Place latest = triangle.axes().place(i, triangle.latestColumn(i));
                if (!(counts.at(latest) > 0 || (counts.at(latest) == 0 && triangle.latest(i) == 0))) {
                    return Result.failure(ReservingNotice.NO_COUNT.with(latest));
                }
            }
            Triangle costs = Triangle.cumulative(triangle.axes(), (i, j) -> {
                double count = counts.at(triangle.axes().place(i, j));
                return count > 0 ? triangle.at(i, j) / count : j == triangle.latestColumn(i) ? 0 : Double.NaN;
            });
            return ChainLadder.restated(costs, amounts.choices().withTail(tailOfCosts(amounts, reported)));
        });
    }
    /** A tail typed for the amounts covers late claims too, so the costs take only what the counts' tail leaves of it. */
    private static TailChoice tailOfCosts(Development amounts, Development counts) {
        TailChoice own = amounts.choices().tail();
        return own instanceof TailChoice.Typed typed && typed.factor() > 1
                ? new TailChoice.Typed(Math.max(1, typed.factor() / Math.max(1, counts.tail())))
                : own;
    }
}
