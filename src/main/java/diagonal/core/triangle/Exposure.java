package diagonal.core.triangle;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A premium or a number of claims for each origin. */
public record Exposure(Map<Origin, Double> values) {
    public enum Kind {
        @Code("premium")
        PREMIUM,
        /** The ultimate number of claims. */
        @Code("claims")
        CLAIMS
    }

    public Exposure {
        values = Maps.sorted(values);
    }

    /** Joined by label; finer periods are added up. NaN for an origin that is not wholly covered. */
    public double at(Origin origin) {
        Double exact = values.get(origin);
        if (exact != null) {
            return exact;
        }
        List<Origin> parts = parts(origin);
        return parts.stream().mapToInt(part -> part.grain().months()).sum()
                        == origin.grain().months()
                ? parts.stream().mapToDouble(values::get).reduce(0, Double::sum)
                : Double.NaN;
    }

    /** The periods that make up an origin. A year that is written 19 on one side is 2019 on the other; up to 10 it is only a number. */
    public List<Origin> parts(Origin origin) {
        Predicate<Origin> within =
                part -> part.startMonth() >= origin.startMonth() && part.endMonth() <= origin.endMonth();
        Predicate<Origin> shortened = part -> part.isDated() != origin.isDated()
                && part.grain() == Grain.YEAR
                && origin.grain() == Grain.YEAR
                && part.calendarYear() % 100 == origin.calendarYear() % 100
                && origin.calendarYear() % 100 > 10;
        return Lists.filter(values.keySet(), within.or(shortened));
    }

    /** One positive value for each origin of a triangle, or a failure that names the first origin without. */
    public Result<Doubles> along(Axes axes) {
        Doubles joined = Doubles.tabulate(axes.size(), i -> at(axes.origin(i)));
        for (int i = 0; i < axes.size(); i++) {
            if (!(joined.get(i) > 0)) {
                return Result.failure(TriangleNotice.EXPOSURE_MISSING.with(axes.origin(i)));
            }
        }
        return Result.success(joined);
    }

    public static Exposure of(Axes axes, Doubles byOrigin) {
        return new Exposure(axes.byOrigin(byOrigin));
    }

    /** The same for an origin that is still running at the start of a month, whose finer periods need reach only that far. */
    public double toDate(Origin origin, int month) {
        List<Origin> parts = Lists.filter(parts(origin), part -> part.startMonth() < month);
        boolean covered = origin.endMonth() > month
                && parts.stream().mapToInt(part -> part.grain().months()).sum() >= month - origin.startMonth();
        return covered
                ? Doubles.of(parts, part -> values.getOrDefault(part, 0.0)).sum()
                : at(origin);
    }
}
