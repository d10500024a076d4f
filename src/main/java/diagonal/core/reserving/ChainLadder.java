package diagonal.core.reserving;

import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import java.util.HashMap;
import java.util.Map;

/** U = L / p, on the selected factors and tail. */
public final class ChainLadder implements ReservingMethod {
    public static final String ID = "chain-ladder";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure).map(development -> Projection.of(development.ultimates()));
    }

    /** On a restated triangle: the same averages, exclusions and tail. Typed and borrowed factors belong to the original amounts. */
    static Result<Development> restated(Triangle restated, DevelopmentChoices original) {
        Map<Age, FactorChoice> averages = new HashMap<>(original.columns());
        averages.values().removeIf(FactorChoice.Typed.class::isInstance);
        return Development.of(
                restated,
                original.withColumns(averages)
                        .withBorrowing(original.borrowing().withoutColumns()));
    }

    @Override
    public boolean readsLatestOnly() {
        return true;
    }
}
