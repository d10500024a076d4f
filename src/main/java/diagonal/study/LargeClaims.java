package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.treaty.BaseDate;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A claims listing, and the judgements on it.
 *
 * @param growth of the index past its end; null for its mean growth
 * @param priorities for the tables; those that take one take the first
 * @param targetYear to which claims are restated; null for the year after the listing's last
 * @param base of every index clause in the study; null for inception in a treaty, and the first payments wherever the listing's model is used
 */
@RecordBuilder
public record LargeClaims(
        @Nullable Listing listing,
        @Nullable EconomicSeries index,
        @Nullable Double growth,
        ClaimRules rules,
        Doubles priorities,
        @Nullable Integer targetYear,
        Trend trend,
        @Nullable BaseDate base,
        String note)
        implements LargeClaimsBuilder.With {
    public static final LargeClaims NONE = new LargeClaims(
            null, null, null, ClaimRules.DEFAULT, Doubles.of(500_000, 1e6, 2e6, 3e6), null, Trend.DEFAULT, null, "");

    /** What grows: a triangle's first column, its ultimates by a method, or its λ. */
    public enum GrowthOf {
        @Code("first-column")
        FIRST_COLUMN,
        @Code("chain-ladder")
        CHAIN_LADDER,
        @Code("least-squares")
        LEAST_SQUARES,
        @Code("credibility")
        CREDIBILITY,
        @Code("separation")
        SEPARATION,
        @Code("geometric-separation")
        GEOMETRIC_SEPARATION,
        @Code("iterated-deflation")
        ITERATED_DEFLATION,
        @Code("lambda")
        LAMBDA
    }

    /**
     * How superimposed inflation is measured.
     *
     * @param segment the id of a segment whose triangle of average costs stands in for the listing's
     */
    @RecordBuilder
    public record Trend(
            LargeSelection selection,
            LargeSelection.LargeFigure figure,
            @Nullable Integer segment,
            @Nullable Integer fromYear,
            @Nullable Integer toYear,
            GrowthOf reading)
            implements LargeClaimsTrendBuilder.With {
        static final Trend DEFAULT = new Trend(
                LargeSelection.DEFAULT,
                LargeSelection.LargeFigure.AVERAGE_INCURRED,
                null,
                null,
                null,
                GrowthOf.CHAIN_LADDER);
    }

    public LargeClaims {
        if (priorities.isEmpty()) {
            throw new IllegalArgumentException("Large claims are priced at one priority or more");
        }
    }

    LargeClaims forgetting(Integer segment) {
        return segment.equals(trend.segment()) ? withTrend(trend.withSegment(null)) : this;
    }

    /** A paid, an incurred and a count triangle for each band of latest incurred that has claims. */
    public static List<Segment> segments(
            String name, List<Claim> claims, Doubles splits, DoubleFunction<String> naming) {
        Doubles limits = Doubles.of(splits.stream().sorted().distinct().toArray());
        Map<Integer, List<Claim>> bands = claims.stream()
                .collect(Collectors.groupingBy(
                        claim -> ClaimsModel.classOf(limits, claim.incurred().last()),
                        TreeMap::new,
                        Collectors.toList()));
        List<Segment> segments = new ArrayList<>();
        bands.forEach((band, members) -> {
            String size = limits.isEmpty()
                    ? ""
                    : band == 0 ? " < " + naming.apply(limits.get(0)) : " ≥ " + naming.apply(limits.get(band - 1));
            segments.add(segment(name + size, members));
        });
        return List.copyOf(segments);
    }

    private static Segment segment(String name, List<Claim> claims) {
        Function<ToDoubleBiFunction<Claim, Integer>, Dataset> sum =
                figure -> Dataset.of(Listing.triangle(claims, figure), Basis.CUMULATIVE, null);
        Dataset paid = sum.apply((claim, k) -> claim.paid().get(k));
        Dataset incurred = sum.apply((claim, k) -> claim.incurred().get(k));
        Dataset reported = sum.apply(
                (claim, k) -> claim.incurred().get(k) != 0 || claim.paid().get(k) != 0 ? 1 : 0);
        return Segment.of(name, Measure.PAID, paid)
                .withTriangle(Measure.INCURRED, incurred)
                .withTriangle(Measure.REPORTED_COUNTS, reported);
    }
}
