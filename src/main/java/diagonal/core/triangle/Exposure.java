package diagonal.core.triangle;

import diagonal.core.Code;
import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.Result;
import java.util.Map;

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
        double sum = 0;
        int months = 0;
        for (Map.Entry<Origin, Double> entry : values.entrySet()) {
            Origin part = entry.getKey();
            if (part.startMonth() >= origin.startMonth() && part.endMonth() <= origin.endMonth()) {
                sum += entry.getValue();
                months += part.grain().months();
            }
        }
        return months == origin.grain().months() ? sum : Double.NaN;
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
}
