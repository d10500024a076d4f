package diagonal.valuation.segment;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.inflation.CatchUp;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.opinion.SecondOpinion;
import diagonal.core.reserving.MethodInputs;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Projection;
import diagonal.core.reserving.ReservingNotice;
import diagonal.core.reserving.SecondOpinionMethod;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.study.Allotment;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.study.Inputs;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One segment under one scenario: every method's ultimates, the selection, its cash flows and its inflation load. */
public final class SegmentValuation implements MethodInputs {
    private final PreparedData data;
    private final MeasuredInflation inflation;
    private final Scenario scenario;
    private final Memo<MethodKey, Result<Projection>> ownProjections = new Memo<>();
    private final Once<Result<SelectedUltimates>> selected = new Once<>();
    private final Once<Result<CashFlows>> schedule = new Once<>();
    private final Once<Result<CashFlows>> cashFlows = new Once<>();
    private final Once<Result<InflationLoad>> load = new Once<>();
    private final Once<Result<Outlook>> outlook = new Once<>();
    private final Once<Sensitivity.Spread> loadOverSpans = new Once<>();

    /** What does not depend on the scenario or the loess, shared with the valuations derived from this one. */
    private final Memo<MethodKey, Result<Projection>> shared;

    /** Another valuation's outlook, which then stands in for the scenario's. */
    private final @Nullable Held held;

    private final Context context;
    private final Once<Result<SecondOpinion>> opinion = new Once<>();
    private final Once<SegmentValuation> settled = new Once<>();
    private final Once<BookedFigure> booked = new Once<>();
    private final Once<Result<Unearned>> unearned = new Once<>();
    private final Once<SegmentValuation> whole = new Once<>();

    private final Once<Result<MethodOptions>> priors = new Once<>();

    private record Held(Result<Outlook> stated, Result<Outlook> total) {}

    /**
     * @param barred why the segment's links to others allow it no result
     * @param wholeOrigins nothing is left out as unearned
     * @param stated the segment before anything was carried over from its last close
     * @param heldFactors that close, if its factors are held
     */
    private record Context(
            Optional<Notice> barred,
            @Nullable SegmentValuation net,
            boolean wholeOrigins,
            @Nullable Segment stated,
            @Nullable SegmentValuation heldFactors) {
        static final Context NONE = new Context(Optional.empty(), null, false, null, null);

        Context with(@Nullable SegmentValuation otherNet, boolean whole) {
            return new Context(barred, otherNet, whole, stated, heldFactors);
        }
    }

    public SegmentValuation(Segment segment, Scenario scenario, Economy economy) {
        this(segment, scenario, economy, Context.NONE);
    }

    /** A part of a derived segment is valued as if its allotted ultimates had been typed. */
    public static SegmentValuation of(Inputs inputs) {
        Segment own = inputs.segment();
        Result<Segment> stated = inputs.allotment()
                .flatMap(part -> part.map(known -> allotted(own, known)).orElse(Result.success(own)));
        UltimateChoices.Hold hold = own.ultimates().hold();
        Optional<SegmentValuation> close = hold == UltimateChoices.Hold.NOTHING
                ? Optional.empty()
                : inputs.atClose(0).map(SegmentValuation::of);
        Result<Segment> segment = stated.flatMap(
                known -> close.filter(any -> inputs.allotment().orElseThrow().isEmpty())
                        .map(last -> Carried.holding(known, last))
                        .orElse(Result.success(known)));
        Context context = new Context(
                segment.problem(),
                inputs.net().map(SegmentValuation::of).orElse(null),
                false,
                stated.orElse(own),
                hold == UltimateChoices.Hold.FACTORS ? close.orElse(null) : null);
        SegmentValuation valuation =
                new SegmentValuation(segment.orElse(own), inputs.scenario(), inputs.economy(), context);
        return inputs.closes().isEmpty()
                ? valuation
                : Carried.started(valuation)
                        .map(started -> valuation.whatIf(same -> started))
                        .orElse(valuation);
    }

