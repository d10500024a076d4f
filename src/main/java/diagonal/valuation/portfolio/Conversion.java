package diagonal.valuation.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How some segments enter a total: which of them do, and at what rate.
 *
 * @param money of the total
 * @param factors by segment id, what its amounts are multiplied by, or why it stays out
 */
public record Conversion(Money money, Map<Integer, Result<Double>> factors) {
    /** Of the whole study, on which all its groups agree. */
    public static Conversion of(Valuation valuation) {
        return valuation
                .attachments()
                .get(Conversion.class, () -> among(valuation, valuation.study().segments()));
    }

    /** A study with no currency adds its segments as they stand. Some that all lack a rate are added in their own currency. */
    static Conversion among(Valuation valuation, List<Segment> segments) {
        Study study = valuation.study();
        List<Segment> wanted = Lists.filter(segments, segment -> segment.inTotals() || segments.size() == 1);
        Map<Integer, Notice> out = new HashMap<>(Overlaps.among(valuation, wanted));
        segments.stream()
                .filter(segment -> !segment.inTotals() && segments.size() > 1)
                .forEach(segment -> out.put(segment.id(), ValuationNotice.NOT_IN_TOTALS.with()));
        List<Segment> left = Lists.filter(wanted, segment -> !out.containsKey(segment.id()));
        boolean apart = segments.size() < study.segments().size()
                && !left.isEmpty()
                && left.stream()
                        .allMatch(segment ->
                                study.rate(segment.money().currency()).isEmpty());
        String currency = apart ? left.get(0).money().currency() : study.currency();
        Function<Segment, Optional<Double>> rate =
                segment -> segment.money().currency().equals(currency)
                        ? Optional.of(1.0)
                        : apart ? Optional.empty() : study.rate(segment.money().currency());
        if (!currency.isEmpty()) {
            unlike(left, out);
            left.stream()
                    .filter(segment -> rate.apply(segment).isEmpty())
                    .forEach(segment -> out.putIfAbsent(
                            segment.id(),
                            ValuationNotice.NEEDS_RATE.with(segment.money().currency(), currency)));
        }
        List<AmountScale> scales = left.stream()
                .filter(segment -> !out.containsKey(segment.id()))
                .map(segment -> segment.money().scale())
                .distinct()
                .toList();
        Money money = new Money(currency, scales.size() == 1 ? scales.get(0) : AmountScale.UNITS);
        Map<Integer, Result<Double>> factors = new HashMap<>();
        for (Segment segment : segments) {
            double scale = segment.money().scaleTo(money);
            factors.put(
                    segment.id(),
                    Result.unless(
                            Optional.ofNullable(out.get(segment.id())),
                            scale * rate.apply(segment).orElse(Double.NaN)));
        }
        return new Conversion(money, factors);
    }

    /** Amounts per claim beside whole ones, and any valuation date but the commonest, or of those the latest. */
    private static void unlike(List<Segment> segments, Map<Integer, Notice> out) {
        List<Segment> whole =
                Lists.filter(segments, segment -> !segment.inflation().perClaim());
        List<Segment> alike = whole.isEmpty() ? segments : whole;
        Map<Integer, Long> dates =
                alike.stream().collect(Collectors.groupingBy(Segment::valuationMonth, Collectors.counting()));
        int month = dates.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
        for (Segment segment : segments) {
            if (segment.inflation().perClaim() && !whole.isEmpty()) {
                out.put(segment.id(), ValuationNotice.PER_CLAIM.with());
            } else if (segment.valuationMonth() != month) {
                out.put(
                        segment.id(),
                        ValuationNotice.OTHER_DATE.with(
                                Axes.dayBefore(segment.valuationMonth()), Axes.dayBefore(month)));
            }
        }
    }

    public Result<Double> factor(Segment segment) {
        return requireNonNull(factors.get(segment.id()));
    }

    /** Whether a reason to stay out is something to mend, and no choice of the analyst's. */
    public static boolean isFault(Notice reason) {
        return Set.of(
                        ValuationNotice.NEEDS_RATE,
                        ValuationNotice.OTHER_DATE,
                        ValuationNotice.PER_CLAIM,
                        ValuationNotice.OVERLAPS)
                .contains(reason.kind());
    }
}
