package diagonal.exhibit.audit;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Language;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Words the entries of a study's journal, and lays them out. */
public final class Journal {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Map<Language, Words> WORDS = new ConcurrentHashMap<>();

    private Journal() {}

    /** An editor that journals under the system's clock and user. */
    public static StudyEditor editor(Study study) {
        return new StudyEditor(study, Journal::account, Stamp::now);
    }

    /** A fault in a calculation costs the entry its details, and must never keep the study from being saved. */
    public static JournalEntry.Account account(String edit, Study before, Study after) {
        Map<String, JournalEntry.Wording> wordings = new HashMap<>();
        for (Language language : Language.values()) {
            Words words = WORDS.computeIfAbsent(language, Words::unrounded);
            List<JournalEntry.Change> changes = guarded(() -> JournalChanges.between(words, before, after), List.of());
            wordings.put(
                    language.locale().getLanguage(),
                    new JournalEntry.Wording(words.get(edit).replace("…", ""), changes));
        }
        return new JournalEntry.Account(wordings, guarded(() -> effect(before, after), Double.NaN));
    }

    private static <T> T guarded(Supplier<T> work, T otherwise) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            Logger.getLogger(Journal.class.getName()).log(Level.SEVERE, "A journal entry lacks its details", e);
            return otherwise;
        }
    }

    /** On the company's total, from the segments whose inputs or whose place in it have changed. */
    private static double effect(Study before, Study after) {
        Portfolio then = Portfolio.of(Valuation.of(before), Progress.IGNORED);
        Portfolio now = Portfolio.of(Valuation.of(after), Progress.IGNORED);
        boolean sameMoney = then.money().equals(now.money());
        Predicate<Segment> moved =
                segment -> !sameMoney || !basis(then, segment.id()).equals(basis(now, segment.id()));
        return now.part(moved).reserveBeyond(then.part(moved));
    }

    private static Optional<List<Object>> basis(Portfolio all, int id) {
        return all.valuation()
                .links()
                .inputs(id)
                .map(own -> List.of(
                        own.segment(), own.scenario(), own.economy(), own.allotment(), all.factor(own.segment())));
    }

    /** In the reader's time zone. */
    private static String time(Stamp stamp) {
        return TIME.format(stamp.when().atZone(ZoneId.systemDefault()));
    }

    /** To the minute, for a sentence or a sign-off. */
    public static String moment(Words words, Stamp stamp) {
        LocalDateTime local = LocalDateTime.ofInstant(stamp.when(), ZoneId.systemDefault());
        return words.name(local.toLocalDate()) + " " + local.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    /** Newest first, with one row for each judgement that an entry changed. */
    public static Table table(Words words, List<JournalEntry> journal) {
        return table(words, journal, Set.of());
    }

    /** @param others the segments whose changes are left out */
    public static Table table(Words words, List<JournalEntry> journal, Set<String> others) {
        Table.Builder table = Table.titled(words.get("step.journal"))
                .note(words.get("journal.note", ZoneId.systemDefault().getId()))
                .headings(words, "journal.when", "journal.user", "journal.action", "journal.subject")
                .headings(words, "term.setting", "journal.from", "journal.to", "journal.effect", "term.note");
        for (int k = journal.size() - 1; k >= 0; k--) {
            JournalEntry entry = journal.get(k);
            JournalEntry.Wording wording =
                    entry.account().in(words.language().locale().getLanguage());
            List<JournalEntry.Change> changes = wording.changes().isEmpty()
                    ? List.of(new JournalEntry.Change("", "", "", "", ""))
                    : Lists.filter(wording.changes(), change -> !others.contains(change.subject()));
            for (int line = 0; line < changes.size(); line++) {
                JournalEntry.Change change = changes.get(line);
                boolean first = line == 0;
                table.row(
                        first ? time(entry.stamp()) : "",
                        Datum.of(first ? entry.stamp().user() : ""),
                        Datum.of(first ? words.get(Words.key(entry.motion()), wording.action()) : ""),
                        Datum.of(change.subject()),
                        Datum.of(change.setting()),
                        side(change.from(), change.to()),
                        side(change.to(), change.from()),
                        first ? Datum.amount(entry.account().effect()) : Datum.BLANK,
                        Datum.of((first ? entry.note() + " " + change.note() : change.note()).strip()));
            }
        }
        return table.build();
    }

    private static Datum side(String text, String opposite) {
        return Datum.of(text.isEmpty() && !opposite.isEmpty() ? Words.UNKNOWN : text);
    }
}
