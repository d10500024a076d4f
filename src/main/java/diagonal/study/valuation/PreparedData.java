package diagonal.study.valuation;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.construction.Ageing;
import diagonal.core.development.ClosingDateChange;
import diagonal.core.development.Development;
import diagonal.core.development.Influence;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** A segment's triangles as the methods see them: derived, aggregated, restated and developed. */
public final class PreparedData {
    private final Segment segment;
    private final Memo memo = new Memo();

    public PreparedData(Segment segment) {
        this.segment = segment;
    }

    public Segment segment() {
        return segment;
    }

    /** The triangle that gives the origins and the amount from which reserves are counted: paid, or else incurred. */
    public Measure main() {
        return given(Measure.PAID).isPresent() ? Measure.PAID : Measure.INCURRED;
    }

    /** The measures that have link ratios, in their usual order. */
    public List<Measure> developable() {
        return Stream.of(Measure.PAID, Measure.INCURRED, Measure.REPORTED_COUNTS, Measure.BY_OPENING)
                .filter(measure -> given(measure).isPresent())
                .toList();
    }

    private Optional<Triangle> stored(Measure measure) {
        return Optional.ofNullable(segment.triangles().get(measure)).map(Dataset::current);
    }

    /** Of paid, incurred and case reserves, any two give the third. */
    private Optional<Triangle> given(Measure measure) {
        return memo.get(
                "given",
                measure,
                () -> stored(measure).or(() -> switch (measure) {
                    case INCURRED -> derived(Measure.PAID, Measure.CASE_RESERVES, Double::sum);
                    case PAID ->
                        derived(Measure.INCURRED, Measure.CASE_RESERVES, (incurred, reserves) -> incurred - reserves);
                    case CASE_RESERVES -> derived(Measure.INCURRED, Measure.PAID, (incurred, paid) -> incurred - paid);
                    default -> Optional.empty();
                }));
    }

    private Optional<Triangle> derived(Measure first, Measure second, DoubleBinaryOperator operator) {
        return stored(first).flatMap(one -> stored(second).flatMap(other -> one.combine(other, operator)));
    }

    private Result<Triangle> prepared(Measure measure) {
        return memo.get("prepared", measure, () -> {
            Preparation preparation = segment.preparation();
            Origin change = preparation.closingChange();
            boolean restated = measure == Measure.PAID || measure == Measure.INCURRED;
            return Result.of(given(measure), ValuationNotice.NEEDS_TRIANGLE.with(measure))
                    .flatMap(triangle -> Aggregation.to(
                            triangle,
                            requireNonNullElse(
                                    preparation.originGrain(), triangle.axes().originGrain()),
                            requireNonNullElse(
                                    preparation.step(), triangle.axes().step())))
                    .flatMap(triangle -> change == null || !restated
                            ? Result.success(triangle)
                            : ClosingDateChange.restate(triangle, change));
        });
    }

    /** Fails unless it has the origins and the valuation date of the main triangle. */
    public Result<Triangle> triangle(Measure measure) {
        return prepared(measure).flatMap(triangle -> {
            Axes main = prepared(main()).map(Triangle::axes).toOptional().orElse(triangle.axes());
            return main.origins().equals(triangle.axes().origins())
                            && main.valuationMonth() == triangle.axes().valuationMonth()
                    ? Result.success(triangle)
                    : Result.failure(ValuationNotice.TRIANGLES_MISALIGNED.with(measure, main()));
        });
    }

    /** Those of the main triangle, or of any other while that one is missing. */
    public Axes axes() {
        return prepared(main())
                .map(Triangle::axes)
                .toOptional()
                .orElseGet(() ->
                        segment.triangles().values().iterator().next().current().axes());
    }

    public Result<Development> development(Measure measure) {
        return memo.get(
                "development",
                measure,
                () -> projected(measure).flatMap(triangle -> Development.of(triangle, segment.choices(measure))));
    }

    /** The triangle whose link ratios are taken. */
    public Result<Triangle> projected(Measure measure) {
        return measure == Measure.BY_OPENING ? ageing().map(Ageing::aged) : triangle(measure);
    }

    public Result<Ageing> ageing() {
        return memo.get(
                "ageing",
                () -> prepared(Measure.BY_OPENING)
                        .flatMap(opening ->
                                development(Measure.INCURRED).flatMap(incurred -> Ageing.of(opening, incurred))));
    }

    public Result<Influence> influence(Measure measure) {
        return memo.get("influence", measure, () -> development(measure).map(Influence::new));
    }

    public Result<Doubles> premium() {
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        return premium.values().isEmpty()
                ? Result.failure(ValuationNotice.NEEDS_PREMIUM.with())
                : premium.along(axes());
    }

    /** The ultimate numbers of claims: given, or else projected from the count triangle. */
    public Optional<Result<Exposure>> claims() {
        Exposure given = segment.exposure(Exposure.Kind.CLAIMS).current();
        if (!given.values().isEmpty()) {
            return Optional.of(Result.success(given));
        }
        return stored(Measure.REPORTED_COUNTS)
                .map(counts -> development(Measure.REPORTED_COUNTS)
                        .map(projected -> Exposure.of(projected.axes(), projected.ultimates())));
    }

    /** What looks wrong in one triangle and its factors. */
    public List<Notice> notices(Measure measure) {
        return memo.get("notices", measure, () -> {
            List<Notice> notices = new ArrayList<>();
            triangle(measure).toOptional().ifPresent(triangle -> {
                notices.addAll(DataChecks.of(triangle));
                segment.choices(measure).columns().keySet().stream()
                        .filter(age -> triangle.axes().column(age) < 0
                                || triangle.axes().column(age) == triangle.ages() - 1)
                        .forEach(age -> notices.add(ValuationNotice.FACTOR_WITHOUT_COLUMN.with(age)));
            });
            if (measure == Measure.BY_OPENING) {
                ageing().toOptional().ifPresent(ageing -> notices.addAll(ageing.notices()));
            }
            development(measure).problem().ifPresent(notices::add);
            development(measure).toOptional().ifPresent(development -> notices.addAll(development.notices()));
            return List.copyOf(notices);
        });
    }
}
