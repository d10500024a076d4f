package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.inflation.InflationNotice;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Turns future payments in today's money into a projection at the embedded rate, and the scenario's inflation on top. */
final class InTodaysMoney {
    private InTodaysMoney() {}

    /** @param real the increment of a future cell inside the triangle's ages */
    static Result<Projection> project(MethodInputs evidence, Development paid, Triangle.Amounts real) {
        return evidence.totalOutlook().map(outlook -> {
            Triangle triangle = paid.triangle();
            Axes axes = triangle.axes();
            Doubles developed = paid.developed();
            int periods = CashFlows.slot(axes, axes.size() - 1, developed.size()) + 1;
            Doubles embedded = outlook.embeddedIndex(periods, axes.step());
            List<Doubles> rows = new ArrayList<>();
            for (int i = 0; i < axes.size(); i++) {
                double[] payments = new double[periods];
                double total = triangle.latest(i);
                for (int j = triangle.latestColumn(i) + 1; j < developed.size(); j++) {
                    int slot = CashFlows.slot(axes, i, j);
                    // The selected tail was measured in the money of the day, so it already holds the embedded rate.
                    double payment = j < triangle.ages()
                            ? real.at(i, j) * embedded.get(slot)
                            : total * (paid.steps().get(j - 1) - 1);
                    payments[slot] += payment;
                    total += payment;
                }
                rows.add(Doubles.of(payments));
            }
            CashFlows flows = CashFlows.of(rows);
            Doubles excess = outlook.excessIndex(periods, axes.step(), evidence.midYear());
            return new Projection(
                    triangle.latest().plus(flows.byOrigin()),
                    Map.of(),
                    flows.times((i, t) -> excess.get(t) - 1),
                    List.of());
        });
    }

    /** The paid development and its separation, provided that they are on the same periods. */
    static Result<Projection> withSeparation(
            MethodInputs evidence,
            Separation.Variant variant,
            BiFunction<Development, Separation, Result<Projection>> method) {
        return evidence.development(Measure.PAID)
                .flatMap(paid -> evidence.separation(variant).flatMap(separation -> {
                    if (!separation.triangle().axes().equals(paid.axes())) {
                        return Result.failure(InflationNotice.PERIODS_DIFFER.with());
                    }
                    return method.apply(paid, separation).map(projection -> projection.warning(separation.notices()));
                }));
    }
}
