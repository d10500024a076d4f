package diagonal.valuation.risk;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Attachments;
import diagonal.core.Doubles;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.SoftMemo;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.opinion.OutcomeLaw;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.SecondOpinionMethod;
import diagonal.core.statistics.Distribution;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Bootstrap;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.core.uncertainty.OneYearBootstrap;
import diagonal.core.uncertainty.OutcomeDraws;
import diagonal.core.uncertainty.PaidOut;
import diagonal.core.uncertainty.PoissonBootstrap;
import diagonal.core.uncertainty.PoissonModel;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.Sample;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.core.uncertainty.UncertaintyNotice;
import diagonal.study.RiskChoices;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A segment's reserve risk: the closed forms, and the bootstraps' samples. */
public final class RiskValuation {
    /** Beyond it, a lognormal's upper quantiles start to fall as its variance grows. */
    private static final double MOST_VARIATION = 2;

    private static final double MODELS_DISAGREE = 1.25;

    private final SegmentValuation valuation;
    private final RiskChoices choices;
    private final RunPlan plan;
    private final Samples samples;
    private final Memo<Integer, RiskValuation> otherPlans = new Memo<>();
    private final Once<PreparedData> prudent = new Once<>();
    private final Once<Result<Mack>> mack = new Once<>();
    private final Once<Result<MerzWuthrich>> merzWuthrich = new Once<>();
    private final Once<Result<PoissonModel>> poisson = new Once<>();
    private final Memo<RiskChoices.Model, Result<StandardErrors>> closedForms = new Memo<>();
    private final SoftMemo<RiskChoices.Model, Result<Distribution>> rawSamples = new SoftMemo<>();
    private final Memo<RiskChoices.Model, Result<OriginSpread>> spreads = new Memo<>();
    private final SoftMemo<View, Result<ReserveDistribution>> distributions = new SoftMemo<>();

    private final Memo<Boolean, Result<Scaling>> scalings = new Memo<>();
    private final Attachments attachments = new Attachments();

    private record View(RiskChoices.Model model, ReserveDistribution.Layer layer, Doubles discount) {}

    public RiskValuation(SegmentValuation valuation, RunPlan plan, Samples samples) {
        this.valuation = valuation;
        RiskChoices own = valuation.segment().risk();
        // Two of the models need every diagonal whole.
        this.choices = isInterim()
                        && (own.model() == RiskChoices.Model.POISSON || own.model() == RiskChoices.Model.SECOND_OPINION)
                ? own.withModel(RiskChoices.Model.MACK)
                : own;
        this.plan = plan;
        this.samples = samples;
    }

    public SegmentValuation valuation() {
        return valuation;
    }

    public RiskChoices choices() {
        return choices;
    }

    public int threads() {
        return samples.threads();
    }

    public RunPlan plan() {
        return plan;
    }

    public RiskValuation withRuns(int runs) {
        return runs == plan.runs()
                ? this
                : otherPlans.get(runs, () -> new RiskValuation(valuation, plan.withRuns(runs), samples));
    }

    /** The same plan and samples on another valuation, such as a stressed one. */
    public RiskValuation on(SegmentValuation other) {
        return new RiskValuation(other, plan, samples);
    }

    /** For results that are built on this one. */
    public Attachments attachments() {
        return attachments;
    }

    public Measure measure() {
        return requireNonNullElse(choices.measure(), valuation.data().main());
    }

    /** The development whose volatility is measured: the analyst's, or with its exclusions put back. */
    public Result<Development> development() {
        return measured().development(measure());
    }

    private PreparedData measured() {
        return !choices.prudent()
                ? valuation.data()
                : prudent.get(() -> new PreparedData(
                        valuation.segment().withChoices(measure(), own -> own.withExclusions(Map.of()))));
    }

    private boolean isInterim() {
        return valuation.data().interim().isPresent();
    }

    /** That development's chain-ladder ultimates less paid: what its errors are a share of. */
    public Result<Doubles> ownReserves() {
        return development()
                .flatMap(development -> valuation
                        .triangle(valuation.data().main())
                        .map(main -> development.ultimates().minus(main.latest())));
    }

