package diagonal.study;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.TriangleNotice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One part's claim on the result of a derived segment. By origin, its reserve is own + share × (R − all), where R is the
 * whole's reserve before the load.
 *
 * @param own what the part keeps in any case, in the whole's scale, and {@code all} the same for all the parts
 */
public record Allotment(Inputs whole, Map<Origin, Double> own, Map<Origin, Double> all, Map<Origin, Double> share) {
    /** What each part keeps, and its weight. */
    private record Claim(Map<Origin, Double> kept, Map<Origin, Double> weights, Map<Origin, Double> sizes) {}

    /** One for each part, in their order. */
    static Result<List<Allotment>> of(Inputs whole, List<Segment> parts) {
        List<Result<Claim>> found = Lists.map(
                parts,
                part -> claim(whole.segment(), part)
                        .explained(problem ->
                                LinkNotice.NOT_ALLOCATED.with(whole.segment().name(), part.name(), problem)));
        return Result.all(found).map(claims -> {
            Map<Origin, Double> kept = sum(claims, Claim::kept);
            Map<Origin, Double> weights = sum(claims, Claim::weights);
            Map<Origin, Double> sizes = sum(claims, Claim::sizes);
            return Lists.map(claims, claim -> {
                Map<Origin, Double> shares = new HashMap<>();
                // An origin in which no part has any weight goes by the parts' sizes.
                claim.weights()
                        .forEach((origin, weight) -> shares.put(
                                origin,
                                weights.getOrDefault(origin, 0.0) > 0
                                        ? weight / weights.getOrDefault(origin, 1.0)
                                        : claim.sizes().getOrDefault(origin, 0.0) / sizes.getOrDefault(origin, 1.0)));
                return new Allotment(whole, claim.kept(), kept, shares);
            });
        });
    }

    private static Map<Origin, Double> sum(List<Claim> claims, Function<Claim, Map<Origin, Double>> reading) {
        Map<Origin, Double> sums = new HashMap<>();
        claims.forEach(
                claim -> reading.apply(claim).forEach((origin, amount) -> sums.merge(origin, amount, Double::sum)));
        return sums;
    }

    private static Result<Claim> claim(Segment whole, Segment part) {
        double scale = part.money().scaleTo(whole.money());
        return whole.prepared(whole.main())
                .flatMap(total -> part.prepared(part.main()).flatMap(main -> {
                    Axes axes = main.axes();
                    if (part.main() != whole.main() || !total.axes().origins().containsAll(axes.origins())) {
                        return Result.failure(LinkNotice.SOURCES_UNLIKE.with(whole.name(), whole.name(), part.name()));
                    }
                    Result<Doubles> caseReserves = part.prepared(Measure.CASE_RESERVES)
                            .flatMap(held -> held.axes().origins().equals(axes.origins())
                                    ? Result.success(held.latest())
                                    : Result.failure(TriangleNotice.NEEDS_TRIANGLE.with(Measure.CASE_RESERVES)));
                    Doubles nil = main.latest().map(amount -> 0);
                    Result<Doubles> kept = switch (whole.derivation().allocation()) {
                        case NONE, PREMIUM ->
                            Result.success(
                                    whole.triangle(Measure.CASE_RESERVES).isPresent() ? caseReserves.orElse(nil) : nil);
                        case CASE_RESERVES -> caseReserves;
                        case CHAIN_LADDER -> part.developed(part.main()).map(Development::reserves);
                    };
                    Result<Doubles> weights = whole.derivation().allocation() == Derivation.Allocation.PREMIUM
                            ? part.exposure(Exposure.Kind.PREMIUM).current().along(axes)
                            : kept;
                    Function<Doubles, Map<Origin, Double>> scaled =
                            amounts -> axes.byOrigin(amounts.map(amount -> amount * scale));
                    return kept.flatMap(own -> weights.map(weight -> new Claim(
                            scaled.apply(own),
                            scaled.apply(weight.map(Math::abs)),
                            scaled.apply(main.latest().map(amount -> Math.abs(amount) + 1e-9)))));
                }));
    }

    /** In the whole's scale. */
    public double reserve(Origin origin, double ofWhole) {
        return own.getOrDefault(origin, 0.0)
                + share.getOrDefault(origin, 0.0) * (ofWhole - all.getOrDefault(origin, 0.0));
    }

    Allotment signed() {
        return new Allotment(whole.signed(), own, all, share);
    }
}
