package diagonal.io.importing.assembly;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** An origin with no claim yet has no row in many an extract. It must not vanish, since a method on premiums gives it the largest reserve. */
public final class NilOrigins {
    private NilOrigins() {}

    /** With rows of zeros for those of some origins that it lacks, from its first up to its valuation date. */
    static Triangle padded(Triangle triangle, Collection<Origin> wanted) {
        Axes axes = triangle.axes();
        List<Origin> lacking = Lists.filter(axes.missingOrigins(), wanted::contains);
        if (lacking.isEmpty() || axes.size() + lacking.size() > Axes.MOST_PERIODS) {
            return triangle;
        }
        Axes wider = new Axes(
                Lists.concat(axes.origins(), lacking).stream().sorted().toList(),
                axes.firstAge(),
                axes.step(),
                axes.ages(),
                axes.valuationMonth());
        return Triangle.cumulative(
                wider, (i, j) -> lacking.contains(wider.origin(i)) ? 0 : triangle.at(wider.place(i, j)));
    }

    /** A later reading of the same source, with the nil origins that the earlier one was given. */
    public static ReadTriangle like(ReadTriangle fresh, Triangle old) {
        List<Origin> nil = Lists.filter(
                old.axes().origins(),
                origin -> old.row(old.axes().row(origin)).stream().noneMatch(amount -> Math.abs(amount) > 0));
        return fresh.with(padded(fresh.triangle(), nil), List.of());
    }

    /** Adds the origins that have a premium and no row. Among cumulative amounts only the newest can be taken for nil. */
    public static Segment completed(Segment segment) {
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        Map<Measure, Dataset> triangles = new HashMap<>(segment.triangles());
        Predicate<Origin> nil = origin -> premium.at(origin) > 0
                && segment.triangles().values().stream()
                        .allMatch(data -> data.current().axes().row(origin) < 0
                                && (data.basis() != Basis.CUMULATIVE
                                        || origin.compareTo(
                                                        data.current().axes().newest())
                                                > 0));
        triangles.replaceAll((measure, data) -> {
            List<Origin> wanted = Lists.filter(data.current().axes().missingOrigins(), nil);
            return new Dataset(
                    padded(data.imported(), wanted),
                    padded(data.current(), wanted),
                    data.basis(),
                    data.notes(),
                    data.source());
        });
        return segment.kind() == SegmentKind.ORDINARY ? segment.withTriangles(triangles) : segment;
    }
}
