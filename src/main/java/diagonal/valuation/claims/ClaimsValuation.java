package diagonal.valuation.claims;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Ibner;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.core.claims.ReserveDating;
import diagonal.core.claims.WageIndex;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a study's claims listing gives.
 *
 * @param whole the valuation of the whole study
 */
public record ClaimsValuation(Valuation whole, Progress progress) {
    private static final double LARGE_ERROR = 0.01;

    /** The listing restated to the target year, with its reserves dated one way. */
    public record Restated(ReserveDating dating, double incurred, Ibner ibner, Doubles ultimates) {
        public double above(double priority) {
            return ultimates.map(ultimate -> Math.max(0, ultimate - priority)).sum();
        }
    }

    private record Kept(
            ClaimsFit fit,
            Once<Integer> targetYear,
            Once<Result<List<Restated>>> restated,
            Once<Result<Superimposed>> superimposed) {}

    private Kept kept() {
        return whole.attachments()
                .get(Kept.class, () -> new Kept(ClaimsFit.of(whole), new Once<>(), new Once<>(), new Once<>()));
    }

    public Study study() {
        return whole.study();
    }

    public LargeClaims choices() {
        return study().largeClaims();
    }

    public Result<Listing> listing() {
        return kept().fit.listing();
    }

    public Result<WageIndex> index() {
        return kept().fit.index();
    }

    public Result<PreparedListing> prepared() {
        return kept().fit.prepared(progress);
    }

    public Result<ClaimsModel> model() {
        return kept().fit.model(progress);
    }

    /** Never before the index starts. */
    public int targetYear() {
        int firstYear = index().orElseThrow().firstYear();
        int nextYear = listing().orElseThrow().lastYear() + 1;
        return Math.max(firstYear, requireNonNullElse(choices().targetYear(), nextYear));
    }

    private IntToDoubleFunction restating(Claim claim, WageIndex index, int target) {
        return k -> index.level(target + k) / index.level(claim.year() + k);
    }

    /** Once the model is known to exist. */
    public Doubles indexedIncurred(PreparedClaim one, ReserveDating dating) {
        ClaimsModel model = model().orElseThrow();
        WageIndex index = model.listing().index();
        int target = kept().targetYear.get(this::targetYear);
        return dating.incurred(
                one.claim(),
                restating(one.claim(), index, target),
                model.pattern(model.classOf(one.ultimate()), one.claim().last()),
                index);
    }

    public Result<List<Restated>> restated() {
        return kept().restated.get(() -> model().map(model -> restate(model.listing())));
    }

    private List<Restated> restate(PreparedListing listing) {
        return Stream.of(ReserveDating.values())
                .map(dating -> restate(listing, dating))
                .toList();
    }

    private Restated restate(PreparedListing listing, ReserveDating dating) {
        progress.report(0);
        List<Doubles> histories = Lists.map(listing.claims(), one -> indexedIncurred(one, dating));
        Ibner ibner = Ibner.of(
                Lists.map(listing.claims(), PreparedClaim::claim),
                histories,
                choices().rules().ibnerThreshold());
        int target = targetYear();
        Doubles ultimates = Doubles.tabulate(histories.size(), c -> {
            Claim claim = listing.claims().get(c).claim();
            Doubles paid = ReserveDating.paid(claim, restating(claim, listing.index(), target));
            return ibner.ultimate(claim, paid.last(), histories.get(c).last());
        });
        double incurred = histories.stream().mapToDouble(Doubles::last).sum();
        return new Restated(dating, incurred, ibner, ultimates);
    }

    public Result<Superimposed> superimposed() {
        return kept().superimposed.get(() -> index().flatMap(this::superimposed));
    }

    private Result<Superimposed> superimposed(WageIndex index) {
        LargeClaims.Trend trend = choices().trend();
        Optional<SegmentValuation> imported =
                Optional.ofNullable(trend.segment()).flatMap(study()::segment).map(whole::segment);

        return imported.map(own -> own.triangle(own.data().main()))
                .orElseGet(() -> selected().map(LargeSelection.Selected::figures))
                .map(triangle -> new Superimposed(triangle, index, trend));
    }

    public Result<LargeSelection.Selected> selected() {
        LargeClaims.Trend trend = choices().trend();
        return prepared()
                .flatMap(prepared -> trend.selection()
                        .select(
                                prepared.cleaned(),
                                listing().orElseThrow().cedants(),
                                prepared.index(),
                                trend.figure()));
    }

    /** What limits the superimposed inflation. */
    public List<Notice> growthCaveats() {
        LargeClaims.Trend trend = choices().trend();
        List<Notice> notices = new ArrayList<>();
        if (trend.segment() == null) {
            listing()
                    .ifSucceeded(listing ->
                            trend.selection().caveat(listing.cedants()).ifPresent(notices::add));
        }
        if (trend.reading() == LargeClaims.GrowthOf.CREDIBILITY) {
            notices.add(ClaimsNotice.CREDIBILITY_FLATTENS.with());
        }
        double error =
                superimposed().flatMap(all -> all.growth(trend.reading())).orNaN(Superimposed.Growth::error);
        if (error > LARGE_ERROR) {
            notices.add(ClaimsNotice.GROWTH_IS_UNCERTAIN.with(new Notice.Rate(error)));
        }
        return notices;
    }

    public List<Notice> notices() {
        return Lists.concat(modelNotices(), growthCaveats());
    }

    public List<Notice> modelNotices() {
        List<Notice> notices = new ArrayList<>();
        if (choices().index() == null
                && (choices().listing() != null || choices().trend().segment() != null)) {
            notices.add(ClaimsNotice.INDEX_IS_MARKET.with(
                    new Notice.Rate(index().orElseThrow().growth())));
        }
        if (listing().succeeded()) {
            notices.addAll(listing().orElseThrow().notices());
            prepared().ifSucceeded(prepared -> notices.addAll(prepared.notices()));
            notices.addAll(model().notices(ClaimsModel::notices));
        }
        return notices.stream().distinct().toList();
    }
}
