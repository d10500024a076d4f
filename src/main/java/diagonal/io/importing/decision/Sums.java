package diagonal.io.importing.decision;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Whether one book is the total of others. Each book is given as its amounts in the same cells. */
public final class Sums {
    /** Each part may have been rounded to whole units, but never by more than this share of the total. */
    private static final double LARGEST_ROUNDING = 0.002;

    /** Books whose shares of one another vary by less than this have the same shape. */
    private static final double SAME_SHAPE = 0.01;

    private Sums() {}

    public static boolean isSum(double[] total, List<double[]> parts) {
        IntPredicate agrees = k -> {
            double gap = Math.abs(
                    total[k] - parts.stream().mapToDouble(part -> part[k]).sum());
            return gap <= 0.011 || gap <= Math.min(0.51 * (parts.size() + 1), LARGEST_ROUNDING * Math.abs(total[k]));
        };
        return Arrays.stream(total).filter(amount -> amount != 0).count() >= 3
                && IntStream.range(0, total.length).allMatch(agrees);
    }

    /** Whether at least two of the books have amounts, and are not multiples of one another. */
    public static boolean differInShape(List<double[]> books) {
        List<double[]> alive = Lists.filter(books, book -> Arrays.stream(book).sum() != 0);
        List<Doubles> shapes = Lists.map(alive, book -> {
            double sum = Arrays.stream(book).sum();
            return Doubles.of(book).map(amount -> amount / sum);
        });
        return shapes.stream()
                .anyMatch(shape -> shape.minus(shapes.get(0)).map(Math::abs).sum() > SAME_SHAPE);
    }
}
