package diagonal.core.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RanksTest {
    /** The outcomes are put in order only as far as they are asked for, so the order of the questions must not matter. */
    @Property(tries = 200, seed = "26")
    void ranksAreThoseOfAFullSort(@ForAll long seed) {
        Random random = new Random(seed);
        int values = 1 + random.nextInt(500);
        double[] outcomes =
                random.ints(2 + random.nextInt(400), 0, values).asDoubleStream().toArray();
        double[] sorted = Arrays.stream(outcomes).sorted().toArray();
        Distribution distribution = new Distribution(outcomes);
        for (int k = 0; k < 4; k++) {
            int rank = random.nextInt(sorted.length);
            double amount = random.nextInt(values + 2) - 1.0;
            assertEquals(sorted[rank], distribution.ranked(rank));
            assertEquals(
                    Arrays.stream(sorted).filter(one -> one <= amount).count() / (double) sorted.length,
                    distribution.probability(amount));
        }
    }
}
