package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's ultimates are selected and paid.
 *
 * @param common for every origin without a selection of its own; null for the chain ladder on the main triangle, or on incurred for a building cover
 * @param underAge for the origins younger than each age, the lowest age first. Such a rule moves on at every close
 */
@RecordBuilder
public record UltimateChoices(
        MethodOptions options,
        @Nullable Selection common,
        Map<Age, Selection> underAge,
        Map<Origin, Selection> byOrigin,
        RolledPrior rolled,
        PaymentPattern pattern,
        Hold hold)
        implements UltimateChoicesBuilder.With {
    public static final UltimateChoices DEFAULT = new UltimateChoices(
            MethodOptions.DEFAULT, null, Map.of(), Map.of(), RolledPrior.NONE, PaymentPattern.DEFAULT, Hold.NOTHING);

    /** What the origins of the last close keep from it. */
    public enum Hold {
        @Code("nothing")
        NOTHING,
        @Code("factors")
        FACTORS,
        @Code("run-off")
        RUN_OFF,
        @Code("ultimates")
        ULTIMATES
    }

    public UltimateChoices {
        byOrigin = Maps.sorted(byOrigin);
        underAge = Maps.sorted(underAge);
        if (underAge.values().stream().anyMatch(Selection.Typed.class::isInstance)) {
            throw new IllegalArgumentException("A rule by age chooses methods, not an amount");
        }
    }

    public Selection selection(Origin origin, int valuationMonth, Measure main) {
        Optional<Selection> ruled = Lists.first(
                        underAge.keySet(), age -> valuationMonth - origin.startMonth() < age.months())
                .map(underAge::get);
        return byOrigin.getOrDefault(
                origin, ruled.orElseGet(() -> common != null ? common : Selection.of(MethodKey.chainLadder(main))));
    }

    public UltimateChoices selecting(Origin origin, Selection selection) {
        return withByOrigin(Maps.with(byOrigin, origin, selection));
    }

    public UltimateChoices selectingForAll(Selection selection) {
        return withCommon(selection).withUnderAge(Map.of()).withByOrigin(Map.of());
    }
}
