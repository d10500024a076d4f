package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Extends the chosen factors beyond the last age, period by period, so that the tail's payments have a date. */
final class Tail {
    /** No tail of a real book comes near this: the curve is all but flat. */
    private static final double ABSURD = 1000;

    private static final double NOTICEABLE = 0.001;
    private static final double NEGLIGIBLE = 1e-11;

    private Tail() {}

    /** The factors of the triangle's columns, some perhaps replaced by the curve, followed by those of the tail. */
    static Result<Doubles> extend(Doubles factors, Axes axes, TailChoice choice, List<Notice> notices) {
        if (choice instanceof TailChoice.Fitted fitted) {
            return fitted.curve()
                    .fit(factors, j -> fitted.leftOut().contains(axes.age(j)))
                    .flatMap(line -> alongCurve(factors, axes, fitted, line, notices));
        }
        double tail = ((TailChoice.Typed) choice).factor();
        return Result.success(tail == 1 ? factors : factors.concat(spread(tail, factors, axes, notices)));
    }

    private static Result<Doubles> alongCurve(
            Doubles factors, Axes axes, TailChoice.Fitted fitted, Line line, List<Notice> notices) {
        Age from = fitted.replaceFrom();
        Doubles inside = Doubles.tabulate(
                factors.size(),
                j -> from != null && axes.age(j).compareTo(from) >= 0
                        ? fitted.curve().factor(line, j)
                        : factors.get(j));
        IntToDoubleFunction beyond = k -> fitted.curve().factor(line, factors.size() + k);
        Doubles whole = toHorizon(axes, beyond);
        Integer periods = fitted.periods();
        Doubles tail = periods == null ? whole : Doubles.tabulate(periods, beyond);
        if (!(product(tail) < ABSURD)) {
            return Result.failure(DevelopmentNotice.TAIL_DOES_NOT_DECAY.with(fitted.curve()));
        }
        if (fitted.curve() == TailCurve.INVERSE_POWER && line.slope() > -1) {
            notices.add(DevelopmentNotice.TAIL_DEPENDS_ON_HORIZON.with(line.slope(), tail.size()));
        }
        double dropped = 1 - product(tail) / product(whole);
        if (dropped > NOTICEABLE) {
            notices.add(DevelopmentNotice.TAIL_CUT_SHORT.with(tail.size(), new Notice.Rate(dropped)));
        }
        return Result.success(inside.concat(tail));
    }

    static double product(Doubles steps) {
        return steps.stream().reduce(1, (a, b) -> a * b);
    }
    /** The steps of a hundred years. Past the first hundred periods, those at the end that add up to nothing are left off. */
    private static Doubles toHorizon(Axes axes, IntToDoubleFunction step) {
        Doubles steps = Doubles.tabulate(TailChoice.YEARS * axes.step().perYear(), step);
        int kept = steps.size();
        double dropped = Math.abs(steps.last() - 1);
        while (kept > TailChoice.YEARS && dropped < NEGLIGIBLE) {
            kept--;
            dropped += Math.abs(steps.get(kept - 1) - 1);
        }
        return steps.slice(0, kept);
    }

    /** The logarithm of a typed tail is shared over the same horizon, falling at the rate of the exponential fit. */
    private static Doubles spread(double tail, Doubles factors, Axes axes, List<Notice> notices) {
        Optional<Line> decay = TailCurve.EXPONENTIAL.fit(factors, j -> false).toOptional();
        if (decay.isEmpty()) {
            notices.add(DevelopmentNotice.TAIL_IN_ONE_PERIOD.with());
            return Doubles.of(tail);
        }
        double slope = decay.orElseThrow().slope();
        Doubles weights =
                Doubles.tabulate(toHorizon(axes, k -> 1 + Math.exp(slope * k)).size(), k -> Math.exp(slope * k));
        double total = weights.sum();
        return weights.map(weight -> Math.pow(tail, weight / total));
    }
}
