package diagonal.valuation.review;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.SecondOpinionMethod;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.RiskChoices.Model;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.Acceptance;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.SegmentValuation;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One book cut back to a date from which all its origins have since reached one age, with no judgement but its a priori ratios.
 * Errors are predicted less actual, over the premium, or without one over the amount reached.
 *
 * @param years the size of the square that is tested
 * @param percentiles of the outcome in each model's distribution
 */
public record Trial(
        int years,
        boolean onPremium,
        Map<MethodKey, Double> errors,
        Map<Model, Double> percentiles,
        Set<Acceptance.Reason> flagged,
        double ladderError) {
    public static final List<Model> MODELS = List.of(Model.MACK, Model.POISSON, Model.SECOND_OPINION);
    static final int MOST_RUNS = 10_000;
    private static final int FEWEST_YEARS = 4;

    static Optional<Trial> of(Segment segment, RunPlan plan, Progress progress) {
        Function<Measure, Optional<Triangle>> yearly = measure -> segment.settled()
                .prepared(measure)
                .flatMap(SecondOpinionMethod::yearly)
                .toOptional();
        return yearly.apply(segment.main())
                .flatMap(known -> square(known).flatMap(axes -> {
                    Map<Measure, Dataset> triangles = new EnumMap<>(Measure.class);
                    for (Measure measure : List.of(Measure.PAID, Measure.INCURRED, Measure.REPORTED_COUNTS)) {
                        yearly.apply(measure)
                                .flatMap(all -> Triangle.trimmed(axes, (i, j) -> all.at(axes.place(i, j))))
                                .ifPresent(cut -> triangles.put(measure, Dataset.of(cut, Basis.CUMULATIVE, null)));
                    }
                    if (!triangles.containsKey(segment.main())
                            || requireNonNull(triangles.get(segment.main()))
                                            .current()
                                            .origins()
                                    < axes.size()) {
                        return Optional.empty();
                    }
                    Segment then = Segment.of(
                                    segment.name(), segment.main(), requireNonNull(triangles.get(segment.main())))
                            .withTriangles(triangles)
                            .withExposures(segment.exposures())
                            .withUltimates(UltimateChoices.DEFAULT.withOptions(
                                    segment.ultimates().options().withGrowthEnd(axes.age(axes.ages() - 1))));
                    double reached = Doubles.tabulate(axes.size(), i -> known.at(axes.place(i, axes.ages() - 1)))
                            .sum();
                    SegmentValuation valuation = new SegmentValuation(then, Scenario.NO_EXCESS, Economy.DEFAULT);
                    return Optional.of(scored(new RiskValuation(valuation, plan, new Samples(1)), reached, progress))
                            .filter(trial -> Double.isFinite(trial.ladderError));
                }));
    }

    /** The latest age that as many origins have reached as there are ages up to it, valued when the newest of them had one cell. */
    private static Optional<Axes> square(Triangle known) {
        Axes axes = known.axes();
        for (int ages = known.ages(); ages >= FEWEST_YEARS; ages--) {
            int last = ages - 1;
            List<Origin> reached = Lists.filter(axes.origins(), origin -> known.has(axes.row(origin), last));
            if (reached.size() >= ages) {
                return Optional.of(new Axes(
                        reached,
                        axes.firstAge(),
                        axes.step(),
                        ages,
                        reached.get(reached.size() - 1).startMonth()
                                + axes.firstAge().months()));
            }
        }
        return Optional.empty();
    }

    private static Trial scored(RiskValuation risk, double reached, Progress progress) {
        SegmentValuation then = risk.valuation();
        double premium = then.premiumWhereKnown().sum();
        double base = premium > 0 ? premium : Math.abs(reached);
        double outcome = reached
                - then.triangle(then.data().main()).orElseThrow().latest().sum();
        Map<MethodKey, Double> errors = new HashMap<>();
        Methods.keys()
                .forEach(key -> then.projection(key)
                        .ifSucceeded(projection ->
                                errors.put(key, (projection.ultimates().sum() - reached) / base)));
        Map<Model, Double> percentiles = new EnumMap<>(Model.class);
        risk.opinionLaw().ifSucceeded(law -> percentiles.put(Model.SECOND_OPINION, law.probability(outcome)));
        for (Model model : List.of(Model.MACK, Model.POISSON)) {
            risk.distribution(model, ReserveDistribution.Layer.NONE, progress)
                    .ifSucceeded(all -> percentiles.put(model, all.outcomes().probability(outcome)));
        }
        return new Trial(
                then.axes().ages(),
                premium > 0,
                errors,
                percentiles,
                Set.copyOf(Lists.map(Flags.ofData(then), Flag::reason)),
                errors.getOrDefault(MethodKey.chainLadder(then.data().main()), Double.NaN));
    }
}
