package diagonal.core.treaty;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A list of losses to fit a generator to. Only those above the severity's threshold count, for both laws.
 *
 * @param exposures every year observed, with or without a loss
 */
public record Losses(String source, List<Loss> losses, Map<Integer, Double> exposures) {
    public static final int FEWEST = 10;
    public static final int FEWEST_YEARS = 3;
    private static final Doubles TABLE_LEVELS = Doubles.of(0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 1);

    public record Loss(int year, double amount) {}

    public Losses {
        losses = List.copyOf(losses);
        exposures = Maps.sorted(exposures);
        if (losses.isEmpty()
                || !exposures
                        .keySet()
                        .containsAll(losses.stream().map(Loss::year).toList())
                || !exposures.values().stream().allMatch(exposure -> exposure > 0)) {
            throw new IllegalArgumentException("Every loss needs a year with a positive exposure");
        }
    }

    /** In rising order. */
    public Doubles above(double threshold) {
        return Doubles.of(losses.stream()
                .mapToDouble(Loss::amount)
                .filter(amount -> amount > threshold)
                .sorted()
                .toArray());
    }

    private Result<Doubles> enough(double threshold) {
        Doubles amounts = above(threshold);
        return amounts.size() < FEWEST
                ? Result.failure(TreatyNotice.TOO_FEW_LOSSES.with(amounts.size(), threshold, FEWEST))
                : Result.success(amounts);
    }

    /** At the latest year's exposure. The negative binomial matches the moments of the yearly counts, rescaled to it. */
    public Result<Frequency> frequency(Frequency.FrequencyLaw law, double threshold) {
        Doubles sizes = Doubles.of(exposures.values());
        Doubles counts = Doubles.of(exposures.keySet().stream()
                .mapToDouble(year -> (double) losses.stream()
                        .filter(loss -> loss.year() == year && loss.amount() > threshold)
                        .count())
                .toArray());
        Doubles rescaled = counts.times(sizes.map(size -> sizes.last() / size));
        if (law == Frequency.FrequencyLaw.NEGATIVE_BINOMIAL && sizes.size() < FEWEST_YEARS) {
            return Result.failure(TreatyNotice.TOO_FEW_LOSS_YEARS.with(sizes.size(), FEWEST_YEARS));
        }
        Frequency fitted = law == Frequency.FrequencyLaw.POISSON
                ? Frequency.poisson(counts.sum() / sizes.sum() * sizes.last())
                : Frequency.negativeBinomial(rescaled.mean(), StatUtils.variance(rescaled.toArray()));
        return enough(threshold).flatMap(amounts -> Result.unless(fitted.problem(), fitted));
    }

    /** Keeps the law, its threshold and the Pareto's ceiling. The Pareto and the table have one fit each. */
    public Result<Severity> severity(Severity start, boolean byLikelihood) {
        double threshold = start.threshold();
        return enough(threshold).flatMap(amounts -> {
            Doubles excess = amounts.map(amount -> amount - threshold);
            Optional<Severity> fitted = excess.get(0) == excess.last()
                    ? Optional.empty()
                    : switch (start.law()) {
                        case GENERALISED_PARETO ->
                            Optional.of(byLikelihood ? likeliestPareto(start, excess) : paretoByMoments(start, excess));
                        case LOGNORMAL -> Optional.of(lognormal(start, excess, byLikelihood));
                        case PARETO -> truncatedPareto(start, amounts);
                        case CUSTOM -> Optional.of(table(threshold, amounts));
                    };
            return Result.of(
                    fitted.filter(one -> one.problem().isEmpty()),
                    TreatyNotice.LOSSES_DO_NOT_FIT.with(start.law(), amounts.mean(), amounts.last()));
        });
    }

    private static double squaredVariation(Doubles values) {
        return StatUtils.variance(values.toArray()) / (values.mean() * values.mean());
    }

    private static Severity paretoByMoments(Severity start, Doubles excess) {
        double shape = (1 - 1 / squaredVariation(excess)) / 2;
        return start.with(1, excess.mean() * (1 - shape)).with(2, shape);
    }

    /**
     * Given θ = ξ / σ, the best ξ is the mean of ln(1 + θ y), which leaves a search in one dimension. It runs over
     * t = ln(1 + θ max y), and stops at ξ = −1, beyond which the likelihood has no maximum.
     */
    private static Severity likeliestPareto(Severity start, Doubles excess) {
        DoubleFunction<Severity> at = t -> {
            double theta = Math.expm1(t) / excess.last();
            double shape = excess.map(y -> Math.log1p(theta * y)).mean();
            return start.with(1, t == 0 ? excess.mean() : shape / theta).with(2, shape);
        };
        UnivariateFunction likelihood = t -> {
            Doubles fit = at.apply(t).parameters();
            return fit.get(2) <= -1 ? -Double.MAX_VALUE : -Math.log(fit.get(1)) - fit.get(2);
        };
        double best = IntStream.rangeClosed(-20, 80)
                .mapToObj(k -> k / 2.0)
                .max(Comparator.comparingDouble(likelihood::value))
                .orElseThrow();
        return at.apply(new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(likelihood),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best - 0.5, best + 0.5, best))
                .getPoint());
    }

    private static Severity lognormal(Severity start, Doubles excess, boolean byLikelihood) {
        Doubles logs = excess.map(Math::log);
        double variance =
                byLikelihood ? StatUtils.populationVariance(logs.toArray()) : Math.log1p(squaredVariation(excess));
        return start.with(1, byLikelihood ? logs.mean() : Math.log(excess.mean()) - variance / 2)
                .with(2, Math.sqrt(variance));
    }

    private static Optional<Severity> truncatedPareto(Severity start, Doubles amounts) {
        UnivariateFunction gap = shape -> start.with(2, shape).mean() / amounts.mean() - 1;
        double flattest = 0.001;
        double steepest = 1000;
        return amounts.last() > start.parameters().get(1) || gap.value(flattest) * gap.value(steepest) > 0
                ? Optional.empty()
                : Optional.of(start.with(2, new BrentSolver(1e-12).solve(500, gap, flattest, steepest)));
    }

    private static Severity table(double threshold, Doubles amounts) {
        Distribution observed = new Distribution(amounts.toArray());
        DoubleStream points = TABLE_LEVELS.stream().flatMap(level -> DoubleStream.of(level, observed.quantile(level)));
        double[] parameters =
                DoubleStream.concat(DoubleStream.of(0, threshold), points).toArray();
        return Severity.of(Severity.SeverityLaw.CUSTOM, parameters);
    }

    public Losses restated(IntToDoubleFunction factor) {
        return new Losses(
                source,
                Lists.map(losses, loss -> new Loss(loss.year(), loss.amount() * factor.applyAsDouble(loss.year()))),
                exposures);
    }
}
