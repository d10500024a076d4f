package diagonal.core.claims;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import org.jspecify.annotations.Nullable;

/** Yearly levels from a first year, extended past their end at one rate. */
public record WageIndex(int firstYear, Doubles levels, double growth, boolean fromInception) {
    public WageIndex(int firstYear, Doubles levels, double growth) {
        this(firstYear, levels, growth, false);
    }

    /** With the base of its stability factors a year before the first payments. */
    public WageIndex sinceInception() {
        return new WageIndex(firstYear, levels, growth, true);
    }

    public static WageIndex steady(double growth) {
        return new WageIndex(1800, Doubles.tabulate(500, k -> Math.pow(1 + growth, k)), growth);
    }

    /** @param growth null for the series' own mean growth */
    public static Result<WageIndex> of(EconomicSeries series, @Nullable Double growth) {
        int[] years = series.years();
        if (years.length < 2) {
            return Result.failure(ClaimsNotice.GROWTH_UNDEFINED.with());
        }
        return series.yearly(years[0], years[years.length - 1]).map(levels -> {
            double observed = Math.pow(levels.last() / levels.get(0), 1.0 / (levels.size() - 1)) - 1;
            return new WageIndex(years[0], levels, growth != null ? growth : observed);
        });
    }

    /** NaN before the first year. */
    public double level(int year) {
        int k = year - firstYear;
        return k < 0
                ? Double.NaN
                : k < levels.size() ? levels.get(k) : levels.last() * Math.pow(1 + growth, k - levels.size() + 1);
    }

    /** Σ paid(k) / Σ (paid(k) × index(0) / index(k)); 1 where nothing is paid. */
    public double stability(Doubles payments, int accidentYear) {
        double deflated = 0;
        for (int k = 0; k < payments.size(); k++) {
            deflated += payments.get(k) / level(accidentYear + k);
        }
        double base = !fromInception
                ? level(accidentYear)
                : accidentYear > firstYear ? level(accidentYear - 1) : level(accidentYear) / (1 + growth);
        return deflated > 0 ? payments.sum() / (deflated * base) : 1;
    }
}
