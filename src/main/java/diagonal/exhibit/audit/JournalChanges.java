package diagonal.exhibit.audit;

import diagonal.core.Doubles;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.SettingLines;
import diagonal.exhibit.Words;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.study.history.JournalEntry;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import diagonal.study.setting.Values.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What one edit changed, line by line: the data, the sign-offs, and every declared setting. */
final class JournalChanges {
    private final Words words;
    private final Study before;
    private final Study after;
    private final List<JournalEntry.Change> changes = new ArrayList<>();

    private JournalChanges(Words words, Study before, Study after) {
        this.words = words;
        this.before = before;
        this.after = after;
    }

    static List<JournalEntry.Change> between(Words words, Study before, Study after) {
        JournalChanges found = new JournalChanges(words, before, after);
        Stream.of(after, before)
                .flatMap(study -> study.segments().stream())
                .map(Segment::id)
                .distinct()
                .forEach(found::segment);
        found.add(words.get("scope.study"), found.closes(before), found.closes(after));
        found.add(words.get("scope.study"), found.assumed(before), found.assumed(after));
        Scopes.ALL.forEach(found::settings);
        return found.changes;
    }

    private void add(String subject, Map<String, Line> from, Map<String, Line> to) {
        Line none = Line.of("", "");
        Stream.concat(to.keySet().stream(), from.keySet().stream()).distinct().forEach(label -> {
            Line old = from.getOrDefault(label, none);
            Line now = to.getOrDefault(label, none);
            if (!old.equals(now)) {
                changes.add(new JournalEntry.Change(subject, label, old.text(), now.text(), now.note()));
            }
        });
    }

    private Map<String, Line> line(String key, String text) {
        return Map.of(words.get(key), Line.of("", text));
    }

    private Map<String, Line> closes(Study study) {
        return line("close.stored", words.name(study.history().closes().size()));
    }

    private Map<String, Line> assumed(Study study) {
        Map<String, Line> lines = new LinkedHashMap<>();
        study.assumedReadings()
                .forEach(assumed ->
                        lines.put(words.name(assumed.notice()), Line.of("", words.get("import.not-confirmed"))));
        return lines;
    }

    private <O> void settings(Scope<O> scope) {
        Map<Object, Scope.Owner<O>> gone = new LinkedHashMap<>();
        scope.owners(before).forEach(owner -> gone.put(owner.key(), owner));
        for (Scope.Owner<O> now : scope.owners(after)) {
            Scope.Owner<O> old = gone.remove(now.key());
            String subject = new SettingLines(words, after).subject(scope, now.name());
            if (old == null) {
                add(subject, Map.of(), unusual(scope, now, after));
                continue;
            }
            add(subject, name(old), name(now));
            scope.settings().stream()
                    .filter(setting -> !setting.get(old.value()).equals(setting.get(now.value())))
                    .forEach(setting -> changed(subject, setting, old, now));
        }
        SettingLines earlier = new SettingLines(words, before);
        gone.values().forEach(old -> add(earlier.subject(scope, old.name()), unusual(scope, old, before), Map.of()));
    }

    private Map<String, Line> name(Scope.Owner<?> owner) {
        return owner.within().isPresent() ? Map.of() : line("data.name", owner.name());
    }
    /** An owner that came or went takes a line for its name and its departures, not one for each default. */
    private <O> Map<String, Line> unusual(Scope<O> scope, Scope.Owner<O> owner, Study study) {
        Map<String, Line> lines = new LinkedHashMap<>(name(owner));
        scope.settings().stream()
                .filter(setting -> !setting.get(owner.value()).equals(setting.get(scope.blank())))
                .forEach(setting ->
                        lines.putAll(new SettingLines(words, study).of(setting, owner.within(), owner.value())));
        return lines;
    }

    private <O> void changed(String subject, Setting<O, ?> setting, Scope.Owner<O> old, Scope.Owner<O> now) {
        Map<String, Line> from = new SettingLines(words, before).of(setting, old.within(), old.value());
        Map<String, Line> to = new SettingLines(words, after).of(setting, now.within(), now.value());
        add(subject, from, to);
        // A series or a listing is only summed up, and a change inside it must leave a line all the same.
        if (from.equals(to)) {
            add(subject, Map.of(), line(setting.label(), words.get("journal.changed-inside")));
        }
    }

    private void segment(int id) {
        Optional<Segment> old = before.segment(id);
        Optional<Segment> now = after.segment(id);
        String subject = now.or(() -> old).orElseThrow().name();
        if (old.isPresent() && now.isPresent()) {
            add(subject, review(before, id), review(after, id));
        }
        if (!old.equals(now)) {
            add(
                    subject,
                    old.map(one -> data(one, now)).orElse(Map.of()),
                    now.map(one -> data(one, old)).orElse(Map.of()));
        }
    }

    private Map<String, Line> review(Study study, int id) {
        Optional<Double> signed = Optional.ofNullable(study.history().signOffs().get(id))
                .map(signOff -> cents(signOff.results().get(Booked.Item.RESERVE)));
        return line(
                "close.review",
                signed.map(reserve -> words.get("close.signed-at", reserve)).orElse(words.get("close.open")));
    }

    private static double cents(double total) {
        return Math.rint(100 * total) / 100;
    }
    /** Its triangles and exposures in brief, and the cells in which it may differ from its counterpart. */
    private Map<String, Line> data(Segment segment, Optional<Segment> counterpart) {
        Map<String, Line> lines = new LinkedHashMap<>();
        segment.triangles().forEach((measure, data) -> {
            lines.put(label("term.data", measure), Line.of("", describe(data.imported())));
            Optional<Dataset> other = counterpart.map(that -> that.triangles().get(measure));
            for (Place place : other.map(that -> differing(data, that)).orElse(Set.of())) {
                Line cell = new Line(
                        "", words.grouped(data.amountAt(place)), data.notes().getOrDefault(place, ""));
                lines.put(label("term.cell", words.get("term.method-on", measure, place)), cell);
            }
        });
        segment.exposures().forEach((kind, data) -> {
            Doubles imported = Doubles.of(data.imported().values().values());
            String summary = words.get("journal.exposure", imported.size(), cents(imported.sum()));
            lines.put(label("term.data", kind), Line.of("", summary));
            if (counterpart.isPresent()) {
                data.current().values().forEach((origin, value) -> {
                    lines.put(label(Words.key(kind), origin), Line.of("", words.grouped(value)));
                });
            }
        });
        return lines;
    }

    private String label(String key, Object about) {
        return words.get(key) + " (" + words.name(about) + ")";
    }

    private String describe(Triangle triangle) {
        double latest = cents(triangle.latest().sum());
        return words.get(
                "journal.triangle",
                triangle.origins(),
                triangle.ages(),
                triangle.axes().calendar(0),
                latest);
    }

    private static Set<Place> differing(Dataset data, Dataset other) {
        Set<Place> places = new TreeSet<>(data.notes().keySet());
        places.addAll(other.notes().keySet());
        if (data.current().axes().equals(other.current().axes())) {
            Dataset.changes(data.current(), other.current(), data.basis()).forEach(cell -> places.add(cell.place()));
        }
        return places;
    }
}
