package diagonal.study;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleSums;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The triangles and exposures of derived segments, made from their sources'. */
public final class DerivedData {
    private final Map<Integer, Segment> segments = new HashMap<>();
    private final Map<Integer, Result<Segment>> derived = new HashMap<>();

    DerivedData(List<Segment> all) {
        all.forEach(segment -> segments.put(segment.id(), segment));
    }

    /** A derived segment that cannot follow its sources keeps its last data, and {@link Links} bars its valuation. */
    static List<Segment> refreshed(List<Segment> all) {
        if (all.stream().noneMatch(segment -> segment.derivation().isDerived())) {
            return all;
        }
        DerivedData data = new DerivedData(all);
        return Lists.map(
                all,
                segment -> data.of(segment)
                        .toOptional()
                        .filter(fresh -> !fresh.equals(segment))
                        .orElse(segment));
    }

    /** A new segment, with the first source's preparation and line, and the attributes that all its sources share. */
    public static Result<Segment> create(Study study, String name, Derivation derivation) {
        if (derivation.added().isEmpty()) {
            return Result.failure(LinkNotice.NOTHING_ADDED.with(name));
        }
        List<Segment> added =
                Lists.map(derivation.added(), id -> study.segment(id).orElseThrow());
        Segment first = added.get(0);
        Map<String, String> shared = new HashMap<>(first.attributes());
        added.forEach(source -> shared.entrySet().retainAll(source.attributes().entrySet()));
        Segment blank = Segment.of(name, Measure.PAID, first.anyData());
        Segment started = blank.withAttributes(shared)
                .withUnit(first.unit())
                .withMoney(first.money())
                .withPreparation(first.preparation())
                .withEarning(first.earning().withShares(Map.of()).withWholePremiums(Map.of()))
                .withScenario(first.scenario())
                .withRisk(blank.risk().withLine(first.risk().line()))
                .withDerivation(derivation);
        return new DerivedData(study.segments()).of(started);
    }

    Result<Segment> of(Segment segment) {
        if (!segment.derivation().isDerived()) {
            return Result.success(segment);
        }
        // A segment that is met again while it is being made is in a circle.
        Result<Segment> known =
                derived.putIfAbsent(segment.id(), Result.failure(LinkNotice.CIRCLE.with(segment.name())));
        if (known != null) {
            return known;
        }
        List<Result<Segment>> sources = Lists.map(
                segment.derivation().sources(),
                id -> Result.of(Optional.ofNullable(segments.get(id)), LinkNotice.SOURCE_GONE.with(segment.name()))
                        .flatMap(this::of));
        Result<Segment> made = Result.all(sources)
                .flatMap(all -> Result.unless(mismatch(segment, all), all))
                .flatMap(all -> combined(segment, all));
        derived.put(segment.id(), made);
        return made;
    }

    private static Optional<Notice> mismatch(Segment segment, List<Segment> sources) {
        if (segment.derivation().added().isEmpty()) {
            return Optional.of(LinkNotice.NOTHING_ADDED.with(segment.name()));
        }
        for (Segment source : sources) {
            if (!source.money().currency().equals(segment.money().currency())) {
                return Optional.of(LinkNotice.SOURCE_IN_OTHER_CURRENCY.with(segment.name(), source.name()));
            } else if (source.inflation().perClaim()) {
                return Optional.of(LinkNotice.SOURCE_PER_CLAIM.with(segment.name(), source.name()));
            }
        }
        return Optional.empty();
    }

    private static Result<Segment> combined(Segment segment, List<Segment> sources) {
        Doubles signs = Doubles.tabulate(
                sources.size(), k -> k < segment.derivation().added().size() ? 1 : -1);
        Doubles ofMoney =
                signs.times(Doubles.of(sources, source -> source.money().scaleTo(segment.money())));
        Map<Measure, Dataset> triangles = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            boolean stored =
                    sources.stream().anyMatch(source -> source.triangles().containsKey(measure));
            if (stored
                    && sources.stream()
                            .allMatch(source -> source.triangle(measure).isPresent())) {
                List<Triangle> parts =
                        Lists.map(sources, source -> source.triangle(measure).orElseThrow());
                Optional<Integer> unlike = IntStream.range(1, parts.size())
                        .boxed()
                        .filter(k -> !TriangleSums.canAdd(
                                parts.get(0).axes(), parts.get(k).axes()))
                        .findFirst();
                if (unlike.isPresent()) {
                    return Result.failure(LinkNotice.SOURCES_UNLIKE.with(
                            segment.name(),
                            sources.get(0).name(),
                            sources.get(unlike.orElseThrow()).name()));
                }
                Basis basis = measure.isBalance() ? Basis.BALANCE : Basis.CUMULATIVE;
                TriangleSums.weighted(parts, measure.isCount() ? signs : ofMoney)
                        .ifPresent(total -> triangles.put(measure, Dataset.of(total, basis, null)));
            }
        }
        return triangles.isEmpty()
                ? Result.failure(LinkNotice.NO_COMMON_DATA.with(segment.name()))
                : Result.success(segment.withTriangles(triangles).withExposures(exposures(sources, signs, ofMoney)));
    }

    /** A difference takes out claims, such as the large ones, and keeps the whole premium. */
    private static Map<Exposure.Kind, ExposureData> exposures(List<Segment> sources, Doubles signs, Doubles ofMoney) {
        Map<Exposure.Kind, ExposureData> exposures = new EnumMap<>(Exposure.Kind.class);
        for (Exposure.Kind kind : Exposure.Kind.values()) {
            boolean premium = kind == Exposure.Kind.PREMIUM;
            List<Integer> taken = IntStream.range(0, sources.size())
                    .boxed()
                    .filter(k -> !premium || signs.get(k) > 0)
                    .toList();
            if (taken.stream().allMatch(k -> sources.get(k).exposures().containsKey(kind))) {
                Map<Origin, Double> values = new HashMap<>();
                taken.forEach(k -> sources.get(k)
                        .exposure(kind)
                        .current()
                        .values()
                        .keySet()
                        .forEach(origin -> values.computeIfAbsent(
                                origin,
                                absent -> Doubles.of(
                                                taken,
                                                one -> (premium ? ofMoney : signs).get(one)
                                                        * exposure(sources.get(one), kind, origin))
                                        .sum())));
                values.values().removeIf(value -> value.isNaN());
                exposures.put(kind, ExposureData.of(new Exposure(values), null));
            }
        }
        return exposures;
    }

    /** Nil before a source's first origin, and unknown where it has claims but no exposure. */
    private static double exposure(Segment source, Exposure.Kind kind, Origin origin) {
        double value = source.exposure(kind).current().at(origin);
        boolean hasClaims = source.anyData().current().axes().origins().stream()
                .anyMatch(own -> own.startMonth() < origin.endMonth() && own.endMonth() > origin.startMonth());
        return Double.isNaN(value) && !hasClaims ? 0 : value;
    }
}
