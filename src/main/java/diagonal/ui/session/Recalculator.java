package diagonal.ui.session;

import diagonal.core.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/**
 * Runs calculations off the window's thread, for the newest revision only. What an older one publishes is dropped, and
 * it stops at its next progress report. Its methods are called on the window's thread.
 */
public final class Recalculator {
    /** A calculation's line back to the window. */
    public interface Run extends Progress {
        /** Runs an update on the window's thread, unless a newer revision has been asked for by then. */
        void publish(Runnable update);

        /** Waits a moment for the window to show what was published. A full simulation would take every core from it. */
        void letWindowDraw();
    }

    private static final long LONGEST_WAIT_MILLIS = 150;
    private static final long FRAME_MILLIS = 40;

    private final Executor background;
    private final Executor window;
    private final Consumer<Throwable> onFailure;
    private final AtomicLong revision = new AtomicLong();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();

    public Recalculator(Executor background, Executor window, Consumer<Throwable> onFailure) {
        this.background = background;
        this.window = window;
        this.onFailure = onFailure;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public void submit(Consumer<Run> calculation) {
        Run run = new Revision(revision.incrementAndGet());
        progress.set(0);
        busy.set(true);
        background.execute(() -> {
            try {
                run.report(0);
                calculation.accept(run);
            } catch (CancellationException e) {
                return;
            } catch (RuntimeException | Error e) {
                run.publish(() -> onFailure.accept(e));
            }
            run.publish(() -> busy.set(false));
        });
    }

    /** Whatever has not been published stays out of date. */
    public void cancel() {
        revision.incrementAndGet();
        busy.set(false);
    }

    private final class Revision implements Run {
        private final long number;
        private final AtomicInteger fiftieths = new AtomicInteger();

        Revision(long number) {
            this.number = number;
        }

        @Override
        public void report(double fraction) {
            if (revision.get() != number) {
                throw new CancellationException();
            }
            int reached = (int) (50 * fraction);
            if (fiftieths.getAndSet(reached) != reached) {
                publish(() -> progress.set(fraction));
            }
        }

        @Override
        public void letWindowDraw() {
            CompletableFuture<Boolean> caughtUp = new CompletableFuture<>();
            window.execute(() -> caughtUp.complete(true));
            caughtUp.completeOnTimeout(false, LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
            for (int waited = 0; waited < FRAME_MILLIS; waited++) {
                report(0);
                LockSupport.parkNanos(1_000_000);
            }
        }

        @Override
        public void publish(Runnable update) {
            window.execute(() -> {
                if (revision.get() == number) {
                    update.run();
                }
            });
        }
    }
}
