package diagonal.core.inflation;

import diagonal.core.Doubles;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Future claims inflation a(t) and the inflation b(t) that the projection already holds, year by year. The last rate of
 * each goes on for ever.
 *
 * @param passed the months of their first year that lie before the valuation date
 */
public record Outlook(Doubles future, Doubles embedded, int passed) {
    public static final Outlook NONE = new Outlook(Doubles.of(0), Doubles.of(0));

    public Outlook {
        if (future.isEmpty() || embedded.isEmpty()) {
            throw new IllegalArgumentException("A path needs a rate");
        }
    }

    public Outlook(Doubles future, Doubles embedded) {
        this(future, embedded, 0);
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

    /** The same paths, seen from some months later. */
    public Outlook after(int months) {
        int gone = (passed + months) / 12;
        return new Outlook(later(future, gone), later(embedded, gone), (passed + months) % 12);
    }
    /** Without its first years; the last rate stays. */
    static Doubles later(Doubles rates, int years) {
        return rates.slice(Math.min(years, rates.size() - 1), rates.size());
    }
    /** In whole years from the valuation date. One that straddles two of the paths' takes their compounded mean. */
    public Outlook fromValuation() {
        UnaryOperator<Doubles> blended =
                rates -> Doubles.tabulate(rates.size(), year -> growth(rates, passed + 12 * year, 12) - 1);
        return passed == 0 ? this : new Outlook(blended.apply(future), blended.apply(embedded));
    }
    /** The yearly rate of excess in each calendar year, quarter or month of the coming months that has any. */
    public Map<Origin, Double> excessByPeriod(int valuationMonth, int months) {
        Map<Origin, Double> rates = new TreeMap<>();
        int done = 0;
        while (done < months) {
            int start = valuationMonth + done;
            int room = Math.min(months - done, 12 - (passed + done) % 12);
            Grain grain = Stream.of(Grain.YEAR, Grain.QUARTER, Grain.MONTH)
                    .filter(one -> one.months() <= room && start % one.months() == 0)
                    .findFirst()
                    .orElseThrow();
            rates.put(new Origin(start, grain), Math.rint(1e12 * excess((passed + done) / 12)) / 1e12);
            done += grain.months();
        }
        rates.values().removeIf(rate -> rate == 0);
        return rates;
    }

    public Outlook shifted(double shift) {
        return new Outlook(future.map(rate -> rate + shift), embedded, passed);
    }

    /** The same excess, over other embedded rates. */
    public Outlook over(Doubles base) {
        return new Outlook(
                Doubles.tabulate(
                        Math.max(years(), base.size()), t -> (1 + base.getOr(t, base.last())) * (1 + excess(t)) - 1),
                base,
                passed);
    }

    /** a = b from the first year at whose start no more than a share of the payments is left. */
    public Outlook endingWhenLeft(double share, Doubles payments, Grain grain) {
        if (share <= 0) {
            return this;
        }
        Doubles sizes = payments.map(Math::abs);
        double total = sizes.sum();
        double left = total;
        int period = 0;
        while (period < payments.size() && (period % grain.perYear() != 0 || left / total > share + 1e-12)) {
            left -= sizes.get(period++);
        }
        int years = (period + grain.perYear() - 1) / grain.perYear();
        return new Outlook(
                Doubles.tabulate(Math.max(years + 1, embedded.size()), t -> t < years ? future(t) : embedded(t)),
                embedded,
                passed);
    }

    /** I(t) = Π (1 + a) / (1 + b), for each of some future periods. */
    public Doubles excessIndex(int periods, Grain grain, boolean midPeriod) {
        return index(Doubles.tabulate(years(), this::excess), passed, periods, grain, midPeriod);
    }
    /** Π (1 + b), likewise. */
    public Doubles embeddedIndex(int periods, Grain grain) {
        return index(embedded, passed, periods, grain, false);
    }

    /** Yearly rates compounded to each period; at mid-period the last period counts as its square root. */
    public static Doubles index(Doubles yearlyRates, int periods, Grain grain, boolean midPeriod) {
        return index(yearlyRates, 0, periods, grain, midPeriod);
    }
    /** Over twelve months at most, from a month counted from the start of the first year. */
    private static double growth(Doubles rates, int from, int months) {
        int first = Math.min(months, 12 - from % 12);
        return Math.pow(1 + rates.getOr(from / 12, rates.last()), first / 12.0)
                * Math.pow(1 + rates.getOr(from / 12 + 1, rates.last()), (months - first) / 12.0);
    }

    private static Doubles index(Doubles yearlyRates, int passed, int periods, Grain grain, boolean midPeriod) {
        double[] index = new double[periods];
        double level = 1;
        for (int t = 0; t < periods; t++) {
            double growth = growth(yearlyRates, passed + t * grain.months(), grain.months());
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
