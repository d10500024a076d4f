package diagonal.valuation.portfolio;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.signed;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.AwkwardStudies;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Borrowing;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.study.Derivation;
import diagonal.study.DerivedData;
import diagonal.study.ExposureData;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.UltimateChoices;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Derived segments, allocation, borrowed patterns and rules, on triangles small enough for hand arithmetic. */
class LinkedSegmentsTest {
    /** Factors 1.5 and 1.1: reserves 0, 30 and 65. */
    private static final Segment NORTH = book("North", "100 150 165 / 200 300 / 100", 200, 400, 250);
    /** Factors 2 and 1.2: reserves 0, 20 and 140. */
    private static final Segment SOUTH = book("South", "50 100 120 / 50 100 / 100", 100, 100, 250);

    private static final Study TWO = study(excess(Doubles.EMPTY), NORTH, SOUTH);
    /** Of their sum, whose factors are 650/400 and 1.14. */
    private static final double TOGETHER = 56 + 170.5;

    private static Segment book(String name, String rows, double... premiums) {
        Triangle paid = triangle(rows);
        return segment(paid)
                .withName(name)
                .withExposure(
                        Exposure.Kind.PREMIUM, ExposureData.of(Exposure.of(paid.axes(), Doubles.of(premiums)), null));
    }

    private static Study deriving(Study study, Derivation derivation) {
        return study.adding(DerivedData.create(study, "Both", derivation).orElseThrow());
    }

    private static Study summed(Study study, Derivation.Allocation allocation) {
        return deriving(study, new Derivation(Set.of(1, 2), Set.of(), allocation));
    }

    private static Study borrowing(Study study, int id, Borrowing borrowing) {
        return study.withSegment(
                id, segment -> segment.withChoices(segment.reservedOn(), own -> own.withBorrowing(borrowing)));
    }

    private static Borrowing from(int lender) {
        return Borrowing.NONE.withSegment(lender).withEveryColumn(true);
    }

    private static SegmentValuation valued(Study study, int id) {
        return Valuation.of(study).segment(study.segment(id).orElseThrow());
    }

    private static double reserve(Study study, int id) {
        return valued(study, id).reserve().orElseThrow();
    }

