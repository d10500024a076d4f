package diagonal.valuation.compare;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.AgePattern;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Setting;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two studies side by side. Segments and scenarios are matched by name, since two files number theirs independently. */
public final class Comparison {
    private final Valuation here;
    private final Valuation there;
    /** The other study under this one's ids, and in its currency. */
    private final Study other;

    public Comparison(Valuation here, Valuation there) {
        this.here = here;
        this.there = there;
        Study own = here.study();
        int unused = IntStream.concat(
                        own.segments().stream().mapToInt(Segment::id),
                        own.history().closedIds())
                .max()
                .orElse(0);
        IntUnaryOperator ids = id -> there.study()
                .segment(id)
                .flatMap(segment -> own.segmentNamed(segment.name()))
                .map(Segment::id)
                .orElse(unused + id);
        // A rate or a main curve means nothing beside totals in another currency.
        boolean turned = !own.currency().isEmpty()
                && !there.study().currency().isEmpty()
                && !own.currency().equals(there.study().currency());
        Study theirs = turned ? there.study().reportingIn(own.currency()) : there.study();
        other = theirs.withHistory(own.history())
                .withSegments(Lists.map(theirs.segments(), segment -> segment.renumbered(ids)));
    }

    public Valuation here() {
        return here;
    }

    public Valuation there() {
        return there;
    }

    /** The other study, in which the differences' owners are to be read. */
    public Study other() {
        return other;
    }

    public List<Difference> differences() {
        List<Difference> all = new ArrayList<>(Lists.concat(judgements(Scopes.STUDY), judgements(Scopes.SCENARIO)));
        Map<String, List<Difference>> bySegment =
                Lists.concat(judgements(Scopes.SEGMENT), judgements(Scopes.TRIANGLE)).stream()
                        .collect(Collectors.groupingBy(Difference::subject));
        for (Segment theirs : other.segments()) {
            Optional<Segment> ours = here.study().segment(theirs.id());
            if (ours.filter(theirs::equals).isEmpty()) {
                all.add(new Difference(
                        theirs.name(),
                        ours.isPresent() ? Difference.Whole.SEGMENT : Difference.Whole.NEW_SEGMENT,
                        study -> with(study, theirs)));
                ours.filter(own -> !own.derivation().isDerived()
                                && !withData(own, theirs).equals(own))
                        .ifPresent(own -> all.add(new Difference(
                                theirs.name(),
                                Difference.Whole.DATA,
                                study -> study.withSegment(own.id(), one -> withData(one, theirs)))));
                all.addAll(bySegment.getOrDefault(theirs.name(), List.of()));
            }
        }
        return all;
    }

    private static Segment withData(Segment own, Segment theirs) {
        return own.withTriangles(theirs.triangles()).withExposures(theirs.exposures());
    }

    private <O> List<Difference> judgements(Scope<O> scope) {
        Map<Object, Scope.Owner<O>> theirs =
                scope.owners(other).stream().collect(Collectors.toMap(Scope.Owner::key, owner -> owner));
        List<Difference> found = new ArrayList<>();
        for (Scope.Owner<O> own : scope.owners(here.study())) {
            Scope.Owner<O> match = theirs.get(own.key());
            if (match != null) {
                scope.settings().stream()
                        .filter(setting -> !setting.get(own.value()).equals(setting.get(match.value())))
                        .forEach(setting -> found.add(new Difference(
                                own.name(),
                                new Difference.Judged<>(scope, setting, own, match),
                                study -> taken(study, scope, setting, match))));
            }
        }
        return found;
    }

    private <O, T> Study taken(Study study, Scope<O> scope, Setting<O, T> setting, Scope.Owner<O> theirs) {
        Optional<Segment> source = theirs.id() instanceof Integer id ? other.segment(id) : Optional.empty();
        Study ready = source.filter(one -> setting.equals(SegmentSettings.SCENARIO))
                .map(one -> withScenarioOf(study, one))
                .orElse(study);
        Scope.Owner<O> own = Lists.first(
                        scope.owners(ready), owner -> owner.key().equals(theirs.key()))
                .orElseThrow();
        return withWhatIsRead(own.put().apply(ready, setting.set(own.value(), setting.get(theirs.value()))));
    }

    private Study withScenarioOf(Study study, Segment theirs) {
        return study.scenario(theirs.scenario()).isPresent() ? study : study.adding(other.scenarioOf(theirs));
    }

    private Study with(Study study, Segment theirs) {
        Study ready = withScenarioOf(study, theirs);
        return withWhatIsRead(
                study.segment(theirs.id()).isPresent()
                        ? ready.replacing(theirs)
                        : ready.withSegments(Lists.append(ready.segments(), theirs)));
    }

    /** What is taken brings the segments and the benchmarks that it reads and that the study lacks. */
    private Study withWhatIsRead(Study study) {
        Map<String, AgePattern> benchmarks = new HashMap<>(study.benchmarks());
        study.segments().stream()
                .flatMap(segment -> segment.development().values().stream())
                .map(choices -> choices.borrowing().benchmark())
                .filter(other.benchmarks()::containsKey)
                .forEach(name -> benchmarks.computeIfAbsent(name, other.benchmarks()::get));
        Study lent = study.withBenchmarks(benchmarks);
        return study.segments().stream()
                .flatMap(segment -> segment.linkedIds().stream())
                .filter(id -> study.segment(id).isEmpty())
                .flatMap(id -> other.segment(id).stream())
                .findFirst()
                .map(missing -> with(lent, missing))
                .orElse(lent);
    }

    /** The change in the total reserve if this alone were taken; NaN where there would be none. */
    public double worth(Difference difference, Progress progress) {
        try {
            return Portfolio.of(here.next(difference.taking().apply(here.study())), progress)
                    .worthBeyond(Portfolio.of(here, progress));
        } catch (IllegalArgumentException impossible) {
            return Double.NaN;
        }
    }
}
