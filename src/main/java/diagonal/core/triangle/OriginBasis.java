package diagonal.core.triangle;

import diagonal.core.Code;

/** What gathers claims into an origin, and so how much of it has happened by a date. */
public enum OriginBasis {
    @Code("accident")
    ACCIDENT,
    @Code("report")
    REPORT,
    @Code("underwriting")
    UNDERWRITING;

    /** The part of the origin period that has passed by the start of a month. */
    public static double elapsed(Origin origin, int month) {
        return Math.max(
                0,
                Math.min(
                        1,
                        (double) (month - origin.startMonth()) / origin.grain().months()));
    }

    /** e. Policies are written evenly over an underwriting period, and each is earned evenly over its term. */
    public double earned(Origin origin, int month, int termMonths) {
        int age = month - origin.startMonth();
        int length = origin.grain().months();
        if (this != UNDERWRITING || age >= length + termMonths) {
            return elapsed(origin, month);
        }
        return (cover(age, termMonths) - cover(age - length, termMonths)) / length;
    }

    /** The integral of min(1, u / term) from 0 to so many months. */
    private static double cover(double months, double term) {
        return months <= 0 ? 0 : months <= term ? months * months / (2 * term) : months - term / 2;
    }
}
