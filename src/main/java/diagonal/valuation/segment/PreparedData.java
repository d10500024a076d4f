package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.construction.Ageing;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentNotice;
import diagonal.core.development.Influence;
import diagonal.core.development.InterimPattern;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.study.Interim;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A segment's triangles as the methods see them: derived, aggregated, restated and developed. */
public final class PreparedData {
    private final Segment segment;
    private final Optional<Interim> interim;
    private final Once<PreparedData> settled = new Once<>();
    private final Measure main;
    private final Measure reservedOn;
    private final List<Measure> developable;
    private final Memo<Measure, Result<Triangle>> prepared = new Memo<>();
    private final Memo<Measure, Result<Development>> developments = new Memo<>();
    private final Memo<Measure, Result<Influence>> influences = new Memo<>();
    private final Memo<Measure, List<Notice>> findings = new Memo<>();
    private final Once<Result<Doubles>> premium = new Once<>();
    private final Once<Result<Ageing>> ageing = new Once<>();

    public PreparedData(Segment segment) {
        this.segment = segment;
        this.main = segment.main();
        this.reservedOn = segment.reservedOn();
        this.developable = segment.developable();
        this.interim = Interim.of(segment);
    }

    /** Present where the last diagonal is short. */
    public Optional<Interim> interim() {
        return interim;
    }

    /** Without a short last diagonal: the data on which factors are selected, and inflation and volatility are measured. */
    public PreparedData settled() {
        return interim.map(known -> settled.get(() -> new PreparedData(known.settled())))
                .orElse(this);
    }

    /** The share developed at any age. Fails unless the columns lie on the ends of whole steps. */
    public Result<InterimPattern> pattern(Measure measure) {
        return settled()
                .development(measure)
                .flatMap(selected -> selected.axes().firstAge().months()
                                == selected.axes().step().months()
                        ? Result.success(Interim.pattern(segment, measure, selected.developed(), selected.axes()))
                        : Result.failure(DevelopmentNotice.COLUMNS_NOT_AT_ENDS.with(
                                selected.axes().firstAge())));
    }

    /** With each origin's next step cut to the part still to come, where the last diagonal is short. */
    public Result<MackParameters> volatility(Measure measure, MackOptions options) {
        Result<MackParameters> measured =
                settled().development(measure).flatMap(selected -> MackParameters.of(selected, options));
        return interim.isEmpty()
                ? measured
                : measured.flatMap(whole -> development(measure)
                        .flatMap(today -> pattern(measure).map(pattern -> whole.shiftedTo(today, pattern))));
    }

    public Segment segment() {
        return segment;
    }

    /** As {@link Segment#main}, which may have to derive a triangle to tell. */
    public Measure main() {
        return main;
    }

    /** The measures that have link ratios, in their usual order. */
    public List<Measure> developable() {
        return developable;
    }

    public Selection selection(Origin origin) {
        return segment.ultimates().selection(origin, segment.valuationMonth(), reservedOn);
    }

