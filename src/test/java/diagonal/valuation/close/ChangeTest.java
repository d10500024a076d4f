package diagonal.valuation.close;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.STAMP;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.rolled;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.shortened;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import diagonal.Judgements;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Close;
import diagonal.study.Dataset;
import diagonal.study.Ifrs17Choices;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.SinceClose.Explained;
import diagonal.valuation.close.Waterfall.Cause;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChangeTest {
    private static final Scenario PLAIN = excess(Doubles.EMPTY);
    private static final String THEN = "100 150 / 110";
    private static final String NOW = "100 150 165 / 110 176 / 120";

    private static Study roll(Scenario scenario, String then, String now) {
        return rolled(
                study(scenario, segment(triangle(then)))
                        .withIfrs17(Ifrs17Choices.DEFAULT.withCurve(DiscountCurve.flat(0.1))),
                one -> one.withTriangle(Measure.PAID, dataset(triangle(now))));
    }

    private static SinceClose since(Study study) {
        return SinceClose.of(Valuation.of(study)).orElseThrow();
    }

    private static Waterfall total(Study study, Explained figure) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED)
                .change()
                .orElseThrow()
                .total(figure);
    }

    private static Set<Cause> moved(Waterfall before, Waterfall after) {
        return Stream.of(Cause.values())
                .filter(cause -> Math.abs(before.step(cause) - after.step(cause)) > 1e-9 * Math.abs(after.opening()))
                .collect(Collectors.toSet());
    }

    @Test
    void reserveByHand() {
        Waterfall change = total(roll(PLAIN, THEN, NOW), Explained.RESERVE);
        double newUltimate = 120 * 326 / 210.0 * 1.1;

        assertEquals(55, change.opening(), 1e-9);
        // Payments 15 + 66 + 120. Old ultimates go from 150 + 165 to 165 + 176 × 1.1.
        assertClose(
                Doubles.of(-201, newUltimate, 0, 43.6, 0, 0),
                Doubles.of(change.steps().values()),
                1e-9);
        assertEquals(17.6 + newUltimate - 120, change.closing(), 1e-9);
    }

    @Test
    void presentValueByHand() {
        Study study = roll(PLAIN, THEN, NOW);
        Waterfall change =
                total(study.withIfrs17(study.ifrs17().withCurve(DiscountCurve.flat(0))), Explained.PRESENT_VALUE);
        double halfYear = 1 / Math.sqrt(1.1);

        assertEquals(55 - 55 * halfYear, change.step(Cause.UNWINDING), 1e-9);
        assertEquals(81 - 55 + 17.6 * halfYear, change.step(Cause.EXPERIENCE), 1e-9);
        assertEquals(17.6 - 17.6 * halfYear, change.step(Cause.CURVE), 1e-9);
    }

    @Test
    void restatementIsValuedAtTheOldDate() {
        Waterfall change = total(roll(PLAIN, THEN, "100 160 165 / 110 176 / 120"), Explained.RESERVE);

        assertEquals(110 * 0.6 - 55, change.step(Cause.RESTATEMENTS), 1e-9);
        assertEquals(-(5 + 66 + 120), change.step(Cause.PAYMENTS), 1e-9);
    }

    @Test
    void aPathThatIsStartedAgainIsChangedInflation() {
        Scenario typed = excess(Doubles.of(0.1, 0.02));
        Study study = roll(typed, THEN, NOW).withScenario(typed.name(), moved -> typed);
        Waterfall change = total(study, Explained.RESERVE);

        // The close expected 2% for the year that is now first, and the scenario still says 10%.
        // At today's prices the oldest origin paid 110, 55 and 15, so the second has 15 / 165 of its 121 + 66 to come.
        double left = 187 * 15 / 165.0;
        assertEquals(left * 0.08, change.step(Cause.INFLATION), 1e-9);
        assertEquals(81 + left * 1.02 - 55 * 1.1, change.step(Cause.EXPERIENCE), 1e-9);
    }

    @Property(tries = 20, seed = "11")
    void aDiagonalThatComesAsExpectedIsNoExperience(@ForAll long seed) {
        Triangle old = random(seed, 8, 5);
        Doubles factors = Development.plain(old).orElseThrow().factors();
        Triangle next = Triangle.cumulative(
                Axes.regular(old.axes().origin(0), 9, Grain.YEAR, 5),
                (i, j) -> i == 8 ? 1e6 : old.has(i, j) ? old.at(i, j) : old.latest(i) * factors.get(j - 1));
        DiscountCurve curve = DiscountCurve.yearly(Doubles.of(0.01, 0.03, 0.04, 0.02), 0);
        Study study = rolled(
                study(PLAIN, segment(old)).withIfrs17(Ifrs17Choices.DEFAULT.withCurve(curve)),
                one -> one.withTriangle(Measure.PAID, dataset(next)));

        for (Explained figure : Explained.values()) {
            assertEquals(0, total(study, figure).step(Cause.EXPERIENCE), 1e-6);
        }
        Experience experience = since(study).experience(study.segments().get(0)).orElseThrow();
        assertClose(experience.column(Experience.Cell::expected), experience.column(Experience.Cell::actual), 1e-6);
    }

    @Property(tries = 40, seed = "12")
    void stepsLeadFromTheBookedFigureToTodaysWhateverWasChanged(@ForAll long seed) {
        Study today = new Judgements(seed).study();
        Segment segment = today.segments().get(0);
        int diagonals = segment.preparation().step() == null ? 1 : 4;
        Study other = new Judgements(seed + 1).study();
        Segment restated = segment.withTriangle(
                Measure.PAID,
                requireNonNull(segment.triangles().get(Measure.PAID)).editing(1, 1, Basis.INCREMENTAL, 5e5));
        Study then = other.withSegments(List.of(shortened(restated, diagonals)
                .withChoices(Measure.PAID, choices -> choices.withAveraging(Averaging.of(Average.SIMPLE)))));
        Study rolled = today.withHistory(rolled(then, same -> same).history());
        Valuation fresh = Valuation.of(today);
        Valuation old = Valuation.of(then);
        Assume.that(fresh.segment(segment).reserve().succeeded()
                && old.segments().get(0).reserve().succeeded());

        Waterfall reserve = total(rolled, Explained.RESERVE);
        Waterfall value = total(rolled, Explained.PRESENT_VALUE);

        assertRelative(
                fresh.segment(segment).reserve().orElseThrow(),
                old.segments().get(0).reserve().orElseThrow()
                        + Doubles.of(reserve.steps().values()).sum(),
                1e-10);
        assertRelative(
                fresh.figures(segment).liability(200, Progress.IGNORED).total(),
                old.figures(then.segments().get(0))
                                .liability(200, Progress.IGNORED)
                                .total()
                        + Doubles.of(value.steps().values()).sum(),
                1e-10);
        assertFalse(
                reserve.steps().containsKey(Cause.NOT_ANALYSED) || value.steps().containsKey(Cause.NOT_ANALYSED));
    }

    @Test
    void aMovingWindowIsNoRestatement() {
        Triangle.Amounts steady = (i, j) -> 100 * (1 - Math.pow(0.5, j + 1));
        Study study = rolled(
                study(PLAIN, segment(Triangle.cumulative(Axes.regular(Origin.year(2015), 5, Grain.YEAR, 5), steady))),
                one -> one.withTriangle(
                        Measure.PAID,
                        dataset(Triangle.cumulative(Axes.regular(Origin.year(2016), 5, Grain.YEAR, 5), steady))));

        for (Explained figure : Explained.values()) {
            Waterfall change = total(study, figure);
            assertClose(
                    Doubles.of(0, 0, change.change()),
                    Doubles.of(
                            change.step(Cause.RESTATEMENTS),
                            change.step(Cause.EXPERIENCE),
                            Doubles.of(change.steps().values()).sum()),
                    1e-9);
        }
    }

    @Test
    void anOriginBeyondTheLastAgeIsNotCompared() {
        Triangle wide = random(2, 8, 4);
        Segment tailed = shortened(segment(wide), 1)
                .withChoices(Measure.PAID, choices -> choices.withTail(new TailChoice.Typed(1.2)));
        Study study = rolled(study(PLAIN, tailed), one -> one.withTriangle(Measure.PAID, dataset(wide)));

        assertEquals(
                wide.axes().origins().subList(4, 7),
                since(study).experience(study.segments().get(0)).orElseThrow().cells().stream()
                        .map(Experience.Cell::origin)
                        .toList());
    }

    @Test
    void aCumulativeEditThatTheNewCellUndoesIsAWarning() {
        Dataset edited = dataset(triangle(THEN)).editing(1, 0, Basis.CUMULATIVE, 90);
        Study study = rolled(
                study(PLAIN, segment(triangle(THEN)).withTriangle(Measure.PAID, edited)),
                one -> one.withTriangle(Measure.PAID, edited.refreshed(dataset(triangle(NOW)))));

        assertEquals(
                CloseNotice.EDIT_NOT_CONTINUED,
                new Signing(Valuation.of(study))
                        .warnings(study.segments().get(0))
                        .get(0)
                        .notice()
                        .kind());
    }

    @Test
    void eachChangeMovesItsOwnStepAndTheNewOrigin() {
        Study study = rolled(
                study(excess(SHOCK), shortened(liability(), 1)),
                one -> one.withTriangles(liability().triangles()));
        Waterfall base = total(study, Explained.PRESENT_VALUE);
        Function<Study, Set<Cause>> causes = changed -> moved(base, total(changed, Explained.PRESENT_VALUE));

        assertEquals(
                Set.of(Cause.NEW_ORIGIN, Cause.CURVE),
                causes.apply(study.withIfrs17(study.ifrs17().withCurve(DiscountCurve.flat(0.05)))));
        assertEquals(
                Set.of(Cause.NEW_ORIGIN, Cause.INFLATION),
                causes.apply(study.withScenario("Excess", scenario -> scenario.withShift(0.01))));

        assertEquals(
                Set.of(Cause.NEW_ORIGIN, Cause.SELECTIONS),
                causes.apply(study.withSegment(1, one -> selecting(one, "cape-cod", Measure.PAID))));
        assertEquals(Set.of(Cause.SEGMENTS), causes.apply(study.adding(segment(triangle(B)))));
    }

    @Test
    void aSegmentThatGoesTakesItsReserveAndItsIdIsNotReused() {
        Study study = roll(PLAIN, THEN, NOW).removing(1).adding(segment(triangle("10 30 / 20")));

        assertEquals(2, study.segments().get(0).id());
        assertEquals(
                new Waterfall(55, Map.of(Cause.SEGMENTS, 40.0 - 55), 40, Map.of()), total(study, Explained.RESERVE));
    }

    @Test
    void oldJudgementsThatFailOnTheNewDataLeaveTheRestNotAnalysed() {
        Segment geometric = segment(triangle(THEN))
                .withChoices(Measure.PAID, choices -> choices.withAveraging(Averaging.of(Average.GEOMETRIC)));
        Study study = rolled(
                study(PLAIN, geometric),
                one -> one.withDevelopment(Map.of())
                        .withTriangle(Measure.PAID, dataset(triangle("100 150 165 / 110 -5 / 120"))));
        Waterfall change = total(study, Explained.RESERVE);

        assertFalse(change.steps().containsKey(Cause.EXPERIENCE));
        assertEquals(change.change(), Doubles.of(change.steps().values()).sum(), 1e-9);
        assertEquals(
                List.of(CloseNotice.CHANGE_NOT_ANALYSED),
                kinds(since(study).notices(study.segments().get(0))));
    }

    @Test
    void theOpeningIsWhatWasBookedEvenIfItNoLongerComesOut() {
        Study study = roll(PLAIN, THEN, NOW);
        Close close = study.history().closes().get(0);
        Booked booked = close.results().get(1);
        Close corrected = new Close(STAMP, close.study(), Map.of(1, booked.with(Booked.Item.RESERVE, 50.0)));
        Waterfall change =
                total(study.changingHistory(history -> history.withCloses(List.of(corrected))), Explained.RESERVE);

        assertClose(Doubles.of(50, 5), Doubles.of(change.opening(), change.step(Cause.RECALCULATION)), 1e-9);
    }

    @Test
    void aCellOutsideItsRangeIsFlagged() {
        Triangle full = read("taylor-ashe");
        Function<Double, Boolean> outside = amount -> {
            Study study = rolled(
                    study(PLAIN, shortened(segment(full), 1)),
                    one -> one.withTriangle(Measure.PAID, dataset(full.with(6, 3, Basis.INCREMENTAL, amount))));
            return since(study)
                    .experience(study.segments().get(0))
                    .orElseThrow()
                    .cells()
                    .get(6)
                    .isOutside();
        };

        // The column's increments run from 0.5 to 1.6 million.
        assertEquals(
                List.of(true, false, true),
                Stream.of(0.0, 1e6, 3e6).map(outside).toList());
    }

    @Test
    void steadyingReadsTheStoredClose() {
        Segment judged = shortened(segment(read("taylor-ashe")), 1)
                .withChoices(Measure.PAID, choices -> choices.excluding(ratios("2004:1", "2004:3")));
        Study then = study(excess(SHOCK), judged).withIfrs17(Ifrs17Choices.DEFAULT.withCurve(DiscountCurve.flat(0.08)));
        Study now = rolled(
                        then,
                        one -> one.withDevelopment(Map.of()).withTriangle(Measure.PAID, dataset(read("taylor-ashe"))))
                .withIfrs17(Ifrs17Choices.DEFAULT);
        Liability booked = Valuation.of(then).figures(then.segments().get(0)).liability(200, Progress.IGNORED);
        Liability today = Valuation.of(now).figures(now.segments().get(0)).liability(200, Progress.IGNORED);

        assertEquals(
                booked.variation(Route.NORMAL),
                today.variation(Route.NORMAL, RiskAdjustmentChoices.Steadying.LAST_VARIATION));
        assertEquals(booked.total(), today.earlier(1).orElseThrow().total());
        assertEquals(8, today.earlier(2).orElseThrow().valuation().axes().size());
    }

    @Test
    void anEditRecalculatesItsSegmentAlone() {
        Study study = rolled(
                study(PLAIN, segment(triangle(THEN)), segment(triangle(THEN))),
                one -> one.withTriangle(Measure.PAID, dataset(triangle(NOW))));
        Valuation before = Valuation.of(study);
        List<SegmentValuation> known = before.segments();
        SegmentValuation closed = before.atLastClose(study.segments().get(1)).orElseThrow();
        Valuation after = before.next(study.withSegment(
                2, one -> one.withChoices(Measure.PAID, choices -> choices.excluding(ratios("2020:1")))));

        assertSame(known.get(0), after.segments().get(0));
        assertNotSame(known.get(1), after.segments().get(1));
        assertSame(closed, after.atLastClose(after.study().segments().get(1)).orElseThrow());
    }
}
