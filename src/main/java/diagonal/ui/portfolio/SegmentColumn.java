package diagonal.ui.portfolio;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.SettingLines;
import diagonal.exhibit.Words;
import diagonal.io.importing.text.NumberText;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Notation;
import diagonal.study.setting.Range;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Setting;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Search;
import diagonal.ui.session.Refusal;
import diagonal.valuation.segment.PreparedData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One setting as a column of the grid of segments.
 *
 * @param edit throws a {@link Refusal} for a text that it cannot take
 * @param options what can be picked; none for a value that is typed
 */
record SegmentColumn(
        String heading,
        Function<Segment, String> text,
        BiFunction<Segment, String, Segment> edit,
        List<String> options) {
    static List<SegmentColumn> all(Words words, Study study) {
        List<SegmentColumn> columns = new ArrayList<>();
        study.attributesBesideCurrency().forEach(name -> columns.add(attribute(name)));
        Notation notation = new SettingLines(words, study);
        List<String> methods = words.names(Methods.keys());
        columns.add(of(words, notation, SegmentSettings.CURRENCY));
        columns.add(new SegmentColumn(
                words.get("setting.method"),
                segment -> words.name(usual(segment)),
                (segment, text) -> SegmentSettings.METHOD.set(segment, Optional.of(method(words, text))),
                methods));
        columns.add(new SegmentColumn(
                words.get("bulk.rules"),
                segment -> SegmentSettings.UNDER_AGE
                        .values()
                        .text(segment.ultimates().underAge(), notation),
                (segment, text) -> SegmentSettings.UNDER_AGE.set(segment, rules(words, text)),
                List.of()));
        columns.add(of(words, notation, Scopes.SEGMENT.setting("loss-ratio")));
        Stream.of("average", "last")
                .forEach(id -> columns.add(onTriangles(words, notation, Scopes.TRIANGLE.setting(id))));
        columns.add(tail(words));
        columns.add(new SegmentColumn(
                words.get("setting.scenario"),
                Segment::scenario,
                (segment, text) -> segment.withScenario(picked(words, study.scenarioNames(), name -> name, text)),
                study.scenarioNames()));
        Stream.of("handling-rate", "ceded-share", "hold", "origin-basis", "line", "route", "scale", "in-totals")
                .forEach(id -> columns.add(of(words, notation, Scopes.SEGMENT.setting(id))));
        return columns;
    }

    private static Selection usual(Segment segment) {
        return requireNonNullElse(
                segment.ultimates().common(), Selection.of(MethodKey.chainLadder(segment.reservedOn())));
    }

    private static SegmentColumn attribute(String name) {
        return new SegmentColumn(
                name,
                segment -> segment.attribute(name),
                (segment, text) -> segment.withAttribute(name, text),
                List.of());
    }

    private static <O, T> String text(Words words, Notation notation, Setting<O, T> setting, T value) {
        String text = setting.values().text(value, setting.values().options().isEmpty() ? new Entry(words) : notation);
        return text.isEmpty() && !setting.values().options().isEmpty() ? words.get(setting.label() + ".empty") : text;
    }

    private static <O, T> O edited(Words words, Notation notation, Setting<O, T> setting, O owner, String text) {
        List<T> options = setting.values().options();
        boolean typed =
                options.isEmpty() || (setting.values().type().contains(Integer.class) && NumberText.isNumber(text));
        return setting.set(
                owner,
                typed
                        ? setting.values().read(text, new Entry(words))
                        : picked(words, options, value -> text(words, notation, setting, value), text));
    }

    private static <T> SegmentColumn of(Words words, Notation notation, Setting<Segment, T> setting) {
        Function<T, String> naming = value -> text(words, notation, setting, value);
        return new SegmentColumn(
                words.get(setting.label()),
                segment -> naming.apply(setting.get(segment)),
                (segment, text) -> edited(words, notation, setting, segment, text),
                Lists.map(setting.values().options(), naming));
    }

    private static DevelopmentChoices choices(Segment segment) {
        return segment.choices(new PreparedData(segment).projectedMeasures().get(0));
    }

    /** On each triangle that the segment's selection projects. */
    private static Segment changed(Segment segment, UnaryOperator<DevelopmentChoices> change) {
        Segment changed = segment;
        for (Measure measure : new PreparedData(segment).projectedMeasures()) {
            changed = changed.withChoices(measure, change);
        }
        return changed;
    }

    private static <T> SegmentColumn onTriangles(
            Words words, Notation notation, Setting<DevelopmentChoices, T> setting) {
        Function<T, String> naming = value -> text(words, notation, setting, value);
        return new SegmentColumn(
                words.get(setting.label()),
                segment -> naming.apply(setting.get(choices(segment))),
                (segment, text) -> changed(segment, own -> edited(words, notation, setting, own, text)),
                Lists.map(setting.values().options(), naming));
    }

    private static SegmentColumn tail(Words words) {
        List<TailChoice> kinds =
                Lists.prepend(TailChoice.NONE, Lists.map(List.of(TailCurve.values()), TailChoice.Fitted::of));
        Function<TailChoice, String> naming = tail -> tail instanceof TailChoice.Fitted fitted
                ? words.name(fitted.curve())
                : tail.equals(TailChoice.NONE)
                        ? words.get("term.none")
                        : words.exact(((TailChoice.Typed) tail).factor());
        Function<String, TailChoice> read = text -> text.isEmpty()
                ? TailChoice.NONE
                : Character.isDigit(text.charAt(0))
                        ? new TailChoice.Typed(new Entry(words).number(text, Range.FACTOR))
                        : picked(words, kinds, naming, text);
        return new SegmentColumn(
                words.get("setting.tail"),
                segment -> naming.apply(choices(segment).tail()),
                (segment, text) -> changed(segment, own -> own.choosingTail(read.apply(text))),
                Lists.map(kinds, naming));
    }

    private static Selection method(Words words, String text) {
        return Selection.of(picked(words, Methods.keys(), words::name, text));
    }

    /** Such as "24: Expected loss ratio; 36 months: Bornhuetter-Ferguson, paid". */
    private static Map<Age, Selection> rules(Words words, String text) {
        Map<Age, Selection> rules = new HashMap<>();
        for (String rule : Lists.filter(List.of(text.split(";", -1)), part -> !part.isBlank())) {
            Matcher match = Pattern.compile("\\D*(\\d{1,4})[^:]*:(.+)").matcher(rule);
            if (!match.matches()) {
                throw new Refusal(words.get("bulk.rule-form", rule.strip()));
            }
            rules.put(new Age(Integer.parseInt(match.group(1))), method(words, match.group(2)));
        }
        return rules;
    }

    /** By its whole name, or by enough of it to leave one choice. */
    private static <T> T picked(Words words, List<T> options, Function<T, String> naming, String text) {
        Predicate<String> matches = Search.of(text);
        List<T> found =
                text.isBlank() ? List.of() : Lists.filter(options, option -> matches.test(naming.apply(option)));
        return Lists.first(found, option -> Search.folded(naming.apply(option)).equals(Search.folded(text)))
                .or(() -> Optional.of(found).filter(all -> all.size() == 1).map(all -> all.get(0)))
                .orElseThrow(() -> new Refusal(words.get(
                        "bulk.one-of",
                        text.strip(),
                        new Notice.Names(Lists.map(found.isEmpty() ? options : found, naming)))));
    }
}
