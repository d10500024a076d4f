package diagonal.ui.control;

import diagonal.core.Doubles;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The steps of a heat map, as style classes. */
public final class Shades {
    public static final int STEPS = 4;

    private Shades() {}

    /** @param level rounded, and cut off at four steps either side of nil */
    public static String of(double level) {
        long step = Math.max(-STEPS, Math.min(STEPS, Math.round(level)));
        return (step < 0 ? "down-" : "up-") + Math.abs(step);
    }

    /** One step for each half of a standard deviation from the mean of the known values. */
    public static DoubleFunction<String> among(Doubles values) {
        DescriptiveStatistics known = new DescriptiveStatistics(
                values.stream().filter(Double::isFinite).toArray());
        double mean = known.getMean();
        double spread = known.getStandardDeviation();
        return value -> of(spread > 1e-9 * Math.abs(mean) ? 2 * (value - mean) / spread : 0);
    }
}
