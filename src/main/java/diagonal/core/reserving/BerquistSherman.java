package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Berquist and Sherman (1977): restate history as if today's practice had always held, then run the chain ladder. Paid
 * is restated for the speed of settlement, incurred for the adequacy of case reserves.
 */
public final class BerquistSherman implements ReservingMethod {
    @Override
    public String id() {
        return "berquist-sherman";
    }

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.TYPED_FACTOR);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(original -> restate(evidence, original.triangle(), measure)
                        .flatMap(restated -> ChainLadder.restated(restated, original.choices())))
                .map(development -> Projection.of(development.ultimates()));
    }

    private static Result<Triangle> restate(MethodInputs evidence, Triangle amounts, Measure measure) {
        Result<Development> reportedCounts = evidence.development(Measure.REPORTED_COUNTS);
        Result<Triangle> closedCounts = reportedCounts.flatMap(known -> evidence.triangle(Measure.CLOSED_COUNTS));
        Result<Triangle> payments = closedCounts.flatMap(known -> evidence.triangle(Measure.PAID));
        if (!payments.succeeded()) {
            return payments;
        }
        Development reported = reportedCounts.orElseThrow();
        Triangle closed = closedCounts.orElseThrow();
        Triangle paid = payments.orElseThrow();
        if (!Stream.of(paid, reported.triangle(), closed)
                .allMatch(other -> other.axes().equals(amounts.axes()))) {
            return Result.failure(ReservingNotice.SHAPES_DIFFER.with());
        }
        if (measure == Measure.PAID) {
            return forSettlement(paid, closed, reported.ultimates());
        }
        Double trend = evidence.options().caseTrend();
        return trend == null
                ? Result.failure(ReservingNotice.NEEDS_CASE_TREND.with())
                : forAdequacy(amounts, paid, reported.triangle(), closed, trend);
    }

    /** The average case reserve of each age's newest origin, taken back at the trend, times the open claims. */
    private static Result<Triangle> forAdequacy(
            Triangle incurred, Triangle paid, Triangle reported, Triangle closed, double trend) {
        Axes axes = incurred.axes();
        return restated(incurred, (i, j) -> {
            int newest = newest(incurred, j);
            double open = reported.at(newest, j) - closed.at(newest, j);
            if (i == newest || open == 0) {
                return incurred.at(i, j);
            }
            double average = (incurred.at(newest, j) - paid.at(newest, j)) / open;
            double years = axes.origin(newest).time() - axes.origin(i).time();
            return paid.at(i, j) + average / Math.pow(1 + trend, years) * (reported.at(i, j) - closed.at(i, j));
        });
    }

    /**
     * Each age takes its newest origin's share of claims closed. Paid is read at that count, exponentially between the
     * two observations of the origin that bracket it, or along the nearest two.
     */
    private static Result<Triangle> forSettlement(Triangle paid, Triangle closed, Doubles ultimateCounts) {
        return restated(paid, (i, j) -> {
            int newest = newest(paid, j);
            if (i == newest) {
                return paid.at(i, j);
            }
            double count = closed.at(newest, j) / ultimateCounts.get(newest) * ultimateCounts.get(i);
            int upper = 1;
            while (upper < paid.latestColumn(i) && !(closed.at(i, upper) >= count)) {
                upper++;
            }
            double width = closed.at(i, upper) - closed.at(i, upper - 1);
            return width == 0
                    ? paid.at(i, j)
                    : paid.at(i, upper - 1)
                            * Math.pow(paid.ratio(i, upper - 1), (count - closed.at(i, upper - 1)) / width);
        });
    }

    private static int newest(Triangle triangle, int j) {
        int i = triangle.origins() - 1;
        while (!triangle.has(i, j)) {
            i--;
        }
        return i;
    }

    /** The latest amounts are facts and stay as they are. */
    private static Result<Triangle> restated(Triangle original, Triangle.Amounts amounts) {
        Triangle restated = Triangle.cumulative(
                original.axes(),
                (i, j) -> original.has(i, j) && j < original.latestColumn(i) ? amounts.at(i, j) : original.at(i, j));
        for (int i = 0; i < original.origins(); i++) {
            for (int j = 0; j < original.ages(); j++) {
                if (original.has(i, j) && !Double.isFinite(restated.at(i, j))) {
                    return Result.failure(
                            ReservingNotice.CANNOT_RESTATE.with(original.axes().place(i, j)));
                }
            }
        }
        return Result.success(restated);
    }
}
