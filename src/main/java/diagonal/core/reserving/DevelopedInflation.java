package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Excess inflation is new exposure and develops like the rest: each future step becomes 1 + (f − 1) I(t). */
public final class DevelopedInflation implements InflationMethod {
    @Override
    public String id() {
        return "developed";
    }

    @Override
    public boolean projectsTotalInflation() {
        return false;
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(Measure.PAID)
                .flatMap(paid -> evidence.outlook().map(outlook -> {
                    Axes axes = paid.axes();
                    int periods =
                            CashFlows.slot(axes, axes.size() - 1, paid.steps().size()) + 1;
                    CashFlows inflation =
                            inflation(paid, outlook.excessIndex(periods, axes.step(), evidence.midYear()));
                    return new Projection(paid.ultimates(), Map.of(), inflation, List.of());
                }));
    }

    /** The payments with each step scaled by the index of its period, less the chain ladder's. */
    public static CashFlows inflation(Development paid, Doubles index) {
        List<Doubles> rows = new ArrayList<>();
        for (int i = 0; i < paid.axes().size(); i++) {
            double[] extra = new double[index.size()];
            double plain = paid.triangle().latest(i);
            double inflated = plain;
            for (int j = paid.triangle().latestColumn(i); j < paid.steps().size(); j++) {
                int slot = CashFlows.slot(paid.axes(), i, j + 1);
                double growth = paid.steps().get(j) - 1;
                extra[slot] += inflated * growth * index.get(slot) - plain * growth;
                inflated *= 1 + growth * index.get(slot);
                plain *= 1 + growth;
            }
            rows.add(Doubles.of(extra));
        }
        return CashFlows.of(rows);
    }
}
