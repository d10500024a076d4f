package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * For sparse large claims. Counts are projected additively. IBNYR is the late claims at the mean average cost, and
 * IBNER is the reported claims times the development of their own average cost.
 */
public final class LateClaims implements ReservingMethod {
    @Override
    public String id() {
        return "late-claims";
    }

    @Override
    public List<Measure> measures() {
        return List.of(Measure.INCURRED);
    }

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.TYPED_FACTOR);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(Measure.REPORTED_COUNTS)
                .flatMap(counts -> CountTimesCost.averageCosts(evidence, measure, counts)
                        .flatMap(costs -> evidence.premium()
                                .map(premium -> combine(counts, costs, premium, evidence.options()))));
    }

    private static Projection combine(Development counts, Development costs, Doubles premium, MethodOptions options) {
        Doubles reported = counts.triangle().latest();
        Doubles late = Additive.ultimates(counts, premium).minus(reported);
        Doubles latestCosts = costs.triangle().latest();
        Doubles finalCosts = options.averageCostsProjectable() ? costs.ultimates() : latestCosts;
        double meanCost = IntStream.range(0, reported.size())
                .filter(i -> reported.get(i) > 0)
                .mapToDouble(finalCosts::get)
                .average()
                .orElse(0);
        Doubles ibnyr = late.map(count -> count * meanCost);
        Doubles ibner = finalCosts.minus(latestCosts).times(reported);
        return Projection.of(latestCosts.times(reported).plus(ibnyr).plus(ibner))
                .with("late-claims", late)
                .with("ibnyr", ibnyr)
                .with("ibner", ibner);
    }
}
