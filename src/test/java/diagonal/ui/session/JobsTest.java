package diagonal.ui.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On executors that the test steps by hand. */
class JobsTest {
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> urgent = new ArrayDeque<>();
    private final List<Object> seen = new ArrayList<>();
    private final Jobs jobs = new Jobs(background::add, urgent::add, Runnable::run, seen::add);

    @Test
    void aCancelledReadHasNoEffectEvenIfItsWorkNeverLooked() {
        jobs.read("job.opening", progress -> "old", seen::add);
        jobs.cancel();
        jobs.read("job.opening", progress -> "new", seen::add);
        background.forEach(Runnable::run);

        assertEquals(List.of("new"), seen);
        assertFalse(jobs.busy().get());
    }

    @Test
    void aCancelledWriteStopsAtItsNextReportOrElseTellsThatItEnded() {
        jobs.write(
                "job.exporting",
                progress -> {
                    progress.report(0);
                    return "stopped";
                },
                seen::add);
        jobs.write("job.exporting", progress -> "written", seen::add);
        jobs.cancel();
        jobs.afterAll("job.exporting", () -> seen.add("quit"));
        background.forEach(Runnable::run);

        assertEquals(List.of("written", "quit"), seen);
    }

    @Test
    void aResultWaitsForTheDialogOfTheOneBeforeButAnUrgentOneDoesNot() {
        jobs.read("job.reading", progress -> "first", first -> {
            jobs.urgently("job.reading", () -> "reread", seen::add);
            background.remove().run();
            urgent.remove().run();
            seen.add(first);
        });
        jobs.read("job.reading", progress -> "second", seen::add);
        background.remove().run();

        assertEquals(List.of("reread", "first", "second"), seen);
    }

    @Test
    void aFailureIsReportedAndHoldsNothingUp() {
        RuntimeException bug = new IllegalStateException();
        jobs.read("job.reading", progress -> "first", first -> {
            throw bug;
        });
        jobs.read(
                "job.reading",
                progress -> {
                    throw bug;
                },
                seen::add);
        jobs.read("job.reading", progress -> "third", seen::add);
        background.forEach(Runnable::run);

        assertEquals(List.of(bug, bug, "third"), seen);
    }
}
