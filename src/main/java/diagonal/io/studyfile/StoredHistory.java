package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.triangle.Origin;
import diagonal.study.Adjustment;
import diagonal.study.history.Acceptance;
import diagonal.study.history.Booked;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adjustments, signed results and the journal. */
final class StoredHistory {
    private StoredHistory() {}

    static void register(StoredValues values) {
        values.form(Booked.class, Results.class, Results::of, Results::restore);
        values.form(Adjustment.class, Adjusted.class, Adjusted::of, Adjusted::restore);
        values.form(Acceptance.class, Accepted.class, Accepted::of, Accepted::restore);
        values.form(SignOff.class, Signed.class, Signed::of, Signed::restore);
        values.form(JournalEntry.class, Line.class, Line::of, Line::restore);
        values.form(JournalEntry.Wording.class, Text.class, Text::of, Text::restore);
        values.form(JournalEntry.Change.class, Change.class, Change::of, Change::restore);
    }

    record Adjusted(
            String name,
            Adjustment.Kind kind,
            Origin origin,
            double amount,
            String reason,
            LocalDate reviewed,
            @Nullable LocalDate paidOn,
            @Nullable Double cededShare,
            Map<Origin, Double> paidOut,
            Map<Origin, Double> incurredOut) {
        static Adjusted of(Adjustment one) {
            return new Adjusted(
                    one.name(),
                    one.kind(),
                    one.origin(),
                    one.amount(),
                    one.reason(),
                    one.reviewed(),
                    one.paidOn(),
                    one.cededShare(),
                    one.paidOut(),
                    one.incurredOut());
        }

        Adjustment restore() {
            return new Adjustment(
                    name, kind, origin, amount, reason, reviewed, paidOn, cededShare, paidOut, incurredOut);
        }
    }

    /** @param figures those that are known */
    record Results(
            Map<Booked.Item, Double> figures,
            Map<Origin, Double> ultimates,
            Map<Origin, Double> estimates,
            Map<Origin, Double> netEstimates) {
        static Results of(Booked booked) {
            Map<Booked.Item, Double> known = new TreeMap<>(booked.figures());
            known.values().removeIf(figure -> !Double.isFinite(figure));
            return new Results(known, booked.ultimates(), booked.estimates(), booked.netEstimates());
        }

        Booked restore() {
            Map<Booked.Item, Double> all = new HashMap<>(figures);
            Stream.of(Booked.Item.values()).forEach(item -> all.putIfAbsent(item, Double.NaN));
            return new Booked(all, ultimates, estimates, netEstimates);
        }
    }

    record Accepted(int segment, Acceptance.Reason reason, double amount, String note) {
        static Accepted of(Acceptance one) {
            return new Accepted(one.segment(), one.reason(), one.amount(), one.note());
        }

        Acceptance restore() {
            return new Acceptance(segment, reason, amount, note);
        }
    }

    record Signed(Instant when, String user, String note, Booked results) {
        static Signed of(SignOff signed) {
            return new Signed(signed.stamp().when(), signed.stamp().user(), signed.note(), signed.results());
        }

        SignOff restore() {
            return new SignOff(new Stamp(when, user), note, results);
        }
    }

    record Change(String subject, String setting, String from, String to, String note) {
        static Change of(JournalEntry.Change change) {
            return new Change(change.subject(), change.setting(), change.from(), change.to(), change.note());
        }

        JournalEntry.Change restore() {
            return new JournalEntry.Change(subject, setting, from, to, note);
        }
    }

    record Text(String action, List<JournalEntry.Change> changes) {
        static Text of(JournalEntry.Wording wording) {
            return new Text(wording.action(), wording.changes());
        }

        JournalEntry.Wording restore() {
            return new JournalEntry.Wording(action, changes);
        }
    }
    /** @param words by language code */
    record Line(
            Instant when,
            String user,
            JournalEntry.Motion motion,
            String note,
            @Nullable Double effect,
            Map<String, JournalEntry.Wording> words) {
        static Line of(JournalEntry entry) {
            JournalEntry.Account account = entry.account();
            Double effect = Double.isFinite(account.effect()) ? account.effect() : null;
            return new Line(
                    entry.stamp().when(),
                    entry.stamp().user(),
                    entry.motion(),
                    entry.note(),
                    effect,
                    account.wordings());
        }

        JournalEntry restore() {
            JournalEntry.Account account = new JournalEntry.Account(words, requireNonNullElse(effect, Double.NaN));
            return new JournalEntry(new Stamp(when, user), motion, note, () -> account);
        }
    }
}