    /** Before anything was carried over from its last close. */
    public Segment stated() {
        return requireNonNullElse(context.stated(), segment());
    }

    /** As it stood before a short last diagonal. */
    public SegmentValuation settled() {
        return data.interim()
                .map(interim -> settled.get(() -> whatIf(today -> interim.settled())))
                .orElse(this);
    }

    private static Result<Segment> allotted(Segment part, Allotment allotment) {
        Segment whole = allotment.whole().segment();
        double scale = whole.money().scaleTo(part.money());
        Result<SelectedUltimates> total = of(allotment.whole())
                .selected()
                .explained(problem -> LinkNotice.NOT_ALLOCATED.with(whole.name(), whole.name(), problem));
        return total.flatMap(selected -> part.prepared(part.main()).map(main -> {
            Map<Origin, Selection> ultimates = new HashMap<>();
            Doubles reserves = selected.reserves();
            for (int i = 0; i < main.origins(); i++) {
                Origin origin = main.axes().origin(i);
                int row = selected.axes().row(origin);
                boolean inflated =
                        selected.selections().get(row) instanceof Selection.Typed typed && typed.includesInflation();
                ultimates.put(
                        origin,
                        new Selection.Typed(
                                main.latest(i) + scale * allotment.reserve(origin, reserves.get(row)),
                                inflated,
                                whole.name()));
            }
            return part.withUltimates(part.ultimates().withByOrigin(ultimates));
        }));
    }

    private SegmentValuation(Segment segment, Scenario scenario, Economy economy, Context context) {
        this.context = context;
        this.data = new PreparedData(segment);
        this.inflation = new MeasuredInflation(data.settled(), segment.inflation(), economy);
        this.scenario = scenario;
        this.shared = new Memo<>();
        this.held = null;
    }

    private SegmentValuation(
            SegmentValuation base,
            MeasuredInflation inflation,
            Scenario scenario,
            @Nullable Held held,
            Context context) {
        this.held = held;
        this.context = context;
        this.data = base.data;
        this.inflation = inflation;
        this.scenario = scenario;
        this.shared = base.shared;
    }

    public SegmentValuation under(Scenario other) {
        return other.equals(scenario) ? this : new SegmentValuation(this, inflation, other, null, context);
    }

    public SegmentValuation smoothedBy(Loess loess) {
        return new SegmentValuation(this, inflation.smoothedBy(loess), scenario, null, context);
    }

    /** The same scenario and economy, on a changed segment. */
    public SegmentValuation whatIf(UnaryOperator<Segment> change) {
        return new SegmentValuation(change.apply(segment()), scenario, inflation.economy(), context);
    }

    /** As if every origin were fully earned. */
    public SegmentValuation wholeOrigins() {
        return context.wholeOrigins() || !data.isPartEarned()
                ? this
                : whole.get(() -> new SegmentValuation(
                        this,
                        inflation,
                        scenario,
                        held,
                        context.with(
                                context.net() == null ? null : context.net().wholeOrigins(), true)));
    }

    public SegmentValuation withNet(SegmentValuation net) {
        return new SegmentValuation(this, inflation, scenario, held, context.with(net, context.wholeOrigins()));
    }

    /** The linked segment that reserves the same book net. */
    public Result<SegmentValuation> net() {
        return Result.of(
                Optional.ofNullable(context.net()),
                LinkNotice.SOURCE_GONE.with(segment().name()));
    }

    public BookedFigure booked() {
        return booked.get(() -> new BookedFigure(this));
    }

    public Result<Unearned> unearned() {
        return unearned.get(() -> selected()
                .map(selected ->
                        Unearned.of(selected, data.earnedShares().map(share -> context.wholeOrigins() ? 1 : share))));
    }

    /** A changed segment, valued some months later on the rates that this valuation expects for then, whatever its own λ says. */
    public SegmentValuation holdingOutlook(Segment changed, Economy economy, int months) {
        SegmentValuation other = new SegmentValuation(changed, scenario, economy);
        UnaryOperator<Outlook> later = path -> path.after(months);
        Held expected = new Held(outlook().map(later), totalOutlook().map(later));
        return new SegmentValuation(other, other.inflation, scenario, expected, other.context);
    }

