package diagonal.study.valuation;

/**
 * What a claim priced in today's money comes to once it is paid on the separation's pattern.
 *
 * @param claims under the scenario's claims inflation
 * @param market under the market curve
 */
public record Corrector(double claims, double market) {
    /** The factor by which a claim priced on market inflation is understated. */
    public double ratio() {
        return claims / market;
    }
}
