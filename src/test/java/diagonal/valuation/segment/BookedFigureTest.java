package diagonal.valuation.segment;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.AwkwardStudies;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.BookedFigure.Side;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BookedFigureTest {
    /** Factors 1.5 and 1.1: reserves 0, 30 and 65, of which 0, 40 and 20 are case reserves. */
    private static final Segment BOOK = segment(triangle("100 150 165 / 200 300 / 100"))
            .withTriangle(Measure.CASE_RESERVES, dataset(triangle("9 9 0 / 9 40 / 20")));

    private static final LocalDate TODAY = LocalDate.of(2022, 12, 31);
    private static final Adjustment STORM = Adjustment.of("Storm", Adjustment.Kind.EVENT, Origin.year(2022), 26, TODAY);

    private static SegmentValuation booking(BookingChoices choices) {
        return value(BOOK.withBooking(choices));
    }

    private static void assertLine(SegmentValuation valuation, BookedLine line, double... expected) {
        assertClose(Doubles.of(expected), valuation.booked().line(line).orElseThrow(), 1e-9);
    }

    @Test
    void handlingIsOnHalfTheCaseReservesAndAllBeyond() {
        SegmentValuation valuation =
                booking(BookingChoices.NONE.withHandlingRate(0.1).withAdjustments(List.of(STORM)));
        assertLine(valuation, BookedLine.HANDLING, 0, 2, 0.1 * (10 + 71));
        assertLine(valuation, BookedLine.GROSS, 0, 32, 99.1);
        assertClose(
                Doubles.of(32 + 99.1 * 50 / 65, 99.1 * 15 / 65),
                valuation.loadedCashFlows().orElseThrow().byPeriod(),
                1e-9);
    }

    @Test
    void aRateIsTheExpensesOverTheClaimsPaidInTheirYears() {
        BookingChoices expenses =
                BookingChoices.NONE.withHandlingExpenses(Map.of(Origin.year(2021), 10.0, Origin.year(2022), 13.25));
        assertEquals(
                23.25 / (250 + 215), booking(expenses).booked().handlingRate().orElseThrow(), 1e-12);
        assertEquals(
                BookingNotice.HANDLING_WITHOUT_PAYMENTS,
                failure(booking(expenses.withHandlingExpenses(Map.of(Origin.year(2010), 5.0)))
                        .reserve()));
    }

    @Test
    void aDatedAdjustmentIsPaidThenAndCededAtItsOwnShare() {
        SegmentValuation valuation = booking(BookingChoices.NONE
                .withCededShare(0.2)
                .withCededShares(Map.of(Origin.year(2021), 0.5))
                .withHandlingRate(0.0)
                .withAdjustments(
                        List.of(STORM.withPaidOn(LocalDate.of(2025, 6, 30)).withCededShare(1.0))));
        assertClose(
                Doubles.of(80, 15, 26),
                valuation.loadedCashFlows().orElseThrow().byPeriod(),
                1e-9);
        assertLine(valuation, BookedLine.CEDED, 0, 15, 13 + 26);
    }

    @Test
    void aClaimTakenOutDistortsNoFactorAndItsPaymentsStillCount() {
        Adjustment fire = Adjustment.of("Fire", Adjustment.Kind.LARGE_CLAIM, Origin.year(2021), 70, TODAY)
                .withPaidOut(Map.of(Origin.year(2022), 500.0));
        SegmentValuation valuation = value(segment(triangle("100 150 165 / 200 800 / 100"))
                .withBooking(BookingChoices.NONE.withAdjustments(List.of(fire))));
        assertLine(valuation, BookedLine.GROSS, 0, 100, 65);
        assertClose(
                Doubles.of(165, 900, 165),
                valuation.booked().estimates(Side.GROSS).orElseThrow(),
                1e-9);
        assertEquals(
                List.of(fire.withAmount(0)),
                valuation.segment().booking().releasing(fire).adjustments());
    }

    @Test
    void cededTrianglesGiveTheirShareOfTheUltimate() {
        Segment ceded = BOOK.withTriangle(Measure.CEDED_PAID, dataset(triangle("0 0 33 / 0 60 / 0")))
                .withTriangle(Measure.CEDED_CASE_RESERVES, dataset(triangle("0 0 0 / 0 8 / 12")));
        assertLine(value(ceded), BookedLine.CEDED, 0, 330 * 68 / 340.0 - 60, 16.5);
        Segment above = ceded.withTriangle(Measure.CEDED_CASE_RESERVES, dataset(triangle("0 0 0 / 0 8 / 96")));
        assertEquals(
                List.of(BookingNotice.CEDED_ABOVE_GROSS),
                kinds(value(above).booked().notices()));
        assertEquals(
                List.of(BookingNotice.CEDED_DATA_INCOMPLETE),
                kinds(value(BOOK.withTriangle(Measure.CEDED_PAID, dataset(triangle("0 0 33 / 0 60 / 0"))))
                        .booked()
                        .notices()));
    }

    @Test
    void aNetSegmentGivesTheDifferenceAndStaysOutOfTheTotal() {
        Study study = study(
                excess(Doubles.EMPTY),
                BOOK.withBooking(BookingChoices.NONE.withNetSegment(2)),
                segment(triangle("80 120 132 / 160 240 / 80")));
        Portfolio portfolio = Portfolio.of(Valuation.of(study), Progress.IGNORED);
        assertEquals(95, portfolio.reserve().value(), 1e-9);
        assertEquals(76, portfolio.line(BookedLine.NET).value(), 1e-9);
        assertEquals(
                LinkNotice.SOURCE_IN_USE,
                StudyEditor.breach(study, study.removing(2)).orElseThrow().kind());
    }

    @Test
    void anAdjustmentLeftFromTheLastCloseBarsTheSignOff() {
        Study study = study(
                excess(Doubles.EMPTY),
                BOOK.withBooking(
                        BookingChoices.NONE.withAdjustments(List.of(STORM.withReviewed(TODAY.minusYears(1))))));
        assertEquals(
                BookingNotice.ADJUSTMENT_TO_REVIEW,
                failure(new Signing(Valuation.of(study)).toSign(study.segments().get(0), Progress.IGNORED)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linesAddUpAndTheBookedFigureIsWhatIsPaidAndSimulated(int seed) {
        Study study = new AwkwardStudies(seed).booked();
        SegmentFigures figures = Valuation.of(study).figures(study.segments().get(0));
        BookedFigure booked = figures.valuation().booked();
        Function<BookedLine, Doubles> line = one -> booked.line(one).orElseThrow();
        Doubles gross = line.apply(BookedLine.RESERVE)
                .plus(line.apply(BookedLine.LOAD))
                .minus(line.apply(BookedLine.UNEARNED))
                .plus(line.apply(BookedLine.ADJUSTMENTS))
                .plus(line.apply(BookedLine.HANDLING));
        assertClose(gross, line.apply(BookedLine.GROSS), 1e-5);
        assertClose(gross.minus(line.apply(BookedLine.CEDED)), line.apply(BookedLine.NET), 1e-5);
        assertClose(gross, booked.flows(Side.GROSS).orElseThrow().byOrigin(), 1e-5);
        assertClose(
                line.apply(BookedLine.CEDED),
                booked.flows(Side.CEDED).orElseThrow().byOrigin(),
                1e-5);
        assertEquals(gross.sum(), figures.valuation().reserve().orElseThrow(), 1e-5);
        figures.risk()
                .distribution(Progress.IGNORED)
                .ifSucceeded(all -> assertEquals(gross.sum(), all.outcomes().mean(), 1e-3));
    }

    static IntStream seeds() {
        return IntStream.range(0, 80);
    }
}
