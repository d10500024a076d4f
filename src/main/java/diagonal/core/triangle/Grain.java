package diagonal.core.triangle;

import diagonal.core.Code;
import java.util.Arrays;
import java.util.Optional;

/** The length of an origin or development period. */
public enum Grain {
    @Code("month")
    MONTH(1),
    @Code("quarter")
    QUARTER(3),
    @Code("half-year")
    HALF_YEAR(6),
    @Code("year")
    YEAR(12);

    private final int months;

    Grain(int months) {
        this.months = months;
    }

    public static Optional<Grain> ofMonths(int months) {
        return Arrays.stream(values()).filter(grain -> grain.months == months).findFirst();
    }

    public int months() {
        return months;
    }

    public int perYear() {
        return 12 / months;
    }

    public double years() {
        return months / 12.0;
    }
}
