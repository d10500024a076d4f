package diagonal.core.statistics;

import java.util.Arrays;

/** The outcomes of a simulation, with their moments and quantiles. */
public final class Distribution {
    private final double[] outcomes;
    private volatile boolean inOrder;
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
    }

    /** Only once a rank is asked for: many distributions are read for their moments alone. */
    private double[] sorted() {
        if (!inOrder) {
            sort();
        }
        return outcomes;
    }

    private synchronized void sort() {
        if (!inOrder) {
            Arrays.sort(outcomes);
            inOrder = true;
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
        return sorted()[rank];
    }

    /** Linear between order statistics, as R's default and Excel's PERCENTILE. */
    public double quantile(double level) {
        double position = Math.min(1, Math.max(0, level)) * (outcomes.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, outcomes.length - 1);
        return sorted()[below] + (position - below) * (sorted()[above] - sorted()[below]);
    }

    /** The Monte Carlo standard error of a quantile: half the range of one binomial deviation each side of its rank. */
    public double quantileError(double level) {
        double deviation = Math.sqrt(level * (1 - level) / outcomes.length);
        return (quantile(level + deviation) - quantile(level - deviation)) / 2;
    }

    /** The mean of the outcomes from the quantile up. */
    public double tailMean(double level) {
        int from = (int) Math.ceil(level * (outcomes.length - 1));
        return Arrays.stream(sorted(), from, outcomes.length).average().orElseThrow();
    }

    /** The share of outcomes no greater than the amount. */
    public double probability(double amount) {
        int low = 0;
        int high = outcomes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted()[middle] <= amount) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / outcomes.length;
    }
}
