package diagonal.study;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Programme;
import diagonal.core.treaty.Severity;
import diagonal.core.uncertainty.RunPlan;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reinsurance treaty as the analyst describes it.
 *
 * @param path yearly claims inflation, the last rate going on; empty to take each generator's from its segment
 */
@RecordBuilder
public record Treaty(
        int id,
        String name,
        List<Generator> generators,
        List<Section> sections,
        IndexClause clause,
        Doubles path,
        int years,
        String note)
        implements TreatyBuilder.With {
    public static final int USUAL_YEARS = 50_000;

    /**
     * @param segment the id of the segment that gives its inflation and its pattern
     * @param pattern shares paid by year, in place of the segment's; or empty
     * @param onLargeClaims each claim draws its closing year, and so its pattern, from the large claims' model
     */
    @RecordBuilder
    public record Generator(
            String name,
            Frequency frequency,
            Severity severity,
            @Nullable Integer segment,
            Doubles pattern,
            @Nullable Losses losses,
            LossIndex lossIndex,
            boolean onLargeClaims)
            implements TreatyGeneratorBuilder.With {
        public static Generator of(String name, Frequency frequency, Severity severity, @Nullable Integer segment) {
            return new Generator(name, frequency, severity, segment, Doubles.EMPTY, null, LossIndex.NONE, false);
        }
    }

    /**
     * A layer, and how much of its losses is already reported.
     *
     * @param cededSegment the id of a segment whose newest origin gives that share, in place of the typed one
     */
    @RecordBuilder
    public record Section(
            Layer layer, double reported, @Nullable Integer cededSegment) implements TreatySectionBuilder.With {
        public Section {
            if (!(reported >= 0 && reported <= 1)) {
                throw new IllegalArgumentException("A reported share lies from 0 to 1");
            }
        }
    }

    public Treaty {
        generators = List.copyOf(generators);
        sections = List.copyOf(sections);
        if (generators.isEmpty() || sections.isEmpty() || !path.stream().allMatch(rate -> rate > -0.95 && rate < 10)) {
            throw new IllegalArgumentException("A treaty needs a generator, a layer and plausible rates");
        } else if (years < RunPlan.FEWEST_RUNS || years > RunPlan.MOST_RUNS) {
            throw new IllegalArgumentException("A treaty is simulated over 100 to 10,000,000 years");
        }
    }

    public static Treaty of(String name, List<Generator> generators, List<Section> sections) {
        return new Treaty(0, name, generators, sections, IndexClause.NONE, Doubles.EMPTY, USUAL_YEARS, "");
    }

    public Programme programme() {
        return new Programme(
                Lists.map(generators, Generator::frequency),
                Lists.map(generators, Generator::severity),
                Lists.map(sections, Section::layer));
    }

    /** A later segment may take the id of a removed one, and must not inherit its links. */
    Treaty forgetting(Integer segment) {
        return withGenerators(Lists.map(generators, one -> segment.equals(one.segment()) ? one.withSegment(null) : one))
                .withSections(Lists.map(
                        sections, one -> segment.equals(one.cededSegment()) ? one.withCededSegment(null) : one));
    }
}