    public Segment segment() {
        return data.segment();
    }

    public Scenario scenario() {
        return scenario;
    }

    public PreparedData data() {
        return data;
    }

    public MeasuredInflation inflation() {
        return inflation;
    }

    public Result<Projection> projection(MethodKey key) {
        Memo<MethodKey, Result<Projection>> kept = key.method().modelsInflation() ? ownProjections : shared;
        if (data.interim().isPresent() && !key.method().readsLatestOnly()) {
            return Result.failure(ValuationNotice.NEEDS_WHOLE_DIAGONALS.with());
        }
        return kept.get(key, () -> key.method().project(this, key.measure()).flatMap(this::finite));
    }

    private Result<Projection> finite(Projection projection) {
        for (int i = 0; i < projection.ultimates().size(); i++) {
            if (!Double.isFinite(projection.ultimates().get(i))) {
                return Result.failure(ReservingNotice.NO_FINITE_ULTIMATE.with(axes().origin(i)));
            }
        }
        return Result.success(projection);
    }

    public List<MethodKey> selectedMethods() {
        return data.selectedMethods();
    }

    /** Fails if a selected method does: no other figure is put in its place. */
    public Result<SelectedUltimates> selected() {
        return selected.get(() -> Result.unless(context.barred(), data.main())
                .flatMap(data::triangle)
                .flatMap(main -> {
                    for (MethodKey key : selectedMethods()) {
                        Optional<Notice> problem = projection(key).problem();
                        if (problem.isPresent()) {
                            return Result.failure(
                                    ValuationNotice.SELECTED_METHOD_FAILS.with(key, problem.orElseThrow()));
                        }
                    }
                    List<Selection> selections = Lists.map(main.axes().origins(), data::selection);
                    Doubles incurred = data.main() == Measure.PAID
                            ? data.triangle(Measure.INCURRED)
                                    .map(Triangle::latest)
                                    .orElse(Doubles.EMPTY)
                            : Doubles.EMPTY;
                    Doubles ultimates = Doubles.tabulate(main.origins(), i -> ultimate(selections.get(i), i));
                    return Result.success(new SelectedUltimates(main, selections, ultimates, main.latest(), incurred));
                }));
    }

    private double ultimate(Selection selection, int i) {
        if (selection instanceof Selection.Weighted weighted) {
            return weighted.weights().keySet().stream()
                    .mapToDouble(key -> weighted.share(key)
                            * projection(key).orElseThrow().ultimates().get(i))
                    .sum();
        }
        return ((Selection.Typed) selection).ultimate();
    }

    /** The cumulative share paid at each age. */
    public Result<Doubles> paidShare() {
        PaymentPattern pattern = segment().ultimates().pattern();
        if (pattern instanceof PaymentPattern.Typed typed) {
            return typed.paidShare(axes());
        } else if (data.main() != Measure.PAID) {
            return Result.failure(ValuationNotice.NEEDS_PAYMENT_PATTERN.with());
        }
        return pattern instanceof PaymentPattern.MeanOfOrigins
                ? selected()
                        .flatMap(selected ->
                                PaymentPattern.MeanOfOrigins.paidShare(selected.main(), selected.ultimates()))
                : data.development(Measure.PAID).map(Development::developed);
    }

    /** What one more unit of each origin's ultimate adds to its payments. */
    public Result<CashFlows> schedule() {
        return schedule.get(() ->
                data.triangle(data.main()).flatMap(main -> paidShare().map(share -> CashFlows.perUnit(main, share))));
    }
    /** Any unpaid amounts, on the payment pattern. */
    public Result<CashFlows> spread(Doubles reserves) {
        return data.triangle(data.main())
                .flatMap(main -> paidShare().map(share -> CashFlows.spread(main, reserves, share)));
    }
    /** The same, or with no payment pattern, as they emerge in the segment's own triangle. */
    public Result<CashFlows> runOff(Doubles reserves) {
        return paidShare().succeeded() ? spread(reserves) : onOwnPattern(reserves);
    }

