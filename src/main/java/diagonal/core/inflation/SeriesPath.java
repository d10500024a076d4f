package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Regression;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How an economic series goes on after the valuation year. */
public sealed interface SeriesPath {
    /**
     * The levels of the years after the last, up to a horizon.
     *
     * @param deviations how many standard deviations of the series' past rates are added to each future rate
     */
    default Result<Doubles> project(EconomicSeries series, int lastYear, int horizon, double deviations) {
        Doubles past = series.ratesUpTo(lastYear);
        if (deviations != 0 && past.size() < 2) {
            return Result.failure(InflationNotice.SERIES_TOO_SHORT.with(series.name(), 3));
        }
        double margin = deviations == 0 ? 0 : deviations * Math.sqrt(StatUtils.variance(past.toArray()));
        double last = series.level(Origin.year(lastYear));
        return rates(series, lastYear, horizon)
                .map(rates -> Outlook.index(rates.map(rate -> rate + margin), horizon, Grain.YEAR, false)
                        .map(index -> index * last));
    }

    /** Yearly growth; the last rate goes on. */
    Result<Doubles> rates(EconomicSeries series, int lastYear, int horizon);

    /** The mean of the last four yearly rates, for ever. */
    record Crystallised() implements SeriesPath {
        private static final int YEARS = 4;

        @Override
        public Result<Doubles> rates(EconomicSeries series, int lastYear, int horizon) {
            Doubles past = series.ratesUpTo(lastYear);
            return past.size() < YEARS
                    ? Result.failure(InflationNotice.SERIES_TOO_SHORT.with(series.name(), YEARS + 1))
                    : Result.success(Doubles.of(
                            past.slice(past.size() - YEARS, past.size()).mean()));
        }
    }

    /** The growth of a polynomial in time fitted to the levels, so that the path starts from the last level without a jump. */
    record Polynomial(int degree) implements SeriesPath {
        public Polynomial {
            if (degree < 1 || degree > 3) {
                throw new IllegalArgumentException("The degree is 1, 2 or 3");
            }
        }

        @Override
        public Result<Doubles> rates(EconomicSeries series, int lastYear, int horizon) {
            int back = series.ratesUpTo(lastYear).size();
            List<Doubles> powers = IntStream.rangeClosed(1, degree)
                    .mapToObj(p -> Doubles.tabulate(back + 1, k -> Math.pow(k - back, p)))
                    .toList();
            Notice tooShort = InflationNotice.SERIES_TOO_SHORT.with(series.name(), degree + 2);
            IntFunction<Notice> turnsNegative =
                    year -> InflationNotice.SERIES_TURNS_NEGATIVE.with(series.name(), Origin.year(lastYear + year));
            IntFunction<Doubles> powersOf = t -> Doubles.tabulate(degree, p -> Math.pow(t, p + 1));
            return series.yearly(lastYear - back, lastYear)
                    .flatMap(levels -> Result.of(Regression.fit(powers, levels), tooShort))
                    .map(fit -> Doubles.tabulate(horizon + 1, t -> fit.predict(powersOf.apply(t))))
                    .flatMap(levels -> IndexModel.growth(levels, turnsNegative));
        }
    }

    record Typed(Doubles yearlyRates) implements SeriesPath {
        public Typed {
            if (yearlyRates.isEmpty()) {
                throw new IllegalArgumentException("A typed path needs a rate");
            }
        }

        @Override
        public Result<Doubles> rates(EconomicSeries series, int lastYear, int horizon) {
            return Result.success(yearlyRates);
        }
    }
}
