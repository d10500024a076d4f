package diagonal.valuation.truth;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.decennial;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.treaty.BaseDate;
import diagonal.core.treaty.ClosingDraw;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Programme;
import diagonal.core.treaty.Severity;
import diagonal.core.treaty.TreatyNotice;
import diagonal.core.treaty.TreatySimulation;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sample.Examples;
import diagonal.io.sheet.Book;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.segment.ValuationNotice;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;

/** What the sample's treaties and building cover must say, and agree on. */
class TermsTest {
    private static final Study SAMPLE = Examples.of(ENGLISH);
    private static final Treaty MOTOR = SAMPLE.treaties().get(1);

    private static TreatyValuation valued(Study study, Treaty treaty) {
        return new TreatyValuation(Valuation.of(study), treaty, Progress.IGNORED);
    }

    private static double inflationReserve(IndexClause clause) {
        TreatyValuation treaty = valued(SAMPLE, MOTOR.withClause(clause));
        return treaty.inflationReserves(treaty.central(), true).sum();
    }

    @Test
    void aClauseFollowsTheMarketUnlessItSaysOtherwise() {
        IndexClause onClaims = MOTOR.clause().withOnMarket(false);
        Doubles claims = valued(SAMPLE, MOTOR).central().correctors().get(0).claimsRates();
        assertClose(
                Doubles.of(869_219, 869_219, 197_975, 197_975),
                Doubles.of(
                        Stream.of(
                                        MOTOR.clause(),
                                        onClaims.withIndex(Doubles.of(0.02)),
                                        onClaims,
                                        onClaims.withIndex(claims))
                                .toList(),
                        TermsTest::inflationReserve),
                1);
        assertEquals(
                List.of(TreatyNotice.CLAUSE_FOLLOWS_CLAIMS),
                kinds(valued(SAMPLE, MOTOR.withClause(onClaims)).termsNotices()));
    }

    @ParameterizedTest
    @NullSource
    @EnumSource(BaseDate.class)
    void aGeneratorOnTheLargeClaimsModelHasItsFactor(BaseDate base) {
        Study study =
                SAMPLE.withLargeClaims(SAMPLE.largeClaims().withIndex(null).withBase(base));
        Treaty.Generator generator = MOTOR.generators().get(0).withOnLargeClaims(true);
        TreatyValuation treaty = valued(
                study,
                MOTOR.withGenerators(List.of(generator))
                        .withClause(IndexClause.NONE.withKind(IndexClause.Indexation.FULL))
                        .withYears(1000));
        ClaimsModel model =
                new ClaimsValuation(treaty.whole(), Progress.IGNORED).model().orElseThrow();
        assertEquals(
                model.factor(model.classOf(generator.severity().mean()), -1, 2026),
                treaty.market().stabilities().get(0),
                1e-9);
    }

    /** A claim of 100 closes at once or, three times in four, late with its priority of 40 doubled. */
    @Test
    void eachSimulatedClaimHasItsOwnClosingYear() {
        Programme programme = new Programme(
                List.of(Frequency.poisson(1)),
                List.of(Severity.of(Severity.SeverityLaw.CUSTOM, 0, 100, 1, 100)),
                List.of(Layer.of(Layer.UNLIMITED, 40, 1)));
        List<ClosingDraw> closings = List.of(new ClosingDraw(Doubles.EMPTY, List.of(Doubles.of(0.25, 0.75))));
        List<TreatySimulation.Terms> terms =
                List.of(new TreatySimulation.Terms(Doubles.of(1, 1), Doubles.of(1, 2), false));
        assertEquals(
                0.25 * 60 + 0.75 * 20,
                TreatySimulation.run(programme, closings, terms, new RunPlan(50_000, 1), 2, Progress.IGNORED)
                        .orElseThrow()
                        .get(0)
                        .total()
                        .mean(),
                0.5);
    }

    @Test
    void aLayerUnderItsGeneratorAndLossesAsTheyStandAreNamed() {
        Treaty.Generator generator = MOTOR.generators()
                .get(0)
                .withSeverity(Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 1e6))
                .withLosses(new KnownBook(Set.of(), new Random(1)).losses());
        Layer low = Layer.of(500_000, 250_000, 1e6).withReinstatements(2).withRates(Doubles.of(1));
        Treaty treaty = MOTOR.withGenerators(List.of(generator))
                .withSections(List.of(new Treaty.Section(low, 0, null)))
                .withYears(1000);
        assertTrue(kinds(valued(SAMPLE, treaty).notices())
                .containsAll(List.of(
                        TreatyNotice.LOSSES_NOT_RESTATED,
                        TreatyNotice.PRIORITY_BELOW_THRESHOLD,
                        TreatyNotice.NEGATIVE_LAYER_RESERVE)));
    }

    @Test
    void premiumsByOpeningYearDivideOnlyClaimsByOpeningYear() {
        Construction cover = Construction.of(value(decennial())).orElseThrow();
        assertEquals(
                0.82, cover.ultimates().sum() / cover.premium().orElseThrow().sum(), 0.02);
        assertEquals(
                ValuationNotice.PREMIUM_IS_BY_OPENING,
                failure(value(selecting(decennial(), "cape-cod", Measure.PAID)).reserve()));
    }

    @ParameterizedTest
    @CsvSource({"incremental paid, 60", "Paid in year, 60", "Paid to date, 50"})
    void aListingsHeadingSaysHowItIsPaid(String heading, double total) {
        Book book = KnownBook.book(
                "claim,accident year,development year," + heading + ",reserve\nA,2020,0,10,90\nA,2020,1,50,40\n");
        assertEquals(
                total,
                ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                        .orElseThrow()
                        .claims()
                        .get(0)
                        .paid()
                        .last());
    }
}
