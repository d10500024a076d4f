package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import java.util.function.IntToDoubleFunction;

/**
 * A development pattern on its own ages, to be read at another triangle's.
 *
 * @param steps the factor from each age to the next, until nothing is left
 */
public record AgePattern(Age firstAge, Grain step, Doubles steps) {
    /** How a benchmark's figures are stated. */
    public enum Stated {
        FACTORS,
        TO_ULTIMATE,
        SHARES
    }

    public AgePattern {
        if (firstAge.months() < 1 || !steps.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("A pattern starts at a positive age, and its factors are positive");
        }
    }

    /** Whatever the last share or factor to ultimate leaves is one more step. */
    public static Result<AgePattern> of(Age firstAge, Grain step, Stated stated, Doubles figures) {
        Doubles shares = stated == Stated.SHARES ? figures : figures.map(factor -> 1 / factor);
        Doubles steps = stated == Stated.FACTORS
                ? figures
                : Doubles.tabulate(shares.size(), j -> shares.getOr(j + 1, 1) / shares.get(j));
        return of(firstAge, step, steps);
    }

    public static Result<AgePattern> of(Age firstAge, Grain step, Doubles steps) {
        return steps.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor))
                ? Result.success(new AgePattern(firstAge, step, steps))
                : Result.failure(DevelopmentNotice.BORROWED_NOT_POSITIVE.with());
    }

    /** The factors from each of a triangle's ages, for at least its columns. Between its own ages, shares are a straight line. */
    public Result<Doubles> at(Axes axes) {
        if (axes.firstAge().compareTo(firstAge) < 0) {
            return Result.failure(DevelopmentNotice.PATTERN_STARTS_LATER.with(firstAge, axes.firstAge()));
        }
        Doubles shares = Doubles.of(Development.toUltimate(steps)).map(factor -> 1 / factor);
        IntToDoubleFunction developed = j -> {
            double position = (double) (axes.age(j).months() - firstAge.months()) / step.months();
            int before = (int) position;
            return shares.getOr(before, 1)
                    + (position - before) * (shares.getOr(before + 1, 1) - shares.getOr(before, 1));
        };
        int end = firstAge.months() + steps.size() * step.months();
        int count = Math.max(
                axes.ages() - 1,
                -Math.floorDiv(axes.firstAge().months() - end, axes.step().months()));
        return Result.success(
                Doubles.tabulate(count, j -> developed.applyAsDouble(j + 1) / developed.applyAsDouble(j)));
    }
}
