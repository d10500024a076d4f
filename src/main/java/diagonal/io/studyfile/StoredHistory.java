package diagonal.io.studyfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.study.Close;
import diagonal.study.History;
import diagonal.study.history.Booked;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Earlier closes, sign-offs and the journal. */
record StoredHistory(int testedDiagonals, Map<Integer, Signed> signOffs, List<Closed> closes, List<Line> journal) {
    static StoredHistory of(History history) {
        return new StoredHistory(
                history.testedDiagonals(),
                Stored.map(history.signOffs(), id -> id, Signed::of),
                Stored.list(history.closes(), Closed::of),
                Stored.list(history.journal(), Line::of));
    }

    History restore() {
        return new History(
                Stored.list(closes, Closed::restore),
                Stored.map(signOffs, id -> id, Signed::restore),
                Stored.list(journal, Line::restore),
                testedDiagonals);
    }

    /** @param figures those that are known */
    record Results(Map<String, Double> figures, Map<String, Double> ultimates) {
        static Results of(Booked booked) {
            Map<String, Double> known = Stored.keys(booked.figures(), Stored::word);
            known.values().removeIf(figure -> !Double.isFinite(figure));
            return new Results(known, Stored.keys(booked.ultimates(), Stored::text));
        }

        Booked restore() {
            Map<Booked.Item, Double> all = Stored.keys(figures, word -> Stored.constant(Booked.Item.class, word));
            Stream.of(Booked.Item.values()).forEach(item -> all.putIfAbsent(item, Double.NaN));
            return new Booked(all, Stored.keys(ultimates, Stored::origin));
        }
    }

    record Signed(String when, String user, String note, Results results) {
        static Signed of(SignOff signed) {
            return new Signed(
                    signed.stamp().when().toString(),
                    signed.stamp().user(),
                    signed.note(),
                    Results.of(signed.results()));
        }

        SignOff restore() {
            return new SignOff(stamp(when, user), requireNonNull(note), results.restore());
        }
    }

    record Closed(String when, String user, Map<Integer, Results> results, StoredStudy study) {
        static Closed of(Close close) {
            return new Closed(
                    close.stamp().when().toString(),
                    close.stamp().user(),
                    Stored.map(close.results(), id -> id, Results::of),
                    StoredStudy.of(close.study()));
        }

        Close restore() {
            return new Close(stamp(when, user), study.restore(), Stored.map(results, id -> id, Results::restore));
        }
    }

    record Change(String subject, String setting, String from, String to, String note) {
        static Change of(JournalEntry.Change change) {
            return new Change(change.subject(), change.setting(), change.from(), change.to(), change.note());
        }

        JournalEntry.Change restore() {
            return new JournalEntry.Change(
                    requireNonNull(subject),
                    requireNonNull(setting),
                    requireNonNull(from),
                    requireNonNull(to),
                    requireNonNull(note));
        }
    }

    record Text(String action, List<Change> changes) {}

    /** @param words by language code */
    record Line(
            String when,
            String user,
            String motion,
            String note,
            @Nullable Double effect,
            Map<String, Text> words) {
        static Line of(JournalEntry entry) {
            JournalEntry.Account account = entry.account();
            return new Line(
                    entry.stamp().when().toString(),
                    entry.stamp().user(),
                    Stored.word(entry.motion()),
                    entry.note(),
                    Double.isFinite(account.effect()) ? account.effect() : null,
                    Stored.map(
                            account.wordings(),
                            code -> code,
                            wording -> new Text(wording.action(), Stored.list(wording.changes(), Change::of))));
        }

        JournalEntry restore() {
            JournalEntry.Account account = new JournalEntry.Account(
                    Stored.map(
                            words,
                            code -> code,
                            text -> new JournalEntry.Wording(
                                    requireNonNull(text.action()), Stored.list(text.changes(), Change::restore))),
                    requireNonNullElse(effect, Double.NaN));
            return new JournalEntry(
                    stamp(when, user),
                    Stored.constant(JournalEntry.Motion.class, motion),
                    requireNonNull(note),
                    () -> account);
        }
    }

    private static Stamp stamp(String when, String user) {
        return new Stamp(Instant.parse(when), requireNonNull(user));
    }
}
