package diagonal.core.ifrs17;

import diagonal.core.Doubles;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * Yearly spot rates by maturity in years, linear in between and flat beyond the ends. Rates may be negative.
 *
 * @param label where the rates came from; empty for typed ones
 * @param illiquidity a premium added to every rate
 */
@RecordBuilder
public record DiscountCurve(String label, Doubles maturities, Doubles rates, double illiquidity)
        implements DiscountCurveBuilder.With {
    public DiscountCurve {
        boolean rising = true;
        for (int k = 0; k < maturities.size(); k++) {
            rising &= maturities.get(k) > maturities.getOr(k - 1, -1);
        }
        if (!rising
                || rates.isEmpty()
                || rates.size() != maturities.size()
                || !(Math.abs(illiquidity) < 0.25)
                || !rates.stream().allMatch(rate -> rate > -0.75 && rate <= 1)) {
            throw new IllegalArgumentException(
                    "A curve has rising maturities, each with a rate above −75% and at most 100%");
        }
    }

    public static DiscountCurve flat(double rate) {
        return yearly(Doubles.of(rate), 0);
    }

    /** For the maturities 1, 2, 3, …. */
    public static DiscountCurve yearly(Doubles rates, double illiquidity) {
        return new DiscountCurve("", Doubles.tabulate(rates.size(), k -> k + 1), rates, illiquidity);
    }

    public boolean isFlat() {
        return rates.size() == 1;
    }

    /** The position of a time among the maturities: 1.25 is a quarter of the way from the second to the third. */
    public double position(double years) {
        int upper = 0;
        while (upper < maturities.size() && maturities.get(upper) < years) {
            upper++;
        }
        return upper == 0 || upper == maturities.size()
                ? Math.max(0, upper - 1)
                : upper - (maturities.get(upper) - years) / (maturities.get(upper) - maturities.get(upper - 1));
    }

    public double spot(double years) {
        double position = position(years);
        int lower = (int) position;
        return rates.get(lower) + (position - lower) * (rates.getOr(lower + 1, 0) - rates.get(lower)) + illiquidity;
    }

    public double factor(double years) {
        return Math.pow(1 + spot(years), -years);
    }

    /** The discount factor over some years from a later date, as this curve implies it. */
    public double forwardFactor(double start, double years) {
        return factor(start + years) / factor(start);
    }
}