    /** A total standard error over the reserve that it was measured on. */
    public double variation(double error) {
        return error / Math.abs(ownReserves().orNaN(Doubles::sum));
    }

    public Result<Mack> mack() {
        return mack.get(() -> measured().volatility(measure(), choices.mack()).map(Mack::of));
    }

    /** Without the tail, which the closed form does not know. */
    public Result<MerzWuthrich> merzWuthrich() {
        return merzWuthrich.get(() -> measured()
                .volatility(measure(), choices.mack().withCertainTail())
                .map(MerzWuthrich::of));
    }

    public Result<PoissonModel> poisson() {
        return poisson.get(() -> isInterim()
                ? Result.failure(ValuationNotice.NEEDS_WHOLE_DIAGONALS.with())
                : development().flatMap(PoissonModel::of));
    }

    /** The closed form that a bootstrap should come to. */
    public Result<StandardErrors> closedForm(RiskChoices.Model model) {
        return closedForms.get(model, () -> switch (model) {
            case MACK -> mack().map(Mack::errors);
            case POISSON -> poisson().flatMap(PoissonModel::predictionErrors);
            case ONE_YEAR -> merzWuthrich().map(MerzWuthrich::prospective);
            case SECOND_OPINION ->
                opinionLaw()
                        .flatMap(law -> ownReserves(model).map(reserves -> {
                            Doubles sizes = reserves.map(Math::abs);
                            double deviation = law.standardDeviation();
                            return StandardErrors.ofVariances(
                                    sizes.map(size -> size == 0 ? 0 : Math.pow(deviation * size / sizes.sum(), 2))
                                            .toArray(),
                                    deviation * deviation);
                        }));
        });
    }

    /** A volatility that is measured without the exclusions can only be carried over in proportion. */
    public RiskChoices.Centring centring() {
        return choices.prudent() ? RiskChoices.Centring.SCALE : choices.centring();
    }

    public Result<Scaling> scaling() {
        return scaling(choices.model());
    }

    Result<Scaling> scaling(RiskChoices.Model model) {
        boolean ofOpinion = model == RiskChoices.Model.SECOND_OPINION;
        return scalings.get(ofOpinion, () -> Scaling.of(this, ofOpinion));
    }
    /** The model of the whole run-off: the chosen one, or Mack's beside the one-year bootstrap. */
    public RiskChoices.Model ultimateModel() {
        return choices.model() == RiskChoices.Model.ONE_YEAR ? RiskChoices.Model.MACK : choices.model();
    }
    /**
     * The standard deviation of the booked reserve, which every route and capital share. It is the model's closed form,
     * tail included, scaled as its sample is. Only the sample knows random inflation.
     */
    public Result<Double> deviation(RiskChoices.Model model, Progress progress) {
        if (choices.randomInflation()) {
            return distribution(model, bookedLayer(), progress)
                    .map(all -> all.outcomes().standardDeviation());
        }
        Result<Double> own = model != RiskChoices.Model.ONE_YEAR
                ? closedForm(model).map(StandardErrors::total)
                : merzWuthrich().flatMap(oneYear -> mack().map(mack -> oneYear.withTail(mack.parameters())));
        return own.flatMap(error -> valuation
                .load()
                .flatMap(load -> scaling(model))
                .map(scaled -> error * scaled.factor() * scaled.ofLoad()));
    }

    /** What a sample depends on, and the bootstrap that makes it. */
    private record Recipe(Object inputs, Supplier<Bootstrap> model) {}

