package diagonal.valuation.treaty;

import diagonal.core.inflation.Scenario;

/** Market inflation, on which the generators are priced, then each generator's own scenario and its variations. */
public enum TreatyScenario {
    MARKET(0, 0),
    CENTRAL(0, 0),
    FAR_BELOW(-0.015, 0),
    BELOW(-0.01, 0),
    ABOVE(0.01, 0),
    FAR_ABOVE(0.015, 0),
    LAST_TENTH(0, 0),
    INDICES_BELOW(0, -1),
    INDICES_ABOVE(0, 1);

    private final double shift;
    private final double deviations;

    TreatyScenario(double shift, double deviations) {
        this.shift = shift;
        this.deviations = deviations;
    }

    boolean movesIndices() {
        return deviations != 0;
    }

    Scenario vary(Scenario central) {
        if (this == LAST_TENTH) {
            return central.withLastShare(0.1);
        }
        return central.future() instanceof Scenario.Future.Indices indices && movesIndices()
                ? central.withFuture(new Scenario.Future.Indices(indices.deviations() + deviations))
                : central.shifted(shift);
    }
}
