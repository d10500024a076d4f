package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.statistics.Distribution;
import java.util.Arrays;
import java.util.List;

/** Adds up separately simulated segments by reordering their runs under a Gaussian copula (Iman and Conover 1982). */
public final class Copula {
    private static final int STREAM = 102;

    private Copula() {}

    /**
     * Each group keeps its own outcomes; only their pairing changes.
     *
     * @param groups for each row of the matrix, its outcomes in rising order, as many as the plan has runs
     */
    public static Distribution sum(List<Doubles> groups, Correlations correlations, RunPlan plan, Progress progress) {
        if (groups.size() == 1) {
            return new Distribution(groups.get(0).toArray());
        }
        double[][] root = correlations.root();
        long[][] keys = new long[groups.size()][plan.runs()];
        plan.apart(STREAM).execute(RunPlan.availableThreads(), progress, (index, first, count, random) -> {
            RandomLaws laws = new RandomLaws(random);
            double[] independent = new double[keys.length];
            for (int run = first; run < first + count; run++) {
                Arrays.setAll(independent, k -> laws.normal());
                for (int group = 0; group < keys.length; group++) {
                    double score = 0;
                    for (int k = 0; k < independent.length; k++) {
                        score += root[group][k] * independent[k];
                    }
                    // The score in fixed point above the run's number: sorting the keys ranks the runs.
                    keys[group][run] = (Math.round(score * 0x1p30) << 24) | run;
                }
            }
        });
        double[] totals = new double[plan.runs()];
        for (int group = 0; group < keys.length; group++) {
            Arrays.sort(keys[group]);
            for (int rank = 0; rank < totals.length; rank++) {
                totals[(int) (keys[group][rank] & 0xFFFFFF)] +=
                        groups.get(group).get(rank);
            }
        }
        return new Distribution(totals);
    }
}