    private Result<Recipe> recipe(RiskChoices.Model model) {
        if (model == RiskChoices.Model.SECOND_OPINION) {
            return opinionLaw()
                    .flatMap(law -> opinionFlows()
                            .map(flows -> new Recipe(
                                    List.of(law, flows.byPeriod(), flows.byOrigin()),
                                    () -> new OutcomeDraws(law, flows))));
        }
        Result<Recipe> own = switch (model) {
            case SECOND_OPINION -> throw new IllegalArgumentException("The second opinion resamples no triangle");
            case MACK ->
                mack().map(mack ->
                        new Recipe(choices.process(), () -> new MackBootstrap(mack.parameters(), choices.process())));
            case POISSON ->
                poisson()
                        .map(poisson -> new Recipe(
                                choices.steadied(), () -> new PoissonBootstrap(poisson, choices.steadied())));
            case ONE_YEAR ->
                mack().map(mack -> new Recipe(
                        choices.onIncrements(), () -> new OneYearBootstrap(mack.parameters(), choices.onIncrements())));
        };
        return own.flatMap(recipe -> {
            Development development = development().orElseThrow();
            Development settled = measured().settled().development(measure()).orElseThrow();
            Object inputs = List.of(
                    development.triangle(),
                    development.steps(),
                    settled.triangle(),
                    settled.choices().withExclusions(withoutNotes(settled)),
                    choices.mack(),
                    model,
                    recipe.inputs());
            boolean hasPaid = valuation.data().main() == Measure.PAID;
            if (measure() == Measure.PAID || (!hasPaid && !valuation.schedule().succeeded())) {
                return Result.success(new Recipe(inputs, recipe.model()));
            }
            return valuation.schedule().map(schedule -> {
                Triangle main = valuation.triangle(valuation.data().main()).orElseThrow();
                CashFlows cancelling =
                        valuation.spread(main.latest().map(amount -> 0)).orElseThrow();
                Doubles caseReserves = development.triangle().latest().minus(main.latest());
                return new Recipe(
                        List.of(inputs, main, valuation.paidShare()),
                        () -> new PaidOut(recipe.model().get(), caseReserves, schedule, cancelling));
            });
        });
    }

    private static Map<Place, String> withoutNotes(Development development) {
        return development.choices().exclusions().keySet().stream()
                .collect(Collectors.toMap(place -> place, place -> ""));
    }

    /** Whether asking for this model's sample would cost no simulation. */
    public boolean isReady(RiskChoices.Model model) {
        return recipe(model).map(recipe -> samples.has(recipe.inputs(), plan)).orElse(true);
    }

    /** Payments by period, as simulated. */
    public Result<Sample> sample(RiskChoices.Model model, Progress progress) {
        return recipe(model).map(recipe -> samples.get(recipe.inputs(), recipe.model(), plan, false, progress));
    }

    /** Reserves by origin, from a pass of their own. */
    public Result<Sample> sampleByOrigin(RiskChoices.Model model, Progress progress) {
        return recipe(model).map(recipe -> samples.get(recipe.inputs(), recipe.model(), plan, true, progress));
    }

    /** Unscaled and before inflation; fails where the bootstrap explodes. */
    public Result<Distribution> asSimulated(RiskChoices.Model model, Progress progress) {
        return rawSamples.get(
                model,
                () -> distribution(model, ReserveDistribution.Layer.NONE, progress)
                        .flatMap(sound -> sample(model, progress))
                        .map(sample -> new Distribution(sample.totals())));
    }

    public Result<OriginSpread> spread(RiskChoices.Model model, Progress progress) {
        int runs = Math.min(plan.runs(), OriginSpread.MOST_RUNS);
        return spreads.get(
                model,
                () -> distribution(model, ReserveDistribution.Layer.NONE, progress)
                        .flatMap(sound -> withRuns(runs).sampleByOrigin(model, progress))
                        .map(sample -> OriginSpread.of(sample, progress)));
    }

    /** The distribution in the tiles: the chosen model, under the scenario. */
    public Result<ReserveDistribution> distribution(Progress progress) {
        return distribution(choices.model(), bookedLayer(), progress);
    }

    public ReserveDistribution.Layer bookedLayer() {
        return choices.randomInflation() ? ReserveDistribution.Layer.BOTH : ReserveDistribution.Layer.FIXED;
    }

    public Result<ReserveDistribution> distribution(
            RiskChoices.Model model, ReserveDistribution.Layer layer, Progress progress) {
        return distribution(model, layer, Doubles.of(1), progress);
    }

