package diagonal.valuation.portfolio;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.cli.CommandBench;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Table;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.io.sample.CompanySample;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.AmountScale;
import diagonal.study.BookingChoices;
import diagonal.study.Derivation;
import diagonal.study.DerivedData;
import diagonal.study.Earning;
import diagonal.study.Money;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Signing;
import diagonal.valuation.compare.Comparison;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.ValuationNotice;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures that two pages or commands reach by different roads. */
class AgreementTest extends CommandBench {
    private static final Study COMPANY = CompanySample.of(ENGLISH).withRuns(new RunPlan(100, 1));

    private static Portfolio whole(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    /** Three books that each have 60 left to pay: 60 + 60 × 1.25 + 60 × 0.5 = 165 euros, or 132 pounds. */
    private static Study threeCurrencies() {
        Segment book = segment(triangle("100 150 / 120"));
        return study(
                        excess(Doubles.EMPTY),
                        Stream.of("EUR", "GBP", "USD")
                                .map(code -> book.withName(code).withMoney(new Money(code, AmountScale.UNITS)))
                                .toArray(Segment[]::new))
                .withRate("GBP", 1.25)
                .withRate("USD", 0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--currency GBP",
                "--set reporting-currency=GBP",
                "--set rates=EUR:0.8,USD:0.4 --set reporting-currency=GBP"
            })
    void anotherCurrencyForTheTotalsTurnsTheRatesRound(String options) throws IOException {
        StudyFile.save(folder.resolve("s.diagonal"), threeCurrencies()).orElseThrow();

        assertEquals(132, json("run ~/s.diagonal " + options).at("/total/gross").asDouble(), 1e-9);
    }

    @Test
    void ratesTakenFromAStudyInAnotherCurrencyKeepTheirMeaning() {
        Study ours = threeCurrencies();
        Comparison comparison = new Comparison(
                Valuation.of(ours), Valuation.of(ours.withRate("USD", 0.75).reportingIn("GBP")));

        assertEquals(
                60 * 0.25,
                Doubles.of(comparison.differences(), one -> comparison.worth(one, Progress.IGNORED))
                        .sum(),
                1e-9);
    }

    @Test
    void aSegmentThatDropsOutHasNoWorthEvenBesideAnotherThatIsOutAlready() {
        UnaryOperator<Segment> unrated = segment -> segment.withMoney(new Money("CHF", AmountScale.UNITS));
        Study before = threeCurrencies().withSegment(2, unrated);
        Portfolio after = whole(before.withSegment(3, unrated));

        assertEquals(
                List.of(-30.0, Double.NaN),
                List.of(after.reserveBeyond(whole(before)), after.worthBeyond(whole(before))));
        assertEquals(
                List.of(1, 3), List.of(after.segments().size(), after.ownBooks().size()));
    }

    private static Study signing(Study study, int... ids) {
        Study signed = study;
        for (int id : ids) {
            Segment segment = study.segment(id).orElseThrow();
            signed = signed.changingHistory(history -> history.signing(
                    segment,
                    new SignOff(Stamp.now(), "", new Signing(Valuation.of(study)).of(segment, Progress.IGNORED))));
        }
        return signed;
    }

    @Test
    void aTotalThatIsAllSignedKeepsItsRatesButMayBeReadInAnotherCurrency() {
        Study some = signing(threeCurrencies(), 1, 2);
        Study all = signing(some, 3);

        assertEquals(Optional.empty(), StudyEditor.breach(some, some.withRate("GBP", 1.3)));
        assertEquals(
                Optional.of(CloseNotice.SIGNED_RATE.with("GBP")), StudyEditor.breach(all, all.withRate("GBP", 1.3)));
        assertEquals(Optional.empty(), StudyEditor.breach(all, all.reportingIn("GBP")));
    }

    @Test
    void aDerivedSegmentNamesWhatItsSourcesBookedAndCannotReplaceASignedOne() {
        Segment motor = DerivedData.create(
                        COMPANY, "Motor", new Derivation(Set.of(1, 2), Set.of(), Derivation.Allocation.NONE))
                .orElseThrow()
                .withBooking(BookingChoices.NONE);
        Study signed = signing(COMPANY, 1);

        assertEquals(
                List.of(ValuationNotice.LINE_LEFT_BEHIND.with(
                        "Motor",
                        new Notice.Names(List.of("France, Motor injury", "France, Motor damage")),
                        BookedLine.HANDLING)),
                whole(COMPANY.adding(motor)).notices());
        assertEquals(
                Optional.of(CloseNotice.SIGNED_WOULD_LEAVE.with("France, Motor damage")),
                StudyEditor.breach(signed, signed.adding(motor)));
        assertEquals(Optional.empty(), StudyEditor.breach(signed, signed.adding(motor.withInTotals(false))));
    }

    @Test
    void theCloseAddsAcrossWithNoUnearnedClaimsInItsIbnr() {
        Segment half = COMPANY.segments().get(1);
        Study study = COMPANY.replacing(half.withEarning(
                half.earning().withShares(Map.of(Origin.year(2025), 0.9)).withPremiumIs(Earning.PremiumBasis.WHOLE)));
        Portfolio all = whole(study);
        Table table = new CloseExhibits(ENGLISH, all).portfolio();
        List<Table.Datum> total = table.lines().get(table.lines().size() - 1).data();
        int first = table.headings().indexOf("Case reserves");
        int last = table.headings().indexOf("Reserve");

        assertTrue(all.line(BookedLine.UNEARNED).value() > 0);
        assertEquals(
                all.reserveBeforeLoad().value() - all.line(BookedLine.UNEARNED).value(),
                total.get(first).value() + total.get(first + 1).value(),
                0.01);
        assertEquals(
                total.get(last).value(),
                Doubles.of(total.subList(first, last), Table.Datum::value).sum(),
                0.01);
    }

    @Test
    void aReserveOnPaymentsBelowTheCaseReservesAndLinesLeftAsTheyStartAreSaid() {
        Study study = threeCurrencies()
                .withSegment(1, segment -> segment.withTriangle(Measure.INCURRED, dataset(triangle("200 200 / 170"))));
        Valuation valuation = Valuation.of(study);

        assertTrue(Lists.map(Warning.of(valuation.risk(study.segments().get(0))), Warning::notice)
                .contains(ValuationNotice.BELOW_CASE_RESERVES.with(60.0, 100.0)));
        assertEquals(
                List.of(true, false),
                List.of(
                        whole(study).risk().oneLine().isPresent(),
                        whole(COMPANY).risk().oneLine().isPresent()));
    }

    @Test
    void correctingTheScaleAfterACloseChangesNoFigureOfItsHistory() {
        Study relabelled = COMPANY.withSegments(Lists.map(
                COMPANY.segments(), segment -> segment.withMoney(segment.money().withScale(AmountScale.THOUSANDS))));
        ToDoubleFunction<Study> booked = study ->
                new YearlyHistory(Valuation.of(study), study.segments().get(0)).estimate(false, year -> true, 2024);

        assertTrue(booked.applyAsDouble(COMPANY) > 0);
        assertEquals(booked.applyAsDouble(COMPANY), booked.applyAsDouble(relabelled));
        assertEquals(
                whole(COMPANY).change().orElseThrow().openingReserve(),
                whole(relabelled).change().orElseThrow().openingReserve());
    }

    @Test
    void theSummaryAddsAcrossWithHandlingExpenses() {
        Table summary = new AuditExhibits(ENGLISH, Valuation.of(COMPANY)).summary();
        int first = summary.headings().indexOf(ENGLISH.get("term.reserve-before"));
        int last = summary.headings().indexOf(ENGLISH.get("term.reserve"));

        summary.lines()
                .forEach(line -> assertEquals(
                        line.data().get(last).value(),
                        Doubles.of(line.data().subList(first, last), Table.Datum::value)
                                .sum(),
                        0.01));
    }

    @Test
    void aLossRatioOnTheNewestOriginDoesNotHideTheTriangleThatTheOthersRestOn() {
        Segment segment = liability();
        Map<Origin, Selection> newest = Map.of(
                segment.anyData().current().axes().newest(), Selection.of(new MethodKey("loss-ratio", Measure.PAID)));
        Segment mixed = segment.withUltimates(segment.ultimates()
                .withCommon(Selection.of(new MethodKey("bornhuetter-ferguson", Measure.INCURRED)))
                .withByOrigin(newest));

        assertEquals(List.of(Measure.INCURRED, Measure.PAID), new PreparedData(mixed).projectedMeasures());
    }

    @Test
    void quartersAreAddedUpByTheSegmentsOwnYear() {
        Triangle quarters = Triangle.cumulative(
                Axes.regular(new Origin(12 * 2024, Grain.QUARTER), 4, Grain.QUARTER, 4), (i, j) -> 100);
        Segment fromJuly = segment(quarters).withPreparation(Preparation.NONE.withYearStart(7));

        assertEquals(
                Map.of(Origin.year(2023), 200.0, Origin.year(2024), 200.0),
                whole(study(excess(Doubles.EMPTY), fromJuly))
                        .byYear(own -> own.valuation().selected().orElseThrow().latest()));
    }
}
