package diagonal.core.development;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.statistics.Line;
import java.util.function.IntPredicate;

/** A curve through the factors that is a straight line after a change of variables; d is the step's number, from 1. */
public enum TailCurve {
    /** ln(f − 1) on d. */
    @Code("exponential")
    EXPONENTIAL,
    /** ln(f − 1) on ln d. */
    @Code("inverse-power")
    INVERSE_POWER,
    /** ln ln(f / (f − 1)) on ln d. */
    @Code("weibull")
    WEIBULL;

    /** Factors no greater than this say nothing about decay, and have no logarithm to speak of. */
    public static final double SMALLEST_FITTED = 1.00001;

    /** Fitted to the factors above {@link #SMALLEST_FITTED} whose column is not left out. Fails unless it decays. */
    public Result<Line> fit(Doubles factors, IntPredicate leftOut) {
        Doubles x = Doubles.tabulate(factors.size(), this::abscissa);
        Doubles y = Doubles.tabulate(
                factors.size(),
                j -> factors.get(j) > SMALLEST_FITTED && !leftOut.test(j) ? ordinate(factors.get(j)) : Double.NaN);
        return Result.of(Line.fit(x, y), DevelopmentNotice.TAIL_TOO_FEW_FACTORS.with())
                .flatMap(line -> (this == WEIBULL ? line.slope() > 0 : line.slope() < 0)
                        ? Result.success(line)
                        : Result.failure(DevelopmentNotice.TAIL_DOES_NOT_DECAY.with(this)));
    }

    /** The curve's factor for column j. */
    public double factor(Line line, int j) {
        double y = line.at(abscissa(j));
        return this == WEIBULL ? -1 / Math.expm1(-Math.exp(y)) : 1 + Math.exp(y);
    }

    private double abscissa(int j) {
        return this == EXPONENTIAL ? j + 1 : Math.log(j + 1.0);
    }

    private double ordinate(double factor) {
        return this == WEIBULL ? Math.log(Math.log(factor / (factor - 1))) : Math.log(factor - 1);
    }
}
