package diagonal.valuation.treaty;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.inflation.Scenario;
import diagonal.core.treaty.BaseDate;
import diagonal.core.treaty.ClosingDraw;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.LayerOutcome;
import diagonal.core.treaty.Severity;
import diagonal.core.treaty.TreatyNotice;
import diagonal.core.treaty.TreatySimulation;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Economy;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.segment.Corrector;
import diagonal.valuation.segment.InflationWarnings;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A treaty under every scenario, and the Bornhuetter-Ferguson reserves that its loss ratios give.
 *
 * @param whole the valuation of the whole study
 */
public record TreatyValuation(Valuation whole, Treaty treaty, Progress progress) {
    /** Under this many years with a loss, a layer's mean is uncertain by more than a tenth. */
    private static final int FEWEST_HITS = 100;

    /**
     * One scenario's figures.
     *
     * @param correctors by generator
     * @param unindexed the outcome if the treaty had no clause
     */
    public record Case(
            TreatyScenario scenario,
            List<Corrector> correctors,
            Doubles stabilities,
            TreatySimulation.Outcome outcome,
            TreatySimulation.Outcome unindexed) {
        public TreatySimulation.Outcome outcome(boolean withClause) {
            return withClause ? outcome : unindexed;
        }
    }

    public Study study() {
        return whole.study();
    }

    public boolean hasClause() {
        return treaty.clause().kind() != IndexClause.Indexation.NONE;
    }

    private Optional<SegmentValuation> segment(@Nullable Integer id) {
        return Optional.ofNullable(id).flatMap(study()::segment).map(whole::segment);
    }

    private Stream<SegmentValuation> sources() {
        return treaty.generators().stream()
                .flatMap(generator -> segment(generator.segment()).stream())
                .distinct();
    }

    private Result<Corrector> corrector(Treaty.Generator generator, TreatyScenario variation) {
        Result<SegmentValuation> source =
                Result.of(segment(generator.segment()), TreatyNotice.GENERATOR_NEEDS_SEGMENT.with(generator.name()));
        Result<Corrector> priced = atMarket(generator, source);
        if (variation == TreatyScenario.MARKET) {
            return priced;
        } else if (!treaty.path().isEmpty()) {
            Scenario scenario = variation.vary(Scenario.of(variation.name(), new Scenario.Future.Typed(treaty.path())));
            return priced.map(base ->
                    base.under(treaty.path().map(rate -> rate + scenario.shift()), scenario.lastShare()));
        }
        return priced.flatMap(base -> source.flatMap(one -> {
            Scenario scenario = variation.vary(one.scenario());
            UnaryOperator<Notice> advice = problem -> problem.kind() == ValuationNotice.NEEDS_EMBEDDED_RATE
                    ? TreatyNotice.NEEDS_TOTAL_INFLATION.with()
                    : problem;
            return within(one, one.inflation().totalOutlook(scenario).explained(advice))
                    .map(outlook -> base.under(outlook.future(), scenario.lastShare()));
        }));
    }

    private Result<Corrector> atMarket(Treaty.Generator generator, Result<SegmentValuation> source) {
        Doubles market = study().economy().market();
        Doubles typed = generator.pattern();
        if (generator.onLargeClaims()) {
            return model().map(model ->
                    new Corrector(model.realPattern(generator.severity().mean()), Grain.YEAR, market, market));
        }

        if (typed.isEmpty()) {
            return source.flatMap(one -> within(one, one.inflation().separation()))
                    .map(found -> new Corrector(found.pattern(), found.grain(), market, market));
        }
        return typed.sum() > 0
                ? Result.success(new Corrector(typed.map(share -> share / typed.sum()), Grain.YEAR, market, market))
                : Result.failure(TreatyNotice.PATTERN_NOT_POSITIVE.with(generator.name()));
    }

    private static <T> Result<T> within(SegmentValuation source, Result<T> result) {
        return result.explained(
                problem -> ValuationNotice.IN_SEGMENT.with(source.segment().name(), problem));
    }

    private Result<ClaimsModel> model() {
        return new ClaimsValuation(whole, progress).model();
    }

    /** Where the study states none, a generator on the large claims' model takes that model's. */
    public BaseDate base(Treaty.Generator generator) {
        return requireNonNullElse(
                study().largeClaims().base(), generator.onLargeClaims() ? BaseDate.FIRST_PAYMENTS : BaseDate.INCEPTION);
    }

