package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Centred residuals to be drawn with replacement. */
final class ResidualPool {
    private final double[] residuals;

    /** Takes the finite values; with none, every draw is 0. */
    ResidualPool(DoubleStream values) {
        Doubles finite = Doubles.of(values.filter(Double::isFinite).toArray());
        double mean = finite.mean();
        residuals = finite.isEmpty()
                ? new double[1]
                : finite.map(value -> value - mean).toArray();
    }

    /** Mack's residuals, each times √(n / (n − 1)) so that a column's have mean square 1. */
    static ResidualPool of(MackParameters today) {
        MackParameters parameters = today.observed();
        return new ResidualPool(IntStream.range(0, parameters.development().columns())
                .mapToObj(parameters::residuals)
                .flatMapToDouble(column ->
                        column.stream().map(r -> r * Math.sqrt(column.size() / (column.size() - 1.0)))));
    }

    /** A buffer for {@link #fill} that holds at least this many draws. */
    static double[] buffer(int draws) {
        return new double[draws + (draws & 1)];
    }

    /** Two draws from each 64 random bits, by multiplication: the bias is under the pool's size in 2³². */
    void fill(UniformRandomProvider random, double[] buffer) {
        double[] pool = residuals;
        long size = pool.length;
        for (int k = 0; k < buffer.length; k += 2) {
            long bits = random.nextLong();
            buffer[k] = pool[(int) (((bits >>> 32) * size) >>> 32)];
            buffer[k + 1] = pool[(int) (((bits & 0xFFFFFFFFL) * size) >>> 32)];
        }
    }
}
