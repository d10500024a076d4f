package diagonal;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.frenchIndices;
import static diagonal.Fixtures.segment;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.Dataset;
import diagonal.study.Earning;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.PreparedData;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** One-segment studies in which the features that are each right alone meet: a seed decides which. */
public final class AwkwardStudies {
    private final Random random;

    public AwkwardStudies(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    @SafeVarargs
    private <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }

    private Axes axes() {
        Origin first = Origin.year(2016);
        return any(
                Axes.regular(first, 8, Grain.YEAR, 8),
                Axes.regular(first, 9, Grain.YEAR, 6),
                Axes.regular(new Origin(12 * 2020, Grain.QUARTER), 12, Grain.QUARTER, 12),
                new Axes(Lists.tabulate(6, i -> Origin.year(2018 + i)), new Age(6), Grain.HALF_YEAR, 12, 12 * 2024));
    }

    /** With late recoveries, or late columns and cells of nothing, or neither. */
    private Triangle amounts(Axes axes) {
        int kind = random.nextInt(3);
        double decay = Math.pow(0.03, 1.0 / axes.ages());
        return Triangle.incremental(axes, (i, j) -> {
            double usual = Math.rint(1e6
                    * Math.pow(decay, j)
                    * Math.pow(1.03, axes.month(i, j) / 12.0 - 2016)
                    * Math.exp(0.1 * random.nextGaussian()));
            if (kind == 1 && j >= axes.ages() / 2) {
                return -usual;
            }
            return kind == 2 && (j >= axes.ages() - 2 || (j > 1 && random.nextInt(6) == 0)) ? 0 : usual;
        });
    }

    private Segment data() {
        Axes axes = axes();
        Triangle paid = amounts(axes);
        Triangle open = amounts(axes);
        Dataset incurred =
                dataset(Triangle.cumulative(axes, (i, j) -> paid.at(i, j) + 1.5 * Math.abs(open.increment(i, j))));
        Segment segment = any(
                segment(paid),
                segment(paid).withTriangle(Measure.INCURRED, incurred),
                segment(paid).withTriangle(Measure.INCURRED, incurred),
                Segment.of("Book", Measure.INCURRED, incurred));
        return segment.withExposure(
                Exposure.Kind.PREMIUM,
                ExposureData.of(Exposure.of(axes, paid.latest().map(amount -> 1.5 * paid.latest(0))), null));
    }

    private Selection selection(List<Measure> measures) {
        Supplier<Measure> measure = () -> measures.get(random.nextInt(measures.size()));
        MethodKey ladder = MethodKey.chainLadder(measure.get());
        MethodKey prior = new MethodKey(any("bornhuetter-ferguson", "cape-cod"), measure.get());
        return any(
                Selection.of(ladder),
                Selection.of(ladder),
                Selection.of(prior),
                new Selection.Weighted(Map.of(ladder, 0.4, prior, 0.6)));
    }

