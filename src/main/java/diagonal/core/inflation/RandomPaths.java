package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.statistics.Regression;
import diagonal.core.uncertainty.RunPlan;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random paths of total yearly inflation. Each bootstrap run takes one; the last rate of a path goes on. */
public sealed interface RandomPaths {
    /** The paths, at least this many years long where they are simulated. */
    List<Doubles> paths(int years, RunPlan plan);

    /** The mean rate of each year. */
    Doubles mean(int years);

    /** From an economic scenario generator. */
    record Imported(String label, List<Doubles> rates) implements RandomPaths {
        public Imported {
            rates = List.copyOf(rates);
            Predicate<Doubles> usable = path -> !path.isEmpty() && path.stream().allMatch(rate -> rate > -1);
            if (rates.size() < 2 || !rates.stream().allMatch(usable)) {
                throw new IllegalArgumentException("Two paths or more are needed, with rates above −100%");
            }
        }

        @Override
        public List<Doubles> paths(int years, RunPlan plan) {
            return rates;
        }

        @Override
        public Doubles mean(int years) {
            return Doubles.tabulate(
                    years,
                    t -> rates.stream()
                            .mapToDouble(path -> path.getOr(t, path.last()))
                            .average()
                            .orElseThrow());
        }
    }

    /**
     * r(t+1) = θ + (r(t) − θ) e^−κ + ε.
     *
     * @param volatility the standard deviation of ε
     * @param start the latest observed rate
     */
    @RecordBuilder
    record Vasicek(double longRun, double reversion, double volatility, double start)
            implements RandomPaths, RandomPathsVasicekBuilder.With {
        private static final int MOST_PATHS = 5000;
        private static final int STREAM = 101;

        public Vasicek {
            boolean ratesInRange = Math.abs(longRun) < 1 && Math.abs(start) < 1;
            if (!(reversion > 0 && volatility >= 0 && volatility <= 0.2 && ratesInRange)) {
                throw new IllegalArgumentException(
                        "Reversion must be positive, volatility within 20% and rates within ±100%");
            }
        }

        /** By regressing each rate on the one before: the slope is e^−κ and must lie between 0 and 1. */
        public static Result<Vasicek> calibrate(Doubles rates) {
            int n = rates.size();
            Optional<Regression> fit =
                    n < 4 ? Optional.empty() : Regression.fit(List.of(rates.slice(0, n - 1)), rates.slice(1, n));
            return Result.of(fit, InflationNotice.VASICEK_TOO_SHORT.with()).flatMap(line -> {
                double slope = line.coefficients().get(1);
                double longRun = line.coefficients().get(0) / (1 - slope);
                double volatility = Math.sqrt(line.residualSquares() / line.freedom());
                boolean ratesInRange = Math.abs(longRun) < 1 && Math.abs(rates.last()) < 1;
                return slope > 0 && slope < 1 && volatility <= 0.2 && ratesInRange
                        ? Result.success(new Vasicek(longRun, -Math.log(slope), volatility, rates.last()))
                        : Result.failure(InflationNotice.VASICEK_SLOPE.with(slope));
            });
        }

        /** In antithetic pairs, so that the paths' mean is the model's. Each year has its own stream: a longer horizon keeps the earlier years. */
        @Override
        public List<Doubles> paths(int years, RunPlan plan) {
            int pairs = Math.min(MOST_PATHS, plan.runs()) / 2;
            double[][] rates = new double[2 * pairs][years];
            double kept = Math.exp(-reversion);
            for (int t = 0; t < years; t++) {
                ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(plan.apart(STREAM).stream(t));
                double shock = 0;
                for (int k = 0; k < rates.length; k++) {
                    shock = k % 2 == 0 ? volatility * normal.sample() : -shock;
                    rates[k][t] =
                            Math.max(-0.99, longRun + ((t == 0 ? start : rates[k][t - 1]) - longRun) * kept + shock);
                }
            }
            return Arrays.stream(rates).map(Doubles::of).toList();
        }

        @Override
        public Doubles mean(int years) {
            return Doubles.tabulate(years, t -> longRun + (start - longRun) * Math.exp(-reversion * (t + 1)));
        }
    }
}
