package diagonal.study;

import diagonal.core.Lists;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.source.LinkedFile;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Everything that the analyst has brought and decided. Results follow from it, and are kept only as signed or closed.
 *
 * @param averages the rows on offer under every grid of link ratios
 */
@RecordBuilder
public record Study(
        List<Segment> segments,
        List<Scenario> scenarios,
        List<Averaging> averages,
        Economy economy,
        RunPlan runs,
        StandardFormula solvency,
        Ifrs17Choices ifrs17,
        List<Treaty> treaties,
        LargeClaims largeClaims,
        List<LinkedFile> linkedFiles,
        History history)
        implements StudyBuilder.With {
    public static final int MOST_SEGMENTS = 1000;

    public Study {
        segments = List.copyOf(segments);
        scenarios = List.copyOf(scenarios);
        treaties = List.copyOf(treaties);
        linkedFiles = List.copyOf(linkedFiles);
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
                Economy.DEFAULT,
                RunPlan.DEFAULT,
                StandardFormula.REGULATION,
                Ifrs17Choices.DEFAULT,
                List.of(),
                LargeClaims.NONE,
                List.of(),
                History.NONE);
    }

    public Optional<Segment> segment(int id) {
        return Lists.first(segments, segment -> segment.id() == id);
    }

    public Optional<Segment> segmentNamed(String name) {
        return Lists.first(segments, segment -> segment.name().equals(name));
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
                .withLargeClaims(largeClaims.forgetting(id));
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

    /** For what no longer is as its file has it. */
    public Study unlinking(LinkedFile.Kind kind, String name) {
        return withLinkedFiles(Lists.filter(linkedFiles, link -> !link.isFor(kind, name)));
    }
}
