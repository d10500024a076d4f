package diagonal.core.claims;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Claims that all run to one last year, the rows that could not be used, and what is known of the cedants. */
public record Listing(
        String source, List<Claim> claims, List<Rejection> rejected, boolean agesFromOne, List<CedantYear> cedants) {
    private static final int ROWS_NAMED = 8;
    private static final int FEWEST_PAYMENTS = 20;
    private static final double MOST_REFUNDS = 0.2;

    public enum Fault {
        @Code("duplicate")
        DUPLICATE,
        @Code("before-accident")
        BEFORE_ACCIDENT,
        @Code("other-accident")
        OTHER_ACCIDENT,
        @Code("unreadable")
        UNREADABLE,
        /** The last row, or among the last hundredth, after a year that has none. */
        @Code("straggler")
        STRAGGLER
    }

    /** @param cell where the fault shows */
    public record Rejection(int row, String cell, Fault fault) {}

    /** @param threshold above which the cedant reports a claim */
    public record CedantYear(String cedant, int year, double premium, double threshold) {}

    public Listing {
        int firstValuation =
                claims.stream().flatMapToInt(Claim::firstSeen).min().orElse(0);
        claims = Lists.map(claims, claim -> claim.listedFrom(firstValuation));
        rejected = List.copyOf(rejected);
        cedants = List.copyOf(cedants);
        if (claims.stream()
                        .mapToInt(claim -> claim.year() + claim.last())
                        .distinct()
                        .count()
                != 1) {
            throw new IllegalArgumentException("A listing has claims, and they all run to its last year");
        }
    }

    public Listing withCedants(List<CedantYear> others) {
        return new Listing(source, claims, rejected, agesFromOne, others);
    }

    public int lastYear() {
        return claims.get(0).year() + claims.get(0).last();
    }

    private boolean hasReserves() {
        return claims.stream().anyMatch(claim -> !claim.paid().equals(claim.incurred()));
    }

    /** With no reserve every claim has paid all that it shows, so only its flag can tell whether it is closed. */
    public boolean goesByFlags() {
        return !hasReserves() && claims.stream().anyMatch(claim -> claim.flagged() != Claim.OPEN);
    }

    public List<String> cedantNames() {
        return claims.stream().map(Claim::cedant).distinct().sorted().toList();
    }

    /** The first few, for a message. */
    public static String rows(IntStream rows) {
        List<String> first =
                rows.sorted().limit(ROWS_NAMED + 1).mapToObj(String::valueOf).toList();
        return first.size() > ROWS_NAMED
                ? String.join(", ", first.subList(0, ROWS_NAMED)) + "…"
                : String.join(", ", first);
    }

    public List<Notice> notices() {
        Stream<Notice> faults = Stream.of(Fault.values()).flatMap(fault -> {
            int[] rows = rejected.stream()
                    .filter(one -> one.fault() == fault)
                    .mapToInt(Rejection::row)
                    .toArray();
            return rows.length == 0
                    ? Stream.empty()
                    : Stream.of(ClaimsNotice.ROWS_LEFT_OUT.with(fault, rows.length, rows(IntStream.of(rows))));
        });
        List<Notice> notices = new ArrayList<>(faults.toList());
        List<Claim> partial = Lists.filter(claims, claim -> !claim.isWhole());
        if (!partial.isEmpty()) {
            notices.add(ClaimsNotice.HISTORY_UNKNOWN.with(
                    partial.get(0).year() + partial.get(0).seenFrom(), partial.size()));
        }
        if (!hasReserves()) {
            notices.add((goesByFlags() ? ClaimsNotice.FLAGS_WITHOUT_RESERVES : ClaimsNotice.NEITHER_FLAGS_NOR_RESERVES)
                    .with());
        }
        DoubleSummaryStatistics signs = claims.stream()
                .flatMapToDouble(claim -> claim.payments().stream().skip(claim.seenFrom() + 1L))
                .filter(payment -> payment != 0)
                .map(payment -> payment < 0 ? 1 : 0)
                .summaryStatistics();
        if (signs.getCount() >= FEWEST_PAYMENTS && signs.getAverage() > MOST_REFUNDS) {
            notices.add(ClaimsNotice.PAID_OFTEN_FALLS.with(new Notice.Rate(signs.getAverage())));
        }
        if (agesFromOne) {
            notices.add(ClaimsNotice.AGES_COUNT_FROM_ONE.with());
        }
        Set<List<Object>> known = cedants.stream()
                .map(one -> List.<Object>of(one.cedant(), one.year()))
                .collect(Collectors.toSet());
        List<Claim> unknown = Lists.filter(
                claims, claim -> !known.isEmpty() && !known.contains(List.<Object>of(claim.cedant(), claim.year())));
        if (!unknown.isEmpty()) {
            notices.add(ClaimsNotice.CEDANT_YEAR_UNKNOWN.with(
                    unknown.get(0).cedant(),
                    unknown.get(0).year(),
                    unknown.size(),
                    rows(unknown.stream().mapToInt(Claim::row))));
        }
        return notices;
    }

    /** The sum of a figure over some claims, by accident and development year. They must not be none. */
    public static Triangle triangle(List<Claim> claims, ToDoubleBiFunction<Claim, Integer> figure) {
        int first = claims.stream().mapToInt(Claim::year).min().orElseThrow();
        int size = claims.get(0).year() + claims.get(0).last() - first + 1;
        double[][] sums = new double[size][size];
        for (Claim claim : claims) {
            for (int k = 0; k <= claim.last(); k++) {
                sums[claim.year() - first][k] += k < claim.seenFrom() ? Double.NaN : figure.applyAsDouble(claim, k);
            }
        }
        return Triangle.cumulative(
                Axes.regular(Origin.year(first), size, Grain.YEAR, size),
                (i, j) -> i + j < size ? sums[i][j] : Double.NaN);
    }
}
