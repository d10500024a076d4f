package diagonal.ui.session;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import diagonal.core.statistics.Loess;
import diagonal.study.InflationChoices;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The view-models, on executors that the test steps by hand. */
class SessionTest {
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> window = new ArrayDeque<>();
    private final List<Object> shown = new ArrayList<>();
    private final Recalculator recalculator = new Recalculator(background::add, window::add, shown::add);
    private final Session session = new Session(study(excess(SHOCK), segment(triangle(B)), liability()), recalculator);

    private void submit(String answer) {
        recalculator.submit(run -> run.publish(() -> shown.add(answer)));
    }

    private static void drain(Deque<Runnable> queue) {
        while (!queue.isEmpty()) {
            queue.poll().run();
        }
    }

    @Test
    void olderCalculationNeverOverwritesANewerOne() {
        submit("old");
        drain(background);
        List<Runnable> delayed = List.copyOf(window);
        window.clear();
        submit("new");
        drain(background);
        drain(window);
        delayed.forEach(Runnable::run);
        assertEquals(List.of("new"), shown);
        assertFalse(recalculator.busy().get());
    }

    @Test
    void supersededCalculationIsNotEvenStarted() {
        recalculator.submit(run -> shown.add("started"));
        submit("new");
        drain(background);
        drain(window);
        assertEquals(List.of("new"), shown);
    }

    @Test
    void failureIsReportedAndEndsTheWait() {
        RuntimeException bug = new IllegalStateException();
        recalculator.submit(run -> {
            throw bug;
        });
        drain(background);
        drain(window);
        assertEquals(List.of(bug), shown);
        assertFalse(recalculator.busy().get());
    }

    @Test
    void dragIsOneEditAndUndoGoesBackToItsSegment() {
        Study start = session.editor().study();
        Object drag = new Object();
        Lens<Double> span = session.inflation()
                .at(InflationChoices::loess, InflationChoices::withLoess)
                .at(Loess::span, Loess::withSpan);
        Stream.of(0.8, 0.9, 1.0).forEach(value -> span.change("setting.span", drag, old -> value));
        session.select(start.segments().get(1));
        session.travel(StudyEditor::undo);
        assertEquals(start, session.editor().study().withoutJournal());
        assertEquals(Optional.of(start.segments().get(0)), session.current());
        session.travel(StudyEditor::redo);
        assertEquals(1.0, span.get());
    }

    @Test
    void editToOneSegmentKeepsTheOthersResults() {
        SegmentValuation other = session.valuation().segments().get(1);
        session.development().change("edit.exclusion", choices -> choices.toggling(ratios("2021:1")));
        assertSame(other, session.valuation().segments().get(1));
        assertEquals(
                248.691107, session.currentValuation().selected().orElseThrow().total(), 5e-7);
    }
}