    /** The methods that have weight in some origin. */
    public List<MethodKey> selectedMethods() {
        return axes().origins().stream()
                .map(this::selection)
                .distinct()
                .flatMap(selection -> selection instanceof Selection.Weighted weighted
                        ? weighted.weights().keySet().stream()
                        : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The triangles that those methods project, first any on whose ratios they rest. Where every ultimate is typed, the one that would be. */
    public List<Measure> projectedMeasures() {
        List<Measure> measures = selectedMethods().stream()
                .sorted(Comparator.comparing(key -> !key.method().ignores().isEmpty()))
                .map(MethodKey::measure)
                .distinct()
                .toList();
        return measures.isEmpty() ? List.of(reservedOn) : measures;
    }

    private Result<Triangle> prepared(Measure measure) {
        return prepared.get(measure, () -> segment.prepared(measure));
    }

    /** Fails unless it has the origins and the valuation date of the main triangle. */
    public Result<Triangle> triangle(Measure measure) {
        return prepared(measure).flatMap(triangle -> {
            Axes first = prepared(main).map(Triangle::axes).orElse(triangle.axes());
            return first.origins().equals(triangle.axes().origins())
                            && first.valuationMonth() == triangle.axes().valuationMonth()
                    ? Result.success(triangle)
                    : Result.failure(ValuationNotice.TRIANGLES_MISALIGNED.with(measure, main()));
        });
    }

    /** Those of the main triangle, or of any other while that one is missing. */
    public Axes axes() {
        return prepared(main())
                .map(Triangle::axes)
                .toOptional()
                .orElseGet(() -> segment.anyData().current().axes());
    }

    public Result<Development> development(Measure measure) {
        return developments.get(
                measure,
                () -> projected(measure)
                        .flatMap(triangle -> interim.map(known -> settled()
                                        .development(measure)
                                        .flatMap(selected -> known.development(measure, triangle, selected)))
                                .orElseGet(() -> Development.of(triangle, segment.choices(measure)))));
    }

    /** The triangle whose link ratios are taken. */
    public Result<Triangle> projected(Measure measure) {
        return measure == Measure.BY_OPENING ? ageing().map(Ageing::aged) : triangle(measure);
    }

    public Result<Ageing> ageing() {
        return ageing.get(() -> prepared(Measure.BY_OPENING)
                .flatMap(opening -> development(Measure.INCURRED).flatMap(incurred -> Ageing.of(opening, incurred))));
    }

    public Result<Influence> influence(Measure measure) {
        return influences.get(measure, () -> settled().development(measure).map(Influence::new));
    }

    /** Of whole origins. A building cover's premiums are by opening year, and never divide its claims by occurrence year. */
    public Result<Doubles> premium() {
        return segment.kind() == SegmentKind.BUILDING_COVER
                ? Result.failure(ValuationNotice.PREMIUM_IS_BY_OPENING.with())
                : premium.get(this::wholePremium);
    }

    public Result<Doubles> premiumAsGiven() {
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        return premium.values().isEmpty()
                ? Result.failure(ValuationNotice.NEEDS_PREMIUM.with())
                : premium.along(axes());
    }

    /** e, by origin. */
    public Doubles earnedShares() {
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        return Doubles.of(
                axes().origins(), origin -> segment.earning().share(origin, axes().valuationMonth(), premium));
    }

    public boolean isPartEarned() {
        return earnedShares().stream().anyMatch(share -> share < 1);
    }

    /** Nil for an origin that has no positive one. */
    public Doubles premiumWhereKnown() {
        Exposure given = segment.exposure(Exposure.Kind.PREMIUM).current();
        Axes axes = axes();
        return Doubles.of(
                        axes.origins(),
                        origin -> segment.kind() == SegmentKind.BUILDING_COVER
                                ? 0
                                : segment.earning().wholePremium(origin, axes.valuationMonth(), given))
                .map(amount -> amount > 0 ? amount : 0);
    }

    private Result<Doubles> wholePremium() {
        return segment.exposure(Exposure.Kind.PREMIUM).current().values().isEmpty()
                ? premiumAsGiven()
                : Exposure.of(axes(), premiumWhereKnown()).along(axes());
    }

    /** The ultimate numbers of claims: given, or else projected from the count triangle. */
    public Optional<Result<Exposure>> claims() {
        Exposure given = segment.exposure(Exposure.Kind.CLAIMS).current();
        if (!given.values().isEmpty()) {
            return Optional.of(Result.success(given));
        }
        return segment.triangle(Measure.REPORTED_COUNTS)
                .map(counts -> development(Measure.REPORTED_COUNTS)
                        .map(projected -> Exposure.of(projected.axes(), projected.ultimates())));
    }

    /** What looks wrong in one triangle and its factors. */
    public List<Notice> notices(Measure measure) {
        if (interim.isPresent()) {
            return settled().notices(measure).isEmpty()
                    ? development(measure).notices(Development::notices)
                    : settled().notices(measure);
        }
        return findings.get(measure, () -> {
            List<Notice> notices = new ArrayList<>();
            triangle(measure).ifSucceeded(triangle -> {
                notices.addAll(DataChecks.of(triangle));
                segment.choices(measure).columns().keySet().stream()
                        .filter(age -> triangle.axes().column(age) < 0
                                || triangle.axes().column(age) == triangle.ages() - 1)
                        .forEach(age -> notices.add(ValuationNotice.FACTOR_WITHOUT_COLUMN.with(age)));
            });
            if (measure == Measure.BY_OPENING) {
                ageing().ifSucceeded(ageing -> notices.addAll(ageing.notices()));
            }
            notices.addAll(development(measure).notices(Development::notices));
            return List.copyOf(notices);
        });
    }
}
