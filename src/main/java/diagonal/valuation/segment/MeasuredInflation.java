package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexModel;
import diagonal.core.inflation.InflationNotice;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The chain from a segment's payments to a path of future inflation: λ, its loess, the index model, a scenario's outlook. */
public final class MeasuredInflation {
    private static final int SHORTEST_HORIZON = 10;
    private static final int LONGEST_HORIZON = 60;

    private final PreparedData data;
    private final InflationChoices choices;
    private final Economy economy;
    private final Memo<Separation.Variant, Result<Separation>> separations = new Memo<>();
    private final Once<Result<SmoothedLambda>> smoothed = new Once<>();
    private final Once<List<SmoothedLambda.Validation>> validation = new Once<>();
    private final Once<Result<IndexModel>> indexModel = new Once<>();

    public MeasuredInflation(PreparedData data, InflationChoices choices, Economy economy) {
        this.data = data;
        this.choices = choices;
        this.economy = economy;
    }

    public InflationChoices choices() {
        return choices;
    }

    public Economy economy() {
        return economy;
    }

    /** The same data under another loess, sharing the separation. */
    public MeasuredInflation smoothedBy(Loess loess) {
        MeasuredInflation other = new MeasuredInflation(data, choices.withLoess(loess), economy);
        other.separations.get(choices.variant(), this::separation);
        return other;
    }

    /** Whether λ is a cost per claim; otherwise it also holds the growth of the book. */
    public boolean isPerClaim() {
        return choices.perClaim() || data.claims().isPresent();
    }

    public Result<Separation> separation() {
        return separation(choices.variant());
    }

    /** On development periods as long as the origins: shorter ones would leave the seasons of λ unconnected. */
    public Result<Separation> separation(Separation.Variant variant) {
        return separations.get(variant, () -> {
            Result<Triangle> regrouped = data.triangle(Measure.PAID).flatMap(MeasuredInflation::atOriginGrain);
            return regrouped.flatMap(paid -> exposure(paid.axes())
                    .flatMap(exposure -> Separation.of(paid, exposure, variant, choices.dropped())));
        });
    }

    private static Result<Triangle> atOriginGrain(Triangle paid) {
        Grain grain = paid.axes().originGrain();
        return paid.axes().step().months() < grain.months() ? Aggregation.to(paid, grain, grain) : Result.success(paid);
    }

    private Result<Doubles> exposure(Axes axes) {
        return data.claims()
                .filter(claims -> !choices.perClaim())
                .map(claims -> claims.flatMap(exposure -> exposure.along(axes)))
                .orElseGet(() -> Result.success(Doubles.tabulate(axes.size(), i -> 1)));
    }

    /** How many points the loess is fitted to. */
    public int points() {
        return separation()
                .map(separation -> SmoothedLambda.kept(separation, choices.leftOut()).length)
                .orElse(0);
    }

    public Result<SmoothedLambda> smoothed() {
        return smoothed.get(() ->
                separation().flatMap(separation -> SmoothedLambda.of(separation, choices.loess(), choices.leftOut())));
    }

    public List<SmoothedLambda.Validation> crossValidation() {
        return validation.get(() -> separation()
                .map(separation -> SmoothedLambda.crossValidate(separation, choices.loess(), choices.leftOut()))
                .orElse(List.of()));
    }

    /** The trend of λ, whatever it is worth. */
    public Result<Double> trend() {
        return separation().flatMap(separation -> separation.trend(choices.leftOut()));
    }

    /** b: typed, or the trend of λ provided that λ is per claim. */
    public Result<Double> embeddedRate() {
        Double typed = choices.embeddedRate();
        if (typed != null) {
            return Result.success(typed);
        }
        return isPerClaim() ? trend() : Result.failure(ValuationNotice.NEEDS_EMBEDDED_RATE.with());
    }

    public Result<Double> recentRate() {
        return smoothed().flatMap(SmoothedLambda::recentRate);
    }

    public Result<IndexModel> indexModel() {
        return indexModel.get(
                () -> smoothed().flatMap(smoothed -> IndexModel.of(smoothed, economy.series(), choices.indices())));
    }

    /** The years over which paths are worked out; their last rate then goes on. */
    public int horizon() {
        int years = data.axes().age(data.axes().ages()).months() / 12;
        return Math.min(LONGEST_HORIZON, Math.max(SHORTEST_HORIZON, years));
    }

    /** The scenario's two paths, shifted. A typed excess has b = 0. */
    public Result<Outlook> outlook(Scenario scenario) {
        int passed = scenario.isDated() ? scenario.monthsPassed() : 0;
        return unshifted(scenario)
                .map(outlook -> new Outlook(outlook.future(), outlook.embedded(), passed).shifted(scenario.shift()))
                .flatMap(MeasuredInflation::checked);
    }

