package diagonal.core.treaty;

/**
 * What a cover, or a whole programme, takes in a simulated year.
 *
 * @param reinstatement the mean reinstatement premium
 * @param netDeviation of the ceded loss less the reinstatement premium
 * @param yearsHit the years in which anything is ceded
 */
public record LayerOutcome(
        double premium,
        double mean,
        double standardDeviation,
        double reinstatement,
        double netDeviation,
        int yearsHit,
        int years) {
    public double lossRatio() {
        return (mean - reinstatement) / premium;
    }

    /** The Monte Carlo standard error. */
    public double lossRatioError() {
        return netDeviation / Math.sqrt(years) / premium;
    }
}
