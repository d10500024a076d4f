package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Maps;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A named amount that is booked beside the projected reserve.
 *
 * @param amount still unpaid; negative for a recovery
 * @param reviewed the valuation date at which it was last set or kept
 * @param paidOn null to be paid on its origin's pattern
 * @param cededShare null to be ceded as its origin is
 * @param paidOut cumulative amounts, at the end of each period given, that are taken out of the paid triangle
 * @param incurredOut likewise of the incurred one; none for the same as paid
 */
@RecordBuilder
public record Adjustment(
        String name,
        Kind kind,
        Origin origin,
        double amount,
        String reason,
        LocalDate reviewed,
        @Nullable LocalDate paidOn,
        @Nullable Double cededShare,
        Map<Origin, Double> paidOut,
        Map<Origin, Double> incurredOut)
        implements AdjustmentBuilder.With {
    public enum Kind {
        @Code("large-claim")
        LARGE_CLAIM,
        @Code("event")
        EVENT,
        @Code("not-in-data")
        NOT_IN_DATA,
        @Code("recovery")
        RECOVERY
    }

    public Adjustment {
        paidOut = Maps.sorted(paidOut);
        incurredOut = Maps.sorted(incurredOut);
        if (name.isBlank()
                || !Double.isFinite(amount)
                || (cededShare != null && !(cededShare >= 0 && cededShare <= 1))) {
            throw new IllegalArgumentException(
                    "An adjustment has a name, an amount, and any ceded share between 0 and 1");
        }
    }

    public static Adjustment of(String name, Kind kind, Origin origin, double amount, LocalDate today) {
        return new Adjustment(name, kind, origin, amount, "", today, null, null, Map.of(), Map.of());
    }

    public boolean isTakenOut() {
        return !paidOut.isEmpty() || !incurredOut.isEmpty();
    }

    /** The row that holds its origin, or else the nearest earlier one, or the first. */
    public int row(Axes axes) {
        return (int) Math.max(
                0,
                axes.origins().stream()
                                .filter(own -> own.startMonth() <= origin.startMonth())
                                .count()
                        - 1);
    }

    /** What is taken out of a triangle at the start of a month. An amount stands until the next. */
    public double takenOut(Measure measure, int month) {
        double paid = standing(paidOut, month, 0);
        return switch (measure) {
            case PAID -> paid;
            case INCURRED -> standing(incurredOut, month, paid);
            case CASE_RESERVES -> standing(incurredOut, month, paid) - paid;
            default -> 0;
        };
    }

    private static double standing(Map<Origin, Double> amounts, int month, double otherwise) {
        return amounts.entrySet().stream()
                .filter(entry -> entry.getKey().endMonth() <= month)
                .max(Comparator.comparingInt(entry -> entry.getKey().endMonth()))
                .map(Map.Entry::getValue)
                .orElse(otherwise);
    }

    /** An origin that the triangle no longer has takes its amounts with it. */
    public boolean liesIn(Axes axes) {
        Origin own = axes.origin(row(axes));
        return own.startMonth() < origin.endMonth() && own.endMonth() > origin.startMonth();
    }

    Triangle outOf(Triangle triangle, Measure measure) {
        Axes axes = triangle.axes();
        int row = row(axes);
        return !isTakenOut() || !liesIn(axes)
                ? triangle
                : Triangle.cumulative(
                        axes, (i, j) -> triangle.at(i, j) - (i == row ? takenOut(measure, axes.month(i, j)) : 0));
    }
}
