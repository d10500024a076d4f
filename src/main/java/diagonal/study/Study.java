package diagonal.study;

import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        History history)
        implements StudyBuilder.With {
    public static final int MOST_SEGMENTS = 1000;

    public Study {
        segments = List.copyOf(segments);
        scenarios = List.copyOf(scenarios);
        treaties = List.copyOf(treaties);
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
        List<Averaging> averages = Stream.concat(
                        Arrays.stream(Average.values()).map(Averaging::of),
                        Stream.of(
                                Averaging.VOLUME.withLast(5),
                                Averaging.VOLUME.withLast(3),
                                new Averaging(Average.VOLUME, 0, true, true)))
                .toList();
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
                History.NONE);
    }

    public Optional<Segment> segment(int id) {
        return segments.stream().filter(segment -> segment.id() == id).findFirst();
    }

    public Optional<Scenario> scenario(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst();
    }

    public Scenario scenarioOf(Segment segment) {
        return scenario(segment.scenario()).orElseThrow();
    }

    /** Gives the segment an id, a name that no other has, and a scenario that exists. */
    public Study adding(Segment segment) {
        Segment added = segment.withId(IntStream.concat(segments.stream().mapToInt(Segment::id), history.closedIds())
                                .max()
                                .orElse(0)
                        + 1)
                .withName(unusedName(
                        segment.name(), segments.stream().map(Segment::name).toList()))
                .withScenario(
                        scenario(segment.scenario()).orElse(scenarios.get(0)).name());
        return withSegments(Stream.concat(segments.stream(), Stream.of(added)).toList());
    }

    public Study removing(int id) {
        return withSegments(
                        segments.stream().filter(segment -> segment.id() != id).toList())
                .withTreaties(
                        treaties.stream().map(treaty -> treaty.forgetting(id)).toList())
                .withLargeClaims(largeClaims.forgetting(id));
    }

    /** Gives the treaty an id and a name that no other has. */
    public Study adding(Treaty treaty) {
        Treaty added = treaty.withId(
                        treaties.stream().mapToInt(Treaty::id).max().orElse(0) + 1)
                .withName(unusedName(
                        treaty.name(), treaties.stream().map(Treaty::name).toList()));
        return withTreaties(Stream.concat(treaties.stream(), Stream.of(added)).toList());
    }

    public Optional<Treaty> treaty(int id) {
        return treaties.stream().filter(treaty -> treaty.id() == id).findFirst();
    }

    public Study replacing(Segment changed) {
        return withSegment(changed.id(), old -> changed);
    }

    public Study replacing(Treaty changed) {
        return withTreaties(treaties.stream()
                .map(treaty -> treaty.id() == changed.id() ? changed : treaty)
                .toList());
    }

    public Study withSegment(int id, UnaryOperator<Segment> change) {
        return withSegments(segments.stream()
                .map(segment -> segment.id() == id ? change.apply(segment) : segment)
                .toList());
    }

    /** A scenario replaces the one of its name. */
    public Study adding(Scenario scenario) {
        return scenario(scenario.name()).isPresent()
                ? withScenario(scenario.name(), old -> scenario)
                : withScenarios(
                        Stream.concat(scenarios.stream(), Stream.of(scenario)).toList());
    }

    /** Segments follow a scenario that is renamed. */
    public Study withScenario(String name, UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(scenario(name).orElseThrow());
        return replacing(
                name,
                changed.name(),
                scenarios.stream()
                        .map(one -> one.name().equals(name) ? changed : one)
                        .toList());
    }

    /** Its segments go to the first scenario left. */
    public Study removingScenario(String name) {
        List<Scenario> left =
                scenarios.stream().filter(one -> !one.name().equals(name)).toList();
        return left.isEmpty() ? this : replacing(name, left.get(0).name(), left);
    }

    private Study replacing(String oldName, String newName, List<Scenario> all) {
        List<Segment> moved = segments.stream()
                .map(segment -> segment.scenario().equals(oldName) && !newName.equals(oldName)
                        ? segment.withScenario(newName)
                        : segment)
                .toList();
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
}
