package diagonal.valuation.treaty;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.TreatyNotice;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.sample.Examples;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.Corrector;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreatyValuationTest {
    private static final Study SAMPLE = Examples.of(ENGLISH);

    private static TreatyValuation valued(Study study, Treaty treaty) {
        return new TreatyValuation(Valuation.of(study), treaty.withYears(3000), Progress.IGNORED);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void underFullIndexationTheShareIgnoresInflation(long seed) {
        Random random = new Random(seed);
        Treaty property = SAMPLE.treaties().get(0);
        Treaty treaty = property.withPath(Doubles.tabulate(4, year -> 0.15 * random.nextDouble()))
                .withGenerators(property.generators().stream()
                        .map(one -> one.withPattern(Doubles.tabulate(6, year -> year == 0 ? 1 : 0.1 * seed)))
                        .toList())
                .withClause(
                        IndexClause.NONE.withKind(IndexClause.Indexation.FULL).withOnMarket(false));
        TreatyValuation valuation = valued(SAMPLE.withRuns(new RunPlan(100, seed)), treaty);
        for (TreatyValuation.Case one : valuation.cases().orElseThrow()) {
            assertEquals(valuation.market().outcome().share(), one.outcome().share(), 1e-12);
        }
        assertNotEquals(
                valuation.market().unindexed().share(),
                valuation.central().unindexed().share(),
                1e-4);
    }

    @Test
    void groundUpCoverGrowsByTheCorrectorRatio() {
        Treaty property = SAMPLE.treaties().get(0);
        TreatyValuation valuation = valued(
                SAMPLE,
                property.withSections(List.of(new Treaty.Section(Layer.of(Layer.UNLIMITED, 0, 7), 0.25, null))));
        Corrector corrector = valuation.central().correctors().get(0);
        assertEquals(1.101566, corrector.claims(), 5e-7); // R, the household index model
        assertRelative(
                0.75 * valuation.market().outcome().gross() * (corrector.ratio() - 1),
                valuation.inflationReserves(valuation.central(), true).sum(),
                1e-9);
        assertEquals(
                List.of(TreatyScenario.values()),
                valuation.cases().orElseThrow().stream()
                        .map(TreatyValuation.Case::scenario)
                        .toList());
    }

    @Test
    void cedantsOwnPatternIsWarnedOfAndARemovedSegmentIsNotReplaced() {
        Treaty motor = SAMPLE.treaties().get(1);
        TreatyValuation groundUp = valued(
                SAMPLE, motor.withSections(List.of(motor.sections().get(0).withCededSegment(1))));
        assertTrue(kinds(groundUp.notices()).contains(TreatyNotice.GROUND_UP_PATTERN));
        assertEquals(
                0.012, groundUp.reported(groundUp.treaty().sections().get(0)).orElseThrow(), 0.001);
        Study without = SAMPLE.removing(1);
        assertEquals(
                TreatyNotice.GENERATOR_NEEDS_SEGMENT,
                failure(valued(without, without.treaties().get(1)).cases()));
    }
}
