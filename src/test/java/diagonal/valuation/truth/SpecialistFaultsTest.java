package diagonal.valuation.truth;

import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.external;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.Imports;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.listing.LossTable;
import diagonal.io.importing.listing.ThreeWayTable;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.study.ExposureData;
import diagonal.study.LargeClaims;
import diagonal.study.LossIndex;
import diagonal.study.OpeningChoices;
import diagonal.study.Segment;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.construction.ConstructionRisk;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.treaty.RestatedLosses;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Data of known truth, which a figure must come near or else warn of. The files are large, and stay outside the repository. */
class SpecialistFaultsTest {
    private static Book book(String name) {
        return Imports.open(external("faults/specialist/" + name + ".csv"));
    }

    private static ClaimsValuation claims(String name, UnaryOperator<Listing> change) {
        Book book = book(name);
        Listing listing = ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                .orElseThrow();
        LargeClaims choices = LargeClaims.NONE
                .withListing(change.apply(listing))
                .withIndex(Vectors.series(book("wages2"), null).orElseThrow().get(0));
        return new ClaimsValuation(
                Valuation.of(study(excess(Doubles.EMPTY)).withLargeClaims(choices)), Progress.IGNORED);
    }

    private static Segment cover(String name) {
        return ThreeWayTable.read(book(name)).orElseThrow();
    }

    @Test
    void historyBeforeTheFirstValuationIsUnknown() {
        Construction cover =
                Construction.of(value(cover("three-valuations-from-2018"))).orElseThrow();
        ClaimsModel model = claims("listing-from-2018", same -> same).model().orElseThrow();
        assertRelative(16.5e6, cover.inflatedOutstanding() + cover.inflatedOlderSites(), 0.1);
        assertRelative(53.4e6, cover.notManifested().sum(), 0.03);
        assertRelative(5, model.fit().curve().alpha(), 0.05);
        assertRelative(6, model.laws().get(0).mean(), 0.08);
    }

    @Test
    void paymentsOfTheYearAreAddedUp() {
        assertRelative(
                853e6,
                Doubles.of(
                                claims("listing-incremental-paid", same -> same)
                                        .listing()
                                        .orElseThrow()
                                        .claims(),
                                claim -> claim.incurred().last())
                        .sum(),
                0.001);
    }

    @Test
    void withoutReservesTheFlagDecides() {
        ClaimsModel model =
                claims("listing-flag-no-reserve", same -> same).model().orElseThrow();
        assertEquals(
                1205,
                Lists.filter(model.listing().claims(), one -> !one.isClosed()).size());
        assertRelative(6, model.laws().get(0).mean(), 0.03);
    }

    @Test
    void ibnerIsMeasuredOnOpenClaims() {
        List<PreparedClaim> all =
                claims("listing-ibner", same -> same).prepared().orElseThrow().claims();
        assertRelative(
                307e6,
                Doubles.of(all, one -> one.ultimate() - one.claim().incurred().last())
                        .sum(),
                0.02);
    }

    @Test
    void superimposedInflationIsReadByRank() {
        List<Listing.CedantYear> premiums =
                ListingReader.cedants(book("premiums-flat")).orElseThrow();
        for (List<Listing.CedantYear> cedants : List.of(List.<Listing.CedantYear>of(), premiums)) {
            assertEquals(
                    0.03,
                    claims("listing-3pct", listing -> listing.withCedants(cedants))
                            .superimposed()
                            .orElseThrow()
                            .growth(LargeClaims.GrowthOf.CHAIN_LADDER)
                            .orElseThrow()
                            .excess(true),
                    0.005);
        }
    }

    @Test
    void lossesAreFittedAtTodaysPrices() {
        Valuation valuation = Valuation.of(study(excess(Doubles.EMPTY)));
        Treaty.Generator typed = Treaty.Generator.of(
                        "g", Frequency.poisson(1), Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 1e6), null)
                .withLosses(LossTable.read(book("losses-5pct")).orElseThrow())
                .withLossIndex(
                        LossIndex.NONE.withPrices(LossIndex.LossPrices.RATE).withRate(0.05));
        Treaty.Generator fitted = RestatedLosses.of(valuation, typed)
                .flatMap(losses -> losses.fit(typed, true))
                .orElseThrow();
        assertRelative(
                4e6,
                fitted.frequency().mean()
                        * Doubles.tabulate(
                                        20_000,
                                        k -> Layer.of(5e6, 5e6, 1)
                                                .slice(fitted.severity().quantile((k + 0.5) / 20_000), 1))
                                .mean(),
                0.15);
    }

    @Test
    void theSeparationKeepsTheTrianglesOwnInflation() {
        assertRelative(
                107e6,
                ConstructionRisk.of(risk(value(cover("three-4pct")), 2000), Progress.IGNORED)
                        .orElseThrow()
                        .separated()
                        .mean(),
                0.02);
    }

    @Test
    void anOpeningYearWithNoClaimTakesItsPremium() {
        Segment segment = cover("three-no-2024-claim");
        Axes axes = new PreparedData(segment).axes();
        Doubles premiums = Construction.of(value(cover("three-0pct")))
                .orElseThrow()
                .ultimates()
                .map(ultimate -> ultimate / 0.8);
        Segment chosen = segment.withExposure(Exposure.Kind.PREMIUM, ExposureData.of(Exposure.of(axes, premiums), null))
                .withOpening(new OpeningChoices(Set.of(Origin.year(2024)), null));
        assertRelative(
                53.4e6,
                Construction.of(value(chosen)).orElseThrow().notManifested().sum(),
                0.01);
    }
}
