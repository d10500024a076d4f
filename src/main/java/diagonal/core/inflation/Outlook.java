package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.triangle.Grain;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Future claims inflation a(t) and the inflation b(t) that the projection already holds, year by year. The last rate of
 * each goes on for ever.
 */
public record Outlook(Doubles future, Doubles embedded) {
    public static final Outlook NONE = new Outlook(Doubles.of(0), Doubles.of(0));

    public Outlook {
        if (future.isEmpty() || embedded.isEmpty()) {
            throw new IllegalArgumentException("A path needs a rate");
        }
    }

    /** a(t) = b(t) + (g − b(t)) × max(0, 1 − (t − 1) / N); with N = 0 the trend never fades. */
    public static Outlook fading(double recent, Doubles embedded, int years) {
        Doubles future = Doubles.tabulate(Math.max(years + 1, embedded.size()), t -> {
            double base = embedded.getOr(t, embedded.last());
            return base + (recent - base) * (years == 0 ? 1 : Math.max(0, 1 - (double) t / years));
        });
        return new Outlook(future, embedded);
    }

    /** The years before both paths have settled. */
    public int years() {
        return Math.max(future.size(), embedded.size());
    }

    /** @param year from 0 */
    public double future(int year) {
        return future.getOr(year, future.last());
    }

    public double embedded(int year) {
        return embedded.getOr(year, embedded.last());
    }

    public double excess(int year) {
        return (1 + future(year)) / (1 + embedded(year)) - 1;
    }

    /** The same paths, seen from some months later. A year that straddles two takes their compounded mean. */
    public Outlook after(int months) {
        double part = months % 12 / 12.0;
        Function<IntToDoubleFunction, Doubles> moved = rate -> Doubles.tabulate(
                years(),
                year -> Math.pow(1 + rate.applyAsDouble(year + months / 12), 1 - part)
                                * Math.pow(1 + rate.applyAsDouble(year + months / 12 + 1), part)
                        - 1);
        return new Outlook(moved.apply(this::future), moved.apply(this::embedded));
    }

    public Outlook shifted(double shift) {
        return new Outlook(future.map(rate -> rate + shift), embedded);
    }

    /** The same excess, over other embedded rates. */
    public Outlook over(Doubles base) {
        return new Outlook(
                Doubles.tabulate(
                        Math.max(years(), base.size()), t -> (1 + base.getOr(t, base.last())) * (1 + excess(t)) - 1),
                base);
    }

    /** a = b from the first year at whose start no more than a share of the payments is left. */
    public Outlook endingWhenLeft(double share, Doubles payments, Grain grain) {
        if (share <= 0) {
            return this;
        }
        double total = payments.sum();
        double left = total;
        int period = 0;
        while (period < payments.size() && (period % grain.perYear() != 0 || left / total > share + 1e-12)) {
            left -= payments.get(period++);
        }
        int years = (period + grain.perYear() - 1) / grain.perYear();
        return new Outlook(
                Doubles.tabulate(Math.max(years + 1, embedded.size()), t -> t < years ? future(t) : embedded(t)),
                embedded);
    }

    /** I(t) = Π (1 + a) / (1 + b), for each of some future periods. */
    public Doubles excessIndex(int periods, Grain grain, boolean midPeriod) {
        return index(Doubles.tabulate(years(), this::excess), periods, grain, midPeriod);
    }

    /** Yearly rates compounded to each period; at mid-period the last period counts as its square root. */
    public static Doubles index(Doubles yearlyRates, int periods, Grain grain, boolean midPeriod) {
        double[] index = new double[periods];
        double level = 1;
        for (int t = 0; t < periods; t++) {
            double growth = Math.pow(1 + yearlyRates.getOr(t / grain.perYear(), yearlyRates.last()), grain.years());
            index[t] = level * (midPeriod ? Math.sqrt(growth) : growth);
            level *= growth;
        }
        return Doubles.of(index);
    }

    /** F = Σ c(j) Π (1 + rate(s)) for s ≤ j + 1: what a claim priced in today's money comes to when it is paid. */
    public static double corrector(Doubles pattern, Doubles yearlyRates, Grain grain) {
        return pattern.times(index(yearlyRates, pattern.size(), grain, false)).sum();
    }
}