    private static Portfolio portfolio(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    private static Study editingSouth(Study study) {
        return study.withSegment(
                2, south -> south.withTriangle(Measure.PAID, dataset(triangle("50 100 130 / 50 100 / 100"))));
    }

    private static String refusal(Study before, Study after) {
        return ENGLISH.name(StudyEditor.breach(before, after).orElseThrow());
    }

    @Test
    void aSumIsReservedOnItsOwnAndStandsForItsParts() {
        Study study = summed(TWO, Derivation.Allocation.NONE);
        assertEquals(TOGETHER, reserve(study, 3), 1e-9);
        assertEquals(List.of("Both"), portfolio(study).names());
        assertEquals(400 * 0.18 + 200 * (1.625 * 1.18 - 1), reserve(editingSouth(study), 3), 1e-9);
    }

    @Test
    void whatIsTakenOutIsCountedOnceBesideTheRemainder() {
        Study all = study(excess(Doubles.EMPTY), book("All", "150 250 285 / 250 400 / 200", 300, 500, 500), SOUTH);
        Study study = deriving(all, new Derivation(Set.of(1), Set.of(2), Derivation.Allocation.NONE));
        assertEquals(95, reserve(study, 3), 1e-9);
        assertEquals(List.of("South", "Both"), portfolio(study).names());
        assertEquals(885, portfolio(study).latest().value(), 1e-9);
    }

    @Test
    void aResultGoesBackByPremiumOrByThePartsOwnLadders() {
        assertEquals(56 * 0.8 + 170.5 * 0.5, reserve(summed(TWO, Derivation.Allocation.PREMIUM), 1), 1e-9);
        Study study = summed(TWO, Derivation.Allocation.CHAIN_LADDER);
        assertEquals(56 * 30 / 50.0 + 170.5 * 65 / 205, reserve(study, 1), 1e-9);
        assertEquals(List.of("North", "South"), portfolio(study).names());
        assertEquals(TOGETHER, portfolio(study).reserve().value(), 1e-9);
    }

    @Test
    void aResultGoesBackByCaseReserves() {
        Study held = TWO.withSegment(
                        1, one -> one.withTriangle(Measure.CASE_RESERVES, dataset(triangle("9 9 0 / 9 30 / 10"))))
                .withSegment(2, one -> one.withTriangle(Measure.CASE_RESERVES, dataset(triangle("9 9 0 / 9 10 / 40"))));
        assertEquals(56 * 0.75 + 170.5 * 0.2, reserve(summed(held, Derivation.Allocation.CASE_RESERVES), 1), 1e-9);
        assertEquals(
                TriangleNotice.NEEDS_TRIANGLE,
                failure(valued(summed(TWO, Derivation.Allocation.CASE_RESERVES), 1)
                        .reserve()));
    }

    @Test
    void aBorrowedPatternIsBlendedAndFollowsItsLender() {
        Study study = borrowing(TWO, 1, from(2).withOwnWeight(0.5));
        assertEquals(300 * 0.15 + 100 * (1.75 * 1.15 - 1), reserve(study, 1), 1e-9);
        assertEquals(300 * 0.2 + 100 * (1.75 * 1.2 - 1), reserve(editingSouth(study), 1), 1e-9);
        assertEquals(
                30 + 100 * (2 * 1.1 - 1),
                reserve(borrowing(TWO, 1, Borrowing.NONE.withSegment(2).withColumns(Set.of(new Age(12)))), 1),
                1e-9);
    }

    @Test
    void aBenchmarkOfSharesGivesTheColumnsAndTheTail() {
        AgePattern market = AgePattern.of(new Age(12), Grain.YEAR, AgePattern.Stated.SHARES, Doubles.of(0.4, 0.8, 0.9))
                .orElseThrow();
        Study study = borrowing(
                TWO.withBenchmarks(Map.of("Market", market)),
                1,
                Borrowing.NONE.withBenchmark("Market").withEveryColumn(true).withTail(true));
        assertEquals(165 / 0.9 + 300 / 0.8 + 100 / 0.4 - 565, reserve(study, 1), 1e-9);
        assertTrue(refusal(study, study.withBenchmarks(Map.of())).contains("Market"));
    }

    @Test
    void aRuleByAgeTakesAPriorRolledFromEarlierOrigins() {
        RolledPrior prior = new RolledPrior(null, Origin.year(2021), 0.1, Map.of(Origin.year(2022), 0.05));
        Selection onPrior = Selection.of(new MethodKey("bornhuetter-ferguson", Measure.PAID));
        Study study = TWO.withSegment(
                1,
                north -> north.withUltimates(north.ultimates()
                        .withUnderAge(Map.of(new Age(24), onPrior))
                        .withRolled(prior)));
        double lossRatio = (165 * 1.21 + 330 * 1.1) / 600 / 1.05;
        assertClose(
                Doubles.of(0, 30, 250 * lossRatio * (1 - 1 / 1.65)),
                valued(study, 1).selected().orElseThrow().reserves(),
                1e-9);
        UltimateChoices choices = study.segments().get(0).ultimates();
        assertEquals(
                Selection.of(MethodKey.chainLadder(Measure.PAID)),
                choices.selection(Origin.year(2022), 12 * 2024, Measure.PAID));
        assertEquals(onPrior, choices.selection(Origin.year(2023), 12 * 2024, Measure.PAID));
    }

    @Test
    void aCircleIsRefusedWithItsPath() {
        Study study = borrowing(TWO, 1, from(2));
        Study circle = borrowing(study, 2, from(1));
        assertTrue(refusal(study, circle).contains("North → South → North"), refusal(study, circle));
        assertEquals(LinkNotice.CIRCLE, failure(valued(circle, 1).reserve()));
        Study sum = summed(TWO, Derivation.Allocation.NONE);
        assertTrue(refusal(sum, sum.withSegment(1, north -> north.withDerivation(Derivation.NONE.withAdded(Set.of(3)))))
                .contains("North → Both → North"));
    }

    @Test
    void aSourceCannotBeDeletedAndOneThatIsGoneGivesNoFigure() {
        for (Study study : List.of(summed(TWO, Derivation.Allocation.NONE), borrowing(TWO, 1, from(2)))) {
            Segment dependant = Lists.first(
                            study.segments(), segment -> !segment.linkedIds().isEmpty())
                    .orElseThrow();
            String message = refusal(study, study.removing(2));
            assertTrue(message.contains("South") && message.contains(dependant.name()), message);
            assertEquals(
                    LinkNotice.SOURCE_GONE,
                    failure(valued(study.removing(2), dependant.id()).reserve()));
        }
    }

    @Test
    void aSignOffLocksWhatItDependsOn() {
        for (Study study : List.of(
                signed(summed(TWO, Derivation.Allocation.NONE), 3),
                signed(borrowing(TWO, 1, from(2)), 1),
                signed(summed(TWO, Derivation.Allocation.PREMIUM), 1))) {
            assertEquals(
                    CloseNotice.SIGNED_OFF,
                    StudyEditor.breach(study, editingSouth(study)).orElseThrow().kind());
        }
        assertEquals(Optional.empty(), StudyEditor.breach(signed(TWO, 1), editingSouth(signed(TWO, 1))));
    }

    @Test
    void anEditRevaluesOnlyWhatDependsOnIt() {
        Study before = borrowing(TWO.adding(NORTH), 1, from(2));
        Study after = editingSouth(before);
        Valuation old = Valuation.of(before);
        List<SegmentValuation> known = old.segments();
        List<SegmentValuation> fresh = old.next(after).segments();
        assertNotSame(known.get(0), fresh.get(0));
        assertNotSame(known.get(1), fresh.get(1));
        assertSame(known.get(2), fresh.get(2));
    }

    @Test
    void aBulkEditShowsItsEffectsAndSkipsSignedSegmentsAndTheirSources() {
        Study study = signed(borrowing(TWO.adding(NORTH.withName("East")), 1, from(2).withTail(true)), 1);
        BulkEdit edit = BulkEdit.of(
                Valuation.of(study),
                Lists.map(
                        study.segments(),
                        segment -> segment.withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.1)))),
                Progress.IGNORED);
        assertEquals(List.of("North", "South"), Lists.map(edit.skipped().keySet(), Segment::name));
        List<BulkEdit.Effect> effects = edit.effects(Progress.IGNORED);
        assertEquals(
                List.of("East"), Lists.map(effects, effect -> effect.segment().name()));
        assertEquals(
                66,
                effects.get(0).after().orElseThrow() - effects.get(0).before().orElseThrow(),
                1e-9);
    }

    /** Two halves with the judgements of a whole that has recoveries, tails, typed ultimates or incurred data. */
    @ParameterizedTest
    @MethodSource("seeds")
    void allocatedPartsAddUpAndBorrowingOnesOwnPatternChangesNothing(int seed) {
        Study one = new AwkwardStudies(seed)
                .study()
                .withSegment(
                        1, segment -> segment.withInflation(segment.inflation().withPerClaim(false)));
        Segment model = one.segments().get(0);
        Study twins = one.adding(model);
        double alone = valued(one, 1).selected().orElseThrow().reserves().sum();
        assertEquals(
                alone,
                valued(borrowing(twins, 2, from(1).withTail(true).withOwnWeight(0.3)), 2)
                        .selected()
                        .orElseThrow()
                        .reserves()
                        .sum(),
                1e-3);
        for (Derivation.Allocation allocation :
                List.of(Derivation.Allocation.PREMIUM, Derivation.Allocation.CHAIN_LADDER)) {
            Study study = summed(twins, allocation)
                    .withSegment(
                            3, whole -> whole.withUltimates(model.ultimates()).withDevelopment(model.development()));
            assertEquals(
                    valued(study, 3).selected().orElseThrow().reserves().sum(),
                    portfolio(study).reserveBeforeLoad().value(),
                    1e-3);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }
}
