package diagonal.study;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentNotice;
import diagonal.core.development.InterimPattern;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A segment valued between the ends of two development steps. Factors are selected on the columns of the last step's end, and the
 * pattern is interpolated to today's ages.
 *
 * @param settled the segment as it stood then
 * @param months since then
 */
public record Interim(Segment segment, Segment settled, int months) {
    /** Empty on the end of a step, and before the first. */
    public static Optional<Interim> of(Segment segment) {
        int months = segment.preparation().shortDiagonal() && segment.kind() == SegmentKind.ORDINARY
                ? segment.monthsIntoStep()
                : 0;
        return months == 0
                ? Optional.empty()
                : segment.monthsAgo(months).map(settled -> new Interim(segment, settled, months));
    }

    /** Today's diagonal is the last of a triangle at today's ages. Its earlier cells only fill the shape: they lie on straight lines between the columns. */
    Result<Triangle> triangle(Measure measure, Triangle data) {
        return settled.prepared(measure).map(columns -> {
            Axes whole = columns.axes();
            int today = data.axes().valuationMonth();
            SortedMap<Origin, Double> latest = new TreeMap<>();
            int length = whole.originGrain().months();
            for (int i = 0; i < data.origins(); i++) {
                int start = data.axes().origin(i).startMonth();
                latest.merge(
                        new Origin(
                                start - Math.floorMod(start - whole.origin(0).startMonth(), length),
                                whole.originGrain()),
                        data.latest(i),
                        Double::sum);
            }
            Axes axes = new Axes(
                    List.copyOf(latest.keySet()),
                    new Age(months),
                    whole.step(),
                    Math.min(Axes.MOST_PERIODS, whole.ages() + 1),
                    today);
            double passed = (double) months / whole.step().months();
            return Triangle.cumulative(axes, (i, j) -> {
                int row = whole.row(axes.origin(i));
                if (j == axes.ages() - 1 || !axes.isPast(i, j + 1) || row < 0) {
                    return requireNonNull(latest.get(axes.origin(i)));
                }
                return (j == 0 ? 0 : (1 - passed) * columns.at(row, j - 1)) + passed * columns.at(row, j);
            });
        });
    }

    /** Between the shares selected on whole steps. */
    public static InterimPattern pattern(Segment segment, Measure measure, Doubles shares, Axes axes) {
        InterimPattern curve = new InterimPattern(
                shares,
                axes.step(),
                axes.originGrain(),
                segment.earning().basis(),
                segment.earning().termMonths(),
                Doubles.EMPTY);
        return segment.preparation().ownPattern() ? curve.withOwn(ownShares(segment, measure)) : curve;
    }

    /** Of the volume-weighted chain ladder on the data's own periods, at each month of age. Empty unless they are finer than the columns. */
    public static Doubles ownShares(Segment segment, Measure measure) {
        return segment.triangle(measure)
                .filter(data -> data.axes().step() != segment.preparation().stepOf(data.axes())
                        && ShortDiagonals.columnsOf(data).isEmpty())
                .flatMap(data -> segment.withPreparation(segment.preparation()
                                .withShortDiagonal(false)
                                .withStep(data.axes().step()))
                        .prepared(measure)
                        .flatMap(Development::plain)
                        .toOptional())
                .map(fine -> {
                    int length = fine.axes().step().months();
                    Doubles shares = Doubles.of(0).concat(fine.developed());
                    return fine.axes().firstAge().months() != length
                            ? Doubles.EMPTY
                            : Doubles.tabulate(
                                    length * shares.size() + 12,
                                    age -> shares.getOr(age / length, 1)
                                            + (shares.getOr(age / length + 1, 1) - shares.getOr(age / length, 1))
                                                    * (age % length)
                                                    / length);
                })
                .orElse(Doubles.EMPTY);
    }

    public InterimPattern pattern(Measure measure, Development selected) {
        return pattern(segment, measure, selected.developed(), selected.axes());
    }

    /** Today's amounts on the pattern selected at the last step's end. */
    public Result<Development> development(Measure measure, Triangle today, Development selected) {
        return selected.axes().firstAge().months() != selected.axes().step().months()
                ? Result.failure(DevelopmentNotice.COLUMNS_NOT_AT_ENDS.with(
                        selected.axes().firstAge()))
                : Development.along(today, pattern(measure, selected).stepsFrom(months));
    }
}