    /** The scenario as total inflation: a typed excess is put on top of the embedded rate. */
    public Result<Outlook> totalOutlook(Scenario scenario) {
        return outlook(scenario).flatMap(outlook -> inTotal(scenario, outlook)).map(Outlook::fromValuation);
    }

    Result<Outlook> inTotal(Scenario scenario, Outlook stated) {
        return scenario.future() instanceof Scenario.Future.Excess
                ? embedded(scenario).map(stated::over)
                : Result.success(stated);
    }

    private Result<Outlook> unshifted(Scenario scenario) {
        Scenario.Future future = scenario.future();
        if (future instanceof Scenario.Future.Excess excess) {
            return Result.success(new Outlook(excess.rates().concat(Doubles.of(0)), Doubles.of(0)));
        }
        return embedded(scenario).flatMap(embedded -> {
            if (future instanceof Scenario.Future.Typed typed) {
                return Result.success(new Outlook(typed.rates(), embedded));
            } else if (future instanceof Scenario.Future.RecentTrend trend) {
                return recentRate().map(recent -> Outlook.fading(recent, embedded, trend.fadeYears()));
            } else if (future instanceof Scenario.Future.Indices indices) {
                return indexModel()
                        .flatMap(model -> model.futureRates(horizon(), indices.deviations()))
                        .map(rates -> new Outlook(rates, embedded));
            }
            return paths().map(paths -> new Outlook(paths.mean(horizon()), embedded));
        });
    }

    public Result<RandomPaths> paths() {
        return Result.of(Optional.ofNullable(economy.paths()), ValuationNotice.NEEDS_PATHS.with());
    }

    /** The total inflation that the projection already holds, also under a typed excess. */
    public Result<Doubles> embedded(Scenario scenario) {
        boolean stated = !(scenario.future() instanceof Scenario.Future.Excess);
        if (stated && scenario.embedded() instanceof Scenario.Embedded.Rate typed) {
            return Result.success(Doubles.of(typed.rate()));
        } else if (stated && scenario.embedded() instanceof Scenario.Embedded.Market) {
            return Result.success(economy.market());
        }
        return embeddedRate().map(Doubles::of);
    }

    private static Result<Outlook> checked(Outlook outlook) {
        return outlook.future().concat(outlook.embedded()).stream()
                .filter(rate -> !(rate > -1 && rate <= 10))
                .mapToObj(
                        rate -> Result.<Outlook>failure(ValuationNotice.RATE_OUT_OF_RANGE.with(new Notice.Rate(rate))))
                .findFirst()
                .orElse(Result.success(outlook));
    }

    /** One level for each diagonal of the separation. */
    public Result<Doubles> deflator() {
        if (choices.deflator() instanceof InflationChoices.Deflator.Series named) {
            return Result.of(economy.series(named.name()), ValuationNotice.NO_SUCH_SERIES.with(named.name()))
                    .flatMap(series -> separation().flatMap(separation -> levels(series, separation)));
        }
        return choices.deflator() instanceof InflationChoices.Deflator.Smoothed
                ? smoothed().map(SmoothedLambda::levels)
                : separation().map(Separation::lambda);
    }

    private static Result<Doubles> levels(EconomicSeries series, Separation separation) {
        Doubles levels = Doubles.tabulate(separation.lambda().size(), k -> series.level(separation.calendar(k)));
        for (int k = 0; k < levels.size(); k++) {
            if (Double.isNaN(levels.get(k))) {
                return Result.failure(InflationNotice.SERIES_HAS_GAP.with(series.name(), separation.calendar(k)));
            }
        }
        return Result.success(levels);
    }

    /** The excluded paid ratios whose closing increment is still in λ. */
    public List<Place> exclusionsStillInLambda() {
        Grain step = data.axes().step();
        return Lists.filter(
                data.segment().choices(Measure.PAID).exclusions().keySet(),
                ratio -> !choices.dropped().contains(closingCell(ratio, step)));
    }

    public static Place closingCell(Place ratio, Grain step) {
        return new Place(ratio.origin(), new Age(ratio.age().months() + step.months()));
    }

    /** What limits the meaning of λ. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        separation().ifSucceeded(separation -> {
            if (!isPerClaim()) {
                notices.add(ValuationNotice.NO_CLAIM_COUNTS.with());
            }
            notices.addAll(separation.notices());
            List<Place> staying = exclusionsStillInLambda();
            if (!staying.isEmpty()) {
                notices.add(ValuationNotice.EXCLUSIONS_STAY_IN_LAMBDA.with(staying.get(0), staying.size()));
            }
        });
        return notices;
    }
}
