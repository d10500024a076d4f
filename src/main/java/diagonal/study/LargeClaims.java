package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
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
        String note)
        implements LargeClaimsBuilder.With {
    public static final LargeClaims NONE = new LargeClaims(
            null, null, null, ClaimRules.DEFAULT, Doubles.of(500_000, 1e6, 2e6, 3e6), null, Trend.DEFAULT, "");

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
        return claims.stream()
                .collect(Collectors.groupingBy(
                        claim -> ClaimsModel.classOf(limits, claim.incurred().last()),
                        TreeMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(band -> {
                    Function<ToDoubleBiFunction<Claim, Integer>, Dataset> sum =
                            figure -> Dataset.of(Listing.triangle(band.getValue(), figure), Basis.CUMULATIVE, null);
                    String size = limits.isEmpty()
                            ? ""
                            : band.getKey() == 0
                                    ? " < " + naming.apply(limits.get(0))
                                    : " ≥ " + naming.apply(limits.get(band.getKey() - 1));
                    return Segment.of(
                                    name + size,
                                    Measure.PAID,
                                    sum.apply((claim, k) -> claim.paid().get(k)))
                            .withTriangle(
                                    Measure.INCURRED,
                                    sum.apply((claim, k) -> claim.incurred().get(k)))
                            .withTriangle(
                                    Measure.REPORTED_COUNTS,
                                    sum.apply((claim, k) -> claim.incurred().get(k) != 0
                                                    || claim.paid().get(k) != 0
                                            ? 1
                                            : 0));
                })
                .toList();
    }
}
