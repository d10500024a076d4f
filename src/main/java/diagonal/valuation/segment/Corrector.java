package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.inflation.Outlook;
import diagonal.core.triangle.Grain;

/** What a claim priced in today's money comes to once it is paid on a pattern, under two paths of yearly inflation. */
public record Corrector(Doubles pattern, Grain grain, Doubles claimsRates, Doubles marketRates) {
    /** With other claims inflation, which falls back to the market's for the last share of payments. */
    public Corrector under(Doubles rates, double lastShare) {
        Outlook outlook = new Outlook(rates, marketRates).endingWhenLeft(lastShare, pattern, grain);
        return new Corrector(pattern, grain, outlook.future(), marketRates);
    }

    public double claims() {
        return Outlook.corrector(pattern, claimsRates, grain);
    }

    public double market() {
        return Outlook.corrector(pattern, marketRates, grain);
    }

    /** The factor by which a claim priced on market inflation is understated. */
    public double ratio() {
        return claims() / market();
    }
}