    private ClosingDraw closings(Treaty.Generator generator) {
        if (!generator.onLargeClaims()) {
            return ClosingDraw.NONE;
        }
        ClaimsModel model = model().orElseThrow();
        return new ClosingDraw(model.limits(), Lists.map(model.laws(), law -> law.probabilities(model.horizon())));
    }

    /** What inflation and the clause do to a generator's claims, for each of its closing years. */
    private record Factors(Doubles scales, Doubles stabilities) {}

    /** The treaty was priced on the market's inflation, for its clause as for its claims. */
    private Factors factors(Treaty.Generator generator, Corrector mean, TreatyScenario scenario) {
        List<Corrector> each = !generator.onLargeClaims()
                ? List.of(mean)
                : Lists.tabulate(
                        closings(generator).years(),
                        year -> new Corrector(
                                model().orElseThrow().realPatternGiven(year),
                                Grain.YEAR,
                                mean.claimsRates(),
                                mean.marketRates()));
        Doubles followed = scenario == TreatyScenario.MARKET
                ? mean.marketRates()
                : treaty.clause().rates(mean.claimsRates(), mean.marketRates());
        return new Factors(
                Doubles.of(each, Corrector::ratio),
                Doubles.of(
                        each,
                        one -> treaty.clause()
                                .stability(one.pattern(), one.claimsRates(), followed, one.grain(), base(generator))));
    }

    /** Market inflation first, then the central scenario, then the rest. */
    public Result<List<Case>> cases() {
        return whole.attachments().get(Kept.class, Kept::new).cases.get(treaty, this::simulate);
    }

    private static final class Kept {
        private final Memo<Treaty, Result<List<Case>>> cases = new Memo<>();
    }

    private Result<List<Case>> simulate() {
        boolean indices = treaty.path().isEmpty()
                && sources().anyMatch(one -> one.scenario().future() instanceof Scenario.Future.Indices);
        List<TreatyScenario> scenarios = Stream.of(TreatyScenario.values())
                .filter(one -> indices || !one.movesIndices())
                .toList();
        List<List<Corrector>> correctors = new ArrayList<>();
        List<TreatySimulation.Terms> terms = new ArrayList<>();
        List<Doubles> means = new ArrayList<>();
        List<Treaty.Generator> generators = treaty.generators();
        for (TreatyScenario scenario : scenarios) {
            Result<List<Corrector>> each =
                    Result.all(Lists.map(treaty.generators(), generator -> corrector(generator, scenario)));
            if (!each.succeeded()) {
                return each.propagate();
            }
            correctors.add(each.orElseThrow());
            List<Factors> factors = Lists.tabulate(
                    generators.size(),
                    g -> factors(generators.get(g), each.orElseThrow().get(g), scenario));
            Doubles scales = factors.stream().map(Factors::scales).reduce(Doubles.EMPTY, Doubles::concat);
            terms.add(new TreatySimulation.Terms(
                    scales,
                    factors.stream().map(Factors::stabilities).reduce(Doubles.EMPTY, Doubles::concat),
                    correctors.size() <= 2));
            means.add(Doubles.tabulate(
                    generators.size(),
                    g -> closings(generators.get(g))
                            .chancesOf(generators.get(g).severity().mean())
                            .times(factors.get(g).stabilities())
                            .sum()));
            if (hasClause()) {
                terms.add(new TreatySimulation.Terms(scales, scales.map(scale -> 1), false));
            }
        }
        int stride = hasClause() ? 2 : 1;
        RunPlan plan = study().runs().withRuns(treaty.years());
        return TreatySimulation.run(
                        treaty.programme(),
                        Lists.map(generators, this::closings),
                        terms,
                        plan,
                        whole.threads(),
                        progress)
                .map(outcomes -> Lists.tabulate(scenarios.size(), k -> {
                    TreatySimulation.Outcome indexed = outcomes.get(stride * k);
                    TreatySimulation.Outcome unindexed = outcomes.get(stride * k + stride - 1);
                    return new Case(scenarios.get(k), correctors.get(k), means.get(k), indexed, unindexed);
                }));
    }

    public Case market() {
        return cases().orElseThrow().get(0);
    }

    public Case central() {
        return cases().orElseThrow().get(1);
    }

    /** Typed, or the share developed of a ceded triangle's newest origin, on incurred amounts where it has them. */
    public Result<Double> reported(Treaty.Section section) {
        return segment(section.cededSegment())
                .map(ceded -> within(ceded, newestShare(ceded)))
                .orElseGet(() -> Result.success(section.reported()));
    }

