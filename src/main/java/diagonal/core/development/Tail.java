package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import java.util.List;
import java.util.Optional;

/** Extends the chosen factors beyond the last age, period by period, so that the tail's payments have a date. */
final class Tail {
    /** No tail of a real book comes near this: the curve is all but flat. */
    private static final double ABSURD = 1000;

    private Tail() {}

    /** The factors of the triangle's columns, some perhaps replaced by the curve, followed by those of the tail. */
    static Result<Doubles> extend(Doubles factors, Axes axes, TailChoice choice, List<Notice> notices) {
        if (choice instanceof TailChoice.Fitted fitted) {
            return fitted.curve()
                    .fit(factors, j -> fitted.leftOut().contains(axes.age(j)))
                    .flatMap(line -> alongCurve(factors, axes, fitted, line, notices));
        }
        double tail = ((TailChoice.Typed) choice).factor();
        return Result.success(tail == 1 ? factors : factors.concat(spread(tail, factors, notices)));
    }

    private static Result<Doubles> alongCurve(
            Doubles factors, Axes axes, TailChoice.Fitted fitted, Line line, List<Notice> notices) {
        Age from = fitted.replaceFrom();
        Doubles steps = Doubles.tabulate(
                factors.size() + fitted.periods(),
                j -> j >= factors.size() || (from != null && axes.age(j).compareTo(from) >= 0)
                        ? fitted.curve().factor(line, j)
                        : factors.get(j));
        if (!(steps.stream().skip(factors.size()).reduce(1, (a, b) -> a * b) < ABSURD)) {
            return Result.failure(DevelopmentNotice.TAIL_DOES_NOT_DECAY.with(fitted.curve()));
        }
        if (fitted.curve() == TailCurve.INVERSE_POWER && line.slope() > -1) {
            notices.add(DevelopmentNotice.TAIL_DEPENDS_ON_HORIZON.with(line.slope(), fitted.periods()));
        }
        return Result.success(steps);
    }

    /** The logarithm of a typed tail is shared over 100 periods, falling at the rate of the exponential fit. */
    private static Doubles spread(double tail, Doubles factors, List<Notice> notices) {
        Optional<Line> decay = TailCurve.EXPONENTIAL.fit(factors, j -> false).toOptional();
        if (decay.isEmpty()) {
            notices.add(DevelopmentNotice.TAIL_IN_ONE_PERIOD.with());
            return Doubles.of(tail);
        }
        double slope = decay.orElseThrow().slope();
        Doubles weights = Doubles.tabulate(TailChoice.DEFAULT_PERIODS, k -> Math.exp(slope * k));
        double total = weights.sum();
        return weights.map(weight -> Math.pow(tail, weight / total));
    }
}
