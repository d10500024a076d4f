package diagonal.valuation.close;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.CloseNotice;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BackTestTest {
    private static BackTest test(Segment segment, int diagonals) {
        return new BackTest(risk(value(segment), 200), diagonals);
    }

    @Test
    void taylorAsheCheckValue() {
        Experience.Cell total =
                test(segment(read("taylor-ashe")), 1).whole().orElseThrow().total();

        assertEquals(4_841_124, total.expected(), 0.5);
        assertEquals(5_581_583, total.actual(), 0.5);
    }

    @Test
    void twoDiagonalsByHand() {
        // Without two diagonals, only 2022 can be projected to today: 120 × 370/210 × 210/180.
        Experience whole = test(segment(triangle(B)), 2).whole().orElseThrow();

        assertClose(Doubles.of(120 * 370 / 180.0 - 120), whole.column(Experience.Cell::expected), 1e-9);
        assertClose(Doubles.of(255 - 120), whole.column(Experience.Cell::actual), 1e-9);
    }

    @Test
    void oneStepErrorByHand() {
        // Ratios 1.8, 190/110 and 1.85 about f = 592/330; the next step from 130 has variance σ² 130 (1 + 130/330).
        double f = 592 / 330.0;
        double variance =
                (100 * Math.pow(1.8 - f, 2) + 110 * Math.pow(190 / 110.0 - f, 2) + 120 * Math.pow(1.85 - f, 2)) / 2;
        List<Experience.Cell> cells =
                test(segment(triangle(B)), 1).whole().orElseThrow().cells();

        assertEquals(Math.sqrt(variance * 130 * (1 + 130 / 330.0)), cells.get(2).error(), 1e-9);
        assertEquals(
                1.959964 * cells.get(2).error(),
                cells.get(2).high() - cells.get(2).expected(),
                1e-4);
    }

    @Test
    void errorAheadToUltimateIsMacksPublishedOne() {
        MackParameters parameters = MackParameters.of(
                        Development.plain(read("taylor-ashe")).orElseThrow(), MackOptions.DEFAULT)
                .orElseThrow();
        StandardErrors errors = Mack.ahead(parameters, 9, origin -> true);

        assertEquals(2_447_095, errors.total(), 1);
        assertEquals(1_363_155, errors.byOrigin().last(), 1);
    }

    @Test
    void todaysChoicesApplyButTypedUltimatesDoNot() {
        Segment excluding = segment(triangle(B))
                .withChoices(Measure.PAID, choices -> choices.excluding(ratios("2021:1")))
                .withUltimates(
                        UltimateChoices.DEFAULT.selecting(Origin.year(2023), new Selection.Typed(999, false, "")));

        assertEquals(
                130 * (402 / 220.0 - 1),
                test(excluding, 1).whole().orElseThrow().cells().get(2).expected(),
                1e-9);
    }

    @Test
    void aShortWindowWinsWhereThePatternDrifts() {
        Triangle drifting = Triangle.incremental(
                Axes.regular(Origin.year(2005), 16, Grain.YEAR, 4), (i, j) -> 1000 * Math.pow(0.3 + 0.03 * i, j));
        List<Averaging> windows = List.of(Averaging.VOLUME, Averaging.VOLUME.withLast(2), Averaging.VOLUME.withLast(6));
        List<BackTest.Score> scores =
                test(segment(drifting), 4).ranking(windows, Progress.IGNORED).orElseThrow().stream()
                        .filter(score -> score.choice() instanceof Averaging)
                        .toList();

        assertEquals(
                List.of(windows.get(1), windows.get(2), windows.get(0)),
                scores.stream().map(BackTest.Score::choice).toList());
        assertEquals(-scores.get(0).error(), scores.get(0).bias(), 1e-12, "every cell was expected too low");
    }

    @Test
    void rangeCoversAbout95PercentWhereMacksModelHolds() {
        Random random = new Random(3);
        double[] amounts = new double[80];
        Triangle sound = Triangle.cumulative(
                Axes.regular(Origin.year(1940), 80, Grain.YEAR, 20),
                (i, j) -> amounts[i] =
                        j == 0 ? 1e6 : 1.05 * amounts[i] + 10 * Math.sqrt(amounts[i]) * random.nextGaussian());

        // 760 cells: four standard errors are 3.2 points.
        assertEquals(0.95, test(segment(sound), 40).coverage(), 0.032);
    }

    @Test
    void tooShortIsSaidAndLongerRequestsStopEarly() {
        assertEquals(
                CloseNotice.TOO_SHORT_TO_TEST,
                failure(test(segment(triangle("100 150 / 110")), 1).byDiagonal()));
        assertEquals(3, test(segment(triangle(B)), 9).byDiagonal().orElseThrow().size());
    }
}
