package diagonal.ui;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.ui.control.Prompts;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Reading and writing files in the background, one job at a time, with progress and Cancel in the status bar. */
final class Jobs {
    private final Executor background;
    private final Prompts prompts;
    private final Consumer<Throwable> onFailure;
    private final StringProperty title = new SimpleStringProperty("");
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final IntegerProperty pending = new SimpleIntegerProperty();
    private AtomicBoolean cancelled = new AtomicBoolean();

    Jobs(Executor background, Prompts prompts, Consumer<Throwable> onFailure) {
        this.background = background;
        this.prompts = prompts;
        this.onFailure = onFailure;
    }

    ReadOnlyStringProperty title() {
        return title;
    }

    ReadOnlyDoubleProperty progress() {
        return progress;
    }

    BooleanBinding busy() {
        return pending.greaterThan(0);
    }

    void cancel() {
        cancelled.set(true);
        cancelled = new AtomicBoolean();
    }

    /** A failure is told to the user. */
    <T> void run(String key, Function<Progress, Result<T>> work, Consumer<T> then) {
        attempt(
                key,
                work,
                result -> result.toOptional()
                        .ifPresentOrElse(
                                then, () -> prompts.problem(result.problem().orElseThrow())));
    }

    <T> void attempt(String key, Function<Progress, T> work, Consumer<T> then) {
        AtomicBoolean stop = cancelled;
        AtomicInteger hundredths = new AtomicInteger();
        title.set(prompts.words().get(key));
        progress.set(0);
        pending.set(pending.get() + 1);
        Progress reporter = fraction -> {
            if (stop.get()) {
                throw new CancellationException();
            } else if (hundredths.getAndSet((int) (100 * fraction)) != (int) (100 * fraction)) {
                Platform.runLater(() -> progress.set(fraction));
            }
        };
        background.execute(() -> {
            Runnable outcome;
            try {
                T value = work.apply(reporter);
                outcome = () -> then.accept(value);
            } catch (CancellationException e) {
                outcome = () -> {};
            } catch (RuntimeException | Error e) {
                outcome = () -> onFailure.accept(e);
            }
            Runnable next = outcome;
            Platform.runLater(() -> {
                pending.set(pending.get() - 1);
                next.run();
            });
        });
    }
}
