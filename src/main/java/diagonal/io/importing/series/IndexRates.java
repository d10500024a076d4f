package diagonal.io.importing.series;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells a column of rates of change from the index levels that stand beside it. */
final class IndexRates {
    /** Published rates are rounded to a tenth of a point, and are often worked out from levels that are not. */
    private static final double ROUNDING = 0.0015;

    private IndexRates() {}

    /** They are rates if they are the growth of another column, as fractions or in percent, or if they are small and go below nil. */
    static boolean areRates(Map<Origin, Double> values, List<Map<Origin, Double>> columns) {
        Doubles all = Doubles.of(values.values());
        boolean aroundNil =
                all.stream().anyMatch(value -> value <= 0) && all.stream().allMatch(value -> Math.abs(value) < 50);
        return aroundNil
                || columns.stream()
                        .anyMatch(levels -> !levels.equals(values)
                                && (isGrowth(values, levels, 1) || isGrowth(values, levels, 100)));
    }

    private static boolean isGrowth(Map<Origin, Double> rates, Map<Origin, Double> levels, double unit) {
        return IntStream.of(1, 4, 12).anyMatch(back -> {
            List<Origin> compared = Lists.filter(
                    rates.keySet(), period -> levels.containsKey(period) && levels.containsKey(period.plus(-back)));
            return compared.size() >= 2
                    && compared.stream()
                            .allMatch(period -> Math.abs(requireNonNull(levels.get(period))
                                                    / requireNonNull(levels.get(period.plus(-back)))
                                            - 1
                                            - requireNonNull(rates.get(period)) / unit)
                                    < ROUNDING);
        });
    }
}
