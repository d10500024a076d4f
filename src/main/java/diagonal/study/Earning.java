package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Maps;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;

/**
 * How much of each origin has been earned, and what its premium stands for.
 *
 * @param termMonths of a policy, on an underwriting basis
 * @param shares typed, in the place of the basis's own
 * @param wholePremiums as expected for a whole origin, whose earned share is then its premium over this
 */
@RecordBuilder
public record Earning(
        OriginBasis basis,
        int termMonths,
        PremiumBasis premiumIs,
        Map<Origin, Double> shares,
        Map<Origin, Double> wholePremiums)
        implements EarningBuilder.With {
    public static final Earning DEFAULT =
            new Earning(OriginBasis.ACCIDENT, 12, PremiumBasis.EARNED, Map.of(), Map.of());

    public enum PremiumBasis {
        @Code("earned")
        EARNED,
        @Code("written")
        WRITTEN,
        @Code("whole")
        WHOLE
    }

    public Earning {
        shares = Maps.sorted(shares);
        wholePremiums = Maps.sorted(wholePremiums);
    }

    public double byBasis(Origin origin, int month) {
        return basis.earned(origin, month, termMonths);
    }

    public double share(Origin origin, int month, Exposure premium) {
        double ofPremium = premiumIs == PremiumBasis.EARNED
                ? Math.min(1, premium.toDate(origin, month) / wholePremiums.getOrDefault(origin, Double.NaN))
                : Double.NaN;
        return shares.getOrDefault(origin, ofPremium > 0 ? ofPremium : byBasis(origin, month));
    }

    /** Methods project whole origins, so a premium to date is grossed up. NaN where there is none. */
    public double wholePremium(Origin origin, int month, Exposure premium) {
        double given = premium.at(origin);
        boolean coversTheFuture = premium.parts(origin).stream().anyMatch(part -> part.startMonth() >= month);
        double toDate = premium.toDate(origin, month);
        double whole = Double.isFinite(given) && (coversTheFuture || premiumIs == PremiumBasis.WHOLE)
                ? given
                : toDate
                        / (premiumIs == PremiumBasis.EARNED
                                ? share(origin, month, premium)
                                : OriginBasis.elapsed(origin, month));
        return wholePremiums.getOrDefault(origin, whole);
    }
}
