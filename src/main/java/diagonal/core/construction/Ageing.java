package diagonal.core.construction;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Diagonal k of the opening triangle's increments holds the claims that occurred in year k, so it takes that year's IBNR.
 *
 * @param latest L(k), incurred by occurrence year
 * @param ultimates U(k)
 */
public record Ageing(Triangle opening, Doubles latest, Doubles ultimates) {
    public static Result<Ageing> of(Triangle opening, Development incurred) {
        return misfit(opening, incurred.axes())
                .<Result<Ageing>>map(Result::failure)
                .orElseGet(() ->
                        Result.success(new Ageing(opening, incurred.triangle().latest(), incurred.ultimates())));
    }

    /** Why a triangle's diagonals are not these occurrence years. */
    public static Optional<Notice> misfit(Triangle opening, Axes occurrence) {
        Axes axes = opening.axes();
        if (axes.step() != axes.originGrain()
                || axes.firstAge().months() != axes.step().months()) {
            return Optional.of(ConstructionNotice.OPENING_NEEDS_EQUAL_PERIODS.with());
        }
        int valuationMonth = Math.max(axes.valuationMonth(), occurrence.valuationMonth());
        int periods =
                (valuationMonth - axes.origin(0).startMonth()) / axes.step().months();
        return Lists.concat(occurrence.origins(), Lists.tabulate(periods, axes.origin(0)::plus)).stream()
                .filter(year -> axes.row(year) < 0 || occurrence.row(year) < 0)
                .min(Comparator.naturalOrder())
                .map(ConstructionNotice.YEARS_DIFFER::with)
                .or(() -> firstHole(opening).map(ConstructionNotice.OPENING_HAS_HOLE::with));
    }

    private static Optional<Place> firstHole(Triangle opening) {
        Axes axes = opening.axes();
        for (int i = 0; i < axes.size(); i++) {
            for (int j = 0; j < Math.min(axes.ages(), axes.size() - i); j++) {
                if (!opening.has(i, j)) {
                    return Optional.of(axes.place(i, j));
                }
            }
        }
        return Optional.empty();
    }

    /** The sum of each diagonal's increments. */
    public static Doubles diagonals(Triangle triangle) {
        return Doubles.tabulate(
                triangle.origins(),
                k -> IntStream.rangeClosed(0, Math.min(k, triangle.ages() - 1))
                        .mapToDouble(j -> triangle.increment(k - j, j))
                        .sum());
    }

    /** U(k) / L(k); 1 where nothing is incurred. */
    public Doubles factors() {
        return Doubles.tabulate(latest.size(), k -> latest.get(k) == 0 ? 1 : ultimates.get(k) / latest.get(k));
    }

    /** s(k): the part of an occurrence year that comes from the triangle's sites. */
    public Doubles shares() {
        return diagonals(opening).times(latest.map(amount -> amount == 0 ? 0 : 1 / amount));
    }

    public Triangle aged() {
        Doubles factors = factors();
        return Triangle.incremental(
                opening.axes(), (i, j) -> opening.increment(i, j) * factors.getOr(i + j, Double.NaN));
    }

    public List<Notice> notices() {
        Doubles diagonals = diagonals(opening);
        List<Notice> notices = new ArrayList<>();
        for (int k = 0; k < latest.size(); k++) {
            if (diagonals.get(k) == 0) {
                notices.add(ConstructionNotice.NIL_DIAGONAL.with(opening.axes().origin(k)));
            } else if (Math.abs(diagonals.get(k)) > Math.abs(latest.get(k)) * (1 + 1e-5)) { // Rounding is no excess.
                notices.add(ConstructionNotice.DIAGONAL_EXCEEDS_INCURRED.with(
                        opening.axes().origin(k), diagonals.get(k), latest.get(k)));
            }
        }
        return notices;
    }
}
