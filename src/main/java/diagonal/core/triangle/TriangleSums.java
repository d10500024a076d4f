package diagonal.core.triangle;

import diagonal.core.Doubles;
import java.util.List;
import java.util.Optional;

/** Several triangles as one. */
public final class TriangleSums {
    private TriangleSums() {}

    /** Whether their cells fall on the same dates, whatever origins and ages each has. */
    public static boolean canAdd(Axes one, Axes other) {
        boolean aligned = one.originGrain() == other.originGrain()
                && (one.origin(0).startMonth() - other.origin(0).startMonth())
                                % one.originGrain().months()
                        == 0;
        return aligned
                && one.step() == other.step()
                && one.firstAge().equals(other.firstAge())
                && one.valuationMonth() == other.valuationMonth();
    }

    /** A part adds nothing to an origin that it lacks, and stays at its last amount beyond its last age. */
    public static Optional<Triangle> weighted(List<Triangle> parts, Doubles weights) {
        Axes first = parts.get(0).axes();
        List<Origin> origins = parts.stream()
                .flatMap(part -> part.axes().origins().stream())
                .distinct()
                .sorted()
                .toList();
        if (origins.size() > Axes.MOST_PERIODS || !parts.stream().allMatch(part -> canAdd(first, part.axes()))) {
            return Optional.empty();
        }
        Axes axes = new Axes(
                origins,
                first.firstAge(),
                first.step(),
                parts.stream().mapToInt(Triangle::ages).max().orElseThrow(),
                first.valuationMonth());
        int[][] rows = parts.stream()
                .map(part -> origins.stream().mapToInt(part.axes()::row).toArray())
                .toArray(int[][]::new);
        return Triangle.trimmed(axes, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < rows.length; k++) {
                sum += rows[k][i] < 0
                        ? 0
                        : weights.get(k)
                                * parts.get(k)
                                        .at(rows[k][i], Math.min(j, parts.get(k).ages() - 1));
            }
            return sum;
        });
    }
}
