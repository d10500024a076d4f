package diagonal.core.treaty;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.inflation.Outlook;
import diagonal.core.triangle.Grain;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * How a treaty's priorities and limits follow an index.
 *
 * @param index its yearly growth, the last rate going on; or empty
 * @param onMarket without an index of its own, whether it follows the market curve or claims inflation
 */
@RecordBuilder
public record IndexClause(Indexation kind, double margin, Doubles index, boolean onMarket)
        implements IndexClauseBuilder.With {
    public static final IndexClause NONE = new IndexClause(Indexation.NONE, 0.1, Doubles.EMPTY, true);

    public enum Indexation {
        @Code("none")
        NONE,
        @Code("full")
        FULL,
        @Code("franchise")
        FRANCHISE,
        @Code("severe")
        SEVERE
    }

    public IndexClause {
        if (!(margin >= 0 && margin <= 10) || !index.stream().allMatch(rate -> rate > -1 && rate <= 10)) {
            throw new IllegalArgumentException("An index clause needs a margin from 0 and rates above −1");
        }
    }

    /** The yearly rates that it follows. */
    public Doubles rates(Doubles claimsRates, Doubles marketRates) {
        return !index.isEmpty() ? index : onMarket ? marketRates : claimsRates;
    }

    /** Σ paid / Σ (paid / A), where paid is the pattern inflated at the claims' yearly rates. */
    public double stability(Doubles pattern, Doubles claimsRates, Doubles followed, Grain grain, BaseDate base) {
        Doubles paid = pattern.times(Outlook.index(claimsRates, pattern.size(), grain, false));
        Doubles levels = Outlook.index(followed, pattern.size(), grain, false);
        double start = base == BaseDate.INCEPTION ? 1 : levels.get(0);
        return paid.sum()
                / paid.times(levels.map(level -> 1 / applied(level / start))).sum();
    }

    public boolean hasMargin() {
        return kind == Indexation.FRANCHISE || kind == Indexation.SEVERE;
    }

    private double applied(double level) {
        return switch (kind) {
            case NONE -> 1;
            case FULL -> level;
            case FRANCHISE -> level >= 1 + margin - 1e-12 ? level : 1;
            case SEVERE -> Math.max(1, level / (1 + margin));
        };
    }
}
