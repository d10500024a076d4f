package diagonal.core.reserving;

import diagonal.core.development.Averaging;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import java.util.Collection;
import java.util.Set;

/** A kind of judgement on a triangle, which some methods have no use for. */
public enum Judgement {
    AVERAGE,
    TYPED_FACTOR,
    EXCLUSION,
    TAIL;
    /** Those on link ratios, which a model of increments does not have. */
    static Set<Judgement> onFactors() {
        return Set.of(AVERAGE, TYPED_FACTOR);
    }

    public boolean isMade(DevelopmentChoices choices) {
        Collection<FactorChoice> columns = choices.columns().values();
        return switch (this) {
            case AVERAGE ->
                !choices.averaging().equals(Averaging.VOLUME)
                        || columns.stream().anyMatch(Averaging.class::isInstance);
            case TYPED_FACTOR ->
                choices.borrowing().reachesColumns() || columns.stream().anyMatch(FactorChoice.Typed.class::isInstance);
            case EXCLUSION -> !choices.exclusions().isEmpty();
            case TAIL -> choices.borrowing().reachesTail() || !choices.tail().equals(TailChoice.NONE);
        };
    }
}
