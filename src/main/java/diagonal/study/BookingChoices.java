package diagonal.study;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What leads from a segment's reserve to its booked figure.
 *
 * @param handlingRate null for the expenses over the claims paid in their years
 * @param cededShare of every origin that has none of its own in {@code cededShares}
 * @param netSegment the id of the segment that reserves the same book net
 * @param pastEstimates ultimates as booked at year ends before the stored closes, without handling; {@code pastNet} likewise
 */
@RecordBuilder
public record BookingChoices(
        List<Adjustment> adjustments,
        @Nullable Double handlingRate,
        Map<Origin, Double> handlingExpenses,
        @Nullable Double cededShare,
        Map<Origin, Double> cededShares,
        @Nullable Integer netSegment,
        double margin,
        Map<Place, Double> pastEstimates,
        Map<Place, Double> pastNet)
        implements BookingChoicesBuilder.With {
    public static final BookingChoices NONE =
            new BookingChoices(List.of(), null, Map.of(), null, Map.of(), null, 0, Map.of(), Map.of());

    public BookingChoices {
        adjustments = List.copyOf(adjustments);
        handlingExpenses = Maps.sorted(handlingExpenses);
        cededShares = Maps.sorted(cededShares);
        pastEstimates = Maps.sorted(pastEstimates);
        pastNet = Maps.sorted(pastNet);
        if (adjustments.stream().map(Adjustment::name).distinct().count() < adjustments.size()) {
            throw new IllegalArgumentException("Each adjustment has a name of its own");
        }
    }

    public boolean hasQuotaShare() {
        return cededShare != null || !cededShares.isEmpty();
    }

    /** A share typed for a longer period holds for the origins within it. */
    public double quotaShare(Origin origin) {
        return Lists.first(
                        cededShares.keySet(),
                        period -> period.startMonth() <= origin.startMonth() && period.endMonth() >= origin.endMonth())
                .map(period -> cededShares.getOrDefault(origin, cededShares.get(period)))
                .orElse(requireNonNullElse(cededShare, 0.0));
    }

    /** Those that were last set for an earlier valuation date. */
    public List<Adjustment> toReview(int valuationMonth) {
        return Lists.filter(adjustments, one -> Axes.monthAfter(one.reviewed()) < valuationMonth && one.amount() != 0);
    }

    public BookingChoices replacing(Adjustment old, Adjustment changed) {
        return withAdjustments(Lists.map(adjustments, one -> one.equals(old) ? changed : one));
    }

    /** A claim that was taken out of the triangle stays out, or its history would distort the factors again. */
    public BookingChoices releasing(Adjustment old) {
        return old.isTakenOut() && old.amount() != 0
                ? replacing(old, old.withAmount(0))
                : withAdjustments(Lists.filter(adjustments, one -> !one.equals(old)));
    }
}
