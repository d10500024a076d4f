package diagonal;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.frenchIndices;

import diagonal.core.Doubles;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.statistics.Law;
import diagonal.core.statistics.Loess;
import diagonal.core.treaty.BaseDate;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import diagonal.study.LargeClaims;
import diagonal.study.LossIndex;
import diagonal.study.OpeningChoices;
import diagonal.study.Preparation;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.study.UltimateChoices;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import diagonal.valuation.segment.PreparedData;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Studies with every kind of judgement set at random, for the tests of the study file and the report. */
public final class Judgements {
    private final Random random;

    public Judgements(long seed) {
        random = new Random(seed);
    }

    @SafeVarargs
    private <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }

    private Averaging averaging() {
        return new Averaging(any(Average.values()), any(0, 0, 4), random.nextInt(3) == 0, random.nextInt(3) == 0);
    }

    private DevelopmentChoices development(Axes axes) {
        TailChoice.Fitted fitted = new TailChoice.Fitted(
                any(TailCurve.values()), any(Set.of(), Set.of(axes.age(0))), any(5, 100), any(null, axes.age(5)));
        return new DevelopmentChoices(
                averaging(),
                Map.of(axes.age(1), averaging(), axes.age(3), new FactorChoice.Typed(1.1)),
                Map.of(axes.place(random.nextInt(4), 0), "Large claim «é»", axes.place(1, 2), ""),
                any(TailChoice.NONE, new TailChoice.Typed(1.03), fitted),
                Borrowing.NONE);
    }

    private Selection selection() {
        Function<String, MethodKey> key = id -> new MethodKey(
                id,
                Methods.byId(id).orElseThrow().measures().size() == 1
                        ? Measure.PAID
                        : any(Measure.PAID, Measure.INCURRED));
        return any(
                Selection.of(key.apply(
                        any("chain-ladder", "cape-cod", "benktander", "loss-ratio", "separation", "additive"))),
                new Selection.Weighted(
                        Map.of(key.apply("chain-ladder"), 0.25, key.apply("bornhuetter-ferguson"), 0.75)));
    }

    /** On one of several shapes: yearly, more origins than ages, quarterly, quarterly aggregated to years. */
    public Segment segment(String name) {
        int shape = random.nextInt(4);
        Axes axes = shape < 2
                ? Axes.regular(Origin.year(2013), 10, Grain.YEAR, shape == 0 ? 10 : 8)
                : Axes.regular(
                        new Origin(12 * (shape == 2 ? 2017 : 2015), Grain.QUARTER),
                        shape == 2 ? 24 : 32,
                        Grain.QUARTER,
                        shape == 2 ? 9 : 32);
        Triangle paid = Triangle.cumulative(axes, Fixtures.random(random.nextLong(), axes.size(), axes.ages())::at);
        Triangle cases = Fixtures.random(random.nextLong(), axes.size(), axes.ages());
        Reading reading = Reading.of(
                        "Sheet",
                        "Paid",
                        any(
                                new Layout.Block(new CellRange(1, 1, 9, 9), true),
                                new Layout.Rows(new CellRange(0, 0, 9, 3), "o", "d", "a", Map.of("k", "v"))),
                        Measure.PAID)
                .with()
                .basis(Basis.INCREMENTAL)
                .firstOrigin(new Origin(12 * 2013 + 3, Grain.YEAR))
                .firstAge(new Age(6))
                .step(Grain.HALF_YEAR)
                .valuation(LocalDate.of(2022, 12, 31))
                .decimalMark(',')
                .build();
        Segment segment = Segment.of(
                        name,
                        Measure.PAID,
                        Dataset.of(paid, Basis.INCREMENTAL, new Source("book.xlsx", reading))
                                .editing(2, 1, Basis.INCREMENTAL, 654_321.5)
                                .withNotes(Map.of(axes.place(2, 1), "Restated")))
                .withTriangle(
                        Measure.CASE_RESERVES,
                        Dataset.of(Triangle.cumulative(axes, cases::increment), Basis.BALANCE, null))
                .withExposure(
                        Exposure.Kind.PREMIUM,
                        ExposureData.of(Exposure.of(axes, paid.latest().map(amount -> 2 * paid.latest(0))), null)
                                .editing(axes.origin(0), 9e6))
                .withPreparation(
                        shape == 3
                                ? Preparation.NONE.withOriginGrain(Grain.YEAR).withStep(Grain.YEAR)
                                : Preparation.NONE.withClosingChange(any(null, axes.origin(5))));
        Axes seen = new PreparedData(segment).axes();
        return segment.with()
                .unit("EUR")
                .opening(new OpeningChoices(Set.of(seen.origin(6)), 0.8))
                .attributes(Map.of("line", name))
                .development(Map.of(Measure.PAID, development(seen)))
                .ultimates(new UltimateChoices(
                        MethodOptions.DEFAULT
                                .withLossRatio(0.7)
                                .withLossRatios(Map.of(seen.origin(6), 0.8))
                                .withCapeCodTrend(any(0.0, 0.0, 0.02))
                                .withGrowthEnd(any(null, new Age(240))),
                        any(null, selection()),
                        Map.of(),
                        Map.of(
                                seen.origin(6),
                                selection(),
                                seen.origin(4),
                                new Selection.Typed(1.2 * paid.latest(0), random.nextBoolean(), "Court ruling")),
                        RolledPrior.NONE,
                        any(
                                PaymentPattern.DEFAULT,
                                PaymentPattern.DEFAULT,
                                new PaymentPattern.MeanOfOrigins(),
                                PaymentPattern.Typed.yearly(Doubles.of(0.4, 0.3, 0.2, 0.1))),
                        UltimateChoices.Hold.NOTHING))
                .inflation(new InflationChoices(
                        true,
                        any(Separation.Variant.values()),
                        new Loess(any(0.9, 1.2), any(1, 2), random.nextBoolean()),
                        Set.of(seen.calendar(-2)),
                        Set.of(seen.place(1, 3)),
                        any(null, 0.02),
                        new IndexChoices(
                                any(null, 2016),
                                null,
                                Map.of(
                                        "consumer prices",
                                        IndexChoices.Role.FORCED_OUT,
                                        "construction cost",
                                        IndexChoices.Role.FORCED_IN),
                                Map.of(
                                        "construction cost",
                                        any(
                                                new SeriesPath.Crystallised(),
                                                new SeriesPath.Polynomial(1),
                                                new SeriesPath.Typed(Doubles.of(0.02))))),
                        any(
                                new InflationChoices.Deflator.Lambda(),
                                new InflationChoices.Deflator.Smoothed(),
                                new InflationChoices.Deflator.Series("construction cost")),
                        any(PassThrough.FULL, new PassThrough(0.9, 0.5, 1, Map.of(new Age(36), 0.8))),
                        any(Map.<Origin, Double>of(), Map.of(seen.calendar(0), 0.03, seen.calendar(-1), 0.05))))
                .risk(RiskChoices.DEFAULT
                        .with()
                        .model(any(RiskChoices.Model.values()))
                        .measure(any(null, Measure.INCURRED))
                        .mack(new MackOptions(any(MackOptions.SigmaRule.values()), any(null, 2.0), any(null, 0.01)))
                        .prudent(random.nextBoolean())
                        .line(1 + random.nextInt(12))
                        .build())
                .notes(Map.of(Segment.Topic.FACTORS, "Reviewed\nin March"))
                .build();
    }

    private LargeClaims largeClaims() {
        Listing listing = new Listing(
                "listing.csv",
                List.of(
                        new Claim(
                                "=1",
                                "A",
                                2,
                                2020,
                                Doubles.of(10, 60, 100),
                                Doubles.of(80, 90, 100),
                                any(2, Claim.OPEN)),
                        new Claim("2", "B", 5, 2021, Doubles.of(30, 25), Doubles.of(200, 260), Claim.OPEN)),
                List.of(new Listing.Rejection(7, "D7", any(Listing.Fault.values()))),
                random.nextBoolean(),
                List.of(new Listing.CedantYear("A", 2020, 900, 10), new Listing.CedantYear("B", 2021, 950, 20)));
        return new LargeClaims(
                listing,
                any(null, frenchIndices().get(0)),
                any(null, 0.03),
                new ClaimRules(
                        random.nextBoolean(),
                        5,
                        any(null, 0.9),
                        any(Doubles.EMPTY, Doubles.of(0), Doubles.of(150)),
                        50,
                        any(null, 120.0),
                        any(null, 9)),
                Doubles.of(50, 100),
                any(null, 2025),
                new LargeClaims.Trend(
                        new LargeSelection(
                                any(LargeSelection.LargeRule.values()),
                                40,
                                random.nextBoolean(),
                                any(0, 1),
                                any(0, 1),
                                random.nextBoolean(),
                                any(null, 0.01),
                                any(Set.of(), Set.of("B"))),
                        any(LargeSelection.LargeFigure.values()),
                        any(null, 1),
                        any(null, 2015),
                        any(null, 2021),
                        any(LargeClaims.GrowthOf.values())),
                any(null, BaseDate.INCEPTION),
                "Checked");
    }

    private Treaty treaty() {
        Losses losses = new Losses(
                "losses.csv",
                List.of(new Losses.Loss(2021, 150), new Losses.Loss(2022, 900)),
                Map.of(2021, 1.0, 2022, 1.5));
        Treaty.Generator typed = new Treaty.Generator(
                "Fire",
                Frequency.negativeBinomial(2, 5),
                Severity.example(any(Severity.SeverityLaw.values()), 100),
                null,
                Doubles.of(0.6, 0.4),
                losses,
                new LossIndex(
                        any(LossIndex.LossPrices.values()),
                        0.04,
                        "construction cost",
                        any(null, 2024),
                        any(null, 100.0)),
                false);
        Layer lower = Layer.of(200, 200, 90)
                .withAnnualDeductible(20)
                .withAnnualLimit(500)
                .withReinstatements(2)
                .withRates(Doubles.of(0.5, 1))
                .withFirstLimitFree(random.nextBoolean());
        return Treaty.of(
                        "XL",
                        List.of(
                                typed,
                                typed.withName("Storm")
                                        .withFrequency(Frequency.poisson(1))
                                        .withSegment(1)
                                        .withLosses(null)),
                        List.of(
                                new Treaty.Section(lower, 0.3, null),
                                new Treaty.Section(
                                        Layer.of(Layer.UNLIMITED, 400, 50).withCover(any(Layer.Cover.values())),
                                        0,
                                        any(null, 1))))
                .withClause(new IndexClause(
                        any(IndexClause.Indexation.values()),
                        0.05,
                        any(Doubles.EMPTY, Doubles.of(0.03)),
                        random.nextBoolean()))
                .withPath(Doubles.of(0.05, 0.03))
                .withYears(500)
                .withNote("Renewed");
    }

    public Study study() {
        Scenario scenario = new Scenario(
                "Central",
                any(
                        new Scenario.Future.Excess(SHOCK),
                        new Scenario.Future.Typed(Doubles.of(0.06, 0.03)),
                        new Scenario.Future.RecentTrend(any(0, 4)),
                        new Scenario.Future.Indices(1),
                        new Scenario.Future.MeanOfPaths()),
                any(new Scenario.Embedded.Trend(), new Scenario.Embedded.Market(), new Scenario.Embedded.Rate(0.01)),
                any(0.0, 0.01),
                any(0.0, 0.1),
                random.nextBoolean(),
                any(0, 0, 3));
        RandomPaths paths = any(
                new RandomPaths.Vasicek(0.02, 0.4, 0.01, 0.05),
                new RandomPaths.Imported("paths.csv", List.of(Doubles.of(0.01, 0.02), Doubles.of(0.05, 0.03))));
        return Fixtures.study(scenario, segment("Motor"))
                .adding(treaty())
                .withLargeClaims(largeClaims())
                .withEconomy(new Economy(Doubles.of(0.03, 0.02), frenchIndices(), paths))
                .withRuns(new RunPlan(200, random.nextLong()))
                .withIfrs17(new Ifrs17Choices(
                        any(
                                DiscountCurve.flat(0.02),
                                new DiscountCurve(
                                        "Euro", Doubles.of(0.5, 2, 5), Doubles.of(-0.005, 0.01, 0.03), 0.004)),
                        any(0.75, 0.9),
                        0.05,
                        0.2,
                        any(Ifrs17Choices.Volatility.values()),
                        any(Law.values())))
                .withSegment(
                        1,
                        segment -> segment.withRiskAdjustment(new RiskAdjustmentChoices(
                                any(Route.values()), any(RiskAdjustmentChoices.Steadying.values()), 2, 0.15)));
    }
}
