package diagonal.core.claims;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which claims count as large when their growth is measured.
 *
 * @param threshold in the money of the last year, if it is indexed
 * @param rankedAt the development year whose incurred ranks the claims
 * @param withoutLargest how many of the very largest are left out in a year of average premium
 * @param premiumGrowth the yearly rise of rates by which premiums are indexed; null for that of wages
 */
@RecordBuilder
public record LargeSelection(
        LargeRule rule,
        double threshold,
        boolean indexed,
        int rankedAt,
        int withoutLargest,
        boolean indexedPremiums,
        @Nullable Double premiumGrowth,
        Set<String> leftOut)
        implements LargeSelectionBuilder.With {
    public static final LargeSelection DEFAULT =
            new LargeSelection(LargeRule.PER_PREMIUM, 500_000, true, 0, 0, false, null, Set.of());

    public enum LargeRule {
        @Code("threshold")
        THRESHOLD,
        @Code("per-premium")
        PER_PREMIUM
    }

    public enum LargeFigure {
        @Code("average-incurred")
        AVERAGE_INCURRED,
        @Code("average-paid")
        AVERAGE_PAID,
        @Code("frequency")
        FREQUENCY
    }

    public LargeSelection {
        leftOut = Maps.sorted(leftOut);
        if (!(threshold >= 0) || rankedAt < 0 || withoutLargest < 0) {
            throw new IllegalArgumentException("A selection of large claims has no negative term");
        }
    }

    /** The same number for each unit of premium: the most that every year can supply. */
    public static Doubles quotas(Doubles premiums, Doubles eligible) {
        double rate = eligible.times(premiums.map(premium -> 1 / premium)).stream()
                .min()
                .orElseThrow();
        return premiums.map(premium -> (double) Math.round(rate * premium));
    }

    /** A frequency is per billion of premium, or a plain count where no premium is known. */
    public Result<Triangle> triangle(
            List<Claim> all, List<Listing.CedantYear> reported, WageIndex index, LargeFigure figure) {
        return select(all, reported, index, figure).map(Selected::figures);
    }

    /** @param counts the claims behind each figure */
    public record Selected(Triangle figures, Triangle counts) {}

    public Result<Selected> select(
            List<Claim> all, List<Listing.CedantYear> reported, WageIndex index, LargeFigure figure) {
        int lastYear = all.get(0).year() + all.get(0).last();
        IntToDoubleFunction bar = year -> rule == LargeRule.PER_PREMIUM
                ? 0
                : threshold * (indexed ? index.level(year) / index.level(lastYear) : 1);
        List<Listing.CedantYear> cedants = Lists.filter(
                reported,
                one -> !leftOut.contains(one.cedant())
                        && (rule == LargeRule.PER_PREMIUM || one.threshold() <= bar.applyAsDouble(one.year())));
        Set<List<Object>> reporting = cedants.stream()
                .map(one -> List.<Object>of(one.cedant(), one.year()))
                .collect(Collectors.toSet());
        List<Claim> pool = all.stream()
                .filter(claim -> claim.isWhole()
                        && claim.year() >= index.firstYear()
                        && !leftOut.contains(claim.cedant())
                        && (reported.isEmpty() || reporting.contains(List.<Object>of(claim.cedant(), claim.year()))))
                .toList();
        // With no premiums, each year is taken to be as large as the others.
        IntToDoubleFunction premium = year -> reported.isEmpty()
                ? 1
                : cedants.stream()
                                .filter(one -> one.year() == year)
                                .mapToDouble(Listing.CedantYear::premium)
                                .sum()
                        * onLevel(index, year, lastYear);
        List<Claim> claims = rule == LargeRule.THRESHOLD ? pool : largest(pool, cedants, premium);
        if (claims.isEmpty()) {
            return Result.failure(ClaimsNotice.NO_LARGE_CLAIMS.with());
        }
        BiPredicate<Claim, Integer> large = (claim, k) -> claim.incurred().get(k) > bar.applyAsDouble(claim.year());
        Triangle counts = Listing.triangle(claims, (claim, k) -> large.test(claim, k) ? 1 : 0);
        Triangle costs = Listing.triangle(
                claims,
                (claim, k) -> !large.test(claim, k)
                        ? 0
                        : (figure == LargeFigure.AVERAGE_PAID ? claim.paid() : claim.incurred()).get(k));
        Doubles billions = Doubles.tabulate(
                counts.origins(),
                i -> reported.isEmpty()
                        ? 1
                        : premium.applyAsDouble(counts.axes().origin(i).calendarYear()) / 1e9);
        Triangle.Amounts figures = (i, j) -> {
            if ((counts.latest(i) == 0 && figure != LargeFigure.FREQUENCY) || !(billions.get(i) > 0)) {
                return Double.NaN;
            }
            return figure == LargeFigure.FREQUENCY
                    ? counts.at(i, j) / billions.get(i)
                    : costs.at(i, j) / counts.at(i, j);
        };
        return Result.of(Triangle.trimmed(counts.axes(), figures), ClaimsNotice.NO_LARGE_CLAIMS.with())
                .map(triangle -> new Selected(triangle, counts));
    }

    private double onLevel(WageIndex index, int year, int lastYear) {
        if (!indexedPremiums) {
            return 1;
        }
        return premiumGrowth == null
                ? index.level(lastYear) / index.level(year)
                : Math.pow(1 + premiumGrowth, lastYear - year);
    }

    /** What the growth rests on, and cannot check. */
    public Optional<Notice> caveat(List<Listing.CedantYear> reported) {
        if (rule == LargeRule.THRESHOLD) {
            return Optional.of(ClaimsNotice.THRESHOLD_HIDES_GROWTH.with());
        } else if (reported.isEmpty()) {
            return Optional.of(ClaimsNotice.STEADY_BOOK_ASSUMED.with());
        }
        Collection<Double> yearly = reported.stream()
                .collect(Collectors.groupingBy(
                        Listing.CedantYear::year, Collectors.summingDouble(Listing.CedantYear::premium)))
                .values();
        boolean flat = Collections.max(yearly) < 1.05 * Collections.min(yearly);
        return flat == indexedPremiums && premiumGrowth == null
                ? Optional.of(
                        (flat ? ClaimsNotice.FLAT_PREMIUMS_INDEXED : ClaimsNotice.PREMIUM_TAKEN_AS_EXPOSURE).with())
                : Optional.empty();
    }

    /** A claim is eligible above its year's highest reporting threshold, where every cedant's list is complete. */
    private List<Claim> largest(List<Claim> pool, List<Listing.CedantYear> cedants, IntToDoubleFunction premium) {
        List<List<Claim>> ranked = new ArrayList<>();
        List<Double> premiums = new ArrayList<>();
        Map<Integer, List<Claim>> byYear = pool.stream()
                .filter(claim -> claim.last() >= rankedAt)
                .collect(Collectors.groupingBy(Claim::year, TreeMap::new, Collectors.toList()));
        byYear.forEach((year, claims) -> {
            double bar = cedants.stream()
                    .filter(one -> one.year() == year)
                    .mapToDouble(Listing.CedantYear::threshold)
                    .max()
                    .orElse(0);
            premiums.add(premium.applyAsDouble(year));
            ranked.add(claims.stream()
                    .filter(claim -> claim.incurred().get(rankedAt) > bar)
                    .sorted(Comparator.comparingDouble(
                            claim -> -claim.incurred().get(rankedAt)))
                    .toList());
        });
        if (ranked.isEmpty()) {
            return List.of();
        }
        Doubles sizes = Doubles.of(premiums);
        Doubles quotas =
                quotas(sizes, Doubles.tabulate(ranked.size(), i -> ranked.get(i).size()));
        return IntStream.range(0, ranked.size())
                .boxed()
                .flatMap(i -> ranked.get(i).stream()
                        .limit((long) quotas.get(i))
                        .skip(Math.round(withoutLargest * sizes.get(i) / sizes.mean())))
                .toList();
    }
}
