package diagonal.cli;

import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.AwkwardStudies;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.development.Development;
import diagonal.core.diagnostics.Linearity;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.PassThrough;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.valuation.Valuation;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.risk.Capital;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies where features meet, with figures that were worked out independently. */
class FiguresTest extends CommandBench {
    private static final String FAULTS = "src/test/resources/faults/";

    private JsonNode risk(String study) throws IOException {
        return json("run " + FAULTS + study + ".diagonal --risk");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "recoveries-typed | /segments/0/inflationLoad | 120923 | 0.5",
                "recoveries-typed | /segments/0/cashFlows/0 | 3127053 | 0.5",
                "recoveries-typed | /segments/0/risk/presentValue | 2583180 | 0.5",
                "recoveries-incurred | /segments/0/inflationLoad | 136676 | 0.5",
                "random-inflation | /segments/0/risk/level | 0.85 | 1e-9",
                "random-inflation-bootstrap | /total/level | 0.85 | 1e-4"
            })
    void checkValues(String study, String pointer, double expected, double tolerance) throws IOException {
        assertEquals(expected, risk(study).at(pointer).asDouble(), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"short-tail-typed, 2.0090", "just-scaled, 1.1648", "just-shifted, 1.1714"})
    void theErrorIsMacksScaledWithoutAStep(String study, double factor) throws IOException {
        JsonNode segment = risk(study).at("/segments/0");
        double error = segment.at("/risk/standardError").asDouble();
        assertEquals(factor * 102_548, error, 6);
        assertRelative(error, segment.at("/risk/riskAdjustment").asDouble(), 0.1);
    }

    @Test
    void theOneYearRouteAndCapitalShareTheTail() throws IOException {
        Study study = StudyFile.open(Path.of(FAULTS, "one-year-tail.diagonal"))
                .orElseThrow()
                .study();
        Liability liability =
                Valuation.of(study).figures(study.segments().get(0)).liability(Progress.IGNORED);
        assertEquals(0.073, liability.variation(Route.ONE_YEAR).orElseThrow(), 0.001);
        assertEquals(
                liability.variation(Route.ONE_YEAR).orElseThrow(),
                Capital.variation(liability.risk(), Progress.IGNORED).orElseThrow(),
                1e-12);
    }

    @Test
    void randomInflationIsInTheAdjustmentAsInTheSample() {
        Study study = StudyFile.open(Path.of(FAULTS, "random-inflation.diagonal"))
                .orElseThrow()
                .study();
        Liability liability =
                Valuation.of(study).figures(study.segments().get(0)).liability(Progress.IGNORED);
        assertEquals(
                0.85, liability.levelOf(Route.BOOTSTRAP, liability.adjustment().orElseThrow()), 0.015);
    }

    @Test
    void inflationThatComesAsExpectedReleasesNothing() throws IOException {
        json("reserve " + FAULTS
                + "as-expected-2025.csv --excess-inflation 0.064,0.034,0.01,0.002 --save ~/s.diagonal");
        JsonNode change = json("roll-forward ~/s.diagonal " + FAULTS + "as-expected-2026.csv --save ~/next.diagonal")
                .get("change");
        for (JsonNode step : change.get("steps")) {
            if (!step.get("cause").asText().matches("payments|new-origin")) {
                assertEquals(0, step.get("amount").asDouble(), 0.5, step::toString);
            }
        }
        Doubles reserves = Valuation.of(opened("next.diagonal"))
                .segments()
                .get(0)
                .reserves()
                .orElseThrow();
        assertClose(
                Doubles.of(25_055_628, 35_048_426),
                Doubles.of(
                        reserves.sum() - reserves.last(), change.get("closing").asDouble()),
                0.5);
        assertTrue(change.at("/catchUp/closing").asDouble() > 0);
        assertEquals(
                Map.of(Origin.year(2026), 0.064),
                opened("next.diagonal").segments().get(0).inflation().pastExcess());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "separation-no-counts | growth of the book",
                "treaty-no-excess | stays negative",
                "pattern-aggregated | read at the triangle’s ages"
            })
    void whatLimitsAFigureIsSaid(String study, String warning) throws IOException {
        String all = json("run " + FAULTS + study + ".diagonal").get("warnings").toString();
        assertTrue(all.contains(warning), all);
    }

    @Test
    void aMonthlyTailRunsForAHundredYears() throws IOException {
        JsonNode json = json("reserve " + FAULTS + "monthly.csv --tail exponential");
        assertEquals(3.027517, json.get("tail").asDouble(), 5e-7);
        assertEquals(9_366_160, json.get("totalReserve").asDouble(), 0.5);
    }

    @Test
    void aTypedPatternKeepsItsAgesWhenTheTriangleIsAggregated() {
        Study study = StudyFile.open(Path.of(FAULTS, "pattern-aggregated.diagonal"))
                .orElseThrow()
                .study();
        assertEquals(
                1.25,
                Valuation.of(study)
                        .figures(study.segments().get(0))
                        .liability(Progress.IGNORED)
                        .presentValue()
                        .orElseThrow()
                        .duration(),
                0.005);
    }

    @Test
    void interceptsPutTheMotorSamplesLinearityInDoubt() {
        Function<String, Boolean> doubt = name ->
                Linearity.of(Development.plain(read(name)).orElseThrow()).isInDoubt();
        assertTrue(doubt.apply("motor-incremental"));
        assertFalse(Linearity.of(Development.plain(triangle("1 2 / 2 4 / 3 6 / 4 8 / 5 10 / 6"))
                        .orElseThrow())
                .isInDoubt());
    }

    @Test
    void passThroughReachesTheMethodsThatModelInflation() {
        Segment whole = selecting(liability(), "separation", Measure.PAID);
        Segment half = whole.withInflation(whole.inflation().withPassThrough(PassThrough.FULL.withSegment(0.5)));
        ToDoubleFunction<Segment> load =
                one -> value(one, excess(SHOCK)).load().orElseThrow().total();
        assertTrue(load.applyAsDouble(whole) > 1e6);
        assertRelative(load.applyAsDouble(whole) / 2, load.applyAsDouble(half), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theJsonOfAnAwkwardStudyHasTheWindowsFigures(long seed) throws IOException {
        Study study = new AwkwardStudies(seed).study();
        StudyFile.save(folder.resolve("s.diagonal"), study).orElseThrow();
        JsonNode total = json("run ~/s.diagonal --risk").get("total");
        Booked booked = Valuation.of(study).figures(study.segments().get(0)).booked(Progress.IGNORED);
        assertClose(
                Doubles.of(
                        booked.get(Booked.Item.RESERVE),
                        booked.get(Booked.Item.PRESENT_VALUE),
                        booked.get(Booked.Item.RISK_ADJUSTMENT)),
                Doubles.of(
                        total.get("reserve").asDouble()
                                + total.get("inflationLoad").asDouble(),
                        total.get("presentValue").asDouble(),
                        total.get("riskAdjustment").asDouble(Double.NaN)),
                1e-6);
    }
}
