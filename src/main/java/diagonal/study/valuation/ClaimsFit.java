package diagonal.study.valuation;

import static java.util.Objects.requireNonNull;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedListing;
import diagonal.core.claims.WageIndex;
import diagonal.core.inflation.EconomicSeries;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The prepared listing and its model. They are slow, so later revisions keep them while their inputs stay. */
final class ClaimsFit {
    /** @param growth the index's past its end, or throughout where there is no series */
    record Inputs(
            @Nullable Listing listing,
            @Nullable EconomicSeries series,
            @Nullable Double growth,
            ClaimRules rules) {
        static Inputs of(Study study) {
            LargeClaims choices = study.largeClaims();
            Double growth = choices.growth();
            return new Inputs(
                    choices.listing(),
                    choices.index(),
                    growth == null && choices.index() == null
                            ? Double.valueOf(study.economy().market().last())
                            : growth,
                    choices.rules());
        }
    }

    private final Inputs inputs;
    private final Memo memo = new Memo();

    ClaimsFit(Study study) {
        inputs = Inputs.of(study);
    }

    ClaimsFit next(Study later) {
        return inputs.equals(Inputs.of(later)) ? this : new ClaimsFit(later);
    }

    Result<Listing> listing() {
        return Result.of(Optional.ofNullable(inputs.listing()), ClaimsNotice.NO_LISTING.with());
    }

    Result<WageIndex> index() {
        EconomicSeries series = inputs.series();
        return series == null
                ? Result.success(WageIndex.steady(requireNonNull(inputs.growth())))
                : WageIndex.of(series, inputs.growth());
    }

    Result<PreparedListing> prepared(Progress progress) {
        return memo.get(
                "prepared",
                () -> listing()
                        .flatMap(listing -> index().flatMap(
                                        index -> PreparedListing.of(listing, index, inputs.rules(), progress))));
    }

    Result<ClaimsModel> model(Progress progress) {
        return memo.get(
                "model",
                () -> prepared(progress).flatMap(prepared -> ClaimsModel.of(prepared, inputs.rules(), progress)));
    }
}
