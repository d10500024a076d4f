package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Maps;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Set;

/**
 * The segments whose data a derived segment adds up, by their ids.
 *
 * @param allocation how its result goes back to them
 */
@RecordBuilder
public record Derivation(Set<Integer> added, Set<Integer> subtracted, Allocation allocation)
        implements DerivationBuilder.With {
    public static final Derivation NONE = new Derivation(Set.of(), Set.of(), Allocation.NONE);

    public enum Allocation {
        @Code("none")
        NONE,
        @Code("premium")
        PREMIUM,
        @Code("case-reserves")
        CASE_RESERVES,
        @Code("chain-ladder")
        CHAIN_LADDER
    }

    public Derivation {
        added = Maps.sorted(added);
        subtracted = Maps.sorted(subtracted);
    }

    public boolean isDerived() {
        return !added.isEmpty() || !subtracted.isEmpty();
    }

    /** Only a sum has parts to allocate to. */
    public boolean allocates() {
        return allocation != Allocation.NONE && !added.isEmpty() && subtracted.isEmpty();
    }

    public List<Integer> sources() {
        return Lists.concat(added, subtracted);
    }
}
