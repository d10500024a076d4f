package diagonal.io.importing.amounts;

import diagonal.core.Lists;
import diagonal.io.importing.decision.Course;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How a list of amounts falls into histories: each origin's or each claim's amounts follow one another, in order of date. */
public final class Runs {
    /** Where each history starts, followed by the end of the last. */
    private final int[] starts;

    /** @param lengths of each history in turn */
    public Runs(int[] lengths) {
        this.starts = new int[lengths.length + 1];
        for (int h = 0; h < lengths.length; h++) {
            starts[h + 1] = starts[h] + lengths[h];
        }
    }

    int size() {
        return starts[starts.length - 1];
    }

    /** The positions of the rows that follow another in their history. */
    int[] laterRows() {
        return IntStream.range(0, starts.length - 1)
                .flatMap(h -> IntStream.range(starts[h] + 1, starts[h + 1]))
                .toArray();
    }

    /** The positions of the first and of the last row of the longest history. */
    int[] endsOfLongest() {
        int longest = IntStream.range(0, starts.length - 1)
                .boxed()
                .max(Comparator.comparingInt(h -> starts[h + 1] - starts[h]))
                .orElseThrow();
        return new int[] {starts[longest], starts[longest + 1] - 1};
    }

    public Course course(double[] amounts) {
        return Course.of(Lists.tabulate(starts.length - 1, h -> Arrays.copyOfRange(amounts, starts[h], starts[h + 1])));
    }
}
