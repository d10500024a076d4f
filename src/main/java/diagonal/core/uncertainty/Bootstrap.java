package diagonal.core.uncertainty;

import org.apache.commons.rng.UniformRandomProvider;

/** A model that simulates the future of a triangle, one run at a time. */
public interface Bootstrap {
    int origins();

    /** How many future periods a run can pay in. */
    int periods();

    /**
     * A runner with its own working arrays, for one thread and one random stream.
     *
     * @param byOrigin whether the reserves by origin are wanted; a model may be faster without
     */
    Runner runner(UniformRandomProvider random, boolean byOrigin);

    @FunctionalInterface
    interface Runner {
        /**
         * Adds one run to two zeroed arrays, and allocates nothing.
         *
         * @return whether a cumulative amount changed sign
         */
        boolean run(double[] paymentsByPeriod, double[] reservesByOrigin);
    }
}
