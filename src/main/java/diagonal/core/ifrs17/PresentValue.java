package diagonal.core.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.triangle.Grain;

/** Payments by future period, each falling in the middle of its period, discounted on a curve. */
public record PresentValue(Doubles payments, Grain grain, DiscountCurve curve) {
    /** In years. */
    public Doubles times() {
        return Doubles.tabulate(payments.size(), t -> (t + 0.5) * grain.years());
    }

    public Doubles factors() {
        return times().map(curve::factor);
    }

    public Doubles discounted() {
        return payments.times(factors());
    }

    public double total() {
        return discounted().sum();
    }

    /** The value some months on, at the forward rates: what has been paid by then, and the rest discounted to that date. */
    public double unwound(int months) {
        double elapsed = months / 12.0;
        Doubles times = times();
        return payments.times(Doubles.tabulate(payments.size(), t -> {
                    double paid = CashFlows.shareDue(t, grain, months);
                    return paid + (1 - paid) * curve.forwardFactor(elapsed, Math.max(0, times.get(t) - elapsed));
                }))
                .sum();
    }

    /** The mean time, weighted by the size of each present value, so that recoveries cannot make it negative. */
    public double duration() {
        Doubles sizes = discounted().map(Math::abs);
        return sizes.times(times()).sum() / sizes.sum();
    }

    /** The payments after each whole year 0, 1, 2, …, discounted to that date at the curve's forward rates. */
    public Doubles remaining() {
        Doubles discounted = discounted();
        int perYear = grain.perYear();
        return Doubles.tabulate(
                (payments.size() + perYear - 1) / perYear,
                year -> discounted.slice(year * perYear, payments.size()).sum() / curve.factor(year));
    }

    /** The share of the payments, by size, that falls after the curve's last maturity. */
    public double shareBeyondCurve() {
        Doubles sizes = payments.map(Math::abs);
        return curve.isFlat()
                ? 0
                : sizes.times(times().map(time -> time > curve.maturities().last() ? 1 : 0))
                                .sum()
                        / sizes.sum();
    }
}
