package diagonal.core.development;

/** How the factor of a column is obtained. */
public sealed interface FactorChoice permits Averaging, FactorChoice.Typed {
    record Typed(double factor) implements FactorChoice {
        public Typed {
            if (!(factor > 0 && Double.isFinite(factor))) {
                throw new IllegalArgumentException("A factor must be positive");
            }
        }
    }
}
