package diagonal.exhibit;

import static java.util.stream.Collectors.joining;

import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.reserving.Selection;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Notation;
import diagonal.study.setting.Range;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Setting;
import diagonal.study.setting.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Declared settings as labelled lines of text, for the report and the journal. */
public record SettingLines(Words words, Study study) implements Notation {
    @Override
    public String number(double value, Range range) {
        return range.percent() ? words.format(value, Format.RATE) : words.grouped(value);
    }
    /** With the figures that a page shows beside the name. */
    @Override
    public String name(Object value) {
        if (value instanceof Selection.Typed typed) {
            return (words.name(typed) + " " + words.amount(typed.ultimate()) + ". " + typed.reason()).strip();
        }
        return value instanceof DiscountCurve curve && !curve.isFlat()
                ? words.name(curve) + ": " + words.rates(curve.rates())
                : words.name(value);
    }

    @Override
    public String numbered(String family, int number) {
        String key = family + "." + number;
        String name = words.has(key) ? words.get(key) : String.valueOf(number);
        return family.equals("segment")
                ? study.segment(number).map(Segment::name).orElse(name)
                : name;
    }

    @Override
    public String list(List<String> items) {
        return String.join("; ", items);
    }

    public String subject(Scope<?> scope, String name) {
        return words.get("scope." + scope.code(), name);
    }
    /** By their labels, which name the triangle, layer or entry that each is about. */
    public <O> Map<String, Values.Line> of(Setting<O, ?> setting, Optional<Object> within, O owner) {
        Map<String, Values.Line> lines = new LinkedHashMap<>();
        for (Values.Line line : setting.lines(owner, this)) {
            String about = Stream.concat(within.stream().map(words::name), Stream.of(line.about()))
                    .filter(part -> !part.isEmpty())
                    .collect(joining(", "));
            String text = line.text().isEmpty() ? words.orEmpty(setting.label() + ".empty") : line.text();
            lines.put(
                    words.get(setting.label()) + (about.isEmpty() ? "" : " (" + about + ")"),
                    new Values.Line(about, text, line.note()));
        }
        return lines;
    }

    public record Row(String subject, String label, String text) {
        public void addTo(Table.Builder table) {
            table.row(subject, Table.Datum.of(label), Table.Datum.of(text));
        }
    }

    /** A row for each line that departs from the default, or whose setting is wanted anyway and applies. */
    public <O> List<Row> rows(Scope<O> scope, Predicate<Setting<O, ?>> anyway) {
        List<Row> rows = new ArrayList<>();
        for (Scope.Owner<O> owner : scope.owners(study)) {
            for (Setting<O, ?> setting : scope.settings()) {
                Map<String, Values.Line> lines = of(setting, owner.within(), owner.value());
                Map<String, Values.Line> usual = of(setting, owner.within(), scope.blank());
                usual.keySet().forEach(label -> lines.putIfAbsent(label, Values.Line.of("", words.get("term.none"))));
                if (!(anyway.test(setting) && setting.applies().test(owner.value()))) {
                    usual.forEach(lines::remove);
                }
                lines.forEach((label, line) -> {
                    String text = line.note().isEmpty() ? line.text() : line.text() + ". " + line.note();
                    rows.add(new Row(subject(scope, owner.name()), label, text));
                });
            }
        }
        return rows;
    }
}
