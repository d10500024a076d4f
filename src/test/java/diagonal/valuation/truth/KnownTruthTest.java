package diagonal.valuation.truth;

import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PaymentCurve;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.WageIndex;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Severity;
import diagonal.study.LargeClaims;
import diagonal.study.LossIndex;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.treaty.RestatedLosses;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each default, on simulated books, lands within twice the sampling error of one book. It prints the table of docs/validation.md. */
class KnownTruthTest {
    private static final int BOOKS = 6;

    private static ClaimsValuation valued(Listing listing) {
        return new ClaimsValuation(
                Valuation.of(study(excess(Doubles.EMPTY)).withLargeClaims(LargeClaims.NONE.withListing(listing))),
                Progress.IGNORED);
    }

    /** Relative errors, but in points for the superimposed inflation. */
    private static Doubles errors(KnownBook book) {
        KnownBook.Claims claims = book.claims();
        ClaimsValuation valuation = valued(claims.listing());
        ClaimsModel model = valuation.model().orElseThrow();
        List<PreparedClaim> open = Lists.filter(
                model.listing().claims(), one -> one.claim().reserve(one.claim().last()) > 0);
        double closing =
                Doubles.of(model.laws(), law -> law.mean() * law.count()).sum()
                        / model.listing().claims().size();
        ToDoubleFunction<PaymentCurve> factor = curve -> WageIndex.steady(0.02).stability(curve.shares(6, 6), 2020);
        Treaty.Generator typed = Treaty.Generator.of(
                        "g", Frequency.poisson(1), Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 1e6), null)
                .withLosses(book.losses())
                .withLossIndex(
                        LossIndex.NONE.withPrices(LossIndex.LossPrices.RATE).withRate(0.02 + book.superimposed()));
        Treaty.Generator fitted = RestatedLosses.of(valuation.whole(), typed)
                .flatMap(losses -> losses.fit(typed, true))
                .orElseThrow();
        double cost = fitted.frequency().mean()
                * Doubles.tabulate(
                                5000,
                                k -> Layer.of(3e6, 3e6, 1)
                                        .slice(fitted.severity().quantile((k + 0.5) / 5000), 1))
                        .mean();
        KnownBook.Cover known = book.cover();
        Construction cover = Construction.of(value(known.segment())).orElseThrow();
        return Doubles.of(
                closing / KnownBook.MEAN_CLOSING - 1,
                factor.applyAsDouble(model.fit().curve()) / factor.applyAsDouble(KnownBook.CURVE) - 1,
                Doubles.of(open, PreparedClaim::ultimate).sum()
                                / Doubles.of(
                                                open,
                                                one -> claims.ultimates()
                                                        .get(one.claim().id()))
                                        .sum()
                        - 1,
                valuation
                                .superimposed()
                                .orElseThrow()
                                .growth(LargeClaims.GrowthOf.CHAIN_LADDER)
                                .orElseThrow()
                                .excess(true)
                        - book.superimposed(),
                cost / book.layerCost() - 1,
                (cover.inflatedOutstanding() + cover.inflatedOlderSites()) / known.outstanding() - 1,
                cover.notManifested().sum() / known.toCome() - 1);
    }

    static Stream<Set<KnownBook.Condition>> conditions() {
        return Stream.of(
                        Stream.of(Set.<KnownBook.Condition>of()),
                        Stream.of(KnownBook.Condition.values()).map(Set::of),
                        Stream.of(Set.of(KnownBook.Condition.values())))
                .flatMap(sets -> sets);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void noDefaultIsBiased(Set<KnownBook.Condition> conditions) {
        Random random = new Random(1);
        List<Doubles> errors = Lists.tabulate(BOOKS, book -> errors(new KnownBook(conditions, random)));
        List<Doubles> byModel =
                Lists.tabulate(errors.get(0).size(), model -> Doubles.of(errors, one -> one.get(model)));
        ToDoubleFunction<Doubles> spread = all -> Math.sqrt(StatUtils.variance(all.toArray()));
        System.out.println("| " + new TreeSet<>(conditions) + " | "
                + String.join(
                        " | ",
                        Lists.map(
                                byModel,
                                all -> String.format(
                                        Locale.ROOT,
                                        "%+.1f ± %.1f",
                                        100 * all.mean(),
                                        100 * spread.applyAsDouble(all))))
                + " |");
        for (int model = 0; model < byModel.size(); model++) {
            Doubles all = byModel.get(model);
            assertTrue(Math.abs(all.mean()) <= 0.002 + 2 * spread.applyAsDouble(all), "Model " + model + ": " + all);
        }
    }
    /** Where the data cannot tell, the figure is off and says why. */
    @Test
    void growthWithoutPremiumsAndAThresholdRuleBothWarn() {
        Listing listing = new KnownBook(Set.of(KnownBook.Condition.GROWTH), new Random(1))
                .claims()
                .listing();
        assertTrue(kinds(valued(listing.withCedants(List.of())).notices()).contains(ClaimsNotice.STEADY_BOOK_ASSUMED));
        assertEquals(
                ClaimsNotice.THRESHOLD_HIDES_GROWTH,
                LargeSelection.DEFAULT
                        .withRule(LargeSelection.LargeRule.THRESHOLD)
                        .caveat(listing.cedants())
                        .orElseThrow()
                        .kind());
    }
}
