package diagonal.core.triangle;

import diagonal.core.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a triangle into one of longer periods. */
public final class Aggregation {
    private Aggregation() {}

    /**
     * Adds up the origins of each longer period at equal dates, and keeps the ages that fall a whole number of new
     * steps before the valuation date, so that the latest diagonal stays the latest: valued at 30 June, yearly ages
     * are 6, 18, 30. An origin that has passed the last age stays at its last amount.
     */
    public static Result<Triangle> to(Triangle triangle, Grain originGrain, Grain step) {
        return to(triangle, originGrain, step, 0);
    }

    /** @param offset the month, from 0, in which a financial year starts */
    public static Result<Triangle> to(Triangle triangle, Grain originGrain, Grain step, int offset) {
        Axes axes = triangle.axes();
        if (originGrain == axes.originGrain() && step == axes.step()) {
            return Result.success(triangle);
        }
        if (originGrain.months() < axes.originGrain().months()
                || step.months() < axes.step().months()
                || step.months() > originGrain.months()
                || axes.step().months() > axes.originGrain().months()
                || (originGrain != axes.originGrain()
                        && (axes.origin(0).startMonth() - offset)
                                        % axes.originGrain().months()
                                != 0)) {
            return Result.failure(TriangleNotice.CANNOT_AGGREGATE.with());
        }
        SortedMap<Origin, List<Integer>> groups = new TreeMap<>();
        for (int i = 0; i < axes.size(); i++) {
            groups.computeIfAbsent(
                            originGrain == axes.originGrain()
                                    ? axes.origin(i)
                                    : new Origin(
                                            Origin.containing(axes.origin(i).startMonth() - offset, originGrain)
                                                            .startMonth()
                                                    + offset,
                                            originGrain),
                            key -> new ArrayList<>())
                    .add(i);
        }
        int firstAge = Math.floorMod(axes.valuationMonth() - groups.firstKey().startMonth() - 1, step.months()) + 1;
        int lastAge = axes.age(axes.ages() - 1).months()
                + originGrain.months()
                - axes.originGrain().months();
        int ages = Math.max(1, -Math.floorDiv(firstAge - lastAge, step.months()) + 1);
        Axes coarse = new Axes(
                List.copyOf(groups.keySet()),
                new Age(firstAge),
                step,
                Math.min(ages, Axes.MOST_PERIODS),
                axes.valuationMonth());
        List<List<Integer>> members = List.copyOf(groups.values());
        return Result.of(
                Triangle.trimmed(coarse, (i, j) -> sumAt(triangle, members.get(i), coarse.month(i, j))),
                TriangleNotice.CANNOT_AGGREGATE.with());
    }

    private static double sumAt(Triangle triangle, List<Integer> rows, int month) {
        double sum = 0;
        for (int i : rows) {
            sum += triangle.standingAt(i, month);
        }
        return sum;
    }
}
