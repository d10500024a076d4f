package diagonal.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The open study and its history. Every gesture is one edit, and undo returns to the earlier value. For one thread. */
public final class StudyEditor {
    private static final int MOST_STEPS = 500;

    /** A study, and the key of the words for the edit that left it or that leads back to it. */
    private record Step(Study study, String edit) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Study study;
    private @Nullable Object openGesture;

    public StudyEditor(Study study) {
        this.study = study;
    }

    public Study study() {
        return study;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Starts afresh, with no history. */
    public void open(Study other) {
        past.clear();
        future.clear();
        moveTo(other, null);
    }

    public void apply(String edit, UnaryOperator<Study> change) {
        apply(edit, null, change);
    }

    /**
     * A change that leaves the study as it is leaves no trace.
     *
     * @param gesture consecutive changes with the same gesture, such as the steps of a drag, are undone together
     */
    public void apply(String edit, @Nullable Object gesture, UnaryOperator<Study> change) {
        Study next = change.apply(study);
        if (next.equals(study)) {
            return;
        }
        if (gesture == null || !gesture.equals(openGesture)) {
            past.push(new Step(study, edit));
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        future.clear();
        moveTo(next, gesture);
    }

    public Optional<String> nextUndo() {
        return Optional.ofNullable(past.peek()).map(Step::edit);
    }

    public Optional<String> nextRedo() {
        return Optional.ofNullable(future.peek()).map(Step::edit);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(study, step.edit()));
            moveTo(step.study(), null);
        }
    }

    private void moveTo(Study next, @Nullable Object gesture) {
        study = next;
        openGesture = gesture;
        listeners.forEach(Runnable::run);
    }
}
