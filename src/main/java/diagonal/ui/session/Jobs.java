package diagonal.ui.session;

import diagonal.core.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Slow work off the window's thread, with progress and Cancel. Results are handed over one at a time, so that one whose
 * dialog is still open holds back the next, which then meets the study as the first has left it.
 */
public final class Jobs {
    private final Executor background;
    private final Executor urgent;
    private final Executor window;
    private final Consumer<Throwable> onFailure;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private boolean handingOver;

    private static final class Job {
        private final String key;
        private volatile boolean cancelled;

        Job(String key) {
            this.key = key;
        }
    }

    /** @param urgent for what must not wait behind a long job */
    public Jobs(Executor background, Executor urgent, Executor window, Consumer<Throwable> onFailure) {
        this.background = background;
        this.urgent = urgent;
        this.window = window;
        this.onFailure = onFailure;
    }
    /** The key of the words for the oldest job, or an empty text. */
    public StringBinding current() {
        return Bindings.createStringBinding(() -> running.isEmpty() ? "" : running.get(0).key, running);
    }

    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public BooleanBinding busy() {
        return Bindings.isNotEmpty(running);
    }

    public boolean isRunning(String key) {
        return running.stream().anyMatch(job -> job.key.equals(key));
    }
    /** Each job stops at its next report of progress. */
    public void cancel() {
        running.forEach(job -> job.cancelled = true);
    }
    /** Once cancelled it has no effect, even if the work itself went on to its end. */
    public <T> void read(String key, Function<Progress, T> work, Consumer<T> then) {
        Job job = new Job(key);
        start(job, background, work, value -> {
            if (!job.cancelled) {
                inTurn(() -> then.accept(value));
            }
        });
    }
    /** For work that leaves a file: if it ends in spite of Cancel, that must be known. */
    public <T> void write(String key, Function<Progress, T> work, Consumer<T> then) {
        start(new Job(key), background, work, value -> inTurn(() -> then.accept(value)));
    }
    /** Waits for no other job and no dialog, and cannot be cancelled. */
    public <T> void urgently(String key, Supplier<T> work, Consumer<T> then) {
        start(new Job(key), urgent, ignored -> work.get(), then);
    }
    /** After every job that has been started, whatever becomes of it. */
    public void afterAll(String key, Runnable then) {
        write(key, ignored -> key, ended -> then.run());
    }
    /** Now, or as soon as the results before it have been dealt with. */
    public void inTurn(Runnable action) {
        waiting.add(action);
        while (!handingOver && !waiting.isEmpty()) {
            handingOver = true;
            try {
                waiting.remove().run();
            } catch (RuntimeException e) {
                onFailure.accept(e);
            } finally {
                handingOver = false;
            }
        }
    }

    private <T> void start(Job job, Executor executor, Function<Progress, T> work, Consumer<T> then) {
        running.add(job);
        executor.execute(() -> {
            Runnable outcome = attempt(job, work, then);
            window.execute(() -> {
                running.remove(job);
                progress.set(0);
                outcome.run();
            });
        });
    }

    private <T> Runnable attempt(Job job, Function<Progress, T> work, Consumer<T> then) {
        AtomicInteger hundredths = new AtomicInteger();
        try {
            T value = work.apply(fraction -> {
                if (job.cancelled) {
                    throw new CancellationException();
                } else if (hundredths.getAndSet((int) (100 * fraction)) != (int) (100 * fraction)) {
                    window.execute(() -> progress.set(fraction));
                }
            });
            return () -> then.accept(value);
        } catch (CancellationException e) {
            return () -> {};
        } catch (RuntimeException | Error e) {
            return () -> onFailure.accept(e);
        }
    }
}
