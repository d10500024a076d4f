package diagonal.valuation.portfolio;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.rolled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Language;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.exhibit.booking.Ifrs17Disclosures;
import diagonal.exhibit.booking.SolvencyReturn;
import diagonal.io.importing.Imports;
import diagonal.io.report.Depth;
import diagonal.io.report.Reports;
import diagonal.io.sample.CompanySample;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.History;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.setting.BookingSettings;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.SegmentValuation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample insurer, closed at four year ends with moving rates, adjustments and a claim taken out. */
class DisclosuresTest {
    private static final Study DATA = CompanySample.of(ENGLISH);
    private static final double CENT = 0.005;

    private static Segment yearsAgo(Segment segment, int years) {
        Segment then =
                DATA.segment(segment.id()).orElseThrow().monthsAgo(12 * years).orElseThrow();
        return segment.withTriangles(then.triangles());
    }

    /** Oldest first. */
    private static List<Study> closes(long seed) {
        Random random = new Random(seed);
        Study study = DATA.withHistory(History.NONE)
                .withRuns(new RunPlan(200, 1))
                .withSegments(Lists.map(
                        DATA.segments(),
                        segment -> yearsAgo(
                                segment.withUltimates(UltimateChoices.DEFAULT).withInflation(InflationChoices.DEFAULT),
                                3)));
        List<Study> all = new ArrayList<>(List.of(study));
        for (int back = 2; back >= 0; back--) {
            int years = back;
            study = rolled(study, segment -> yearsAgo(segment, years))
                    .withRate("GBP", 1 + 0.3 * random.nextDouble())
                    .withCurve("EUR", DiscountCurve.flat(0.04 * random.nextDouble()));
            Adjustment fire = Adjustment.of(
                            "Fire",
                            Adjustment.Kind.LARGE_CLAIM,
                            Origin.year(2022),
                            3e6 * random.nextDouble(),
                            LocalDate.of(2025 - back, 12, 31))
                    .withPaidOut(Map.of(Origin.year(2023), 2e5, Origin.year(2025), 5e5));
            study = study.withExchange(study.exchange().withAverageRates(Map.of("GBP", 1.1)))
                    .withSegment(
                            1 + random.nextInt(6),
                            segment -> segment.withBooking(segment.booking()
                                    .withAdjustments(List.of(fire))
                                    .withCededShare(random.nextBoolean() ? 0.3 : null)));
            all.add(study);
        }
        return all;
    }

    private static Portfolio portfolio(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    private static double cell(Table table, String label, int column) {
        return Lists.first(table.lines(), line -> line.data().get(0).text().equals(label))
                .orElseThrow()
                .data()
                .get(Math.floorMod(column, table.headings().size()))
                .value();
    }

    /** Every cell that is declared a sum is that sum. */
    private static void assertArithmetic(Table table) {
        ToDoubleFunction<Table.Spot> value = spot -> table.lines()
                        .get(spot.line())
                        .data()
                        .get(spot.column())
                        .isText()
                ? 0
                : table.lines().get(spot.line()).data().get(spot.column()).value();
        assertFalse(table.sums().isEmpty());
        table.sums()
                .forEach((spot, terms) -> assertEquals(
                        value.applyAsDouble(spot),
                        Doubles.of(terms, term -> term.sign() * value.applyAsDouble(term.spot()))
                                .sum(),
                        CENT,
                        table.title() + spot));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 20, 300})
    void eachDisclosureReconcilesToThePortfolio(long seed) {
        List<Study> closes = closes(seed);
        for (int k = 1; k < closes.size(); k++) {
            Portfolio now = portfolio(closes.get(k));
            Portfolio then = portfolio(closes.get(k - 1));
            ToDoubleFunction<Portfolio> liability =
                    one -> one.presentValue().value() + one.risk().entity().diversified();
            ToDoubleFunction<Portfolio> held = one -> one.cededValue().value() + one.cededAdjustment();
            Ifrs17Disclosures tables = new Ifrs17Disclosures(ENGLISH, now);
            for (boolean other : new boolean[] {false, true}) {
                Table development = tables.development(other);
                Table movement = (Table) tables.movement(other);
                assertArithmetic(development);
                assertArithmetic(movement);
                assertEquals(
                        liability.applyAsDouble(now) - (other ? held.applyAsDouble(now) : 0),
                        cell(development, "Liability", 3),
                        CENT);
                assertEquals(
                        (other ? held : liability).applyAsDouble(then),
                        movement.lines().get(0).data().get(3).value(),
                        CENT);
                assertEquals(
                        (other ? held : liability).applyAsDouble(now),
                        movement.lines().get(7).data().get(3).value(),
                        CENT);
            }
            assertArithmetic(BookingExhibits.of(ENGLISH, now).table());
            now.groups(List.of("entity"))
                    .values()
                    .forEach(group ->
                            assertArithmetic(BookingExhibits.of(ENGLISH, group).bySegment(group)));
            assertReturnsReconcile(now, (Table) tables.movement(false));
            for (SinceClose.Explained figure : SinceClose.Explained.values()) {
                Waterfall change = now.change().orElseThrow().total(figure);
                assertEquals(
                        change.change(), Doubles.of(change.steps().values()).sum(), CENT);
                assertEquals(0, change.step(Waterfall.Cause.NOT_ANALYSED) + change.step(Waterfall.Cause.RECALCULATION));
            }
        }
    }

