package diagonal.valuation.close;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.rolled;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.AwkwardStudies;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.InterimPattern;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.report.Depth;
import diagonal.io.report.Reports;
import diagonal.io.sample.CompanySample;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.History;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import diagonal.study.Interim;
import diagonal.study.Preparation;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.StudySettings;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Waterfall.Cause;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.Carried;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterimTest {
    private static final Study COMPANY = CompanySample.of(ENGLISH).withRuns(new RunPlan(300, 1));

    private static Portfolio portfolio(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    private static Waterfall change(Study study, SinceClose.Explained figure) {
        return portfolio(study).change().orElseThrow().total(figure);
    }

    /** The study on some segments' data as it stood so many months ago. Premiums are earned evenly. */
    private static UnaryOperator<Segment> data(Study source, int monthsAgo) {
        return segment -> {
            Segment whole = source.segment(segment.id()).orElseThrow();
            Segment then = whole.monthsAgo(monthsAgo).orElseThrow();
            Map<Origin, Double> premiums = new HashMap<>(
                    whole.exposure(Exposure.Kind.PREMIUM).current().values());
            premiums.replaceAll((origin, premium) -> premium * OriginBasis.elapsed(origin, then.valuationMonth()));
            premiums.values().removeIf(premium -> premium == 0);
            return segment.withTriangles(then.triangles())
                    .withExposure(Exposure.Kind.PREMIUM, ExposureData.of(new Exposure(premiums), null));
        };
    }

    private static Study yearBefore(Study study, UnaryOperator<Segment> judgements) {
        return study.withHistory(History.NONE)
                .withSegments(Lists.map(
                        study.segments(),
                        segment -> judgements.apply(data(study, 12).apply(segment))));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 9})
    void theRiskOfAShortDiagonalHasItsTail(int monthsAgo) {
        Segment whole = COMPANY.segments().get(0);
        Segment tailed = data(COMPANY, monthsAgo)
                .apply(whole)
                .withPreparation(whole.preparation().withShortDiagonal(true))
                .withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.05)));
        RiskValuation risk = Valuation.of(COMPANY.withHistory(History.NONE).withSegments(List.of(tailed)))
                .risk(tailed)
                .withRuns(4000);
        Development today = risk.development().orElseThrow();

        assertRelative(
                today.cumulativeFactor(0),
                today.tail() * today.factors().stream().reduce(1, (one, other) -> one * other),
                1e-12);
        assertRelative(
                today.reserves().sum(),
                risk.distribution(Progress.IGNORED).orElseThrow().rawMean(),
                0.01);
    }

    @Test
    void fourQuartersKeepEveryJudgementAndEndWhereTheYearDoes() {
        Study start = yearBefore(
                COMPANY,
                segment -> segment.withInflation(InflationChoices.DEFAULT)
                        .withChoices(
                                Measure.PAID,
                                own -> own.excluding(ratios("2019:1", "2021:2"))
                                        .choosing(new Age(48), new FactorChoice.Typed(1.08))));
        Study study = start;
        double payments = 0;
        double moved = 0;
        for (int left = 9; left >= 0; left -= 3) {
            study = rolled(study, data(COMPANY, left));
            Valuation valuation = Valuation.of(study);
            for (Segment segment : study.segments()) {
                assertEquals(
                        1.08,
                        valuation
                                .segment(segment)
                                .settled()
                                .development(Measure.PAID)
                                .orElseThrow()
                                .steps()
                                .get(3));
                assertEquals(List.of(), valuation.segment(segment).data().notices(Measure.PAID));
                assertTrue(SinceClose.of(valuation)
                        .orElseThrow()
                        .experience(segment)
                        .succeeded());
            }
            for (SinceClose.Explained figure : SinceClose.Explained.values()) {
                Waterfall change = change(study, figure);
                assertEquals(
                        change.change(), Doubles.of(change.steps().values()).sum(), 0.01);
                assertEquals(
                        List.of(0.0, 0.0, 0.0),
                        Lists.map(
                                List.of(Cause.RESTATEMENTS, Cause.RECALCULATION, Cause.NOT_ANALYSED),
                                cause -> Math.abs(change.step(cause))),
                        figure + " " + left);
            }
            payments += change(study, SinceClose.Explained.RESERVE).step(Cause.PAYMENTS);
            moved += change(study, SinceClose.Explained.RESERVE).change();
        }
        Study direct = rolled(start, data(COMPANY, 0));
        Waterfall year = change(direct, SinceClose.Explained.RESERVE);
        assertClose(
                portfolio(direct).presentValue().parts(),
                portfolio(study).presentValue().parts(),
                0.01);
        assertClose(
                portfolio(direct).line(BookedLine.NET).parts(),
                portfolio(study).line(BookedLine.NET).parts(),
                0.01);
        assertEquals(year.change(), moved, 0.01);
        assertEquals(year.step(Cause.PAYMENTS), payments, 0.01);
        Waterfall sinceYearEnd =
                change(StudySettings.SINCE.set(study, History.Since.YEAR_END), SinceClose.Explained.RESERVE);
        assertClose(
                Doubles.of(year.steps().values()),
                Doubles.of(sinceYearEnd.steps().values()),
                0.01);
    }

    /** Each quarter's claims cost 1,000, and 40% of what is left is paid each quarter, for three years. */
    private static Study steady() {
        Axes axes = Axes.regular(new Origin(12 * 2018, Grain.QUARTER), 28, Grain.QUARTER, 28);
        Segment book = segment(Triangle.cumulative(axes, (i, j) -> j >= 11 ? 1000 : 1000 * (1 - Math.pow(0.6, j + 1))))
                .withPreparation(Preparation.NONE
                        .withOriginGrain(Grain.YEAR)
                        .withStep(Grain.YEAR)
                        .withOwnPattern(true));
        Exposure premium = new Exposure(
                IntStream.range(2018, 2025).boxed().collect(Collectors.toMap(Origin::year, year -> 5000.0)));
        return study(excess(Doubles.EMPTY), book.withExposure(Exposure.Kind.PREMIUM, ExposureData.of(premium, null)))
                .withIfrs17(Ifrs17Choices.DEFAULT.withCurve(DiscountCurve.flat(0.03)));
    }

    @ParameterizedTest
    @EnumSource(UltimateChoices.Hold.class)
    void aSteadyBookShowsNoExperienceInAnyQuarter(UltimateChoices.Hold hold) {
        Study study = yearBefore(steady(), segment -> segment);
        double reserve = portfolio(study).reserve().value();
        for (int left = 9; left >= 0; left -= 3) {
            study = rolled(study, data(steady(), left))
                    .withSegment(1, segment -> SegmentSettings.HOLD.set(segment, hold));
            Waterfall change = change(study, SinceClose.Explained.RESERVE);
            assertEquals(reserve, change.closing(), 1e-6);
            assertClose(
                    Doubles.of(1000, -1000, 0, 0),
                    Doubles.of(
                            List.of(Cause.NEW_ORIGIN, Cause.PAYMENTS, Cause.EXPERIENCE, Cause.SELECTIONS),
                            change::step),
                    1e-6);
            assertEquals(0, change(study, SinceClose.Explained.PRESENT_VALUE).step(Cause.EXPERIENCE), 1e-6);
            Experience.Cell total = SinceClose.of(Valuation.of(study))
                    .orElseThrow()
                    .experience(study.segments().get(0))
                    .orElseThrow()
                    .total();
            assertEquals(total.expected(), total.actual(), 1e-6);
        }
    }

    /** The close has factors 1.5 and 1.1, and expects 30 and 50 in the year; 40 and 80 are paid. */
    @ParameterizedTest
    @CsvSource({"NOTHING, 0, 22", "FACTORS, 0, 18", "RUN_OFF, 0, 15", "ULTIMATES, -10, -15"})
    void whatIsHeldDecidesTheOldOriginsReserves(UltimateChoices.Hold hold, double older, double newer) {
        Study study = rolled(
                        study(excess(Doubles.EMPTY), segment(triangle("100 150 165 / 200 300 / 100"))),
                        segment -> segment.withTriangle(
                                Measure.PAID, dataset(triangle("100 150 165 / 200 300 340 / 100 180 / 90"))))
                .withSegment(1, segment -> SegmentSettings.HOLD.set(segment, hold));
        SegmentValuation valuation = Valuation.of(study).segments().get(0);
        assertClose(
                Doubles.of(0, older, newer), valuation.reserves().orElseThrow().slice(0, 3), 1e-9);
        assertEquals(
                hold == UltimateChoices.Hold.ULTIMATES,
                kinds(Carried.notices(valuation)).contains(ValuationNotice.HELD_BELOW_INCURRED));
    }

    @Test
    void aNewOriginStartsAtTheLossRatioOfTheOneBefore() {
        Study study = rolled(yearBefore(COMPANY, segment -> segment), data(COMPANY, 9));
        SegmentValuation valuation = Valuation.of(study).segments().get(0);
        Doubles ultimates = valuation.selected().orElseThrow().ultimates();
        Doubles premium = valuation.premium().orElseThrow();
        int newest = premium.size() - 1;
        double left = 1
                - valuation
                        .development(Measure.PAID)
                        .orElseThrow()
                        .developedByOrigin()
                        .last();
        assertRelative(
                left * premium.last() * ultimates.get(newest - 1) / premium.get(newest - 1),
                valuation.selected().orElseThrow().reserves().last(),
                1e-12);
        assertRelative(
                0.75 * ultimates.last(),
                valuation.unearned().orElseThrow().amounts().sum(),
                1e-12);
    }

    @Test
    void aFinancialYearGathersItsOwnQuarters() {
        Segment july = steady().segments().get(0).monthsAgo(6).orElseThrow();
        SegmentValuation valuation =
                value(july.withPreparation(july.preparation().withYearStart(7)));
        assertEquals(new Origin(12 * 2023 + 6, Grain.YEAR), valuation.axes().newest());
        assertFalse(valuation.data().isPartEarned());
    }

    /** Half a year on, with each origin where the pattern expects it. */
    @Test
    void errorsAreTheYearEndsWithTheNextStepCut() {
        Triangle yearly = random(3, 8, 8);
        Doubles whole =
                risk(value(segment(yearly)), 100).mack().orElseThrow().errors().byOrigin();
        Development selected = Development.plain(yearly).orElseThrow();
        InterimPattern pattern = Interim.pattern(segment(yearly), Measure.PAID, selected.developed(), yearly.axes());
        Axes next = Axes.regular(yearly.axes().origin(0), 9, Grain.YEAR, 9);
        Triangle nominal = Triangle.cumulative(
                next,
                (i, j) -> i + j < 8 ? yearly.at(i, j) : selected.ultimates().getOr(i, 4e6) * pattern.at(12 * j + 6));
        Triangle june = ShortDiagonals.datedAt(nominal, next.valuationMonth() - 6);
        RiskValuation risk = risk(value(segment(june).withPreparation(Preparation.NONE.fitting(june))), 20_000);
        MackParameters parameters =
                MackParameters.of(selected, MackOptions.DEFAULT).orElseThrow();
        Doubles cut = risk.mack().orElseThrow().errors().byOrigin();
        for (int i = 1; i < 8; i++) {
            int j = 7 - i;
            double step = (parameters.stepVariance(j, yearly.latest(i))
                            + Math.pow(
                                    yearly.latest(i) * parameters.factorErrors().get(j), 2))
                    * Math.pow(selected.cumulativeFactor(j + 1), 2);
            assertRelative(
                    whole.get(i) * whole.get(i) - pattern.done(12 * j + 12, 12 * j + 18, 12 * j + 24) * step,
                    cut.get(i) * cut.get(i),
                    1e-9);
        }
        assertRelative(
                risk.deviation(RiskChoices.Model.MACK, Progress.IGNORED).orElseThrow(),
                risk.distribution(Progress.IGNORED).orElseThrow().outcomes().standardDeviation(),
                0.04);
    }

    /** With recoveries, tails, typed ultimates, incurred data and booking lines, rolled by a month or more on data that adds 1%. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anAwkwardBookRollsByPartOfAStep(int seed, @TempDir Path folder) throws IOException {
        Study close = new AwkwardStudies(seed).booked();
        Study study = rolled(close, segment -> {
                    Map<Measure, Dataset> triangles = new HashMap<>(segment.triangles());
                    triangles.replaceAll((measure, data) -> {
                        Triangle old = data.current();
                        Axes axes = old.axes();
                        Axes next = new Axes(
                                Lists.append(axes.origins(), axes.newest().plus(1)),
                                axes.firstAge(),
                                axes.step(),
                                axes.ages() + 1,
                                axes.valuationMonth() + axes.step().months());
                        Triangle nominal = Triangle.cumulative(
                                next,
                                (i, j) -> i == axes.size()
                                        ? 0.1 * old.at(0, 0)
                                        : j <= old.latestColumn(i) ? old.at(i, j) : 1.01 * old.latest(i));
                        return dataset(ShortDiagonals.datedAt(
                                nominal,
                                axes.valuationMonth() + 1 + seed % (axes.step().months() - 1)));
                    });
                    Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
                    Origin newest = Collections.max(premium.values().keySet());
                    return segment.withTriangles(triangles)
                            .withExposure(
                                    Exposure.Kind.PREMIUM,
                                    ExposureData.of(
                                            new Exposure(Maps.with(
                                                    premium.values(), newest.plus(1), 0.1 * premium.at(newest))),
                                            null));
                })
                .withSegment(1, segment -> SegmentSettings.HOLD.set(segment, UltimateChoices.Hold.values()[seed % 4]));
        for (SinceClose.Explained figure :
                List.of(SinceClose.Explained.RESERVE, SinceClose.Explained.NET, SinceClose.Explained.PRESENT_VALUE)) {
            Waterfall change = change(study, figure);
            assertEquals(change.change(), Doubles.of(change.steps().values()).sum(), 1e-3);
            assertEquals(0, Math.abs(change.step(Cause.RESTATEMENTS)), 1e-3);
        }
        assertTrue(
                portfolio(study).reserve().sum().succeeded(),
                () -> portfolio(study).reserve().sum().problem().toString());
        if (seed % 3 == 0) {
            try (XSSFWorkbook workbook = Reports.load(Reports.write(
                    folder.resolve("report.xlsx"), study.withRuns(new RunPlan(100, 1)), ENGLISH, Depth.FULL))) {
                Reports.assertStoredAsCalculated(workbook);
                assertEquals(
                        portfolio(study).reserve().value(),
                        Reports.from(
                                        workbook.getSheet("Summary"),
                                        "Book",
                                        0,
                                        portfolio(study).goesBeyondLoad() ? 6 : 5)
                                .getNumericCellValue(),
                        0.01);
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }
}
