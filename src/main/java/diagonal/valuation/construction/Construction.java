package diagonal.valuation.construction;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.construction.Ageing;
import diagonal.core.construction.ConstructionNotice;
import diagonal.core.construction.PremiumModel;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A building cover's two reserves: outstanding claims by occurrence year, and claims not yet manifested by opening year. */
public final class Construction {
    private final SegmentValuation valuation;
    private final Ageing ageing;
    private final Development aged;
    private final CashFlows schedule;
    private final Outlook outlook;
    private final Doubles paid;
    private final Doubles paidOnSites;
    private final Doubles pattern;
    private final Doubles passThrough;
    /** By occurrence year, the load that does not grow with the reserve: the catch-up, and that on flows that cancel. */
    private final Doubles fixedLoad;

    private final CashFlows toCome;

    private Construction(SegmentValuation valuation, CashFlows toCome) {
        this.toCome = toCome;
        this.valuation = valuation;
        ageing = valuation.data().ageing().orElseThrow();
        aged = valuation.development(Measure.BY_OPENING).orElseThrow();
        schedule = valuation.schedule().orElseThrow();
        outlook = valuation.outlook().orElseThrow();
        paid = valuation.triangle(Measure.PAID).orElseThrow().latest();
        paidOnSites = valuation
                .triangle(Measure.PAID_BY_OPENING)
                .map(Ageing::diagonals)
                .toOptional()
                .orElseGet(() -> paid.times(ageing.shares()));
        Doubles share = valuation.paidShare().orElseThrow();
        pattern = Doubles.tabulate(share.size() + 1, d -> share.getOr(d, 1) - (d == 0 ? 0 : share.get(d - 1)));
        passThrough = valuation.load().orElseThrow().passThrough();
        CashFlows recoveries = valuation.spread(paid.map(amount -> 0)).orElseThrow();
        Doubles index = valuation.load().orElseThrow().index();
        fixedLoad = recoveries
                .times((k, t) -> passThrough.get(k) * (index.get(t) - 1))
                .plus(valuation.load().orElseThrow().catchUp())
                .byOrigin();
    }

    /** Fails for a segment that is no building cover. */
    public static Result<Construction> of(SegmentValuation valuation) {
        return valuation
                .development(Measure.BY_OPENING)
                .flatMap(aged -> valuation.triangle(Measure.PAID))
                .flatMap(paid -> valuation.selected())
                .flatMap(selected -> valuation.schedule())
                .flatMap(schedule -> valuation.load())
                .flatMap(outlook -> Result.unless(paidOnSitesMisfit(valuation), valuation))
                .flatMap(fitting -> ClaimsToCome.of(valuation))
                .map(toCome -> new Construction(valuation, toCome));
    }

    private static Optional<Notice> paidOnSitesMisfit(SegmentValuation valuation) {
        if (!valuation.segment().triangles().containsKey(Measure.PAID_BY_OPENING)) {
            return Optional.empty();
        }
        Result<Triangle> onSites = valuation.triangle(Measure.PAID_BY_OPENING);
        return onSites.problem().or(() -> Ageing.misfit(onSites.orElseThrow(), valuation.axes()));
    }

    public SegmentValuation valuation() {
        return valuation;
    }

    public Ageing ageing() {
        return ageing;
    }

    public Development aged() {
        return aged;
    }

    Outlook outlook() {
        return outlook;
    }

    public Doubles paid() {
        return paid;
    }

    /** By occurrence year, on the triangle's sites. */
    public Doubles paidOnSites() {
        return paidOnSites;
    }

    /** Before inflation, by occurrence year. */
    public Doubles outstanding() {
        return ageing.shares().times(ageing.ultimates()).minus(paidOnSites);
    }

    public Doubles olderSites() {
        return ageing.ultimates().minus(paid).minus(outstanding());
    }

    private Doubles index(Outlook path, int periods) {
        return path.excessIndex(periods, valuation.axes().step(), valuation.midYear());
    }

    /** What one unit outstanding comes to, for each occurrence year. */
    Doubles outstandingIndex(Outlook path) {
        Doubles index = index(path, schedule.periods());
        return schedule.times((k, t) -> passThrough.get(k) * (index.get(t) - 1))
                .byOrigin()
                .map(load -> 1 + load);
    }

    /** Σ pattern(d) I(t + d), for each future year of occurrence. Claims to come pass inflation through as IBNR does. */
    Doubles occurrenceIndex(Outlook path, int years) {
        Doubles index = index(path, years + pattern.size());
        double passed = valuation
                .segment()
                .inflation()
                .passThrough()
                .factor(valuation.axes().firstAge(), 0);
        Doubles averages = Doubles.tabulate(
                years, t -> pattern.times(index.slice(t, t + pattern.size())).sum());
        return averages.map(average -> 1 + passed * (average - 1));
    }

    /** By occurrence year. */
    public Doubles outstandingWithInflation() {
        return outstanding().times(outstandingIndex(outlook)).plus(fixedLoadOnSites());
    }

    Doubles fixedLoadOnSites() {
        return fixedLoad.times(ageing.shares());
    }

    public double inflatedOutstanding() {
        return outstandingWithInflation().sum();
    }

    public double inflatedOlderSites() {
        return olderSites()
                .times(outstandingIndex(outlook))
                .plus(fixedLoad)
                .minus(fixedLoadOnSites())
                .sum();
    }

    /** Before inflation, by opening year. */
    public Doubles toCome() {
        return toCome.byOrigin();
    }

    public Doubles ultimates() {
        return aged.triangle().latest().plus(toCome());
    }

    public Result<Doubles> premium() {
        return valuation.data().premiumAsGiven();
    }

    /** After inflation, by opening year. */
    public Doubles notManifested() {
        Doubles index = occurrenceIndex(outlook, toCome.periods());
        return toCome.times((i, t) -> index.get(t)).byOrigin();
    }

    public Result<PremiumModel> premiumModel() {
        return premium().flatMap(premiums -> PremiumModel.of(aged.triangle(), premiums));
    }

    /** Claims of each opening year where they are given, or else 1. */
    Doubles exposures() {
        return valuation
                .segment()
                .exposure(Exposure.Kind.CLAIMS)
                .current()
                .along(valuation.axes())
                .toOptional()
                .orElseGet(() -> paid.map(amount -> 1));
    }

    public Result<Separation> separation() {
        return Separation.of(aged.triangle(), exposures(), Separation.Variant.ARITHMETIC, Set.of());
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        premiumModel().problem().ifPresent(problem -> notices.add(ConstructionNotice.PREMIUM_MODEL_OFF.with(problem)));
        valuation.segment().opening().onPremium().stream()
                .filter(year -> aged.axes().row(year) < 0)
                .forEach(year -> notices.add(ValuationNotice.SELECTION_WITHOUT_ORIGIN.with(year)));
        double gap = valuation
                .selected()
                .orElseThrow()
                .ultimates()
                .minus(ageing.ultimates())
                .sum();
        if (Math.abs(gap) > 1e-9 * Math.abs(ageing.ultimates().sum())) {
            notices.add(ConstructionNotice.SELECTION_IS_NOT_AGEING.with(gap));
        }
        return notices;
    }
}
