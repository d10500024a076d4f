package diagonal.core.claims;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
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
        claims = List.copyOf(claims);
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
                sums[claim.year() - first][k] += figure.applyAsDouble(claim, k);
            }
        }
        return Triangle.cumulative(
                Axes.regular(Origin.year(first), size, Grain.YEAR, size),
                (i, j) -> i + j < size ? sums[i][j] : Double.NaN);
    }
}
