package diagonal.study.history;

import static java.util.Objects.requireNonNull;

import diagonal.core.Code;
import diagonal.core.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One line of the journal. Its account is worked out on first use: valuing the study before and after every step of a
 * drag would hold up the window.
 */
public final class JournalEntry {
    public enum Motion {
        @Code("edit")
        EDIT,
        @Code("undo")
        UNDO,
        @Code("redo")
        REDO
    }

    /** One judgement that changed. {@code from} or {@code to} is empty where there was none. */
    public record Change(String subject, String setting, String from, String to, String note) {}

    public record Wording(String action, List<Change> changes) {
        public Wording {
            changes = List.copyOf(changes);
        }
    }

    /**
     * @param wordings by language code. A record keeps the words in which it was made, so it holds them in each language.
     * @param effect on the reserve of all segments together; NaN where one that changed has no reserve before or after
     */
    public record Account(Map<String, Wording> wordings, double effect) {
        public Account {
            wordings = Maps.sorted(wordings);
            if (wordings.isEmpty()) {
                throw new IllegalArgumentException("A journal entry has a wording");
            }
        }

        public Wording in(String language) {
            return wordings.getOrDefault(language, wordings.values().iterator().next());
        }
    }

    private final Stamp stamp;
    private final Motion motion;
    private final String note;
    private @Nullable Supplier<Account> pending;
    private @Nullable Account account;

    /** @param account a pure function, called at most once */
    public JournalEntry(Stamp stamp, Motion motion, String note, Supplier<Account> account) {
        this.stamp = stamp;
        this.motion = motion;
        this.note = note;
        this.pending = account;
    }

    public Stamp stamp() {
        return stamp;
    }

    public Motion motion() {
        return motion;
    }

    /** The reason given for the whole action, such as a reopening. */
    public String note() {
        return note;
    }

    public synchronized Account account() {
        if (account == null) {
            account = requireNonNull(pending).get();
            pending = null;
        }
        return account;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof JournalEntry that
                        && stamp.equals(that.stamp)
                        && motion == that.motion
                        && note.equals(that.note)
                        && account().equals(that.account()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(stamp, motion, note);
    }

    @Override
    public String toString() {
        return List.of(stamp, motion, note, account()).toString();
    }
}