    /** @param discount a factor for each future period; the last goes on */
    public Result<ReserveDistribution> distribution(
            RiskChoices.Model model, ReserveDistribution.Layer layer, Doubles discount, Progress progress) {
        return distributions.get(
                new View(model, layer, discount),
                () -> sample(model, progress)
                        .flatMap(sample -> new Layering(this, model, sample, discount, progress).distribution(layer)));
    }

    /** What the closed forms have to say about the chosen model. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (choices.model() != valuation.segment().risk().model()) {
            notices.add(ValuationNotice.MACK_STANDS_IN.with(
                    valuation.segment().risk().model()));
        }
        if (choices.model() == RiskChoices.Model.POISSON) {
            poisson().problem().ifPresent(notices::add);
            instability().ifPresent(notices::add);
        } else if (choices.model() == RiskChoices.Model.SECOND_OPINION) {
            opinionLaw().problem().ifPresent(notices::add);
            valuation.secondOpinion().ifSucceeded(opinion -> notices.addAll(SecondOpinionMethod.outsideTests(opinion)));
        } else {
            mack().problem().ifPresent(notices::add);
        }
        mack().ifSucceeded(mack -> notices.addAll(mack.parameters().notices()));
        scaling().toOptional().flatMap(Scaling::notice).ifPresent(notices::add);
        double error = mack().orNaN(mack -> mack.errors().total())
                * scaling(RiskChoices.Model.MACK).orNaN(Scaling::factor);
        double reserve = valuation.reserve().orElse(Double.NaN);
        if (error > MOST_VARIATION * Math.abs(reserve)) {
            notices.add(UncertaintyNotice.ERROR_DWARFS_RESERVE.with(error, reserve));
        }
        return notices;
    }

    public Optional<Notice> instability() {
        return poisson()
                .toOptional()
                .filter(model -> !choices.steadied())
                .flatMap(PoissonModel::unstableAge)
                .map(UncertaintyNotice.POISSON_UNSTABLE::with);
    }

    /** What comes of setting the models side by side. */
    public List<Notice> comparisonNotices() {
        List<Notice> notices = new ArrayList<>();
        double mack = closedForm(RiskChoices.Model.MACK).orNaN(StandardErrors::total);
        double poisson = closedForm(RiskChoices.Model.POISSON).orNaN(StandardErrors::total);
        if (Math.max(mack, poisson) > MODELS_DISAGREE * Math.min(mack, poisson)) {
            notices.add(UncertaintyNotice.MODELS_DISAGREE.with(mack, poisson));
        }
        instability().ifPresent(notices::add);
        oneYearLimit().ifPresent(notices::add);
        return notices;
    }

    public Optional<Notice> oneYearLimit() {
        boolean beyond = Math.abs(development().orNaN(Development::tail) - 1) > 0
                || Math.abs(valuation.load().orNaN(InflationLoad::total)) > 0;
        return beyond && merzWuthrich().succeeded()
                ? Optional.of(UncertaintyNotice.ONE_YEAR_IGNORES_TAIL.with())
                : Optional.empty();
    }

    public Result<OutcomeLaw> opinionLaw() {
        return valuation
                .secondOpinion()
                .flatMap(opinion -> Result.of(opinion.law(), ValuationNotice.OPINION_HAS_NO_RANGE.with()));
    }

    /** What a model's errors are a share of. */
    public Result<Doubles> ownReserves(RiskChoices.Model model) {
        return model != RiskChoices.Model.SECOND_OPINION
                ? ownReserves()
                : valuation
                        .projection(new MethodKey(SecondOpinionMethod.ID, Measure.PAID))
                        .flatMap(own -> valuation
                                .triangle(valuation.data().main())
                                .map(main -> own.ultimates().minus(main.latest())));
    }

    /** The second opinion takes its timing from the payment pattern. */
    Result<CashFlows> opinionFlows() {
        return ownReserves(RiskChoices.Model.SECOND_OPINION).flatMap(valuation::runOff);
    }
}
