package diagonal.valuation.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Once;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedListing;
import diagonal.core.claims.WageIndex;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.treaty.BaseDate;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The prepared listing and its model. They are slow, so later revisions keep them while their basis stays. */
final class ClaimsFit {
    /** @param growth the index's past its end, or throughout where there is no series */
    private record Basis(
            @Nullable Listing listing,
            @Nullable EconomicSeries series,
            @Nullable Double growth,
            ClaimRules rules,
            boolean fromInception) {
        static Basis of(Study study) {
            LargeClaims choices = study.largeClaims();
            Double growth = choices.growth();
            return new Basis(
                    choices.listing(),
                    choices.index(),
                    growth == null && choices.index() == null
                            ? Double.valueOf(study.economy().market().last())
                            : growth,
                    choices.rules(),
                    choices.base() == BaseDate.INCEPTION);
        }
    }

    private final Basis basis;
    private final Once<Result<PreparedListing>> prepared = new Once<>();
    private final Once<Result<ClaimsModel>> model = new Once<>();

    private ClaimsFit(Basis basis) {
        this.basis = basis;
    }
    /** Today's fit and a pinned baseline's. */
    private static final class Recent {
        private final Deque<ClaimsFit> fits = new ArrayDeque<>();

        synchronized ClaimsFit on(Basis basis) {
            ClaimsFit fit =
                    Lists.first(fits, known -> known.basis.equals(basis)).orElseGet(() -> new ClaimsFit(basis));
            fits.remove(fit);
            fits.addFirst(fit);
            if (fits.size() > 2) {
                fits.removeLast();
            }
            return fit;
        }
    }

    static ClaimsFit of(Valuation valuation) {
        return valuation.lasting().get(Recent.class, Recent::new).on(Basis.of(valuation.study()));
    }

    Result<Listing> listing() {
        return Result.of(Optional.ofNullable(basis.listing()), ClaimsNotice.NO_LISTING.with());
    }

    Result<WageIndex> index() {
        EconomicSeries series = basis.series();
        Result<WageIndex> index = series == null
                ? Result.success(WageIndex.steady(requireNonNull(basis.growth())))
                : WageIndex.of(series, basis.growth());
        return basis.fromInception() ? index.map(WageIndex::sinceInception) : index;
    }

    Result<PreparedListing> prepared(Progress progress) {
        return prepared.get(() -> listing()
                .flatMap(listing ->
                        index().flatMap(index -> PreparedListing.of(listing, index, basis.rules(), progress))));
    }

    Result<ClaimsModel> model(Progress progress) {
        return model.get(() -> prepared(progress).flatMap(prepared -> ClaimsModel.of(prepared, rules(), progress)));
    }

    /** Open claims with no reserve have no size yet, so no classes are searched among them. */
    private ClaimRules rules() {
        ClaimRules rules = basis.rules();
        return rules.limits().isEmpty() && listing().orElseThrow().goesByFlags()
                ? rules.withLimits(Doubles.of(0))
                : rules;
    }
}
