package diagonal.core.claims;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** G(k) = (k + ½)^β / (α^β + (k + ½)^β). A claim that closes in year x has paid G(k) / G(x) by year k. */
public record PaymentCurve(double alpha, double beta) {
    private static final double[] LOWEST = {Math.log(0.25), Math.log(0.2)};
    private static final double[] HIGHEST = {Math.log(60), Math.log(10)};

    /** @param error the weighted root mean square gap of the stability factors */
    public record Fit(PaymentCurve curve, double error, List<Notice> notices) {}

    private record Group(int closing, int accidentYear) {}

    /** Σ w, Σ w e and Σ w e² over a group's claims, where e is the stability factor less 1. */
    private record Sums(double weight, double excess, double squares) {
        Sums plus(Sums other) {
            return new Sums(weight + other.weight, excess + other.excess, squares + other.squares);
        }

        double within() {
            return squares - excess * excess / weight;
        }

        double between(double modelledFactor) {
            return weight * Math.pow(modelledFactor - 1 - excess / weight, 2);
        }
    }

    private double stability(Group group, WageIndex index) {
        return index.stability(shares(group.closing(), group.closing()), group.accidentYear());
    }

    private double level(int k) {
        return k < 0 ? 0 : 1 / (1 + Math.pow(alpha / (k + 0.5), beta));
    }

    /** The share paid in each year, with those after the last observed year moved into it. */
    public Doubles shares(int closing, int lastObserved) {
        int last = Math.min(closing, lastObserved);
        double whole = level(closing);
        return Doubles.tabulate(last + 1, k -> ((k == last ? whole : level(k)) - level(k - 1)) / whole);
    }

    /** An open claim counts as closed in its last year, at what it has paid. */
    static Result<Fit> fit(List<PreparedClaim> claims, WageIndex index) {
        Map<Group, Sums> groups = new LinkedHashMap<>();
        for (PreparedClaim one : claims) {
            double weight = one.isClosed() ? one.ultimate() : one.claim().paid().last();
            if (weight > 0) {
                int closing = one.isClosed() ? one.closing() : one.claim().last();
                double excess = one.stability() - 1;
                Sums own = new Sums(weight, weight * excess, weight * Math.pow(excess, 2));
                groups.merge(new Group(closing, one.claim().year()), own, Sums::plus);
            }
        }
        double weight = groups.values().stream().mapToDouble(Sums::weight).sum();
        double within = groups.values().stream().mapToDouble(Sums::within).sum();
        MultivariateFunction between = logs -> {
            DoubleStream gaps = groups.entrySet().stream()
                    .mapToDouble(group -> group.getValue().between(at(logs).stability(group.getKey(), index)));
            return gaps.sum() / weight;
        };
        long closingYears = groups.keySet().stream()
                .map(Group::closing)
                .filter(year -> year > 0)
                .distinct()
                .count();
        if (closingYears < 2 || !(Math.abs(between.value(LOWEST) - between.value(HIGHEST)) > 1e-20)) {
            return Result.failure(ClaimsNotice.PATTERN_NOT_IDENTIFIED.with());
        }
        Optional<PointValuePair> best = Stream.of(2.0, 6.0, 15.0)
                .flatMap(alpha -> Stream.of(1.0, 3.0).flatMap(beta -> descend(between, alpha, beta).stream()))
                .min(Comparator.comparingDouble(PointValuePair::getValue));
        return Result.of(best, ClaimsNotice.PATTERN_NOT_CONVERGED.with()).map(found -> {
            double[] logs = found.getPoint();
            boolean bounded =
                    IntStream.range(0, 2).anyMatch(k -> Math.min(logs[k] - LOWEST[k], HIGHEST[k] - logs[k]) < 1e-4);
            return new Fit(
                    at(logs),
                    Math.sqrt(found.getValue() + Math.max(0, within) / weight),
                    bounded
                            ? List.of(ClaimsNotice.PATTERN_AT_BOUND.with(at(logs).alpha(), at(logs).beta()))
                            : List.of());
        });
    }

    private static PaymentCurve at(double[] logs) {
        return new PaymentCurve(Math.exp(logs[0]), Math.exp(logs[1]));
    }

    private static Optional<PointValuePair> descend(MultivariateFunction error, double alpha, double beta) {
        BOBYQAOptimizer optimizer = new BOBYQAOptimizer(6, 0.4, 1e-7);
        InitialGuess start = new InitialGuess(new double[] {Math.log(alpha), Math.log(beta)});
        SimpleBounds bounds = new SimpleBounds(LOWEST, HIGHEST);
        try {
            return Optional.of(optimizer.optimize(
                    new MaxEval(3000), new ObjectiveFunction(error), GoalType.MINIMIZE, start, bounds));
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
    }
}
