package diagonal.exhibit.portfolio;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.SettingLines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.setting.Values;
import diagonal.valuation.Valuation;
import diagonal.valuation.compare.Comparison;
import diagonal.valuation.compare.Difference;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Two studies' reserves by segment, and the judgements in which they differ. */
public record ComparisonExhibits(Words words, Comparison comparison, String first, String second) {
    /** Each takes a valuation. */
    private static final int MOST_VALUED = 200;

    private static final int MOST_LINES = 4;

    public Table reserves() {
        List<String> names =
                Lists.concat(
                                comparison.here().study().segmentNames(),
                                comparison.there().study().segmentNames())
                        .stream()
                        .distinct()
                        .toList();
        Function<Valuation, List<Optional<Segment>>> segments = side -> Lists.map(names, side.study()::segmentNamed);
        Function<Valuation, Doubles> reserves = side -> Doubles.of(
                segments.apply(side),
                found -> found.map(segment -> side.segment(segment).reserve().orElse(Double.NaN))
                        .orElse(Double.NaN));
        Function<Valuation, List<String>> units = side ->
                Lists.map(segments.apply(side), found -> found.map(words::shown).orElse(""));
        List<String> ours = units.apply(comparison.here());
        List<String> theirs = units.apply(comparison.there());
        Doubles here = reserves.apply(comparison.here());
        Doubles there = reserves.apply(comparison.there());
        return Table.titled(words.get("compare.reserves"))
                .texts(words.get("term.segment"), names)
                .texts(
                        words.get("setting.unit"),
                        names.size(),
                        k -> Stream.of(ours.get(k), theirs.get(k))
                                .filter(unit -> !unit.isEmpty())
                                .distinct()
                                .collect(joining(" / ")))
                .amounts(first, here)
                .amounts(second, there)
                .amounts(
                        words.get("compare.difference"),
                        Doubles.tabulate(
                                names.size(),
                                k -> ours.get(k).equals(theirs.get(k)) ? there.get(k) - here.get(k) : Double.NaN))
                .build();
    }

    /** @param subject empty for all */
    public Exhibit differences(Optional<String> subject, Progress progress) {
        List<Difference> all = Lists.filter(
                comparison.differences(),
                one -> subject.map(one.subject()::equals).orElse(true));
        if (all.isEmpty()) {
            return new Exhibit.Remark(words.get("compare.differences"), words.get("compare.same"), Exhibit.Tone.PASS);
        }
        Table.Builder table = Table.titled(words.get("compare.differences"))
                .links(all)
                .note(
                        words.get("compare.note"),
                        all.size() > MOST_VALUED ? words.get("compare.too-many", MOST_VALUED) : "")
                .headings(words, "compare.subject", "compare.judgement")
                .headings(first, second)
                .headings(words, "compare.worth");
        for (Difference one : all) {
            progress.report((double) table.lines() / all.size());
            List<String> texts = describe(one);
            table.row(
                    one.subject().isEmpty() ? words.get("scope.study") : one.subject(),
                    Table.Datum.of(texts.get(0)),
                    Table.Datum.of(texts.get(1)),
                    Table.Datum.of(texts.get(2)),
                    Table.Datum.amount(table.lines() < MOST_VALUED ? comparison.worth(one, progress) : Double.NaN));
        }
        return table.build();
    }

    /** Its name, and how it stands on each side. */
    public List<String> describe(Difference difference) {
        return difference.matter() instanceof Difference.Judged<?> judged
                ? describe(judged)
                : List.of(words.name(difference.matter()), "", "");
    }

    private <O> List<String> describe(Difference.Judged<O> judged) {
        List<Values.Line> here = judged.setting()
                .lines(
                        judged.here().value(),
                        new SettingLines(words, comparison.here().study()));
        List<Values.Line> there =
                judged.setting().lines(judged.there().value(), new SettingLines(words, comparison.other()));
        return List.of(
                words.get(judged.setting().label())
                        + judged.here()
                                .within()
                                .map(part -> " (" + words.name(part) + ")")
                                .orElse(""),
                only(here, there),
                only(there, here));
    }

    private static String only(List<Values.Line> lines, List<Values.Line> others) {
        List<Values.Line> own = Lists.filter(lines, line -> !others.contains(line));
        return own.isEmpty()
                ? Words.UNKNOWN
                : own.stream()
                                .limit(MOST_LINES)
                                .map(line -> (line.about() + " " + line.text()).strip())
                                .collect(joining("; "))
                        + (own.size() > MOST_LINES ? "; …" : "");
    }
}
