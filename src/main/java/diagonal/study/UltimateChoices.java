package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's ultimates are selected and paid.
 *
 * @param common for every origin without a selection of its own; null for the chain ladder on the main triangle, or on incurred for a building cover
 */
@RecordBuilder
public record UltimateChoices(
        MethodOptions options, @Nullable Selection common, Map<Origin, Selection> byOrigin, PaymentPattern pattern)
        implements UltimateChoicesBuilder.With {
    public static final UltimateChoices DEFAULT =
            new UltimateChoices(MethodOptions.DEFAULT, null, Map.of(), PaymentPattern.DEFAULT);

    public UltimateChoices {
        byOrigin = Maps.sorted(byOrigin);
    }

    public Selection selection(Origin origin, Measure main) {
        return byOrigin.getOrDefault(origin, common != null ? common : Selection.of(MethodKey.chainLadder(main)));
    }

    public UltimateChoices selecting(Origin origin, Selection selection) {
        return withByOrigin(Maps.with(byOrigin, origin, selection));
    }

    public UltimateChoices selectingForAll(Selection selection) {
        return withCommon(selection).withByOrigin(Map.of());
    }
}
