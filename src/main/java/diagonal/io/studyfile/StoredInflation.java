package diagonal.io.studyfile;

import diagonal.core.Doubles;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.statistics.Loess;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Scenarios, economic series and each segment's judgements on inflation. */
final class StoredInflation {
    private StoredInflation() {}

    /** One of several kinds, with the numbers that the kind takes. */
    record Kind(String kind, List<Double> values) {
        static Kind of(String kind, double... values) {
            return new Kind(kind, Doubles.of(values).toList());
        }

        static Kind of(Scenario.Future future) {
            if (future instanceof Scenario.Future.Excess excess) {
                return of("excess", excess.rates().toArray());
            } else if (future instanceof Scenario.Future.Typed typed) {
                return of("typed", typed.rates().toArray());
            } else if (future instanceof Scenario.Future.RecentTrend trend) {
                return of("recent-trend", trend.fadeYears());
            }
            return future instanceof Scenario.Future.Indices indices
                    ? of("indices", indices.deviations())
                    : of("mean-of-paths");
        }

        Scenario.Future future() {
            return switch (kind) {
                case "excess" -> new Scenario.Future.Excess(Doubles.of(values));
                case "typed" -> new Scenario.Future.Typed(Doubles.of(values));
                case "recent-trend" ->
                    new Scenario.Future.RecentTrend(values.get(0).intValue());
                case "indices" -> new Scenario.Future.Indices(values.get(0));
                case "mean-of-paths" -> new Scenario.Future.MeanOfPaths();
                default -> throw Stored.unknown(kind);
            };
        }

        static Kind of(Scenario.Embedded embedded) {
            return embedded instanceof Scenario.Embedded.Rate typed
                    ? of("rate", typed.rate())
                    : of(embedded instanceof Scenario.Embedded.Market ? "market" : "trend");
        }

        Scenario.Embedded embedded() {
            return switch (kind) {
                case "rate" -> new Scenario.Embedded.Rate(values.get(0));
                case "market" -> new Scenario.Embedded.Market();
                case "trend" -> new Scenario.Embedded.Trend();
                default -> throw Stored.unknown(kind);
            };
        }

        static Kind of(SeriesPath path) {
            if (path instanceof SeriesPath.Typed typed) {
                return of("typed", typed.yearlyRates().toArray());
            }
            return path instanceof SeriesPath.Polynomial polynomial
                    ? of("polynomial", polynomial.degree())
                    : of("crystallised");
        }

        SeriesPath path() {
            return switch (kind) {
                case "typed" -> new SeriesPath.Typed(Doubles.of(values));
                case "polynomial" -> new SeriesPath.Polynomial(values.get(0).intValue());
                case "crystallised" -> new SeriesPath.Crystallised();
                default -> throw Stored.unknown(kind);
            };
        }
    }

    record View(String name, Kind future, Kind embedded, double shift, double lastShare, boolean midYear) {
        static View of(Scenario scenario) {
            return new View(
                    scenario.name(),
                    Kind.of(scenario.future()),
                    Kind.of(scenario.embedded()),
                    scenario.shift(),
                    scenario.lastShare(),
                    scenario.midYear());
        }

        Scenario restore() {
            return new Scenario(name, future.future(), embedded.embedded(), shift, lastShare, midYear);
        }
    }

    record Series(String name, Map<String, Double> levels) {
        static Series of(EconomicSeries series) {
            return new Series(series.name(), Stored.keys(series.levels(), Stored::text));
        }

        EconomicSeries restore() {
            return new EconomicSeries(name, Stored.keys(levels, Stored::origin));
        }
    }

    record Vasicek(double longRun, double reversion, double volatility, double start) {}

    record Paths(String label, List<List<Double>> rates) {}

    record Markets(
            List<Double> market,
            List<Series> series,
            @Nullable Vasicek vasicek,
            @Nullable Paths paths) {
        static Markets of(Economy economy) {
            return new Markets(
                    economy.market().toList(),
                    Stored.list(economy.series(), Series::of),
                    economy.paths() instanceof RandomPaths.Vasicek model
                            ? new Vasicek(model.longRun(), model.reversion(), model.volatility(), model.start())
                            : null,
                    economy.paths() instanceof RandomPaths.Imported imported
                            ? new Paths(imported.label(), Stored.list(imported.rates(), Doubles::toList))
                            : null);
        }

        Economy restore() {
            RandomPaths random = vasicek != null
                    ? new RandomPaths.Vasicek(
                            vasicek.longRun(), vasicek.reversion(), vasicek.volatility(), vasicek.start())
                    : Stored.optional(
                            paths,
                            stored ->
                                    new RandomPaths.Imported(stored.label(), Stored.list(stored.rates(), Doubles::of)));
            return new Economy(Doubles.of(market), Stored.list(series, Series::restore), random);
        }
    }

    record Passed(double segment, double caseReserves, double ibnr, Map<String, Double> byMaturity) {}

    /** @param deflator "lambda", "smoothed" or "series:" and a name */
    record Choices(
            boolean perClaim,
            String separation,
            double span,
            int degree,
            boolean robust,
            List<String> leftOut,
            List<String> dropped,
            @Nullable Double embeddedRate,
            @Nullable Integer fromYear,
            @Nullable Integer toYear,
            Map<String, String> roles,
            Map<String, Kind> paths,
            String deflator,
            Passed passThrough) {
        private static final String SERIES = "series:";

        static Choices of(InflationChoices choices) {
            PassThrough factors = choices.passThrough();
            return new Choices(
                    choices.perClaim(),
                    Stored.word(choices.variant()),
                    choices.loess().span(),
                    choices.loess().degree(),
                    choices.loess().robust(),
                    Stored.list(choices.leftOut(), Stored::text),
                    Stored.list(choices.dropped(), Stored::text),
                    choices.embeddedRate(),
                    choices.indices().fromYear(),
                    choices.indices().toYear(),
                    Stored.map(choices.indices().roles(), name -> name, Stored::word),
                    Stored.map(choices.indices().paths(), name -> name, Kind::of),
                    choices.deflator() instanceof InflationChoices.Deflator.Series series
                            ? SERIES + series.name()
                            : choices.deflator() instanceof InflationChoices.Deflator.Smoothed ? "smoothed" : "lambda",
                    new Passed(
                            factors.segment(),
                            factors.caseReserves(),
                            factors.ibnr(),
                            Stored.keys(factors.byMaturity(), Stored::text)));
        }

        InflationChoices restore() {
            return new InflationChoices(
                    perClaim,
                    Stored.constant(Separation.Variant.class, separation),
                    new Loess(span, degree, robust),
                    Stored.set(leftOut, Stored::origin),
                    Stored.set(dropped, Stored::place),
                    embeddedRate,
                    new IndexChoices(
                            fromYear,
                            toYear,
                            Stored.map(roles, name -> name, word -> Stored.constant(IndexChoices.Role.class, word)),
                            Stored.map(paths, name -> name, Kind::path)),
                    restoredDeflator(),
                    new PassThrough(
                            passThrough.segment(),
                            passThrough.caseReserves(),
                            passThrough.ibnr(),
                            Stored.keys(passThrough.byMaturity(), Stored::age)));
        }

        private InflationChoices.Deflator restoredDeflator() {
            if (deflator.startsWith(SERIES)) {
                return new InflationChoices.Deflator.Series(deflator.substring(SERIES.length()));
            }
            return switch (deflator) {
                case "smoothed" -> new InflationChoices.Deflator.Smoothed();
                case "lambda" -> new InflationChoices.Deflator.Lambda();
                default -> throw Stored.unknown(deflator);
            };
        }
    }
}
