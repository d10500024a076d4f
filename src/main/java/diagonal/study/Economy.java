package diagonal.study;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The economic assumptions that a study's segments share.
 *
 * @param market expected market inflation by year; the last rate goes on
 */
@RecordBuilder
public record Economy(
        Doubles market,
        List<EconomicSeries> series,
        @Nullable RandomPaths paths) implements EconomyBuilder.With {
    /** Stands in until a real curve is given, and is labelled illustrative wherever it shows. */
    public static final Doubles ILLUSTRATIVE_MARKET = Doubles.of(0.02);

    public static final Economy DEFAULT = new Economy(ILLUSTRATIVE_MARKET, List.of(), null);

    public Economy {
        series = List.copyOf(series);
        if (market.isEmpty()) {
            throw new IllegalArgumentException("The market curve needs a rate");
        }
    }

    public Optional<EconomicSeries> series(String name) {
        return Lists.first(series, one -> one.name().equals(name));
    }

    /** A series replaces the one of its name. */
    public Economy adding(List<EconomicSeries> more) {
        Map<String, EconomicSeries> byName = new LinkedHashMap<>();
        Stream.concat(series.stream(), more.stream()).forEach(one -> byName.put(one.name(), one));
        return withSeries(List.copyOf(byName.values()));
    }

    public Economy removing(String name) {
        return withSeries(Lists.filter(series, one -> !one.name().equals(name)));
    }
}
