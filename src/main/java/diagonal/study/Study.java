package diagonal.study;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.LinkedFile;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that the analyst has brought and decided. Results follow from it, and are kept only as signed or closed.
 *
 * @param averages the rows on offer under every grid of link ratios
 * @param shownMethods the ids of the methods shown beside every selection; empty for the usual few
 * @param grouping the attributes by which segments are grouped, outermost first
 * @param assumedReadings what was assumed in reading the data, until the analyst confirms it
 */
@RecordBuilder
public record Study(
        List<Segment> segments,
        List<Scenario> scenarios,
        List<Averaging> averages,
        List<String> shownMethods,
        Map<String, AgePattern> benchmarks,
        List<String> grouping,
        Exchange exchange,
        Economy economy,
        RunPlan runs,
        StandardFormula solvency,
        Ifrs17Choices ifrs17,
        List<Treaty> treaties,
        LargeClaims largeClaims,
        List<LinkedFile> linkedFiles,
        List<AssumedReading> assumedReadings,
        History history)
        implements StudyBuilder.With {
    public static final int MOST_SEGMENTS = 1000;

    public Study {
        segments = DerivedData.refreshed(List.copyOf(segments));
        benchmarks = Maps.sorted(benchmarks);
        grouping = grouping.stream().distinct().toList();
        scenarios = List.copyOf(scenarios);
        shownMethods = shownMethods.stream().distinct().toList();
        treaties = List.copyOf(treaties);
        linkedFiles = List.copyOf(linkedFiles);
        assumedReadings = AssumedReading.merged(assumedReadings);
        if (treaties.stream().map(Treaty::id).distinct().count() < treaties.size()) {
            throw new IllegalArgumentException("Each treaty has an id of its own");
        }
        averages = averages.stream().distinct().toList();
        Set<String> names = scenarios.stream().map(Scenario::name).collect(Collectors.toSet());
        if (names.isEmpty() || names.size() < scenarios.size()) {
            throw new IllegalArgumentException("A study has scenarios, each with a name of its own");
        }
        if (segments.size() > MOST_SEGMENTS
                || segments.stream().map(Segment::id).distinct().count() < segments.size()) {
            throw new IllegalArgumentException("A study has at most 1,000 segments, each with an id of its own");
        }
        if (!segments.stream().allMatch(segment -> names.contains(segment.scenario()))) {
            throw new IllegalArgumentException("The study's scenarios are: " + String.join(", ", new TreeSet<>(names)));
        }
    }

    /** New segments are reserved under the first scenario. */
    public static Study empty(List<Scenario> scenarios) {
        Averaging withoutEnds = new Averaging(Average.VOLUME, 0, true, true);
        List<Averaging> narrowed = List.of(Averaging.VOLUME.withLast(5), Averaging.VOLUME.withLast(3), withoutEnds);
        List<Averaging> averages = Lists.concat(Lists.map(List.of(Average.values()), Averaging::of), narrowed);
        return new Study(
                List.of(),
                scenarios,
                averages,
                List.of(),
                Map.of(),
                List.of(),
                Exchange.NONE,
                Economy.DEFAULT,
                RunPlan.DEFAULT,
                StandardFormula.REGULATION,
                Ifrs17Choices.DEFAULT,
                List.of(),
                LargeClaims.NONE,
                List.of(),
                List.of(),
                History.NONE);
    }

    public Optional<Segment> segment(int id) {
        // Ids mostly count the segments from 1, and a study of a thousand is asked for each of them at every edit.
        boolean inPlace =
                id >= 1 && id <= segments.size() && segments.get(id - 1).id() == id;
        return inPlace ? Optional.of(segments.get(id - 1)) : Lists.first(segments, segment -> segment.id() == id);
    }

    public Optional<Segment> segmentNamed(String name) {
        return Lists.first(segments, segment -> segment.name().equals(name));
    }

    /** The latest among its segments, of which it must have one. */
    public int valuationMonth() {
        return segments.stream().mapToInt(Segment::valuationMonth).max().orElseThrow();
    }

    public List<String> segmentNames() {
        return Lists.map(segments, Segment::name);
    }

    public List<String> scenarioNames() {
        return Lists.map(scenarios, Scenario::name);
    }

    public List<String> treatyNames() {
        return Lists.map(treaties, Treaty::name);
    }

    public Optional<Scenario> scenario(String name) {
        return Lists.first(scenarios, scenario -> scenario.name().equals(name));
    }

    public Scenario scenarioOf(Segment segment) {
        return scenario(segment.scenario()).orElseThrow();
    }

    /** Gives the segment an id, a name that no other has, and a scenario that exists. */
    public Study adding(Segment segment) {
        IntStream usedIds = IntStream.concat(segments.stream().mapToInt(Segment::id), history.closedIds());
        Scenario scenario = scenario(segment.scenario()).orElse(scenarios.get(0));
        Segment added = segment.withId(usedIds.max().orElse(0) + 1)
                .withName(unusedName(segment.name(), segmentNames()))
                .withScenario(scenario.name());
        return withSegments(Lists.append(segments, added));
    }

    public Study removing(int id) {
        return withSegments(Lists.filter(segments, segment -> segment.id() != id))
                .withTreaties(Lists.map(treaties, treaty -> treaty.forgetting(id)))
                .withLargeClaims(largeClaims.forgetting(id))
                .withAssumedReadings(Lists.map(assumedReadings, assumed -> assumed.keeping(other -> other != id)))
                .withHistory(history.withAccepted(Lists.filter(history.accepted(), one -> one.segment() != id)));
    }

    /** Gives the treaty an id and a name that no other has. */
    public Study adding(Treaty treaty) {
        int id = treaties.stream().mapToInt(Treaty::id).max().orElse(0) + 1;
        return withTreaties(
                Lists.append(treaties, treaty.withId(id).withName(unusedName(treaty.name(), treatyNames()))));
    }

    public Optional<Treaty> treaty(int id) {
        return Lists.first(treaties, treaty -> treaty.id() == id);
    }

    public Study replacing(Segment changed) {
        return withSegment(changed.id(), old -> changed);
    }

    public Study replacing(Treaty changed) {
        return withTreaties(Lists.map(treaties, treaty -> treaty.id() == changed.id() ? changed : treaty));
    }

    public Study withSegment(int id, UnaryOperator<Segment> change) {
        return withSegments(Lists.map(segments, segment -> segment.id() == id ? change.apply(segment) : segment));
    }

    /** A scenario replaces the one of its name. */
    public Study adding(Scenario scenario) {
        return scenario(scenario.name()).isPresent()
                ? withScenario(scenario.name(), old -> scenario)
                : withScenarios(Lists.append(scenarios, scenario));
    }

    /** Adds a scenario, and reserves one segment under it. */
    public Study addingFor(int segment, Scenario scenario) {
        return adding(scenario).withSegment(segment, one -> one.withScenario(scenario.name()));
    }

    /** Segments follow a scenario that is renamed. */
    public Study withScenario(String name, UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(scenario(name).orElseThrow());
        return replacing(
                name, changed.name(), Lists.map(scenarios, one -> one.name().equals(name) ? changed : one));
    }

    /** Its segments go to the first scenario left. */
    public Study removingScenario(String name) {
        List<Scenario> left = Lists.filter(scenarios, one -> !one.name().equals(name));
        return left.isEmpty() ? this : replacing(name, left.get(0).name(), left);
    }

    private Study replacing(String oldName, String newName, List<Scenario> all) {
        Predicate<Segment> moves = segment -> segment.scenario().equals(oldName) && !newName.equals(oldName);
        List<Segment> moved =
                Lists.map(segments, segment -> moves.test(segment) ? segment.withScenario(newName) : segment);
        return with().segments(moved).scenarios(all).build();
    }

    public Study changingHistory(UnaryOperator<History> change) {
        return withHistory(change.apply(history));
    }

    /** The data and judgements alone, as undo knows them. */
    public Study withoutJournal() {
        return withHistory(history.withJournal(List.of()));
    }

    /** The name itself, or with the first number that makes it new. */
    public static String unusedName(String wanted, Collection<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    /** The unconfirmed readings that a segment's data rests on. */
    public List<AssumedReading> assumedOf(Segment segment) {
        return Lists.filter(assumedReadings, assumed -> assumed.segments().contains(segment.id()));
    }

    /** A confirmed reading is as good as one that the analyst stated, so it leaves the list. */
    public Study confirming(Predicate<AssumedReading> confirmed) {
        return withAssumedReadings(Lists.filter(assumedReadings, confirmed.negate()));
    }

    /** For what no longer is as its file has it. */
    public Study unlinking(LinkedFile.Kind kind, String name) {
        return withLinkedFiles(Lists.filter(linkedFiles, link -> !link.isFor(kind, name)));
    }

    /** Of the totals: as chosen, or the first that a segment states, or none. */
    public String currency() {
        Stream<String> stated = segments.stream().map(segment -> segment.money().currency());
        return Stream.concat(Stream.of(exchange.currency()), stated)
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The other currencies that segments are in. */
    public List<String> foreignCurrencies() {
        String own = currency();
        return segments.stream()
                .map(Segment::money)
                .filter(Money::isStated)
                .map(Money::currency)
                .filter(code -> !code.equals(own))
                .distinct()
                .toList();
    }

    /** What one unit of a currency is worth in the totals'. Amounts with no stated currency are taken to be in that one. */
    public Optional<Double> rate(String other) {
        return other.isEmpty() || other.equals(currency())
                ? Optional.of(1.0)
                : Optional.ofNullable(exchange.rates().get(other));
    }

    /** The rates are turned round to the new currency where its own is known, and otherwise dropped. */
    public Study reportingIn(String other) {
        Study adopted = withSegments(Lists.map(
                segments, segment -> history.signOff(segment).isPresent() ? segment : segment.adoptingUnit()));
        String old = currency();
        String code = Money.code(other);
        Study changed = adopted.withExchange(exchange.withCurrency(code));
        if (old.isEmpty() || old.equals(changed.currency())) {
            return changed;
        }
        Map<String, Double> rates = new HashMap<>();
        rate(changed.currency())
                .ifPresent(pivot ->
                        Maps.with(exchange.rates(), old, 1.0).forEach((each, rate) -> rates.put(each, rate / pivot)));
        Study turned = changed.withExchange(changed.exchange()
                .withRates(Maps.without(rates, changed.currency()))
                .withAverageRates(Map.of()));
        // The main curve is that of the totals' currency.
        DiscountCurve own = exchange.curves().get(changed.currency());
        return own == null
                ? turned
                : turned.withExchange(turned.exchange().withCurves(Maps.without(exchange.curves(), changed.currency())))
                        .withCurve(old, curve(old))
                        .withCurve("", own);
    }

    /** A currency's own curve, or else the main one. All take the same illiquidity premium. */
    public DiscountCurve curve(String currency) {
        DiscountCurve own = exchange.curves().get(currency);
        return own == null ? ifrs17.curve() : own.withIlliquidity(ifrs17.curve().illiquidity());
    }

    /** The main curve for the totals' currency, and a curve of its own for any other. */
    public Study withCurve(String currency, DiscountCurve curve) {
        boolean main = (currency.isEmpty() || currency.equals(currency()))
                && !exchange.curves().containsKey(currency);
        return main
                ? withIfrs17(
                        ifrs17.withCurve(curve.withIlliquidity(ifrs17.curve().illiquidity())))
                : withExchange(exchange.withCurves(Maps.with(exchange.curves(), currency, curve.withIlliquidity(0))));
    }

    /** The names of the segments' attributes. */
    public List<String> attributes() {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return segments.stream()
                .flatMap(segment -> segment.attributes().keySet().stream())
                .filter(seen::add)
                .toList();
    }

    /** For a table that gives the currency a column of its own. */
    public List<String> attributesBesideCurrency() {
        return Lists.filter(attributes(), name -> !name.equalsIgnoreCase(Segment.CURRENCY));
    }

    /** What segments can be grouped by. */
    public List<String> attributesAndCurrency() {
        List<String> names = attributes();
        return names.stream().anyMatch(Segment.CURRENCY::equalsIgnoreCase)
                ? names
                : Lists.append(names, Segment.CURRENCY);
    }

    /** The totals' currency is fixed with it, so that the rate keeps its meaning whatever becomes of the first segment. */
    public Study withRate(String other, double rate) {
        return withExchange(exchange.withCurrency(currency()).withRates(Maps.with(exchange.rates(), other, rate)));
    }
}
