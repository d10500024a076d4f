package diagonal.core.statistics;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** The outcomes of a simulation, with their moments and quantiles. */
public final class Distribution {
    private final double[] outcomes;
    /** The outcomes from this rank up are in their places. */
    private volatile int placedFrom;

    private final double mean;
    private final double standardDeviation;

    /** Takes over the array, which can hold millions of runs. */
    public Distribution(double[] outcomes) {
        double sum = 0;
        for (double outcome : outcomes) {
            sum += outcome;
        }
        mean = sum / outcomes.length;
        double squares = 0;
        for (double outcome : outcomes) {
            squares += (outcome - mean) * (outcome - mean);
        }
        standardDeviation = Math.sqrt(squares / (outcomes.length - 1));
        this.outcomes = outcomes;
        this.placedFrom = outcomes.length;
    }

    /** Many distributions are read for their moments alone, and most others for their upper ranks. */
    private double[] sortedFrom(int rank) {
        if (rank < placedFrom) {
            sort(rank);
        }
        return outcomes;
    }

    private synchronized void sort(int rank) {
        if (rank < placedFrom) {
            int from = placedFrom == outcomes.length && Double.isFinite(mean) ? rank : 0;
            if (from > 0) {
                new KthSelector().select(outcomes, null, from);
            }
            Arrays.sort(outcomes, from, placedFrom);
            placedFrom = from;
        }
    }

    public int runs() {
        return outcomes.length;
    }

    public double mean() {
        return mean;
    }

    public double standardDeviation() {
        return standardDeviation;
    }

    /** The outcome of a rank, from 0. */
    public double ranked(int rank) {
        return sortedFrom(rank)[rank];
    }

    /** Linear between order statistics, as R's default and Excel's PERCENTILE. */
    public double quantile(double level) {
        double position = Math.min(1, Math.max(0, level)) * (outcomes.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, outcomes.length - 1);
        return ranked(below) + (position - below) * (ranked(above) - ranked(below));
    }

    /** The Monte Carlo standard error of a quantile: half the range of one binomial deviation each side of its rank. */
    public double quantileError(double level) {
        double deviation = Math.sqrt(level * (1 - level) / outcomes.length);
        return (quantile(level + deviation) - quantile(level - deviation)) / 2;
    }

    /** The mean of the outcomes from the quantile up. */
    public double tailMean(double level) {
        int from = (int) Math.ceil(level * (outcomes.length - 1));
        return Arrays.stream(sortedFrom(from), from, outcomes.length).average().orElseThrow();
    }

    /** The share of outcomes no greater than the amount. */
    public double probability(double amount) {
        int placed = placedFrom;
        int low = placed < outcomes.length && outcomes[placed] <= amount ? placed : 0;
        double[] sorted = sortedFrom(low);
        int high = outcomes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= amount) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / outcomes.length;
    }
}
