package diagonal.core.inflation;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Regression;
import diagonal.core.triangle.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Smoothed λ regressed on economic series, chosen stepwise in both directions from the full model by AIC.
 *
 * @param lastYear the last whole year of λ, from which the series are projected
 * @param values the yearly levels of the candidates over the window
 * @param steps the models that the search went through, the last being {@code kept}
 */
public record IndexModel(
        int fromYear,
        int toYear,
        int lastYear,
        List<EconomicSeries> candidates,
        List<Doubles> values,
        List<Step> steps,
        IndexChoices choices,
        List<Notice> notices) {
    private static final double COLLINEAR = 0.95;

    public record Step(List<EconomicSeries> series, Regression regression) {}

    public static Result<IndexModel> of(SmoothedLambda smoothed, List<EconomicSeries> series, IndexChoices choices) {
        List<EconomicSeries> candidates =
                Lists.filter(series, one -> choices.role(one) != IndexChoices.Role.FORCED_OUT);
        if (candidates.isEmpty()) {
            return Result.failure(InflationNotice.NEEDS_SERIES.with());
        }
        Result<EconomicSeries> lambda = asSeries(smoothed);
        if (!lambda.succeeded()) {
            return lambda.propagate();
        }
        int[] years = lambda.orElseThrow().years();
        int last = years.length == 0 ? 0 : years[years.length - 1];
        int shared = Stream.concat(candidates.stream(), Stream.of(lambda.orElseThrow()))
                .mapToInt(one -> Arrays.stream(one.years()).min().orElse(last))
                .max()
                .orElseThrow();
        int from = requireNonNullElse(choices.fromYear(), shared);
        int to = requireNonNullElse(choices.toYear(), last);
        if (to - from + 1 < candidates.size() + 3) {
            return Result.failure(InflationNotice.WINDOW_TOO_SHORT.with(
                    Math.max(0, to - from + 1), candidates.size(), candidates.size() + 3));
        }
        List<Doubles> values = new ArrayList<>();
        for (EconomicSeries one : candidates) {
            Result<Doubles> levels = one.yearly(from, to);
            if (!levels.succeeded()) {
                return levels.propagate();
            } else if (levels.orElseThrow().stream().distinct().count() == 1) {
                return Result.failure(InflationNotice.SERIES_IS_CONSTANT.with(one.name()));
            }
            values.add(levels.orElseThrow());
        }
        return lambda.orElseThrow()
                .yearly(from, to)
                .flatMap(response -> search(candidates, values, response, choices))
                .map(steps -> new IndexModel(
                        from, to, last, candidates, values, steps, choices, warnings(candidates, values, steps)));
    }

    /** In accounting sign λ is mirrored, which leaves its growth as it is. */
    private static Result<EconomicSeries> asSeries(SmoothedLambda smoothed) {
        double sign = Math.signum(smoothed.levels().sum());
        Map<Origin, Double> levels = new HashMap<>();
        for (int k = 0; k < smoothed.levels().size(); k++) {
            if (!(sign * smoothed.levels().get(k) > 0)) {
                return Result.failure(InflationNotice.LAMBDA_NOT_POSITIVE.with(
                        smoothed.separation().calendar(k)));
            }
            levels.put(
                    smoothed.separation().calendar(k), sign * smoothed.levels().get(k));
        }
        return Result.success(new EconomicSeries("λ", levels));
    }

    private static Result<List<Step>> search(
            List<EconomicSeries> candidates, List<Doubles> values, Doubles response, IndexChoices choices) {
        Function<List<EconomicSeries>, Optional<Step>> fit =
                chosen -> Regression.fit(Lists.map(chosen, one -> values.get(candidates.indexOf(one))), response)
                        .map(regression -> new Step(chosen, regression));
        List<Step> steps = new ArrayList<>();
        Optional<Step> next = fit.apply(candidates);
        while (next.isPresent()) {
            Step current = next.orElseThrow();
            steps.add(current);
            next = candidates.stream()
                    .filter(toggled -> choices.role(toggled) == IndexChoices.Role.CANDIDATE)
                    .map(toggled ->
                            Lists.filter(candidates, one -> current.series().contains(one) != one.equals(toggled)))
                    .flatMap(chosen -> fit.apply(chosen).stream())
                    .min(Comparator.comparingDouble(step -> step.regression().aic()))
                    .filter(step ->
                            step.regression().aic() < current.regression().aic() - 1e-9);
        }
        return steps.isEmpty()
                ? Result.failure(InflationNotice.SERIES_COLLINEAR.with())
                : Result.success(List.copyOf(steps));
    }

    private static List<Notice> warnings(List<EconomicSeries> candidates, List<Doubles> values, List<Step> steps) {
        List<Notice> notices = new ArrayList<>();
        for (int a = 0; a < values.size(); a++) {
            for (int b = a + 1; b < values.size(); b++) {
                double correlation = new PearsonsCorrelation()
                        .correlation(values.get(a).toArray(), values.get(b).toArray());
                if (Math.abs(correlation) > COLLINEAR) {
                    notices.add(InflationNotice.SERIES_CORRELATED.with(
                            candidates.get(a).name(), candidates.get(b).name(), new Notice.Rate(correlation)));
                }
            }
        }
        if (steps.get(steps.size() - 1).series().isEmpty()) {
            notices.add(InflationNotice.NO_SERIES_KEPT.with());
        }
        return List.copyOf(notices);
    }

    public List<EconomicSeries> kept() {
        return steps.get(steps.size() - 1).series();
    }

    public Regression regression() {
        return steps.get(steps.size() - 1).regression();
    }

    public Doubles years() {
        return Doubles.tabulate(toYear - fromYear + 1, k -> fromYear + k);
    }

    /** a(t): the growth of the fitted λ along the projected series, starting from its fitted last value. */
    public Result<Doubles> futureRates(int horizon, double deviations) {
        List<Doubles> paths = new ArrayList<>();
        for (EconomicSeries series : kept()) {
            SeriesPath chosen = choices.path(series);
            Result<Doubles> path = series.yearly(lastYear, lastYear)
                    .flatMap(last -> chosen.project(series, lastYear, horizon, deviations)
                            .map(last::concat));
            if (!path.succeeded()) {
                return path;
            }
            paths.add(path.orElseThrow());
        }
        Doubles fitted =
                Doubles.tabulate(horizon + 1, t -> regression().predict(Doubles.of(paths, path -> path.get(t))));
        return growth(fitted, year -> InflationNotice.PROJECTED_LAMBDA_NEGATIVE.with(Origin.year(lastYear + year)));
    }

    static Result<Doubles> growth(Doubles levels, IntFunction<Notice> notPositive) {
        for (int t = 0; t < levels.size(); t++) {
            if (!(levels.get(t) > 0)) {
                return Result.failure(notPositive.apply(t));
            }
        }
        return Result.success(Doubles.tabulate(levels.size() - 1, t -> levels.get(t + 1) / levels.get(t) - 1));
    }
}
