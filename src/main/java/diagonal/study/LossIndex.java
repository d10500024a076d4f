package diagonal.study;

import diagonal.core.Code;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** How a generator's past losses are brought to the prices of the treaty's year.
 *
 * @param rate yearly, if it is typed
 * @param series its name, if one is followed
 * @param year null for the year after the last loss
 * @param reportedFrom the amount above which losses were listed, in the money of their own year; null for the smallest loss
 */
@RecordBuilder
public record LossIndex(
        LossPrices prices,
        double rate,
        String series,
        @Nullable Integer year,
        @Nullable Double reportedFrom) implements LossIndexBuilder.With {
    public static final LossIndex NONE = new LossIndex(LossPrices.AS_THEY_STAND, 0, "", null, null);

    public enum LossPrices {
        @Code("none")
        AS_THEY_STAND,
        @Code("rate")
        RATE,
        @Code("series")
        SERIES,
        @Code("lambda")
        LAMBDA
    }
}