    public Result<CashFlows> onOwnPattern(Doubles reserves) {
        return development(data.main()).map(own -> CashFlows.spread(own.triangle(), reserves, own.developed()));
    }

    /** Before any excess inflation. */
    public Result<CashFlows> cashFlows() {
        return cashFlows.get(() -> selected().map(SelectedUltimates::reserves).flatMap(this::spread));
    }

    /** Empty unless some excess lies before the valuation date, and a paid triangle shows its effect. */
    public Optional<Result<CatchUp>> catchUp() {
        Map<Origin, Double> past = segment().inflation().pastExcess();
        boolean any = data.main() == Measure.PAID
                && past.keySet().stream().anyMatch(period -> period.startMonth() < axes().valuationMonth());
        return any ? Optional.of(catchUp(past).explained(ValuationNotice.NO_CATCH_UP::with)) : Optional.empty();
    }

    /** On what is earned. */
    public Result<InflationLoad> load() {
        return load.get(() -> selected().flatMap(selected -> outlook().flatMap(outlook -> load(selected, outlook))));
    }

    public Sensitivity.Spread loadOverSpans() {
        return loadOverSpans.get(() -> new Sensitivity(this).loadOverSpans());
    }

    private Result<InflationLoad> load(SelectedUltimates selected, Outlook outlook) {
        CashFlows nothing = CashFlows.of(Collections.nCopies(selected.axes().size(), Doubles.of(0)));
        boolean nil = IntStream.range(0, outlook.years()).allMatch(year -> outlook.excess(year) == 0);
        // With no excess to apply, the lack of a payment pattern does no harm.
        Result<CashFlows> flows = nil && !cashFlows().succeeded() ? Result.success(nothing) : cashFlows();
        Result<CashFlows> catchUp =
                catchUp().map(found -> found.map(CatchUp::flows)).orElse(Result.success(nothing));
        return flows.flatMap(plain -> catchUp.map(
                late -> InflationLoad.of(this, outlook, plain, schedule().orElse(nothing), late)
                        .without(unearned().orElseThrow())));
    }
    /** The segment's choices on inflation once some months have gone by, with the excess that was expected for them. */
    public InflationChoices inflationAfter(int months) {
        Map<Origin, Double> past = new HashMap<>(segment().inflation().pastExcess());
        int today = axes().valuationMonth();
        // What the analyst has already typed for those months stands.
        Predicate<Origin> typed = period -> segment().inflation().pastExcess().keySet().stream()
                .anyMatch(own -> own.startMonth() < period.endMonth() && own.endMonth() > period.startMonth());
        outlook()
                .ifSucceeded(path -> path.excessByPeriod(today, months).forEach((period, rate) -> {
                    if (!typed.test(period)) {
                        past.put(period, rate);
                    }
                }));
        return segment().inflation().withPastExcess(past);
    }

    /** The figure that is booked, gross. */
    public Result<Double> reserve() {
        return booked().total(BookedLine.GROSS);
    }

    /** The same by origin. */
    public Result<Doubles> reserves() {
        return booked().line(BookedLine.GROSS);
    }
    /** The same as it will be paid. */
    public Result<CashFlows> loadedCashFlows() {
        return booked().flows(BookedFigure.Side.GROSS);
    }

    /** The scenario's last share is counted on the pattern of one claim here, and falls back on the market curve. */
    public Result<Corrector> corrector() {
        return inflation
                .separation()
                .flatMap(separation -> inflation.totalOutlook(scenario).map(outlook -> {
                    Doubles market = inflation.economy().market();
                    return new Corrector(separation.pattern(), separation.grain(), market, market)
                            .under(outlook.future(), scenario.lastShare());
                }));
    }

