package diagonal.valuation.risk;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.Sample;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A bootstrap's reserves origin by origin, as simulated and before inflation.
 *
 * @param quantiles for each of {@link #LEVELS}, one figure for each origin
 */
public record OriginSpread(int runs, Doubles means, Doubles deviations, List<Doubles> quantiles) {
    public static final Doubles LEVELS = Doubles.of(0.005, 0.05, 0.25, 0.75, 0.95, 0.995);
    /** Each origin's runs have to be sorted, and a deviation is within 0.5% by then. */
    static final int MOST_RUNS = 20_000;

    static OriginSpread of(Sample sample, Progress progress) {
        List<Distribution> origins = Lists.tabulate(
                sample.width(), i -> new Distribution(sample.read((run, row, offset) -> row[offset + i], progress)));
        Function<ToDoubleFunction<Distribution>, Doubles> column =
                reading -> Doubles.tabulate(origins.size(), i -> reading.applyAsDouble(origins.get(i)));
        List<Doubles> quantiles = Lists.map(LEVELS.toList(), level -> column.apply(one -> one.quantile(level)));
        Doubles means = column.apply(Distribution::mean);
        return new OriginSpread(sample.runs(), means, column.apply(Distribution::standardDeviation), quantiles);
    }
}
