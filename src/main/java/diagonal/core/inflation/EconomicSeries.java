package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The levels of a price or wage index, by year, quarter or month. */
public record EconomicSeries(String name, Map<Origin, Double> levels) {
    public EconomicSeries {
        name = name.strip();
        levels = Maps.sorted(levels);
        if (name.isEmpty()
                || levels.isEmpty()
                || !levels.values().stream().allMatch(level -> level > 0 && Double.isFinite(level))) {
            throw new IllegalArgumentException("A series needs a name and positive levels");
        }
    }

    /** The mean level over a period that the series covers wholly, or the level of a longer period that holds it; else NaN. */
    public double level(Origin period) {
        Grain own = levels.keySet().iterator().next().grain();
        if (own.months() >= period.grain().months()) {
            return levels.getOrDefault(Origin.containing(period.startMonth(), own), Double.NaN);
        }
        Origin first = new Origin(period.startMonth(), own);
        return Doubles.tabulate(
                        period.grain().months() / own.months(), k -> levels.getOrDefault(first.plus(k), Double.NaN))
                .mean();
    }

    /** The years that are wholly covered. */
    public int[] years() {
        return levels.keySet().stream()
                .mapToInt(Origin::calendarYear)
                .distinct()
                .filter(year -> !Double.isNaN(level(Origin.year(year))))
                .toArray();
    }

    /** Yearly means from one year to another, or a failure that names the first gap. */
    public Result<Doubles> yearly(int from, int to) {
        for (int year = from; year <= to; year++) {
            if (Double.isNaN(level(Origin.year(year)))) {
                return Result.failure(InflationNotice.SERIES_HAS_GAP.with(name, Origin.year(year)));
            }
        }
        return Result.success(Doubles.tabulate(to - from + 1, k -> level(Origin.year(from + k))));
    }

    /** The growth rates of the unbroken run of years that ends in one. */
    public Doubles ratesUpTo(int year) {
        int first = year;
        while (!Double.isNaN(level(Origin.year(first - 1)))) {
            first--;
        }
        int start = first;
        return Doubles.tabulate(
                year - start, k -> level(Origin.year(start + k + 1)) / level(Origin.year(start + k)) - 1);
    }

    public Result<EconomicSeries> rebased(int year) {
        return yearly(year, year).map(base -> scaled(100 / base.get(0)));
    }

    private EconomicSeries scaled(double factor) {
        Map<Origin, Double> scaled = new HashMap<>(levels);
        scaled.replaceAll((period, level) -> level * factor);
        return new EconomicSeries(name, scaled);
    }

    /**
     * This series, extended back with an older base times a linking coefficient.
     *
     * @param link null to take the ratio of the two over the periods that they share
     */
    public Result<EconomicSeries> splicedOnto(EconomicSeries older, @Nullable Double link) {
        if (older.levels.keySet().iterator().next().grain()
                != levels.keySet().iterator().next().grain()) {
            return Result.failure(InflationNotice.SPLICE_NEEDS_SAME_PERIODS.with(name, older.name));
        }
        List<Origin> shared = Lists.filter(levels.keySet(), older.levels::containsKey);
        double coefficient = link != null
                ? link
                : shared.stream().mapToDouble(this::level).sum()
                        / shared.stream().mapToDouble(older::level).sum();
        if (!(coefficient > 0)) {
            return Result.failure(InflationNotice.SPLICE_NEEDS_LINK.with(name, older.name));
        }
        Map<Origin, Double> joined = new HashMap<>(older.scaled(coefficient).levels);
        joined.putAll(levels);
        return Result.success(new EconomicSeries(name, joined));
    }
}
