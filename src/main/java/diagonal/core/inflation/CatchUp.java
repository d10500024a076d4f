package diagonal.core.inflation;

import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.Map;

/**
 * What the chain ladder has yet to learn of excess inflation that has already happened. Prices have risen for good, but
 * only the newest diagonals were paid at the new level. So the past increments are restated at today's level, by the
 * past excess alone, and projected with the same choices. The catch-up is that projection less the plain one.
 *
 * @param restated the chain ladder at today's level
 */
public record CatchUp(Development plain, Development restated) {
    /** @param pastExcess the yearly rate in each calendar period that had any
     * @param midPeriod whether an increment was paid in the middle of its period
     */
    public static Result<CatchUp> of(Development paid, Map<Origin, Double> pastExcess, boolean midPeriod) {
        Triangle triangle = paid.triangle();
        Axes axes = triangle.axes();
        double today = level(pastExcess, axes.valuationMonth());
        double[] before = new double[axes.size()];
        double[] added = new double[axes.size()];
        Triangle restated = Triangle.cumulative(axes, (i, j) -> {
            if (!triangle.has(i, j)) {
                return Double.NaN;
            }
            double end = level(pastExcess, axes.month(i, j));
            double then = midPeriod
                    ? Math.sqrt(end
                            * level(pastExcess, axes.month(i, j) - axes.step().months()))
                    : end;
            // What was paid during a hole counts at the level of the cell that ends it.
            added[i] += (triangle.at(i, j) - before[i]) * (today / then - 1);
            before[i] = triangle.at(i, j);
            return triangle.at(i, j) + added[i];
        });
        return Development.of(restated, paid.choices()).map(development -> new CatchUp(paid, development));
    }
    /** Of prices at the start of a month, with 1 before any excess. */
    public static double level(Map<Origin, Double> pastExcess, int month) {
        double level = 1;
        for (Map.Entry<Origin, Double> period : pastExcess.entrySet()) {
            int months = Math.min(month, period.getKey().endMonth())
                    - period.getKey().startMonth();
            level *= months <= 0 ? 1 : Math.pow(1 + period.getValue(), months / 12.0);
        }
        return level;
    }
    /** Before any future inflation and pass-through. */
    public CashFlows flows() {
        return restated.flows().minus(plain.flows());
    }

    /** A later triangle, whose latest amounts are brought to its own date's level. */
    public Triangle continued(Triangle later, Map<Origin, Double> pastExcess, boolean midPeriod) {
        double rise = level(pastExcess, later.axes().valuationMonth())
                / level(pastExcess, plain.axes().valuationMonth());
        return Triangle.cumulative(later.axes(), (i, j) -> {
            int row = plain.axes().row(later.axes().origin(i));
            double since = later.latest(i) - (row < 0 ? 0 : plain.triangle().latest(row));
            return j != later.latestColumn(i)
                    ? later.at(i, j)
                    : (row < 0 ? 0 : rise * restated.triangle().latest(row))
                            + since * (midPeriod ? Math.sqrt(rise) : 1);
        });
    }
}
