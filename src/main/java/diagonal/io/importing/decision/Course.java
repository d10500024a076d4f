package diagonal.io.importing.decision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How amounts move from each date to the next, over many origins or claims. A step is one such move from an amount other than nil.
 *
 * @param steepFalls the steps that lose more than a tenth, which a cumulative payment hardly ever does
 * @param longest the number of amounts in the longest history
 * @param typicalChange the median size of a step, as a share of the larger of its two amounts
 * @param finalShareOfPeak over the longer half of the histories, their last amounts as a share of their largest
 */
public record Course(
        int steps,
        int rises,
        int falls,
        int steepFalls,
        int longest,
        double negativeShare,
        double typicalChange,
        double finalShareOfPeak) {
    private static final double STEEP = 0.9;

    /** Fewer steps than this can all go one way by chance. */
    private static final int FEWEST_STEPS = 8;

    /** @param histories each in order of date; NaN is an empty cell */
    public static Course of(List<double[]> histories) {
        List<double[]> filled = histories.stream()
                .map(history -> Arrays.stream(history).filter(Double::isFinite).toArray())
                .filter(history -> history.length > 0)
                .sorted(Comparator.comparingInt(history -> -history.length))
                .toList();
        DoubleStream.Builder moves = DoubleStream.builder();
        int amounts = 0;
        int negatives = 0;
        for (double[] history : filled) {
            for (int k = 0; k < history.length; k++) {
                amounts++;
                negatives += history[k] < 0 ? 1 : 0;
                if (k > 0 && history[k - 1] != 0) {
                    moves.add(history[k] / history[k - 1]);
                }
            }
        }
        double[] ratios = moves.build().toArray();
        ToIntFunction<DoublePredicate> count =
                kind -> (int) Arrays.stream(ratios).filter(kind).count();
        double[] changes = Arrays.stream(ratios)
                .map(ratio -> Math.abs(ratio - 1) / Math.max(1, Math.abs(ratio)))
                .toArray();
        return new Course(
                ratios.length,
                count.applyAsInt(ratio -> ratio > 1),
                count.applyAsInt(ratio -> ratio < 1),
                count.applyAsInt(ratio -> ratio < STEEP),
                filled.isEmpty() ? 0 : filled.get(0).length,
                (double) negatives / Math.max(1, amounts),
                new Median().evaluate(changes),
                finalShareOfPeak(filled.subList(0, (filled.size() + 1) / 2)));
    }

    private static double finalShareOfPeak(List<double[]> histories) {
        double last = histories.stream()
                .mapToDouble(history -> Math.abs(history[history.length - 1]))
                .sum();
        double peaks = histories.stream()
                .mapToDouble(
                        history -> Arrays.stream(history).map(Math::abs).max().orElse(0))
                .sum();
        return peaks == 0 ? 1 : last / peaks;
    }

    boolean hasManySteps() {
        return steps >= FEWEST_STEPS;
    }

    /** At most one step in twenty falls, as with amounts paid to date. */
    public boolean hardlyFalls() {
        return 20 * falls <= steps;
    }

    /** At least one step in four loses more than a tenth, as with single payments. */
    boolean oftenFallsSteeply() {
        return steps > 0 && 4 * steepFalls >= steps;
    }

    /** At most one step in twenty loses more than a tenth. Recoveries lower cumulative payments more often, but by less. */
    boolean rarelyFallsSteeply() {
        return 20 * steepFalls <= steps;
    }

    /** Most steps leave the amount as it was, which may be a balance or level instalments. */
    public boolean mostlyRepeats() {
        return 3 * (rises + falls) < steps;
    }

    /** More than one amount in fifty is negative, but not nearly all as under another convention of sign. */
    public boolean hasMixedSigns() {
        return negativeShare > 0.02 && negativeShare < 0.98;
    }

    /** An estimate of a claim's cost is revised both ways, and usually by less than a fifth. Its payments differ far more. */
    public boolean looksLikeEstimates() {
        return hasManySteps() && !hasMixedSigns() && !hardlyFalls() && !mostlyRepeats() && typicalChange < 0.2;
    }
}
