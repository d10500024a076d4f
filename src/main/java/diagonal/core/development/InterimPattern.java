package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The share developed at any age, between those selected at the ends of whole steps.
 *
 * @param shares at one step, two steps and so on, the tail's included
 * @param own the data's own shares at each month of age from 0, of which only the position within a step is used; or none
 */
public record InterimPattern(
        Doubles shares, Grain step, Grain originGrain, OriginBasis basis, int termMonths, Doubles own) {
    /** The Weibull curve is fitted below these, since it never reaches 1. */
    private static final double MOST_AT_START = 0.98;

    private static final double MOST_AT_END = 0.99;

    public double at(int age) {
        int j = age / step.months() - 1;
        int start = (j + 1) * step.months();
        if (age <= 0 || age == start) {
            return age <= 0 ? 0 : shares.getOr(j, 1);
        }
        double before = j < 0 ? 0 : shares.getOr(j, 1);
        double after = shares.getOr(j + 1, 1);
        double measured = (own.getOr(age, Double.NaN) - own.getOr(start, Double.NaN))
                / (own.getOr(start + step.months(), Double.NaN) - own.getOr(start, Double.NaN));
        if (Double.isFinite(measured) && (j >= 0 || measured > 0)) {
            return before + (after - before) * Math.max(0, Math.min(1, measured));
        }
        return j < 0 ? early(age) : before + (after - before) * position(j, age);
    }

    private double earned(int age) {
        return basis.earned(new Origin(0, originGrain), age, termMonths);
    }

    /** The first curve is extended, on the part of the origin that has occurred. */
    private double early(int age) {
        double earned = earned(age) / earned(step.months());
        double curve = weibull(0, age) / Math.min(shares.get(0), MOST_AT_START);
        return shares.get(0) * earned * (basis == OriginBasis.UNDERWRITING ? 1 : Double.isNaN(curve) ? earned : curve);
    }

    /** How much of the step from column j is done by an age. */
    private double position(int j, int age) {
        double a = Math.min(shares.getOr(j, 1), MOST_AT_START);
        double curve = basis == OriginBasis.UNDERWRITING
                ? Double.NaN
                : (weibull(j, age) - a) / (Math.min(shares.getOr(j + 1, 1), MOST_AT_END) - a);
        return Double.isNaN(curve) ? (double) (age % step.months()) / step.months() : curve;
    }

    /** ln(−ln(1 − w)) is a straight line in the logarithm of the claims' mean age (compare Boor 2014). NaN unless the shares rise. */
    private double weibull(int j, int age) {
        double a = Math.min(shares.getOr(j, 1), MOST_AT_START);
        double b = Math.min(shares.getOr(j + 1, 1), MOST_AT_END);
        IntToDoubleFunction x = months -> Math.log(Math.max(months / 2.0, months - originGrain.months() / 2.0));
        DoubleUnaryOperator y = share -> Math.log(-Math.log(1 - share));
        double from = x.applyAsDouble((j + 1) * step.months());
        double slope = (y.applyAsDouble(b) - y.applyAsDouble(a)) / (x.applyAsDouble((j + 2) * step.months()) - from);
        return 0 < a && a < b
                ? 1 - Math.exp(-Math.exp(y.applyAsDouble(a) + slope * (x.applyAsDouble(age) - from)))
                : Double.NaN;
    }

    /** The part of the development from one age to a later one that is done by an age between them. By time where there is none. */
    public double done(int from, int age, int to) {
        double share = (at(age) - at(from)) / (at(to) - at(from));
        return Double.isFinite(share) ? Math.max(0, Math.min(1, share)) : (double) (age - from) / (to - from);
    }

    /** The factors from one age to the same age a step later, until nothing is left. */
    public Doubles stepsFrom(int age) {
        return Doubles.tabulate(shares.size(), k -> at(age + (k + 1) * step.months()) / at(age + k * step.months()));
    }

    public InterimPattern withOwn(Doubles monthly) {
        return new InterimPattern(shares, step, originGrain, basis, termMonths, monthly);
    }
}
