package diagonal.study.setting;

import diagonal.core.development.DevelopmentChoices;
import diagonal.core.inflation.Scenario;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.study.setting.Scope.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where settings live. */
public final class Scopes {
    private static final Dataset ONE_CELL = Dataset.of(
            Triangle.cumulative(Axes.regular(Origin.year(1), 1, Grain.YEAR, 1), (i, j) -> 0), Basis.CUMULATIVE, null);
    private static final Treaty.Section GROUND_UP = new Treaty.Section(Layer.of(Layer.UNLIMITED, 0, 1), 0, null);
    private static final Treaty.Generator ONE_A_YEAR = Treaty.Generator.of(
            "", Frequency.poisson(1), Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 0), null);

    public static final Scope<Segment> SEGMENT = Scope.of(
                    "segment", Segment.of("-", Measure.PAID, ONE_CELL), Scopes::segments)
            .with(SegmentSettings.ALL)
            .with(InflationSettings.ALL)
            .with(RiskSettings.ALL)
            .with(BookingSettings.ALL);
    public static final Scope<DevelopmentChoices> TRIANGLE =
            Scope.of("triangle", DevelopmentChoices.DEFAULT, Scopes::triangles).with(FactorSettings.ALL);
    public static final Scope<Scenario> SCENARIO =
            Scope.of("scenario", Scenario.NO_EXCESS, Scopes::scenarios).with(ScenarioSettings.ALL);
    public static final Scope<Study> STUDY = Scope.of(
                    "study", Study.empty(List.of(Scenario.NO_EXCESS)), study -> only(study, (old, changed) -> changed))
            .with(StudySettings.ALL);
    public static final Scope<LargeClaims> LARGE_CLAIMS = Scope.of(
                    "large-claims", LargeClaims.NONE, study -> only(study.largeClaims(), Study::withLargeClaims))
            .with(ClaimsSettings.ALL);
    public static final Scope<Treaty> TREATY = Scope.of(
                    "treaty", Treaty.of("", List.of(ONE_A_YEAR), List.of(GROUND_UP)), Scopes::treaties)
            .with(TreatySettings.OF_TREATY);
    public static final Scope<Treaty.Generator> GENERATOR = Scope.of(
                    "generator", ONE_A_YEAR, study -> items(study, Treaty::generators, Treaty::withGenerators))
            .with(TreatySettings.OF_GENERATOR);
    public static final Scope<Treaty.Section> LAYER = Scope.of(
                    "layer", GROUND_UP, study -> items(study, Treaty::sections, Treaty::withSections))
            .with(TreatySettings.OF_LAYER);
    public static final List<Scope<?>> ALL =
            List.of(STUDY, SCENARIO, SEGMENT, TRIANGLE, TREATY, GENERATOR, LAYER, LARGE_CLAIMS);

    private Scopes() {}

    private static <O> Stream<Owner<O>> only(O value, BiFunction<Study, O, Study> put) {
        return Stream.of(new Owner<>("", "", Optional.empty(), value, put));
    }

    private static Stream<Owner<Segment>> segments(Study study) {
        return study.segments().stream()
                .map(one -> new Owner<>(one.id(), one.name(), Optional.empty(), one, Study::replacing));
    }

    private static Stream<Owner<DevelopmentChoices>> triangles(Study study) {
        return study.segments().stream()
                .flatMap(segment -> Stream.concat(
                                segment.developable().stream(), segment.development().keySet().stream())
                        .distinct()
                        .map(measure -> triangle(segment, measure)));
    }

    private static Owner<DevelopmentChoices> triangle(Segment segment, Measure measure) {
        BiFunction<Study, DevelopmentChoices, Study> put =
                (study, choices) -> study.withSegment(segment.id(), one -> one.withChoices(measure, old -> choices));
        return new Owner<>(segment.id(), segment.name(), Optional.of(measure), segment.choices(measure), put);
    }

    private static Stream<Owner<Scenario>> scenarios(Study study) {
        return study.scenarios().stream()
                .map(one -> new Owner<>(one.name(), one.name(), Optional.empty(), one, Study::adding));
    }

    private static Stream<Owner<Treaty>> treaties(Study study) {
        return study.treaties().stream()
                .map(one -> new Owner<>(one.id(), one.name(), Optional.empty(), one, Study::replacing));
    }

    private static <O> Stream<Owner<O>> items(
            Study study, Function<Treaty, List<O>> read, BiFunction<Treaty, List<O>, Treaty> write) {
        List<Owner<O>> owners = new ArrayList<>();
        for (Treaty treaty : study.treaties()) {
            for (int k = 0; k < read.apply(treaty).size(); k++) {
                int index = k;
                BiFunction<Study, O, Study> put = (into, item) -> {
                    Treaty current = into.treaty(treaty.id()).orElseThrow();
                    List<O> all = new ArrayList<>(read.apply(current));
                    all.set(index, item);
                    return into.replacing(write.apply(current, all));
                };
                O value = read.apply(treaty).get(k);
                owners.add(new Owner<>(treaty.id(), treaty.name(), Optional.of(k + 1), value, put));
            }
        }
        return owners.stream();
    }
}
