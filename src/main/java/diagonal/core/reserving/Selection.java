package diagonal.core.reserving;

import diagonal.core.Maps;
import java.util.Map;

/** How an origin's ultimate is chosen. */
public sealed interface Selection {
    static Selection of(MethodKey method) {
        return new Weighted(Map.of(method, 1.0));
    }

    /** The weights are relative: each method's share is its weight over their sum. */
    record Weighted(Map<MethodKey, Double> weights) implements Selection {
        public Weighted {
            weights = Maps.sorted(weights);
            if (weights.isEmpty()
                    || !weights.values().stream().allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
                throw new IllegalArgumentException("A selection needs positive weights");
            }
        }

        public double share(MethodKey method) {
            return weights.getOrDefault(method, 0.0)
                    / weights.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** @param includesInflation true if the figure already allows for excess inflation and takes no load */
    record Typed(double ultimate, boolean includesInflation, String reason) implements Selection {}
}
