package diagonal.valuation.compare;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.io.sample.CompanySample;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final Study COMPANY = CompanySample.of(ENGLISH);

    /** Its tail is borrowed, so its worth depends on what else is taken. */
    private static final int LENDER = 4;

    private static Comparison compare(Study here, Study there) {
        return new Comparison(Valuation.of(here), Valuation.of(there));
    }

    private static double total(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED).reserve().value();
    }

    @Test
    void aStudyDoesNotDifferFromItselfUnderOtherIds() {
        Study renumbered = COMPANY.withHistory(History.NONE)
                .withSegments(Lists.map(COMPANY.segments(), segment -> segment.renumbered(id -> 50 - id)));
        assertEquals(List.of(), compare(COMPANY, renumbered).differences());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void takingEveryJudgementGivesTheOtherTotalAndWholeSegmentsAddUp(long seed) {
        Random random = new Random(seed);
        Study theirs = COMPANY.withSegments(Lists.map(
                COMPANY.segments(),
                segment -> segment.id() == LENDER
                        ? segment
                        : segment.withChoices(
                                Measure.PAID,
                                own -> own.withAveraging(Averaging.VOLUME.withLast(2 + random.nextInt(4)))
                                        .withTail(new TailChoice.Typed(1 + random.nextDouble() / 10)))));
        Comparison comparison = compare(COMPANY, theirs);
        Study merged = COMPANY;
        double worth = 0;
        for (Difference one : comparison.differences()) {
            if (one.matter() == Difference.Whole.SEGMENT) {
                worth += comparison.worth(one, Progress.IGNORED);
            } else {
                merged = one.taking().apply(merged);
            }
        }
        assertEquals(theirs.segments(), merged.segments());
        assertEquals(total(theirs) - total(COMPANY), worth, 0.01);
    }

    @Test
    void aNewSegmentBringsItsLenderAndItsScenario() {
        Study ours = study(excess(Doubles.EMPTY), segment(triangle(B)).withName("Ours"));
        Segment borrower = segment(triangle(B))
                .withName("Young")
                .withChoices(
                        Measure.PAID,
                        own -> own.withBorrowing(Borrowing.NONE.withSegment(1).withEveryColumn(true)));
        Study theirs =
                study(Scenario.of("Theirs", Scenario.Future.NONE), liability().withName("Old"), borrower);
        Study merged = Lists.first(
                        compare(ours, theirs).differences(),
                        one -> one.subject().equals("Young"))
                .orElseThrow()
                .taking()
                .apply(ours);
        assertEquals(List.of("Ours", "Young", "Old"), merged.segmentNames());
        assertEquals(total(ours) + total(theirs), total(merged), 1e-6);
    }

    @Test
    void aSegmentOfAnotherDateHasNoWorth() {
        Comparison comparison =
                compare(COMPANY, COMPANY.history().lastClose().orElseThrow().study());
        Difference data = Lists.first(comparison.differences(), one -> one.matter() == Difference.Whole.DATA)
                .orElseThrow();
        assertTrue(Double.isNaN(comparison.worth(data, Progress.IGNORED)));
    }
}
