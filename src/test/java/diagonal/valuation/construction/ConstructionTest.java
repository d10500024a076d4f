package diagonal.valuation.construction;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.decennial;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.construction.Ageing;
import diagonal.core.construction.ConstructionNotice;
import diagonal.core.development.Development;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.statistics.Distribution;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.importing.listing.ThreeWayTable;
import diagonal.io.sheet.Books;
import diagonal.study.Economy;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionTest {
    private static final Segment COVER = decennial();

    private static Construction cover(Segment segment, Doubles rates) {
        return Construction.of(value(segment, excess(rates))).orElseThrow();
    }

    private static Segment small(String opening) {
        return segment(triangle("10 60 90 / 20 70 / 30"))
                .withTriangle(Measure.INCURRED, dataset(triangle("50 100 100 / 60 120 / 80")))
                .withTriangle(Measure.BY_OPENING, dataset(triangle(opening)));
    }

    @Test
    void reservesMeetTheCheckValuesAndReconcile() {
        Construction plain = cover(COVER, Doubles.EMPTY);
        Construction inflated = cover(COVER, SHOCK);
        assertClose(
                Doubles.of(32_773_987, 61_334_963, 35_997_460, 68_226_671),
                Doubles.of(
                        plain.inflatedOutstanding(),
                        plain.notManifested().sum(),
                        inflated.inflatedOutstanding(),
                        inflated.notManifested().sum()),
                0.5);
        assertRelative(
                inflated.valuation().reserve().orElseThrow(),
                inflated.inflatedOutstanding() + inflated.inflatedOlderSites(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void allocatedIbnrAddsUpToItsSource(long seed) {
        Ageing ageing = Ageing.of(
                        random(seed, 9, 6),
                        Development.plain(random(seed + 50, 9, 9)).orElseThrow())
                .orElseThrow();
        Doubles source = ageing.ultimates().minus(ageing.latest()).times(ageing.shares());
        assertClose(
                source,
                Ageing.diagonals(ageing.aged()).minus(Ageing.diagonals(ageing.opening())),
                1e-9 * ageing.latest().sum());
    }

    @Test
    void bootstrapMeetsMerzWuthrichWithFixedAgeing() {
        RiskValuation risk = risk(value(COVER), 40_000);
        Construction cover = cover(COVER, Doubles.EMPTY);
        ConstructionRisk simulated = ConstructionRisk.simulate(risk, cover, null, false, Progress.IGNORED)
                .orElseThrow();
        Distribution toCome = simulated.fixed().notManifested();
        assertRelative(
                MerzWuthrich.of(MackParameters.of(cover.aged(), MackOptions.DEFAULT)
                                .orElseThrow())
                        .prospective()
                        .total(),
                toCome.standardDeviation(),
                0.03);
        assertRelative(61_334_963, toCome.mean(), 0.002);
        assertRelative(toCome.mean(), simulated.nextDiagonal().mean(), 1e-12);
        assertRelative(
                1.03 * 61_334_963,
                ConstructionRisk.of(risk, Progress.IGNORED)
                        .orElseThrow()
                        .fixed()
                        .notManifested()
                        .mean(),
                0.01);
    }

    @Test
    void fixedInflationMovesTheMeanAndRandomPathsTheSpread() {
        Economy economy = Economy.DEFAULT.withPaths(new RandomPaths.Vasicek(0.03, 0.4, 0.015, 0.03));
        ConstructionRisk simulated = ConstructionRisk.of(
                        risk(new SegmentValuation(COVER, excess(SHOCK), economy), 10_000), Progress.IGNORED)
                .orElseThrow();
        Function<ReserveDistribution.Layer, Distribution> both =
                layer -> simulated.layers().get(layer).both();
        ToDoubleFunction<ReserveDistribution.Layer> variation = layer ->
                both.apply(layer).standardDeviation() / both.apply(layer).mean();
        assertRelative(
                (35_997_460.0 + 68_226_671) / (32_773_987 + 61_334_963),
                simulated.fixed().both().mean()
                        / both.apply(ReserveDistribution.Layer.NONE).mean(),
                0.002);
        assertRelative(
                variation.applyAsDouble(ReserveDistribution.Layer.NONE),
                variation.applyAsDouble(ReserveDistribution.Layer.FIXED),
                0.02);
        assertTrue(variation.applyAsDouble(ReserveDistribution.Layer.BOTH)
                > 1.3 * variation.applyAsDouble(ReserveDistribution.Layer.FIXED));
    }

    /** Every site costs 10, 40, 30 and 20 by delay, and nothing is uncertain, so 20 + 50 + 90 is to come by any model. */
    @Test
    void modelsAgreeOnACertainBook() {
        Triangle settled = triangle("100 100 100 100 / 100 100 100 / 100 100 / 100");
        Segment certain = segment(settled)
                .withTriangle(Measure.INCURRED, dataset(settled))
                .withTriangle(Measure.BY_OPENING, dataset(triangle("10 50 80 100 / 10 50 80 / 10 50 / 10")));
        ConstructionRisk simulated =
                ConstructionRisk.of(risk(value(certain), 100), Progress.IGNORED).orElseThrow();
        assertClose(
                Doubles.of(160, 160, 160),
                Doubles.of(
                        simulated.fixed().notManifested().mean(),
                        simulated.nextDiagonal().mean(),
                        simulated.separated().mean()),
                1e-6);
    }

    /** Ageing doubles the last diagonal, so the second origin goes from 20 to 20 + 2 × 30. */
    @Test
    void auditListsAnExcludedRatioAsAged() {
        Segment segment = small("10 50 80 / 20 50 / 10")
                .withChoices(
                        Measure.BY_OPENING,
                        choices -> choices.excluding(
                                List.of(triangle("1 1 1 / 1 1 / 1").axes().place(1, 0))));
        assertEquals(
                4,
                new AuditExhibits(ENGLISH, Valuation.of(study(excess(Doubles.EMPTY), segment)))
                        .exclusions()
                        .lines()
                        .get(0)
                        .data()
                        .get(3)
                        .value(),
                1e-12);
    }

    @Test
    void faultsNameTheirYear() {
        assertEquals(ConstructionNotice.YEARS_DIFFER, failure(Construction.of(value(small("1 2 / 1")))));
        Construction odd = cover(small("200 200 240 / 0 10 / 10"), Doubles.EMPTY);
        List<Origin> years = odd.aged().axes().origins();
        assertEquals(
                List.of(
                        ConstructionNotice.DIAGONAL_EXCEEDS_INCURRED.with(years.get(0), 200.0, 100.0),
                        ConstructionNotice.NIL_DIAGONAL.with(years.get(1))),
                odd.ageing().notices());
        Segment gap = COVER.withExposure(
                Exposure.Kind.PREMIUM, COVER.exposure(Exposure.Kind.PREMIUM).editing(Origin.year(2014), Double.NaN));
        assertTrue(ENGLISH.name(cover(gap, Doubles.EMPTY).notices().get(0)).contains("2014"));
    }

    @Test
    void threeWayTableGivesAllFourTriangles(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("table.csv"),
                "DROC;Survenance;Inventaire;Charge;Règlements\n2019;2020;2020;7;1\n2020;2020;2021;15;6\n2020;2020;2020;10;2\n2020;2021;2021;30;3\n2021;2021;2021;4;0\n");
        Segment segment = Books.open(file, "", Progress.IGNORED)
                .flatMap(ThreeWayTable::read)
                .orElseThrow();
        assertEquals(
                List.of(Doubles.of(17, 22, 34), Doubles.of(3, 7, 3), Doubles.of(15, 45, 4), Doubles.of(6, 9, 0)),
                Stream.of(Measure.INCURRED, Measure.PAID, Measure.BY_OPENING, Measure.PAID_BY_OPENING)
                        .map(measure -> segment.triangles().get(measure).current())
                        .map(one -> one.row(0).slice(0, 2).concat(Doubles.of(one.at(1, 0))))
                        .toList());
        assertEquals(6, cover(segment, Doubles.EMPTY).olderSites().sum(), 1e-9);
    }
}
