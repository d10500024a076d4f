package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.opinion.SecondOpinion;
import diagonal.core.triangle.Aggregation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The {@link SecondOpinion} as a method. It reads every triangle that there is, and no judgement. */
public final class SecondOpinionMethod implements ReservingMethod {
    public static final String ID = "second-opinion";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Measure> measures() {
        return List.of(Measure.PAID);
    }

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.values());
    }

    private static Measure main(MethodInputs evidence) {
        return evidence.triangle(Measure.PAID).succeeded() ? Measure.PAID : Measure.INCURRED;
    }

    /** Shorter origins are gathered into years that end at the valuation date, so that the newest is whole. */
    public static Result<Triangle> yearly(Triangle triangle) {
        return Aggregation.to(
                triangle,
                Grain.YEAR,
                Grain.YEAR,
                Math.floorMod(triangle.axes().newest().endMonth(), 12));
    }

    private static int yearOf(Axes years, Origin origin) {
        return (int) Math.max(
                0,
                years.origins().stream()
                                .filter(year -> year.startMonth() <= origin.startMonth())
                                .count()
                        - 1);
    }

    private static Doubles byYear(Axes years, Axes own, Doubles amounts) {
        double[] sums = new double[years.size()];
        IntStream.range(0, own.size()).forEach(i -> sums[yearOf(years, own.origin(i))] += amounts.get(i));
        return Doubles.of(sums);
    }

    public static Result<SecondOpinion> of(MethodInputs evidence) {
        Measure main = main(evidence);
        return evidence.triangle(main).flatMap(SecondOpinionMethod::yearly).map(first -> {
            Doubles premium = byYear(first.axes(), evidence.axes(), evidence.premiumWhereKnown());
            Optional<Triangle> incurred = evidence.triangle(Measure.INCURRED)
                    .flatMap(SecondOpinionMethod::yearly)
                    .toOptional()
                    .filter(other -> main == Measure.PAID && other.origins() == first.origins());
            return incurred.map(other -> SecondOpinion.ofBoth(first, other, premium))
                    .orElseGet(() -> SecondOpinion.ofOne(main, first, premium));
        });
    }

    /** A year's reserve is shared among its shorter origins as their plain chain ladder's is. */
    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return of(evidence)
                .flatMap(opinion -> evidence.triangle(main(evidence)).map(own -> {
                    Axes years = opinion.triangle().axes();
                    Doubles even = own.latest().map(amount -> 1e-12);
                    Doubles sizes = own.axes().originGrain() == Grain.YEAR
                            ? even
                            : Development.plain(own)
                                    .map(plain ->
                                            plain.reserves().map(Math::abs).plus(even))
                                    .orElse(even);
                    Doubles perSize = opinion.reserves()
                            .times(byYear(years, own.axes(), sizes).map(size -> 1 / size));
                    Projection projection = Projection.of(own.latest()
                            .plus(sizes.times(
                                    Doubles.of(own.axes().origins(), origin -> perSize.get(yearOf(years, origin))))));
                    return (opinion.views().size() > 1
                                    ? projection.with(
                                            "incurred-weight",
                                            opinion.views().get(1).weight())
                                    : projection)
                            .warning(outsideTests(opinion));
                }));
    }

    public static List<Notice> outsideTests(SecondOpinion opinion) {
        Triangle triangle = opinion.triangle();
        List<Notice> notices = new ArrayList<>();
        if (triangle.origins() < SecondOpinion.FEWEST_TESTED || triangle.origins() > SecondOpinion.MOST_TESTED) {
            notices.add(ReservingNotice.OPINION_UNTESTED_SIZE.with(triangle.origins()));
        }
        if (triangle.axes().firstAge().months() != 12) {
            notices.add(ReservingNotice.OPINION_UNTESTED_AGES.with());
        }
        if (triangle.latest().stream().anyMatch(amount -> amount <= 0)) {
            notices.add(ReservingNotice.OPINION_SPARSE.with());
        }
        return notices;
    }
}
