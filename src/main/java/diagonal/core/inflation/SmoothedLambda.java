package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** λ through a loess, read in every calendar period, those left out of the fit included. */
public record SmoothedLambda(Separation separation, Loess loess, Set<Origin> leftOut, Doubles levels) {
    private static final int RECENT_YEARS = 4;

    /** The error of predicting each point from the others, at one span. */
    public record Validation(double span, double rootMeanSquare, double meanAbsolute) {}

    public static Result<SmoothedLambda> of(Separation separation, Loess loess, Set<Origin> leftOut) {
        int[] kept = kept(separation, leftOut);
        Notice tooFew = InflationNotice.TOO_FEW_TO_SMOOTH.with(kept.length, loess.neighboursNeeded());
        if (!loess.canFit(kept.length)) {
            return kept.length < loess.neighboursNeeded()
                    ? Result.failure(tooFew)
                    : Result.failure(InflationNotice.SPAN_TOO_SMALL.with(
                            loess.span(), kept.length, loess.smallestSpan(kept.length)));
        }
        Doubles all = Doubles.tabulate(separation.lambda().size(), k -> k);
        Doubles levels = loess.fit(pick(all, kept), pick(separation.lambda(), kept), all);
        return levels.allFinite()
                ? Result.success(new SmoothedLambda(separation, loess, leftOut, levels))
                : Result.failure(tooFew);
    }

    /** The positions in λ that enter the fit. */
    public static int[] kept(Separation separation, Set<Origin> leftOut) {
        return IntStream.range(0, separation.lambda().size())
                .filter(k -> Double.isFinite(separation.lambda().get(k)) && !leftOut.contains(separation.calendar(k)))
                .toArray();
    }

    private static Doubles pick(Doubles values, int[] positions) {
        return Doubles.tabulate(positions.length, k -> values.get(positions[k]));
    }

    /** g: the mean of the last four yearly growth rates of the smoothed levels. */
    public Result<Double> recentRate() {
        int year = separation.grain().perYear();
        int last = levels.size() - 1;
        if (last < RECENT_YEARS * year) {
            return Result.failure(InflationNotice.TOO_SHORT_FOR_RECENT_TREND.with());
        }
        double sum = 0;
        for (int k = last; k > last - RECENT_YEARS * year; k -= year) {
            double growth = levels.get(k) / levels.get(k - year);
            if (!(growth > 0 && Double.isFinite(growth))) {
                return Result.failure(InflationNotice.LAMBDA_NOT_POSITIVE.with(separation.calendar(k)));
            }
            sum += growth - 1;
        }
        return Result.success(sum / RECENT_YEARS);
    }

    /** Leave-one-out errors for the spans from 0.5 to 1, in steps of 0.05, that leave enough points. */
    public static List<Validation> crossValidate(Separation separation, Loess loess, Set<Origin> leftOut) {
        int[] kept = kept(separation, leftOut);
        Doubles all = Doubles.tabulate(separation.lambda().size(), k -> k);
        List<Validation> validations = new ArrayList<>();
        for (int twentieths = 10; twentieths <= 20; twentieths++) {
            Loess trial = loess.withSpan(twentieths / 20.0);
            if (trial.canFit(kept.length - 1)) {
                Doubles errors = Doubles.tabulate(kept.length, n -> {
                    int[] others = Arrays.stream(kept).filter(k -> k != kept[n]).toArray();
                    Doubles fitted =
                            trial.fit(pick(all, others), pick(separation.lambda(), others), Doubles.of(kept[n]));
                    return separation.lambda().get(kept[n]) - fitted.get(0);
                });
                double rootMeanSquare = Math.sqrt(errors.times(errors).mean());
                double meanAbsolute = errors.map(Math::abs).mean();
                validations.add(new Validation(trial.span(), rootMeanSquare, meanAbsolute));
            }
        }
        return validations;
    }

    /** The span of least root mean square error; the smallest among equals. */
    public static Optional<Validation> best(List<Validation> validations) {
        return validations.stream().min(Comparator.comparingDouble(Validation::rootMeanSquare));
    }
}
