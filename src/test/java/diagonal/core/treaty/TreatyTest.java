package diagonal.core.treaty;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.inflation.Outlook;
import diagonal.core.treaty.Frequency.FrequencyLaw;
import diagonal.core.treaty.IndexClause.Indexation;
import diagonal.core.treaty.Severity.SeverityLaw;
import diagonal.core.treaty.TreatySimulation.Outcome;
import diagonal.core.treaty.TreatySimulation.Terms;
import diagonal.core.triangle.Grain;
import diagonal.core.uncertainty.RunPlan;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreatyTest {
    private static final Severity HEAVY = Severity.of(SeverityLaw.GENERALISED_PARETO, 1e6, 1.5e6, 0.4);
    private static final Layer CHECKED = Layer.of(5e6, 5e6, 1)
            .withAnnualDeductible(1e6)
            .withReinstatements(2)
            .withRates(Doubles.of(1));

    private static Programme programme(Severity severity, Layer... layers) {
        return new Programme(List.of(Frequency.poisson(3)), List.of(severity), List.of(layers));
    }

    private static Outcome run(Programme programme, double scale, int years, int threads) {
        return TreatySimulation.run(
                        programme,
                        List.of(new Terms(Doubles.of(scale), Doubles.of(1), false)),
                        new RunPlan(years, 1),
                        threads,
                        Progress.IGNORED)
                .orElseThrow()
                .get(0);
    }

    /** The expected values are exact, by Fourier transform. */
    @Test
    void meetsTheExactMoments() {
        LayerOutcome plain = run(programme(HEAVY, CHECKED), 1, 1_000_000, 2).total();
        assertEquals(984_275, plain.mean(), 4 * 1941);
        assertRelative(1_940_687, plain.standardDeviation(), 0.005);
        assertEquals(0.195606, plain.reinstatement(), 4 * 0.0004);
        assertEquals(
                1_100_698,
                run(programme(HEAVY, CHECKED), 1.06, 1_000_000, 2).total().mean(),
                4 * 2060);
    }

    @Test
    void figuresDoNotDependOnTheThreads() {
        assertEquals(run(programme(HEAVY, CHECKED), 1, 20_500, 1), run(programme(HEAVY, CHECKED), 1, 20_500, 5));
    }

    @Test
    void annualTermsByHand() {
        Layer layer = Layer.of(10, 10, 4)
                .withAnnualDeductible(3)
                .withReinstatements(2)
                .withRates(Doubles.of(0.5, 1));
        assertEquals(
                List.of(0.0, 15.0, 30.0, 12.0),
                List.of(
                        layer.ceded(2, 1),
                        layer.ceded(18, 1),
                        layer.ceded(99, 1),
                        layer.withAnnualLimit(12).ceded(99, 1)));
        assertEquals(4 * (0.5 + 0.5), layer.reinstatementPremium(15, 1), 1e-12);
        assertEquals(4 * (0.5 + 1), layer.reinstatementPremium(30, 1), 1e-12);
        assertEquals(4 * 0.25, layer.withFirstLimitFree(true).reinstatementPremium(15, 1), 1e-12);
        assertEquals(0, layer.withFirstLimitFree(true).reinstatementPremium(9, 1));
    }

    /** Perret-Senecaille (2021): 200,000 paid after five years of 2%. */
    @Test
    void clauseSharesInflationWithTheCedant() {
        Doubles pattern = Doubles.of(0, 0, 0, 0, 1);
        Doubles rates = Doubles.of(0.02);
        double claim = 200_000 * Outlook.corrector(pattern, rates, Grain.YEAR);
        ToDoubleFunction<IndexClause> paid = clause -> Layer.of(Layer.UNLIMITED, 100_000, 1)
                .slice(
                        claim,
                        clause.stability(pattern, rates, clause.rates(rates, rates), Grain.YEAR, BaseDate.INCEPTION));
        IndexClause franchise = IndexClause.NONE.withKind(Indexation.FRANCHISE);
        assertEquals(120_816, paid.applyAsDouble(IndexClause.NONE), 0.5);
        assertEquals(110_408, paid.applyAsDouble(franchise.withKind(Indexation.FULL)), 0.5);
        assertEquals(110_408, paid.applyAsDouble(franchise), 0.5);
        assertEquals(120_816, paid.applyAsDouble(franchise.withMargin(0.11)), 0.5);
        assertEquals(220_816.2 - 110_408.1 / 1.1, paid.applyAsDouble(franchise.withKind(Indexation.SEVERE)), 0.5);
        assertEquals(120_816, paid.applyAsDouble(franchise.withIndex(Doubles.of(0.01))), 0.5);
    }

    @Test
    void coversThatSpanEverythingCedeEverything() {
        Layer quota = Layer.of(1, 0, 1).withCover(Layer.Cover.QUOTA_SHARE).withShare(0.3);
        Layer stop = Layer.of(Layer.UNLIMITED, 0, 1).withCover(Layer.Cover.STOP_LOSS);
        Outcome outcome =
                run(programme(HEAVY, quota, Layer.of(4e6, 6e6, 1), Layer.of(2e6, 1e6, 1), stop), 1, 50_000, 2);
        assertEquals(1, outcome.share(), 1e-12);
        assertRelative(3 * (1e6 + 1.5e6 / 0.6), outcome.gross(), 0.02);
        assertEquals(
                0.3 / 0.7,
                outcome.layers().get(0).mean() / outcome.layers().get(3).mean(),
                1e-9);
    }

    @Test
    void countsHaveTheirMoments() {
        for (Frequency law : List.of(
                Frequency.poisson(0.01),
                Frequency.poisson(9000),
                Frequency.negativeBinomial(2, 7),
                Frequency.negativeBinomial(0.5, 400))) {
            Doubles masses = Doubles.of(law.probabilities());
            assertEquals(1, masses.sum(), 1e-8);
            assertRelative(
                    law.mean(),
                    masses.times(Doubles.tabulate(masses.size(), k -> k)).sum(),
                    1e-8);
            assertRelative(
                    law.variance(),
                    masses.times(Doubles.tabulate(masses.size(), k -> Math.pow(k - law.mean(), 2)))
                            .sum(),
                    1e-7);
        }
    }

    @ParameterizedTest
    @EnumSource
    void quantilesAverageToTheMean(SeverityLaw law) {
        Severity severity = Severity.example(law, 100);
        assertRelative(
                severity.mean(),
                Doubles.tabulate(200_000, k -> severity.quantile((k + 0.5) / 200_000))
                        .mean(),
                2e-4);
        assertEquals(0.8, severity.probability(severity.quantile(0.8)), 1e-9);
    }

    private static Losses losses(DoubleUnaryOperator quantile, int count) {
        return new Losses(
                "",
                IntStream.range(0, count)
                        .mapToObj(k -> new Losses.Loss(2020, quantile.applyAsDouble((k + 0.5) / count)))
                        .toList(),
                Map.of(2020, 1.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fitsRecoverKnownParameters(boolean byLikelihood) {
        BiConsumer<Severity, DoubleUnaryOperator> recovers = (truth, quantile) -> {
            Doubles fitted = losses(quantile, 20_000)
                    .severity(truth.with(2, 1), byLikelihood)
                    .orElseThrow()
                    .parameters();
            IntStream.range(0, 3)
                    .forEach(
                            k -> assertRelative(truth.parameters().get(k), fitted.get(k), byLikelihood ? 0.003 : 0.02));
        };
        recovers.accept(
                Severity.of(SeverityLaw.GENERALISED_PARETO, 50, 20, 0.15),
                u -> 50 + 20 * (Math.pow(1 - u, -0.15) - 1) / 0.15);
        recovers.accept(
                Severity.of(SeverityLaw.GENERALISED_PARETO, 50, 20, -0.3),
                u -> 50 - 20 * (Math.pow(1 - u, 0.3) - 1) / 0.3);
        LogNormalDistribution lognormal = new LogNormalDistribution(3, 0.7);
        recovers.accept(
                Severity.of(SeverityLaw.LOGNORMAL, 50, 3, 0.7), u -> 50 + lognormal.inverseCumulativeProbability(u));
        ParetoDistribution pareto = new ParetoDistribution(50, 1.4);
        recovers.accept(
                Severity.of(SeverityLaw.PARETO, 50, 900, 1.4),
                u -> pareto.inverseCumulativeProbability(u * pareto.cumulativeProbability(900)));
        assertEquals(
                75,
                losses(u -> 100 * u, 999)
                        .severity(Severity.example(SeverityLaw.CUSTOM, 0), byLikelihood)
                        .orElseThrow()
                        .quantile(0.75),
                0.1);
    }

    @Test
    void frequencyIsFittedAtTheLatestExposure() {
        List<Losses.Loss> all = IntStream.range(0, 13)
                .mapToObj(k -> new Losses.Loss(k < 2 ? 2020 : 2022, k))
                .toList();
        Losses losses = new Losses("", all, Map.of(2020, 1.0, 2021, 1.0, 2022, 2.0));
        assertEquals(
                Frequency.poisson(12 / 4.0 * 2),
                losses.frequency(FrequencyLaw.POISSON, 0).orElseThrow());
        Frequency spread = losses.frequency(FrequencyLaw.NEGATIVE_BINOMIAL, 0).orElseThrow(); // counts 2, 0, 11
        assertClose(Doubles.of(13 / 3.0, 103 / 3.0), Doubles.of(spread.mean(), spread.variance()), 1e-9);
        assertEquals(TreatyNotice.TOO_FEW_LOSSES, failure(losses.frequency(FrequencyLaw.POISSON, 3)));
        assertEquals(
                TreatyNotice.LOSSES_DO_NOT_FIT,
                failure(losses.severity(Severity.of(SeverityLaw.PARETO, 1, 5, 1), false)));
    }

    @Test
    void impossibleProgrammesAreRefused() {
        Function<Programme, NoticeKind> why =
                programme -> programme.problem().orElseThrow().kind();
        assertEquals(TreatyNotice.LAYERS_OVERLAP, why.apply(programme(HEAVY, Layer.of(5, 9, 1), Layer.of(5, 5, 1))));
        assertEquals(
                TreatyNotice.UNLIMITED_ON_INFINITE_MEAN,
                why.apply(programme(HEAVY.with(2, 1), Layer.of(Layer.UNLIMITED, 5, 1))));
        assertEquals(TreatyNotice.SEVERITY_IMPOSSIBLE, why.apply(programme(HEAVY.with(1, 0), CHECKED)));
        assertEquals(
                TreatyNotice.SEVERITY_IMPOSSIBLE,
                why.apply(programme(Severity.of(SeverityLaw.CUSTOM, 0, 5, 0.9, 9), CHECKED)));
        assertEquals(TreatyNotice.LAYER_IMPOSSIBLE, why.apply(programme(HEAVY, CHECKED.withPriority(-1))));
        assertEquals(
                TreatyNotice.VARIANCE_NOT_ABOVE_MEAN,
                Frequency.negativeBinomial(3, 3).problem().orElseThrow().kind());
    }
}