    public Segment judged() {
        Segment segment = data();
        PreparedData data = new PreparedData(segment);
        Axes axes = data.axes();
        List<Measure> measures =
                Lists.filter(List.of(Measure.PAID, Measure.INCURRED), segment.triangles()::containsKey);
        for (Measure measure : measures) {
            TailChoice tail = any(
                    TailChoice.NONE,
                    TailChoice.NONE,
                    new TailChoice.Typed(any(0.98, 1.05)),
                    TailChoice.Fitted.of(TailCurve.EXPONENTIAL));
            segment = segment.withChoices(
                    measure,
                    choices -> choices.withTail(tail).excluding(any(List.<Place>of(), List.of(axes.place(1, 1)))));
        }
        int typed = random.nextInt(axes.size());
        double latest = data.triangle(data.main()).orElseThrow().latest(typed);
        Map<Origin, Selection> byOrigin = any(
                Map.of(),
                Map.of(
                        axes.origin(typed),
                        new Selection.Typed(any(0.95, 1.0, 1.3) * latest, random.nextInt(4) == 0, "")));
        PaymentPattern yearly = PaymentPattern.Typed.yearly(Doubles.of(0.4, 0.3, 0.2, 0.1));
        PaymentPattern pattern =
                data.main() == Measure.PAID ? any(PaymentPattern.DEFAULT, PaymentPattern.DEFAULT, yearly) : yearly;
        InflationChoices inflation = InflationChoices.DEFAULT
                .withPerClaim(true)
                .withEmbeddedRate(data.main() == Measure.PAID ? any(null, 0.02) : Double.valueOf(0.02))
                .withPassThrough(any(PassThrough.FULL, new PassThrough(0.9, 0.5, 1, Map.of(new Age(36), 0.8))))
                .withPastExcess(any(Map.of(), Map.of(), Map.of(Origin.year(2022), 0.04)));
        return segment.with()
                .ultimates(new UltimateChoices(
                        MethodOptions.DEFAULT.withLossRatio(0.7),
                        selection(measures),
                        Map.of(),
                        byOrigin,
                        RolledPrior.NONE,
                        pattern,
                        UltimateChoices.Hold.NOTHING))
                .inflation(inflation)
                .risk(RiskChoices.DEFAULT.withRandomInflation(random.nextInt(4) == 0))
                .riskAdjustment(RiskAdjustmentChoices.DEFAULT.withRoute(any(Route.values())))
                .build();
    }

    /** One whose reserve can be computed. */
    public Study study() {
        while (true) {
            Scenario.Future future = any(
                    Scenario.Future.NONE,
                    new Scenario.Future.Excess(SHOCK),
                    new Scenario.Future.Excess(SHOCK),
                    new Scenario.Future.Typed(Doubles.of(0.08, 0.05, 0.03)),
                    new Scenario.Future.RecentTrend(4),
                    new Scenario.Future.Indices(0),
                    new Scenario.Future.MeanOfPaths());
            Economy economy = new Economy(
                    Doubles.of(0.03, 0.02), frenchIndices(), new RandomPaths.Vasicek(0.02, 0.4, 0.01, 0.05));
            Study study = Fixtures.study(Scenario.of("Central", future).withMidYear(random.nextBoolean()), judged())
                    .withEconomy(economy)
                    .withRuns(new RunPlan(1000, 1))
                    .withIfrs17(Ifrs17Choices.DEFAULT.withCurve(DiscountCurve.flat(0.03)));
            if (Valuation.of(study).segments().get(0).reserve().succeeded()) {
                return study;
            }
        }
    }

    /** With adjustments, a claim taken out, handling, reinsurance and an underwriting basis. */
    public Study booked() {
        Study plain = study();
        Segment segment = plain.segments().get(0);
        Triangle main = segment.triangle(segment.main()).orElseThrow();
        Axes axes = main.axes();
        Adjustment fire = Adjustment.of("Fire", Adjustment.Kind.LARGE_CLAIM, axes.origin(2), 2e5, axes.valuationDate())
                .withPaidOut(Map.of(axes.origin(3), 3e4))
                .withCededShare(any(null, 0.9));
        Adjustment salvage = Adjustment.of(
                        "Salvage", Adjustment.Kind.RECOVERY, axes.newest(), -5e4, axes.valuationDate())
                .withPaidOn(any(null, axes.valuationDate().plusYears(12)));
        BookingChoices choices = BookingChoices.NONE
                .withAdjustments(any(List.<Adjustment>of(), List.of(fire, salvage)))
                .withHandlingRate(any(null, 0.05))
                .withCededShare(any(null, 0.25));
        Segment ceding = segment.triangle(Measure.INCURRED)
                .map(incurred -> segment.withTriangle(
                                Measure.CEDED_INCURRED,
                                dataset(Triangle.cumulative(axes, (i, j) -> 0.3 * incurred.at(i, j))))
                        .withTriangle(
                                Measure.CEDED_PAID, dataset(Triangle.cumulative(axes, (i, j) -> 0.2 * main.at(i, j)))))
                .orElse(segment);
        Study study = plain.replacing(
                ceding.withBooking(choices).withEarning(Earning.DEFAULT.withBasis(any(OriginBasis.values()))));
        return Valuation.of(study).segments().get(0).reserve().succeeded() ? study : booked();
    }
}
