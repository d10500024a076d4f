package diagonal.valuation.portfolio;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.Bootstrap;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.Sample;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.Capital;
import diagonal.valuation.segment.Sensitivity;
import java.util.EnumSet;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

/** Sensitivities, capital and the portfolio, against identities. */
class PortfolioTest {
    private static PortfolioRisk portfolio(Segment... segments) {
        Study study = study(excess(Doubles.EMPTY), segments).withRuns(new RunPlan(50_000, 1));
        return Portfolio.of(Valuation.of(study), Progress.IGNORED).risk();
    }

    private static Segment taylorAshe(int line) {
        return segment(read("taylor-ashe")).withRisk(RiskChoices.DEFAULT.withLine(line));
    }

    @Test
    void capitalThreeWays() {
        Capital capital = portfolio(taylorAshe(1)).capitals().get(0);
        assertEquals(1_778_968 / 18_680_856.0, capital.variation(), 1e-7);
        assertEquals(3 * 0.09 * 18_680_856, capital.standardFormula(), 0.5);
        assertRelative(capital.lognormal(), capital.simulated(), 0.06);
        Capital doubled = portfolio(
                        taylorAshe(1).withRisk(RiskChoices.DEFAULT.withLine(1).withUncovered(18_680_856)))
                .capitals()
                .get(0);
        assertRelative(2 * capital.lognormal(), doubled.lognormal(), 1e-7);
        assertRelative(2 * capital.simulated(), doubled.simulated(), 1e-7);
    }

    @Test
    void oneLineDoesNotDiversifyAndTwoDoByTheirCorrelation() {
        Capital alone = portfolio(taylorAshe(1)).diversified();
        assertRelative(
                2 * alone.simulated(),
                portfolio(taylorAshe(1), taylorAshe(1)).diversified().simulated(),
                1e-9);
        PortfolioRisk apart = portfolio(taylorAshe(1), taylorAshe(2));
        assertRelative(Math.sqrt(3) * alone.lognormal(), apart.diversified().lognormal(), 1e-9);
        assertRelative(
                Math.sqrt(3) * 2_447_095,
                apart.distribution(false).orElseThrow().standardDeviation(),
                0.03);
    }

    @Test
    void sensitivitiesAreWholeRevaluations() {
        Sensitivity motor = new Sensitivity(
                value(perClaim("motor-incremental"), Scenario.of("Recent", new Scenario.Future.RecentTrend(4))));
        assertEquals(66_394.149 + 12_548.27, motor.overShifts(0.75).get(3), 0.01);
        assertEquals(
                EnumSet.allOf(Sensitivity.Driver.class),
                motor.swings().stream().map(Sensitivity.Swing::driver).collect(Collectors.toSet()));
        // One payment of 50 a year from now: a point more is 0.5.
        Sensitivity.Swing shift = new Sensitivity(value(segment(triangle("100 150 / 100"))))
                .swings().stream()
                        .filter(swing -> swing.driver() == Sensitivity.Driver.SHIFT)
                        .findFirst()
                        .orElseThrow();
        assertClose(Doubles.of(-0.5, 0.5), Doubles.of(shift.low(), shift.high()), 1e-9);
    }

    @Test
    void sampleTooLargeToKeepIsSimulatedAgainAlike() {
        Bootstrap wide = new Bootstrap() {
            @Override
            public int origins() {
                return 1;
            }

            @Override
            public int periods() {
                return 20_001;
            }

            @Override
            public Runner runner(UniformRandomProvider random, boolean byOrigin) {
                return (payments, reserves) -> {
                    payments[7] = random.nextInt(1000);
                    return false;
                };
            }
        };
        Sample sample = Sample.byPeriod(wide, new RunPlan(2000, 1), 2, Progress.IGNORED);
        assertEquals(2 * 8 * 2000, sample.bytes());
        assertClose(
                Doubles.of(sample.totals()).map(total -> 2 * total),
                Doubles.of(sample.weighted(
                        new double[][] {Doubles.tabulate(sample.width(), t -> 2).toArray()}, Progress.IGNORED)),
                0);
    }
}
