package diagonal.study;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.Stamp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open study and the way back. Every gesture is one edit and one entry of the journal; undo returns to the earlier
 * value and adds an entry of its own. For one thread.
 */
public final class StudyEditor {
    private static final int MOST_STEPS = 500;

    /** Puts an edit into words and figures for the journal. It may be called later, on any thread. */
    @FunctionalInterface
    public interface Clerk {
        JournalEntry.Account account(String edit, Study before, Study after);
    }

    /** A study without its journal, and the key of the words for the edit that left it or that leads back to it. */
    private record Step(Study study, String edit) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Clerk clerk;
    private final Supplier<Stamp> stamps;
    private Study study;
    private @Nullable Object openGesture;

    public StudyEditor(Study study, Clerk clerk, Supplier<Stamp> stamps) {
        this.study = study;
        this.clerk = clerk;
        this.stamps = stamps;
    }

    public Study study() {
        return study;
    }

    public Stamp stamp() {
        return stamps.get();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Starts afresh, with nothing to undo. */
    public void open(Study other) {
        past.clear();
        future.clear();
        moveTo(other, null);
    }

    /**
     * A change that leaves the study as it is leaves no trace.
     *
     * @param gesture consecutive changes with the same gesture, such as the steps of a drag, are one edit
     * @return why the change was refused, if it was
     */
    public Optional<Notice> apply(String edit, @Nullable Object gesture, UnaryOperator<Study> change) {
        Study before = study.withoutJournal();
        Study after = change.apply(study).withoutJournal();
        Optional<Notice> breach = breach(before, after);
        if (breach.isPresent() || after.equals(before)) {
            return breach;
        }
        List<JournalEntry> journal = study.history().journal();
        if (gesture != null && gesture.equals(openGesture)) {
            before = past.element().study();
            journal = journal.subList(0, journal.size() - 1);
        } else {
            past.push(new Step(before, edit));
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        future.clear();
        moveTo(recorded(journal, JournalEntry.Motion.EDIT, "", new Step(before, edit), after), gesture);
        return Optional.empty();
    }

    /** Why an edit is refused, if it breaks a link between segments or touches what a signed segment's results rest on. */
    public static Optional<Notice> breach(Study before, Study after) {
        Links then = new Links(before);
        Links now = new Links(after);
        Predicate<Segment> moves = segment -> !then.inputs(segment.id())
                .map(Inputs::signed)
                .equals(now.inputs(segment.id()).map(Inputs::signed));
        Predicate<Segment> staysSigned =
                segment -> before.history().signOff(segment).isPresent()
                        && after.history().signOff(segment).isPresent();
        return now.refusal(then)
                .or(() -> Lists.first(before.segments(), staysSigned.and(moves))
                        .map(segment -> CloseNotice.SIGNED_OFF.with(segment.name())))
                .or(() -> breachOfTotal(before, after, staysSigned));
    }

    /** A signed segment keeps its place in the total, and a total that is all signed keeps its closing rates. */
    private static Optional<Notice> breachOfTotal(Study before, Study after, Predicate<Segment> signed) {
        Set<Integer> replaced = new HashSet<>(replaced(after));
        replaced.removeAll(replaced(before));
        List<Segment> counted = Lists.filter(before.segments(), Segment::inTotals);
        Predicate<String> moves =
                code -> before.rate(code).isPresent() && !before.rate(code).equals(after.rate(code));
        return Lists.first(counted, signed.and(segment -> replaced.contains(segment.id())))
                .map(segment -> CloseNotice.SIGNED_WOULD_LEAVE.with(segment.name()))
                .or(() -> Lists.first(before.foreignCurrencies(), moves)
                        .filter(code -> before.currency().equals(after.currency())
                                && counted.stream().allMatch(signed))
                        .map(CloseNotice.SIGNED_RATE::with));
    }

    /** The ids of the segments for which a derived one stands in the total. */
    private static List<Integer> replaced(Study study) {
        return study.segments().stream()
                .filter(segment -> segment.inTotals() && !segment.derivation().allocates())
                .flatMap(segment -> segment.derivation().added().stream())
                .toList();
    }

    /** A sign-off or a reopening. Undo stops here, or it would be a way round the lock. */
    public void review(String edit, String note, UnaryOperator<History> change) {
        Study before = study.withoutJournal();
        open(recorded(
                study.history().journal(),
                JournalEntry.Motion.EDIT,
                note,
                new Step(before, edit),
                before.changingHistory(change)));
    }

    private Study recorded(
            List<JournalEntry> journal, JournalEntry.Motion motion, String note, Step from, Study after) {
        JournalEntry entry =
                new JournalEntry(stamps.get(), motion, note, () -> clerk.account(from.edit(), from.study(), after));
        return after.changingHistory(history -> history.withJournal(
                Stream.concat(journal.stream(), Stream.of(entry)).toList()));
    }

    public Optional<String> nextUndo() {
        return Optional.ofNullable(past.peek()).map(Step::edit);
    }

    public Optional<String> nextRedo() {
        return Optional.ofNullable(future.peek()).map(Step::edit);
    }

    public void undo() {
        travel(past, future, JournalEntry.Motion.UNDO);
    }

    public void redo() {
        travel(future, past, JournalEntry.Motion.REDO);
    }

    private void travel(Deque<Step> from, Deque<Step> to, JournalEntry.Motion motion) {
        Step step = from.poll();
        if (step != null) {
            Step left = new Step(study.withoutJournal(), step.edit());
            to.push(left);
            moveTo(recorded(study.history().journal(), motion, "", left, step.study()), null);
        }
    }

    private void moveTo(Study next, @Nullable Object gesture) {
        study = next;
        openGesture = gesture;
        listeners.forEach(Runnable::run);
    }
}
