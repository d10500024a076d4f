package diagonal.core.uncertainty;

import diagonal.core.Doubles;

/** Prediction errors of the reserve, by origin and in total. The total allows for the factors that origins share. */
public record StandardErrors(Doubles byOrigin, double total) {
    public static StandardErrors ofVariances(double[] byOrigin, double total) {
        return new StandardErrors(Doubles.of(byOrigin).map(StandardErrors::root), root(total));
    }

    /** A difference of variances can round to just below 0. */
    private static double root(double variance) {
        return Math.sqrt(Math.max(0, variance));
    }

    /** The error of a sum of independent parts. */
    public StandardErrors and(StandardErrors other) {
        return new StandardErrors(
                Doubles.tabulate(byOrigin.size(), i -> Math.hypot(byOrigin.get(i), other.byOrigin.get(i))),
                Math.hypot(total, other.total));
    }
}
