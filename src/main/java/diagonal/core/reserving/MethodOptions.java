package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions of the methods that need any.
 *
 * @param lossRatio the a priori of every origin that has none of its own
 * @param capeCodDecay the weight that an origin keeps for each year of distance
 * @param credibilityPower α in the weights E |y|^−α
 * @param growthEnd the age at which a growth curve is cut off; null to run it to the end
 * @param caseTrend the yearly growth of the average case reserve, for Berquist-Sherman
 * @param averageCostsProjectable false makes IBNER nil in the late-claims method
 */
@RecordBuilder
public record MethodOptions(
        @Nullable Double lossRatio,
        Map<Origin, Double> lossRatios,
        double capeCodTrend,
        double capeCodDecay,
        double credibilityPower,
        GrowthCurve growthCurve,
        @Nullable Age growthEnd,
        @Nullable Double caseTrend,
        boolean averageCostsProjectable)
        implements MethodOptionsBuilder.With {
    public static final MethodOptions DEFAULT =
            new MethodOptions(null, Map.of(), 0, 1, 1, GrowthCurve.LOG_LOGISTIC, null, null, true);

    public MethodOptions {
        lossRatios = Maps.sorted(lossRatios);
    }

    /** NaN for an origin with no a priori. */
    public Doubles lossRatios(Axes axes) {
        double common = lossRatio == null ? Double.NaN : lossRatio;
        return Doubles.tabulate(axes.size(), i -> lossRatios.getOrDefault(axes.origin(i), common));
    }
}
