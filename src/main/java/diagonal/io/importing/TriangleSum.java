package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.List;
import java.util.function.Function;

/** The triangles of several parts of a book, as one. */
final class TriangleSum {
    private TriangleSum() {}

    /** A part adds nothing to an origin that it lacks, and stays at its last amount beyond its last age. */
    static Result<ReadTriangle> of(List<ReadTriangle> parts) {
        ReadTriangle first = parts.get(0);
        if (parts.size() == 1) {
            return Result.success(first);
        }
        List<Axes> all = Lists.map(parts, part -> part.triangle().axes());
        Axes one = all.get(0);
        Function<ReadTriangle, List<Object>> kind = part -> {
            Axes axes = part.triangle().axes();
            return List.of(axes.originGrain(), axes.firstAge(), axes.step(), axes.valuationMonth(), part.basis());
        };
        if (parts.stream().map(kind).distinct().count() > 1) {
            return Result.failure(ImportNotice.PARTS_DIFFER.with());
        }
        List<Origin> origins = all.stream()
                .flatMap(axes -> axes.origins().stream())
                .distinct()
                .sorted()
                .toList();
        Axes axes = new Axes(
                origins,
                one.firstAge(),
                one.step(),
                all.stream().mapToInt(Axes::ages).max().orElseThrow(),
                one.valuationMonth());
        Triangle.Amounts sums = (i, j) -> parts.stream()
                .map(ReadTriangle::triangle)
                .mapToDouble(part -> {
                    int row = part.axes().row(origins.get(i));
                    return row < 0 ? 0 : part.at(row, Math.min(j, part.ages() - 1));
                })
                .sum();
        List<Notice> notices = parts.stream()
                .flatMap(part -> part.notices().stream())
                .distinct()
                .toList();
        return Result.of(Triangle.trimmed(axes, sums), ImportNotice.PARTS_DIFFER.with())
                .map(sum -> new ReadTriangle(sum, first.basis(), first.written(), notices));
    }
}