    private static void assertReturnsReconcile(Portfolio now, Table movement) {
        Study study = now.valuation().study();
        double paid = 0;
        double estimate = 0;
        for (Histories.Return one : Histories.returns(now)) {
            SolvencyReturn template = new SolvencyReturn(ENGLISH, one, 10);
            Stream.of(SolvencyReturn.Block.values()).map(template::table).forEach(DisclosuresTest::assertArithmetic);
            paid += cell(template.table(SolvencyReturn.Block.PAID), "Total", -2)
                    * (one.money().currency().equals("GBP") ? 1.1 : 1);
            List<Table.Line> rows =
                    template.table(SolvencyReturn.Block.BEST_ESTIMATE).lines();
            estimate += study.rate(one.money().currency()).orElseThrow()
                    * IntStream.rangeClosed(0, 10)
                            .mapToDouble(age ->
                                    rows.get(11 - age).data().get(2 + age).value())
                            .filter(Double::isFinite)
                            .sum();
        }
        assertEquals(-paid, cell(movement, "Paid", 1), CENT);
        assertEquals(now.reserve().value() - now.line(BookedLine.HANDLING).value(), estimate, CENT);
    }

    @Test
    void anEstimateIsShownAsBookedOrTypedAndNeverRebuilt() {
        List<Study> closes = closes(1);
        Study last = closes.get(3);
        Table table = new Ifrs17Disclosures(ENGLISH, portfolio(last)).development(false);
        double booked = Doubles.of(closes.get(1).segments(), segment -> {
                    SegmentValuation then = Valuation.of(closes.get(1)).segment(segment);
                    return last.rate(segment.money().currency()).orElseThrow()
                            * (then.selected().orElseThrow().ultimates().last()
                                    + then.booked()
                                            .line(BookedLine.LOAD)
                                            .orElseThrow()
                                            .last());
                })
                .sum();
        assertEquals(booked, cell(table, "2023", 4), CENT);
        assertTrue(Double.isNaN(cell(table, "2021", 4)));
        Study typed = last.withSegments(Lists.map(
                last.segments(),
                segment -> BookingSettings.PAST_ESTIMATES.set(
                        segment, Map.of(ratios("2021:1").get(0), 100.0))));
        assertEquals(
                400 + 200 * last.rate("GBP").orElseThrow(),
                cell(new Ifrs17Disclosures(ENGLISH, portfolio(typed)).development(false), "2021", 4),
                1e-9);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theReportRecalculatesAndItsReturnImportsBack(Language language, @TempDir Path folder) throws IOException {
        Study study = closes(1).get(3);
        Words words = new Words(language);
        try (XSSFWorkbook workbook =
                Reports.load(Reports.write(folder.resolve("standard.xlsx"), study, words, Depth.STANDARD))) {
            Reports.assertStoredAsCalculated(workbook);
        }
        Study back = Imports.studyOf(Reports.write(folder.resolve("summary.xlsx"), study, words, Depth.SUMMARY));
        Function<Segment, Doubles> lastTen = segment -> {
            Doubles latest = segment.withBooking(BookingChoices.NONE)
                    .prepared(Measure.PAID)
                    .orElseThrow()
                    .latest();
            return latest.slice(latest.size() - 10, latest.size());
        };
        assertEquals(6, back.segments().size(), back.segmentNames().toString());
        assertClose(
                lastTen.apply(study.segments().get(0)),
                lastTen.apply(back.segments().get(0)),
                CENT);
    }
}