    @Override
    public Result<Outlook> outlook() {
        if (held != null) {
            return held.stated();
        }
        return outlook.get(() -> inflation.outlook(scenario).flatMap(outlook -> {
            if (scenario.lastShare() == 0) {
                return Result.success(outlook);
            }
            // The methods that model inflation need the outlook before the selection exists, so they are left out here.
            boolean modelled =
                    selectedMethods().stream().anyMatch(key -> key.method().modelsInflation());
            Result<CashFlows> flows = modelled ? data.development(Measure.PAID).map(paid -> paid.flows()) : cashFlows();
            return flows.map(
                    payments -> outlook.endingWhenLeft(scenario.lastShare(), payments.byPeriod(), axes().step()));
        }));
    }

    @Override
    public Result<Outlook> totalOutlook() {
        return held != null
                ? held.total()
                : outlook()
                        .flatMap(outlook -> inflation
                                .inTotal(scenario, outlook)
                                .explained(problem -> problem.kind() == ValuationNotice.NEEDS_EMBEDDED_RATE
                                        ? ValuationNotice.NEEDS_RATE_FOR_TOTAL.with()
                                        : problem));
    }

    @Override
    public Axes axes() {
        return data.axes();
    }

    @Override
    public Result<Triangle> triangle(Measure measure) {
        return data.triangle(measure);
    }

    @Override
    public Result<Development> development(Measure measure) {
        return data.development(measure);
    }

    @Override
    public Result<Doubles> premium() {
        return data.premium();
    }

    /** The segment's own options, with the a priori loss ratios that it rolls from earlier origins. */
    public Result<MethodOptions> rolledOptions() {
        return priors.get(() -> new Priors(this).rolled());
    }

    /** Where the roll fails, no other a priori takes its place. */
    @Override
    public MethodOptions options() {
        return rolledOptions()
                .toOptional()
                .orElseGet(() -> segment().ultimates().options().withLossRatio(null));
    }

    @Override
    public MackOptions mackOptions() {
        return segment().risk().mack();
    }

    @Override
    public Result<Separation> separation(Separation.Variant variant) {
        return inflation.separation(variant);
    }

    @Override
    public Result<Doubles> asIfIndex() {
        return inflation.deflator();
    }

    @Override
    public boolean midYear() {
        return scenario.midYear();
    }

    /** Held factors stay held at today's level, as the close restated them. A short diagonal is restated on top of the whole ones. */
    private Result<CatchUp> catchUp(Map<Origin, Double> past) {
        Result<CatchUp> whole =
                data.settled().development(Measure.PAID).flatMap(paid -> CatchUp.of(paid, past, midYear()));
        Optional<Result<CatchUp>> atClose = Optional.ofNullable(context.heldFactors())
                .flatMap(close -> close.settled().catchUp());
        Result<CatchUp> held =
                whole.flatMap(own -> atClose.map(then -> then.flatMap(found -> Carried.pattern(found.restated()))
                                .flatMap(pattern -> Development.of(
                                        own.restated().triangle(),
                                        own.plain()
                                                .choices()
                                                .withBorrowing(own.plain()
                                                        .choices()
                                                        .borrowing()
                                                        .withPattern(Result.success(pattern)))))
                                .map(restated -> new CatchUp(own.plain(), restated)))
                        .orElse(whole));
        return data.interim()
                .map(interim -> held.flatMap(settled -> development(Measure.PAID)
                        .flatMap(plain -> interim.development(
                                        Measure.PAID,
                                        settled.continued(plain.triangle(), past, midYear()),
                                        settled.restated())
                                .map(restated -> new CatchUp(plain, restated)))))
                .orElse(held);
    }

    @Override
    public Doubles premiumWhereKnown() {
        return data.premiumWhereKnown();
    }

    public Result<SecondOpinion> secondOpinion() {
        return opinion.get(() -> data.interim().isPresent()
                ? Result.failure(ValuationNotice.NEEDS_WHOLE_DIAGONALS.with())
                : SecondOpinionMethod.of(this));
    }
}
