package diagonal.core.triangle;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A triangle of period-end columns with one more diagonal in mid-period. It is held on the finer step that its dates need, with
 * holes wherever nothing was observed.
 */
public final class ShortDiagonals {
    private ShortDiagonals() {}

    /** The same amounts, with the last diagonal dated earlier within its step. */
    public static Triangle datedAt(Triangle nominal, int month) {
        Axes axes = nominal.axes();
        int stub = month - (axes.valuationMonth() - axes.step().months());
        Grain fine = Stream.of(Grain.HALF_YEAR, Grain.QUARTER)
                .filter(grain -> stub % grain.months() == 0)
                .findFirst()
                .orElse(Grain.MONTH);
        int ages = Math.min(Axes.MOST_PERIODS, axes.age(axes.ages() - 1).months() / fine.months());
        Axes dated = new Axes(axes.origins(), new Age(fine.months()), fine, ages, month);
        return Triangle.trimmed(dated, (i, j) -> {
                    int age = dated.month(i, j) == month
                            ? axes.valuationMonth() - axes.origin(i).startMonth()
                            : dated.age(j).months();
                    return nominal.at(new Place(axes.origin(i), new Age(age)));
                })
                .orElse(nominal);
    }

    /** The step of its columns, if the triangle has that shape. */
    public static Optional<Grain> columnsOf(Triangle triangle) {
        Axes axes = triangle.axes();
        return Stream.of(Grain.YEAR, Grain.HALF_YEAR, Grain.QUARTER)
                .filter(step -> step.months() > axes.step().months()
                        && step.months() <= axes.originGrain().months()
                        && stub(axes, step) > 0
                        && axes.age(axes.ages() - 1).months() > step.months())
                .filter(step -> IntStream.range(0, axes.size())
                        .allMatch(i -> IntStream.range(0, axes.ages())
                                .allMatch(j -> !triangle.has(i, j)
                                        || axes.age(j).months() % step.months() == 0
                                        || axes.month(i, j) == axes.valuationMonth())))
                .findFirst();
    }

    /** The months from the end of the last whole step to the valuation date. */
    private static int stub(Axes axes, Grain step) {
        return Math.floorMod(axes.valuationMonth() - axes.origin(0).startMonth(), step.months());
    }

    /** Its period-end columns alone. A triangle of any other shape stays as it is. */
    public static Triangle settled(Triangle triangle) {
        Axes axes = triangle.axes();
        return columnsOf(triangle)
                .flatMap(step -> {
                    Axes whole = new Axes(
                            axes.origins(),
                            new Age(step.months()),
                            step,
                            axes.age(axes.ages() - 1).months() / step.months(),
                            axes.valuationMonth() - stub(axes, step));
                    return Triangle.trimmed(whole, (i, j) -> triangle.at(whole.place(i, j)));
                })
                .orElse(triangle);
    }
}
