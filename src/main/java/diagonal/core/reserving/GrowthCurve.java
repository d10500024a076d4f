package diagonal.core.reserving;

import diagonal.core.Code;

/** The share developed x years after the average date of loss, with shape ω and scale θ. */
public enum GrowthCurve {
    @Code("log-logistic")
    LOG_LOGISTIC,
    @Code("weibull")
    WEIBULL;

    public double share(double x, double omega, double theta) {
        double power = Math.pow(x / theta, omega);
        return this == WEIBULL ? -Math.expm1(-power) : 1 / (1 + 1 / power);
    }

    /** The share that develops between two dates, without the cancellation of two shares near 1. */
    double between(double from, double to, double omega, double theta) {
        double early = Math.pow(from / theta, omega);
        double late = Math.pow(to / theta, omega);
        return this == WEIBULL
                ? -Math.exp(-early) * Math.expm1(early - late)
                : (late - early) / ((1 + early) * (1 + late));
    }
}
