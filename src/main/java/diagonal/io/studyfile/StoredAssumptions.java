package diagonal.io.studyfile;

import diagonal.core.Doubles;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario.Embedded;
import diagonal.core.inflation.Scenario.Future;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.Correlations;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.InflationChoices.Deflator;
import java.util.List;
import java.util.Map;

/** Paths of inflation, series, curves and laws. */
final class StoredAssumptions {
    private StoredAssumptions() {}

    static void register(StoredValues values) {
        values.form(EconomicSeries.class, Series.class, Series::of, Series::restore);
        values.form(RandomPaths.Vasicek.class, Vasicek.class, Vasicek::of, Vasicek::restore);
        values.form(RandomPaths.Imported.class, Paths.class, Paths::of, Paths::restore);
        values.form(DiscountCurve.class, Spots.class, Spots::of, Spots::restore);
        values.form(StandardFormula.class, Solvency.class, Solvency::of, Solvency::restore);
        values.form(Severity.class, Amount.class, Amount::of, Amount::restore);
        values.form(Future.class, Kind.class, Kind::of, Kind::future);
        values.form(Embedded.class, Kind.class, Kind::of, Kind::embedded);
        values.form(SeriesPath.class, Kind.class, Kind::of, Kind::path);
        values.form(Deflator.class, String.class, StoredAssumptions::word, StoredAssumptions::deflator);
    }

    /** One of several kinds, with the numbers that the kind takes. */
    record Kind(String kind, Doubles values) {
        static Kind of(String kind, double... values) {
            return new Kind(kind, Doubles.of(values));
        }

        static Kind of(Future future) {
            if (future instanceof Future.Excess excess) {
                return new Kind("excess", excess.rates());
            } else if (future instanceof Future.Typed typed) {
                return new Kind("typed", typed.rates());
            } else if (future instanceof Future.RecentTrend trend) {
                return of("recent-trend", trend.fadeYears());
            }
            return future instanceof Future.Indices indices ? of("indices", indices.deviations()) : of("mean-of-paths");
        }

        Future future() {
            return switch (kind) {
                case "excess" -> new Future.Excess(values);
                case "typed" -> new Future.Typed(values);
                case "recent-trend" -> new Future.RecentTrend((int) values.get(0));
                case "indices" -> new Future.Indices(values.get(0));
                case "mean-of-paths" -> new Future.MeanOfPaths();
                default -> throw StoredValues.unknown(kind);
            };
        }

        static Kind of(Embedded embedded) {
            return embedded instanceof Embedded.Rate typed
                    ? of("rate", typed.rate())
                    : of(embedded instanceof Embedded.Market ? "market" : "trend");
        }

        Embedded embedded() {
            return switch (kind) {
                case "rate" -> new Embedded.Rate(values.get(0));
                case "market" -> new Embedded.Market();
                case "trend" -> new Embedded.Trend();
                default -> throw StoredValues.unknown(kind);
            };
        }

        static Kind of(SeriesPath path) {
            if (path instanceof SeriesPath.Typed typed) {
                return new Kind("typed", typed.yearlyRates());
            }
            return path instanceof SeriesPath.Polynomial polynomial
                    ? of("polynomial", polynomial.degree())
                    : of("crystallised");
        }

        SeriesPath path() {
            return switch (kind) {
                case "typed" -> new SeriesPath.Typed(values);
                case "polynomial" -> new SeriesPath.Polynomial((int) values.get(0));
                case "crystallised" -> new SeriesPath.Crystallised();
                default -> throw StoredValues.unknown(kind);
            };
        }
    }

    private static String word(Deflator deflator) {
        return deflator instanceof Deflator.Series series
                ? "series:" + series.name()
                : deflator instanceof Deflator.Smoothed ? "smoothed" : "lambda";
    }

    private static Deflator deflator(String word) {
        String[] parts = word.split(":", 2);
        return switch (parts[0]) {
            case "series" -> new Deflator.Series(parts[1]);
            case "smoothed" -> new Deflator.Smoothed();
            case "lambda" -> new Deflator.Lambda();
            default -> throw StoredValues.unknown(word);
        };
    }

    record Series(String name, Map<Origin, Double> levels) {
        static Series of(EconomicSeries series) {
            return new Series(series.name(), series.levels());
        }

        EconomicSeries restore() {
            return new EconomicSeries(name, levels);
        }
    }

    record Vasicek(double longRun, double reversion, double volatility, double start) {
        static Vasicek of(RandomPaths.Vasicek model) {
            return new Vasicek(model.longRun(), model.reversion(), model.volatility(), model.start());
        }

        RandomPaths.Vasicek restore() {
            return new RandomPaths.Vasicek(longRun, reversion, volatility, start);
        }
    }

    record Paths(String label, List<Doubles> rates) {
        static Paths of(RandomPaths.Imported paths) {
            return new Paths(paths.label(), paths.rates());
        }

        RandomPaths.Imported restore() {
            return new RandomPaths.Imported(label, rates);
        }
    }

    record Spots(String curve, Doubles maturities, Doubles rates) {
        static Spots of(DiscountCurve curve) {
            return new Spots(curve.label(), curve.maturities(), curve.rates());
        }

        DiscountCurve restore() {
            return new DiscountCurve(curve, maturities, rates, 0);
        }
    }

    record Solvency(Doubles sigmas, List<Doubles> correlations) {
        static Solvency of(StandardFormula formula) {
            return new Solvency(formula.sigmas(), formula.correlations().rows());
        }

        StandardFormula restore() {
            return new StandardFormula(sigmas, Correlations.of(correlations).orElseThrow());
        }
    }

    record Amount(Severity.SeverityLaw severity, Doubles parameters) {
        static Amount of(Severity law) {
            return new Amount(law.law(), law.parameters());
        }

        Severity restore() {
            return new Severity(severity, parameters);
        }
    }
}
