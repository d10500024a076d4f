package diagonal.core.development;

import diagonal.core.Maps;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Place;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * The judgements on one triangle.
 *
 * @param averaging for every column that has no choice of its own
 * @param columns choices for single columns, by the age at which their ratios start
 * @param exclusions the excluded link ratios, each with its note
 */
@RecordBuilder
public record DevelopmentChoices(
        Averaging averaging,
        Map<Age, FactorChoice> columns,
        Map<Place, String> exclusions,
        TailChoice tail,
        Borrowing borrowing)
        implements DevelopmentChoicesBuilder.With {
    public static final DevelopmentChoices DEFAULT =
            new DevelopmentChoices(Averaging.VOLUME, Map.of(), Map.of(), TailChoice.NONE, Borrowing.NONE);

    public DevelopmentChoices {
        columns = Maps.sorted(columns);
        exclusions = Maps.sorted(exclusions);
    }

    public FactorChoice choice(Age from) {
        return columns.getOrDefault(from, averaging);
    }

    /** The column's average; under a typed factor, the one whose ratios measure its volatility. */
    public Averaging averaging(Age from) {
        return choice(from) instanceof Averaging own ? own : averaging;
    }

    /** Whether a column's factor is a blend with the borrowed one. */
    public boolean borrows(Age from) {
        return borrowing.reaches(from) && choice(from) instanceof Averaging;
    }

    public DevelopmentChoices choosing(Age from, FactorChoice choice) {
        return withColumns(choice.equals(averaging) ? Maps.without(columns, from) : Maps.with(columns, from, choice));
    }

    /** A tail that had no weight beside a borrowed one would be chosen to no effect, so it ends the loan. */
    public DevelopmentChoices choosingTail(TailChoice own) {
        return withTail(own)
                .withBorrowing(borrowing.withTail(
                        borrowing.tail() && (borrowing.ownWeight() > 0 || own.equals(TailChoice.NONE))));
    }

    /** Ratios that are already excluded keep their notes. */
    public DevelopmentChoices excluding(Collection<Place> ratios) {
        Map<Place, String> more = new HashMap<>(exclusions);
        ratios.forEach(ratio -> more.putIfAbsent(ratio, ""));
        return withExclusions(more);
    }

    public DevelopmentChoices including(Collection<Place> ratios) {
        Map<Place, String> fewer = new HashMap<>(exclusions);
        ratios.forEach(fewer::remove);
        return withExclusions(fewer);
    }

    /** Puts the ratios back if all are excluded, and otherwise excludes them all. */
    public DevelopmentChoices toggling(Collection<Place> ratios) {
        return exclusions.keySet().containsAll(ratios) ? including(ratios) : excluding(ratios);
    }
}