    private static Result<Double> newestShare(SegmentValuation ceded) {
        Measure measure = ceded.triangle(Measure.INCURRED).succeeded()
                ? Measure.INCURRED
                : ceded.data().main();
        return ceded.development(measure).flatMap(development -> {
            int newest = development.axes().size() - 1;
            double share =
                    1 / development.cumulativeFactor(development.triangle().latestColumn(newest));
            return share > 0 && share <= 1
                    ? Result.success(share)
                    : Result.failure(TreatyNotice.REPORTED_SHARE_UNUSABLE.with(new Notice.Rate(share)));
        });
    }

    /** (1 − p) × loss ratio × premium, for each layer. */
    public Doubles reserves(TreatySimulation.Outcome outcome) {
        return Doubles.tabulate(treaty.sections().size(), k -> {
            LayerOutcome ceded = outcome.layers().get(k);
            return reported(treaty.sections().get(k)).orNaN(share -> (1 - share) * ceded.lossRatio() * ceded.premium());
        });
    }

    /** What a scenario adds to the reserves at market inflation, for each layer. */
    public Doubles inflationReserves(Case one, boolean withClause) {
        return reserves(one.outcome(withClause)).minus(reserves(market().outcome(withClause)));
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(cases().problem().stream().toList());
        if (study().economy().market().equals(Economy.ILLUSTRATIVE_MARKET)) {
            notices.add(ValuationNotice.MARKET_IS_ILLUSTRATIVE.with());
        }
        notices.addAll(inflationNotices());
        notices.addAll(termsNotices());
        boolean heavy = !treaty.programme().severities().stream().allMatch(Severity::hasFiniteVariance);
        for (int k = 0; k < treaty.sections().size(); k++) {
            Treaty.Section section = treaty.sections().get(k);
            reported(section).problem().ifPresent(notices::add);
            segment(section.cededSegment())
                    .filter(ceded -> sources().anyMatch(ceded::equals))
                    .ifPresent(ceded -> notices.add(TreatyNotice.GROUND_UP_PATTERN.with(
                            section.layer(), ceded.segment().name())));
            if (heavy && section.layer().isUnbounded()) {
                notices.add(TreatyNotice.INFINITE_VARIANCE.with(section.layer()));
            }
            int hits = cases().succeeded() ? central().outcome().layers().get(k).yearsHit() : FEWEST_HITS;
            if (cases().succeeded() && central().outcome().layers().get(k).lossRatio() < 0) {
                notices.add(TreatyNotice.NEGATIVE_LAYER_RESERVE.with(section.layer()));
            }
            if (hits < FEWEST_HITS) {
                notices.add(TreatyNotice.LAYER_SELDOM_REACHED.with(section.layer(), hits, treaty.years()));
            }
        }
        return notices.stream().distinct().toList();
    }

    /** What may mislead in its generators and its clause. It needs no simulation either. */
    public List<Notice> termsNotices() {
        List<Notice> notices = new ArrayList<>();
        IndexClause clause = treaty.clause();
        for (Treaty.Generator generator : treaty.generators()) {
            notices.addAll(RestatedLosses.notices(whole, generator));
            double threshold = generator.severity().threshold();
            treaty.programme().tower().stream()
                    .filter(layer -> layer.priority() > 0 && layer.priority() < threshold)
                    .forEach(layer -> notices.add(
                            TreatyNotice.PRIORITY_BELOW_THRESHOLD.with(layer, generator.name(), threshold)));
            if (hasClause()
                    && !generator.onLargeClaims()
                    && !generator.pattern().isEmpty()
                    && study().largeClaims().listing() != null
                    && study().largeClaims().base() == null) {
                notices.add(TreatyNotice.BASE_DATES_DIFFER.with());
            }
        }
        if (hasClause() && clause.index().isEmpty() && !clause.onMarket()) {
            notices.add(TreatyNotice.CLAUSE_FOLLOWS_CLAIMS.with());
        }
        return notices;
    }

    /** What limits the rates that it takes from its segments. It needs no simulation. */
    public List<Notice> inflationNotices() {
        return treaty.path().isEmpty()
                ? sources()
                        .map(SegmentValuation::segment)
                        .flatMap(this::inflationNotices)
                        .distinct()
                        .toList()
                : List.of();
    }

    /** A treaty rests on total inflation, even where its segment's own reserve takes none. */
    private Stream<Notice> inflationNotices(Segment source) {
        InflationWarnings warnings = new InflationWarnings(whole.segment(source));
        return Stream.concat(warnings.ofReserve().stream(), warnings.ofTotalInflation().stream())
                .map(notice -> ValuationNotice.IN_SEGMENT.with(source.name(), notice));
    }
}
