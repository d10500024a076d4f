package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.development.Borrowing;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.core.uncertainty.MackOptions;
import diagonal.study.source.Source;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One book of business: its data and every judgement on it.
 *
 * @param id stays the same through renaming and undo
 * @param unit of the amounts, as free text, where they have no currency
 * @param attributes such as the entity and the line, by their names
 * @param derivation where it has one, its triangles and exposures are kept equal to its sources' by the study
 * @param inTotals false for a segment that is only there for comparison
 * @param scenario the name of the study's scenario under which this segment is reserved
 */
@RecordBuilder
public record Segment(
        int id,
        String name,
        String unit,
        Money money,
        Map<String, String> attributes,
        Derivation derivation,
        boolean inTotals,
        Map<Measure, Dataset> triangles,
        Map<Exposure.Kind, ExposureData> exposures,
        Preparation preparation,
        Earning earning,
        BookingChoices booking,
        Map<Measure, DevelopmentChoices> development,
        UltimateChoices ultimates,
        OpeningChoices opening,
        InflationChoices inflation,
        String scenario,
        RiskChoices risk,
        RiskAdjustmentChoices riskAdjustment,
        Map<Topic, String> notes)
        implements SegmentBuilder.With {
    public static final String CURRENCY = "currency";

    /** What a warning leads to, and what can carry a note beside exclusions, edits and typed ultimates. */
    public enum Topic {
        @Code("data")
        DATA,
        @Code("factors")
        FACTORS,
        @Code("ultimates")
        ULTIMATES,
        @Code("inflation")
        INFLATION,
        @Code("risk")
        RISK,
        @Code("ifrs17")
        IFRS17,
        @Code("treaties")
        TREATIES,
        @Code("claims")
        CLAIMS,
        @Code("construction")
        CONSTRUCTION,
        @Code("diagnostics")
        DIAGNOSTICS,
        @Code("close")
        CLOSE,
        @Code("overview")
        OVERVIEW,
        @Code("booking")
        BOOKING
    }

    public Segment {
        name = name.strip();
        attributes = Maps.sorted(attributes);
        triangles = Maps.sorted(triangles);
        exposures = Maps.sorted(exposures);
        development = Maps.sorted(development);
        notes = Maps.sorted(notes);
        if (name.isEmpty() || triangles.isEmpty()) {
            throw new IllegalArgumentException("A segment has a name and a triangle");
        }
    }

    /** It gets its id and scenario when a study adds it. */
    public static Segment of(String name, Measure measure, Dataset data) {
        return new Segment(
                0,
                name,
                "",
                Money.UNSTATED,
                Map.of(),
                Derivation.NONE,
                true,
                Map.of(measure, data),
                Map.of(),
                Preparation.NONE,
                Earning.DEFAULT,
                BookingChoices.NONE,
                Map.of(),
                UltimateChoices.DEFAULT,
                OpeningChoices.NONE,
                InflationChoices.DEFAULT,
                "",
                RiskChoices.DEFAULT,
                RiskAdjustmentChoices.DEFAULT,
                Map.of());
    }

    public DevelopmentChoices choices(Measure measure) {
        return development.getOrDefault(measure, DevelopmentChoices.DEFAULT);
    }

    public Segment withChoices(Measure measure, UnaryOperator<DevelopmentChoices> change) {
        DevelopmentChoices changed = change.apply(choices(measure));
        return withDevelopment(
                changed.equals(DevelopmentChoices.DEFAULT)
                        ? Maps.without(development, measure)
                        : Maps.with(development, measure, changed));
    }

    public Segment withTriangle(Measure measure, Dataset data) {
        return withTriangles(Maps.with(triangles, measure, data));
    }

    public ExposureData exposure(Exposure.Kind kind) {
        return exposures.getOrDefault(kind, ExposureData.NONE);
    }

    public Segment withExposure(Exposure.Kind kind, ExposureData data) {
        return withExposures(
                data.equals(ExposureData.NONE) ? Maps.without(exposures, kind) : Maps.with(exposures, kind, data));
    }

    public String note(Topic topic) {
        return notes.getOrDefault(topic, "");
    }

    public Segment withNote(Topic topic, String note) {
        return withNotes(note.isBlank() ? Maps.without(notes, topic) : Maps.with(notes, topic, note.strip()));
    }

    public SegmentKind kind() {
        return triangles.containsKey(Measure.BY_OPENING) ? SegmentKind.BUILDING_COVER : SegmentKind.ORDINARY;
    }

    /** Of paid, incurred and case reserves, any two give the third. */
    public Optional<Triangle> triangle(Measure measure) {
        return stored(measure).or(() -> switch (measure) {
            case INCURRED -> derived(Measure.PAID, Measure.CASE_RESERVES, Double::sum);
            case PAID -> derived(Measure.INCURRED, Measure.CASE_RESERVES, (incurred, reserves) -> incurred - reserves);
            case CASE_RESERVES -> derived(Measure.INCURRED, Measure.PAID, (incurred, paid) -> incurred - paid);
            case CEDED_INCURRED -> derived(Measure.CEDED_PAID, Measure.CEDED_CASE_RESERVES, Double::sum);
            case CEDED_PAID ->
                derived(
                        Measure.CEDED_INCURRED,
                        Measure.CEDED_CASE_RESERVES,
                        (incurred, reserves) -> incurred - reserves);
            default -> Optional.empty();
        });
    }

    /** Without the claims that are taken out, and aggregated and restated as its preparation says. */
    public Result<Triangle> prepared(Measure measure) {
        return Result.of(triangle(measure), TriangleNotice.NEEDS_TRIANGLE.with(measure))
                .map(triangle -> withoutAdjustments(triangle, measure))
                .flatMap(triangle -> Interim.of(this)
                        .map(interim -> interim.triangle(measure, triangle))
                        .orElseGet(() -> preparation.apply(measure, triangle)));
    }

    /** With its own choices, at today's ages. */
    public Result<Development> developed(Measure measure) {
        return prepared(measure)
                .flatMap(today -> Interim.of(this)
                        .map(interim -> interim.settled()
                                .developed(measure)
                                .flatMap(selected -> interim.development(measure, today, selected)))
                        .orElseGet(() -> Development.of(today, choices(measure))));
    }

    /** Without a short last diagonal. */
    public Segment settled() {
        return Interim.of(this).map(Interim::settled).orElse(this);
    }

    /** How far the valuation date lies into a development step that started with its origin. */
    public int monthsIntoStep() {
        return preparation.stub(anyData().current().axes());
    }

    /** The data as it stood some months ago, under today's judgements. Empty where a triangle would have nothing left. */
    public Optional<Segment> monthsAgo(int months) {
        Map<Measure, Dataset> earlier = new HashMap<>();
        triangles.forEach((measure, data) -> {
            int diagonals = -Math.floorDiv(-months, data.current().axes().step().months());
            Optional<Triangle> shorter = data.current().withoutDiagonals(diagonals);
            shorter.ifPresent(left -> earlier.put(measure, Dataset.of(left, data.basis(), null)));
        });
        return earlier.size() < triangles.size() ? Optional.empty() : Optional.of(withTriangles(earlier));
    }

    public Triangle withoutAdjustments(Triangle triangle, Measure measure) {
        Triangle left = triangle;
        for (Adjustment adjustment : booking.adjustments()) {
            left = adjustment.outOf(left, measure);
        }
        return left;
    }

    private Optional<Triangle> stored(Measure measure) {
        return Optional.ofNullable(triangles.get(measure)).map(Dataset::current);
    }

    private Optional<Triangle> derived(Measure first, Measure second, DoubleBinaryOperator operator) {
        return stored(first).flatMap(one -> stored(second).flatMap(other -> one.combine(other, operator)));
    }

    /** The triangle that gives the origins and the amount from which reserves are counted: paid, or else incurred. */
    public Measure main() {
        return triangle(Measure.PAID).isPresent() ? Measure.PAID : Measure.INCURRED;
    }

    /** The measures that have link ratios, in their usual order. */
    public List<Measure> developable() {
        return Stream.of(Measure.PAID, Measure.INCURRED, Measure.REPORTED_COUNTS, Measure.BY_OPENING)
                .filter(measure -> triangle(measure).isPresent())
                .toList();
    }

    /** The triangle whose chain ladder is selected until the analyst says otherwise. */
    public Measure reservedOn() {
        return switch (kind()) {
            case ORDINARY -> main();
            case BUILDING_COVER -> triangle(Measure.INCURRED).isPresent() ? Measure.INCURRED : main();
        };
    }

    /** Of the first triangle, which the others must share. */
    public int valuationMonth() {
        return anyData().current().axes().valuationMonth();
    }

    /** Whether its risk adjustment may read a sample, and so the runs and the seed. */
    public boolean simulatesAdjustment() {
        return riskAdjustment.route().isSimulated()
                || (risk.randomInflation() && !riskAdjustment.route().isRegulatory());
    }

    /** The blocks from which its data was read. */
    public List<Source> sources() {
        return Stream.concat(
                        triangles.values().stream().map(Dataset::source),
                        exposures.values().stream().map(ExposureData::source))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The segments that it reads. */
    public List<Integer> linkedIds() {
        Stream<Integer> lenders = development.values().stream()
                .flatMap(choices -> Stream.ofNullable(choices.borrowing().segment()));
        return Lists.concat(
                derivation.sources(),
                Stream.concat(lenders, Stream.ofNullable(booking.netSegment())).toList());
    }

    /** Whatever the case of its name; empty where the segment has none. Its currency counts as one. */
    public String attribute(String wanted) {
        boolean currency = wanted.equalsIgnoreCase(CURRENCY) && money.isStated();
        return currency
                ? money.currency()
                : Lists.first(attributes.keySet(), wanted::equalsIgnoreCase)
                        .map(attributes::get)
                        .orElse("");
    }

    /** A unit that names a currency becomes one. */
    public Segment adoptingUnit() {
        return money.isStated()
                ? this
                : Money.parse(unit).map(named -> withMoney(named).withUnit("")).orElse(this);
    }

    /**
     * With another's choice of averages, tails, methods, inflation and risk. Judgements on single cells, columns and origins, a
     * priori figures and whatever describes the book stay its own.
     */
    public Segment withApproachOf(Segment model) {
        Segment copy = this;
        for (Measure measure : developable()) {
            DevelopmentChoices other = model.choices(measure);
            copy = copy.withChoices(
                    measure, own -> own.withAveraging(other.averaging()).withTail(other.tail()));
        }
        MethodOptions priors = ultimates.options();
        UltimateChoices methods = model.ultimates
                .withByOrigin(ultimates.byOrigin())
                .withRolled(ultimates.rolled())
                .withHold(ultimates.hold())
                .withOptions(model.ultimates
                        .options()
                        .withLossRatio(priors.lossRatio())
                        .withLossRatios(priors.lossRatios()));
        InflationChoices measured = inflation
                .withVariant(model.inflation.variant())
                .withLoess(model.inflation.loess())
                .withDeflator(model.inflation.deflator())
                .withPassThrough(model.inflation.passThrough());
        MackOptions mack = risk.mack().withSigmaRule(model.risk.mack().sigmaRule());
        return copy.withUltimates(methods)
                .withInflation(measured)
                .withScenario(model.scenario)
                .withRisk(model.risk
                        .withLine(risk.line())
                        .withUncovered(risk.uncovered())
                        .withMack(mack))
                .withRiskAdjustment(model.riskAdjustment);
    }

    /** No value removes it. */
    public Segment withAttribute(String wanted, String value) {
        String key = Lists.first(attributes.keySet(), wanted::equalsIgnoreCase).orElse(wanted.strip());
        return withAttributes(
                value.isBlank() ? Maps.without(attributes, key) : Maps.with(attributes, key, value.strip()));
    }

    public boolean isAtYearEnd() {
        return Math.floorMod(valuationMonth() - yearOffset(), 12) == 0;
    }

    /** The month, from 0, in which its years start. */
    public int yearOffset() {
        Origin first = anyData().current().axes().origin(0);
        return first.grain() == Grain.YEAR ? Math.floorMod(first.startMonth(), 12) : preparation.yearStart() - 1;
    }

    /** The year in which an origin's own year starts. */
    public int yearOf(Origin origin) {
        return Math.floorDiv(origin.startMonth() - yearOffset(), 12);
    }

    /** For what all its triangles share. */
    public Dataset anyData() {
        return triangles.values().iterator().next();
    }

    /** For a study in which it, and the segments that it reads, have other ids. */
    public Segment renumbered(IntUnaryOperator ids) {
        UnaryOperator<Set<Integer>> all =
                old -> old.stream().map(ids::applyAsInt).collect(Collectors.toSet());
        Segment changed = withId(ids.applyAsInt(id))
                .withDerivation(derivation
                        .withAdded(all.apply(derivation.added()))
                        .withSubtracted(all.apply(derivation.subtracted())));
        for (Map.Entry<Measure, DevelopmentChoices> entry : development.entrySet()) {
            Borrowing borrowing = entry.getValue().borrowing();
            Integer lender = borrowing.segment();
            changed = lender == null
                    ? changed
                    : changed.withChoices(
                            entry.getKey(), own -> own.withBorrowing(borrowing.withSegment(ids.applyAsInt(lender))));
        }
        Integer net = booking.netSegment();
        return net == null ? changed : changed.withBooking(booking.withNetSegment(ids.applyAsInt(net)));
    }
}
