package diagonal.io.importing.assembly;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleSums;
import diagonal.io.importing.decision.ImportNotice;
import java.util.List;
import java.util.Optional;

/** The triangles of several parts of a book, as one. */
public final class TriangleSum {
    private TriangleSum() {}

    /** The parts must be stated alike. */
    public static Result<ReadTriangle> of(List<ReadTriangle> parts) {
        ReadTriangle first = parts.get(0);
        if (parts.size() == 1) {
            return Result.success(first);
        }
        List<Notice> notices = parts.stream()
                .flatMap(part -> part.notices().stream())
                .distinct()
                .toList();
        Optional<Triangle> total = TriangleSums.weighted(
                        Lists.map(parts, ReadTriangle::triangle), Doubles.of(parts, part -> 1))
                .filter(sum -> parts.stream().allMatch(part -> part.basis() == first.basis()));
        return Result.of(total, ImportNotice.PARTS_DIFFER.with())
                .map(sum -> new ReadTriangle(sum, first.basis(), first.written(), notices));
    }
}
