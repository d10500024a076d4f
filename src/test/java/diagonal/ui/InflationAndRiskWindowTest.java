package diagonal.ui;

import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.AwkwardStudies;
import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.valuation.Valuation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Inflation, Reserve risk and IFRS 17 pages. Expected figures are the check values of the core's tests. */
class InflationAndRiskWindowTest extends Bench {
    private double number(String card, int row, int column) {
        return ((Table) card(card)).lines().get(row).data().get(column).value();
    }

    @Test
    void fromPastedIndicesToALoadAndItsStandardSet() throws IOException {
        start(study(Scenario.of("Central", new Scenario.Future.RecentTrend(4)), perClaim("household-incremental")));
        click("#page-inflation");
        assertEquals(List.of("1.81%", "4.06%", "147"), List.of(tile("embedded"), tile("recent"), tile("load")));
        click("#step-smooth");
        fill("#setting-left-out", "2009; 2017");
        assertNotEquals("147", tile("load"));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        click("#step-explain");
        copy(Files.readString(data("french-indices")));
        click("#series-paste");
        choose("#ultimates-show", "Regression");
        assertEquals(27.670623, number("regression", 1, 1), 5e-7);
        click("#step-project");
        choose("#setting-future", "Index model");
        assertEquals("1.1016", tile("corrector"));
        double load = figure("load");
        click("#step-apply");
        fill("#setting-pass-segment", "50");
        assertEquals(load / 2, figure("load"), 1);
        click("#step-compare");
        click("#scenario-standard-set");
        assertEquals(8, ((Table) card("comparison")).lines().size());
        assertEquals(number("heat-map", 2, 7), number("comparison", 4, 1), 1e-9); // +1.5 points at span 0.75
    }

    @Test
    void modelsRandomInflationAndCorrelations() {
        start(study(excess(Doubles.EMPTY), segment(Fixtures.read("taylor-ashe")), perClaim("motor-incremental"))
                .withRuns(new RunPlan(20_000, 1)));
        click("#page-risk");
        click("#step-models");
        assertEquals(1_778_968, number("models", 4, 2), 0.5);
        double error = figure("error");
        click("#step-layers");
        click("#paths-vasicek");
        click("#setting-random-inflation");
        assertTrue(figure("error") > 1.005 * error);
        click("#step-correlations");
        enter("solvency", 0, 2, "0.3");
        assertEquals(0.3, shown().solvency().correlations().at(1, 0));
        enter("solvency", 0, 3, "2");
        assertEquals("Enter a number from -1 to 1.", texts(".grid-detail"));
        keys(KeyCode.ESCAPE);
        goToSegment("Book 2");
        click("#step-distribution");
        choose("#setting-model", "Poisson bootstrap");
        assertTrue(texts(".need").contains("unstable"));
        assertEquals(Words.UNKNOWN, tile("error"));
        click("#setting-steadied");
        assertRelative(20_200, figure("error"), 0.03);
    }

    @Test
    void longRunIsCancelledAndItsFiguresStayOutOfDate() {
        start(study(excess(Doubles.EMPTY), segment(random(1, 60, 60))));
        Platform.runLater(() -> workspace
                .session()
                .study()
                .change("setting.runs", study -> study.withRuns(new RunPlan(RunPlan.MOST_RUNS, 1))));
        until(() -> workspace.session().recalculator().progress().get() > 0);
        click("#status-cancel");
        Node quantile = node("#tile-quantile");
        until(() -> quantile.getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale")));
        assertTrue(read(workspace::isIdle));
    }

    @Test
    void levelAndCurveMoveTheAdjustmentAndItsMarker() throws IOException {
        start(study(excess(Doubles.EMPTY), segment(Fixtures.read("taylor-ashe"))));
        click("#page-ifrs17");
        assertEquals(List.of("17,381,602", "2,347,515"), List.of(tile("value"), tile("adjustment")));
        choose("#setting-route", "Quantile, normal");
        assertEquals(List.of("2,359,855", "85.0%"), List.of(tile("adjustment"), tile("level")));
        interact(this.<Node>node("#setting-level")::requestFocus);
        keys(KeyCode.END);
        assertEquals("99.5%", tile("level"));
        assertEquals(
                figure("value") + figure("adjustment"),
                ((Chart) card("discounted")).series().get(2).x().get(0),
                1);
        picks.add(Files.writeString(folder.resolve("curve.csv"), "maturity,spot\n1,0\n2,0\n20,0\n"));
        click("#ifrs17-pick-curve");
        assertEquals("18,680,856", tile("value"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void tilesOfAnAwkwardStudyShowWhatIsBooked(long seed) {
        Study study = new AwkwardStudies(seed).study();
        Booked booked = Valuation.of(study).figures(study.segments().get(0)).booked(Progress.IGNORED);
        start(study);
        assertEquals(booked.get(Booked.Item.RESERVE), figure("reserve"), 0.5);
        click("#page-ifrs17");
        assertEquals(booked.get(Booked.Item.PRESENT_VALUE), figure("value"), 0.5);
        assertEquals(booked.get(Booked.Item.RISK_ADJUSTMENT), figure("adjustment"), 0.5);
    }

    @Test
    void aTypedPastExcessIsCaughtUp() {
        start(study(excess(Doubles.EMPTY), segment(Fixtures.triangle("100 160 / 110"))));
        click("#page-inflation");
        click("#step-catch-up");
        fill("#setting-past-excess", "2021 : 10");
        // At today's prices 2020 paid 110 and then 60, so 2021 has 60 to come where the chain ladder says 66.
        assertEquals(List.of(-6.0, 60.0), List.of(figure("load"), figure("reserve")));
        assertEquals(
                Map.of(Origin.year(2021), 0.1),
                shown().segments().get(0).inflation().pastExcess());
    }

    @Test
    void aBaselinePinnedDuringASimulationGetsTheWholeSample() {
        start(study(excess(Doubles.EMPTY), segment(Fixtures.read("taylor-ashe"))));
        click("#page-risk");
        interact(() -> {
            workspace.session().study().change("setting.runs", study -> study.withRuns(new RunPlan(100_000, 2)));
            workspace.session().pin(true);
        });
        settle();
        assertEquals(tile("reserve", ".tile-change"), tile("quantile", ".tile-change"));
    }
}
