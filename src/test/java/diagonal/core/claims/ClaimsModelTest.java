package diagonal.core.claims;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.column;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.claims.Superimposed;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimsModelTest {
    private static final Listing LISTING = listing();
    private static final EconomicSeries WAGES = new EconomicSeries("wages", column(data("large-claims-index"), 1));
    private static final WageIndex INDEX = WageIndex.of(WAGES, null).orElseThrow();
    private static final WageIndex TWO_PERCENT = WageIndex.steady(0.02);

    private static Listing listing() {
        Book book = Books.open(data("large-claims"), "", Progress.IGNORED).orElseThrow();
        return ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                .orElseThrow();
    }

    private static Result<ClaimsModel> model(WageIndex index, ClaimRules rules) {
        return PreparedListing.of(LISTING, index, rules, Progress.IGNORED)
                .flatMap(prepared -> ClaimsModel.of(prepared, rules, Progress.IGNORED));
    }

    private static Claim claim(int year, Doubles paid, Doubles incurred) {
        return new Claim("", "", 2, year, paid, incurred, Claim.OPEN);
    }

    @Test
    void closingYearsAllowForOpenClaims() {
        List<ClosingLaw> laws = model(INDEX, ClaimRules.DEFAULT.withClosure(1.0).withLimits(Doubles.of(600_000)))
                .orElseThrow()
                .laws();
        assertEquals(
                List.of(965.0, 591.0, 535.0, 154.0),
                List.of(
                        laws.get(0).count(),
                        laws.get(0).closed().sum(),
                        laws.get(1).count(),
                        laws.get(1).closed().sum()));
        assertClose(
                Doubles.of(4.793487, 8.834242),
                Doubles.of(laws.get(0).mean(), laws.get(1).mean()),
                5e-7);
        assertEquals(6.519, laws.get(1).meanOfClosed(), 5e-4);
    }

    @Test
    void searchesRecoverWhatGeneratedTheListing() {
        ClaimsModel model = model(INDEX, ClaimRules.DEFAULT).orElseThrow();
        assertEquals(Doubles.of(600_000), model.limits());
        assertTrue(model.listing().thresholds().stream().allMatch(threshold -> threshold == 1));
        assertClose(
                Doubles.of(6, 1.8),
                Doubles.of(model.fit().curve().alpha(), model.fit().curve().beta()),
                0.005);
        assertEquals(List.of(), model.notices());
        assertEquals(
                Doubles.of(300_000, 600_000),
                model(INDEX, ClaimRules.DEFAULT.withFirstLimit(300_000.0))
                        .orElseThrow()
                        .limits());
    }

    /** The sweep's running sums against the definition, worked out afresh for each threshold. */
    @ParameterizedTest
    @ValueSource(ints = {120, 250, 500})
    void sweepEqualsTheDirectGap(int step) {
        List<PreparedClaim> closed = PreparedListing.of(
                        LISTING, INDEX, ClaimRules.DEFAULT.withClosure(ClosureSearch.threshold(step)), Progress.IGNORED)
                .orElseThrow()
                .claims()
                .stream()
                .filter(PreparedClaim::isClosed)
                .toList();
        double squares = 0;
        for (List<PreparedClaim> group : closed.stream()
                .collect(Collectors.groupingBy(PreparedClaim::closing))
                .values()) {
            Doubles mean = Doubles.tabulate(
                    group.get(0).closing() + 1,
                    k -> group.stream()
                            .mapToDouble(one -> one.claim().payments().get(k) / one.ultimate())
                            .average()
                            .orElseThrow());
            squares += group.stream()
                    .mapToDouble(one -> one.ultimate()
                            * Math.pow(
                                    one.stability()
                                            - INDEX.stability(mean, one.claim().year()),
                                    2))
                    .sum();
        }
        assertEquals(
                Math.sqrt(squares
                        / closed.stream().mapToDouble(PreparedClaim::ultimate).sum()),
                PreparedListing.of(LISTING, INDEX, ClaimRules.DEFAULT, Progress.IGNORED)
                        .orElseThrow()
                        .search()
                        .get(step),
                1e-10);
    }

    @Test
    void patternGivenTheClosingYear() {
        PaymentCurve curve = new PaymentCurve(6, 1.8);
        assertClose(Doubles.of(0.030228, 0.173827, 0.254978, 0.277097, 0.263870), curve.shares(4, 10), 5e-7);
        assertEquals(1.051952, TWO_PERCENT.stability(curve.shares(4, 10), 2020), 5e-7);
        ClosingLaw law = new ClosingLaw(Doubles.EMPTY, Doubles.EMPTY, 9.16, true);
        PreparedListing elevenYears = PreparedListing.of(
                        LISTING,
                        TWO_PERCENT,
                        ClaimRules.DEFAULT.withClosure(1.0).withDropLastYear(true),
                        Progress.IGNORED)
                .orElseThrow();
        ClaimsModel model = new ClaimsModel(
                elevenYears, Doubles.EMPTY, List.of(law), new PaymentCurve.Fit(curve, 0, List.of()), 20);
        assertEquals(1.088535, model.factor(0, -1, 2020), 5e-7);
        assertEquals(0.3131, law.probabilities(20).slice(11, 21).sum(), 5e-5);
        assertEquals(1, model.pattern(0, 25).sum(), 1e-12);
    }

    @Test
    void refundComesOffTheLatestPaymentsAndANegativeClaimIsNil() {
        Claim refunded = claim(2020, Doubles.of(10, 40, 60, 25, 30), Doubles.of(100, 100, 100, 100, 100))
                .withoutRefunds();
        assertEquals(Doubles.of(10, 15, 0, 0, 5), refunded.payments());
        assertEquals(60, refunded.reserve(1));
        assertEquals(
                Doubles.of(0, 0),
                claim(2020, Doubles.of(10, -5), Doubles.of(50, 20))
                        .withoutRefunds()
                        .incurred());
    }

    @Test
    void ibnerUsesClaimsAboveTheThresholdInBothYears() {
        // The last claim is closed from the start, and counts for nothing.
        List<Doubles> incurred =
                List.of(Doubles.of(100, 150, 180), Doubles.of(40, 200), Doubles.of(100, 110), Doubles.of(900, 900));
        Ibner ibner = Ibner.of(
                Lists.map(incurred, own -> claim(2020, own.map(amount -> amount == 900 ? amount : 0), own)),
                incurred,
                50);
        assertClose(Doubles.of(1.3, 1.2), ibner.factors(), 1e-12);
        assertEquals(156, ibner.ultimate(claim(2020, Doubles.of(5), Doubles.of(100)), 5, 100), 1e-9);
        assertEquals(100, ibner.ultimate(claim(2020, Doubles.of(100), Doubles.of(100)), 100, 100));
    }

    /** Perret-Senecaille (2021). */
    @Test
    void wellReservedClaimDoesNotSeemToDevelop() {
        Claim claim = claim(
                2010,
                Doubles.of(0, 150e3, 150e3, 600e3, 600e3, 600e3, 600e3, 3.5e6, 3.5e6),
                Doubles.tabulate(9, k -> k < 4 ? 4e6 : 6e6));
        Doubles growth = Doubles.of(0.02, 0.02, 0.04, 0.02, 0.025, 0.021, 0.028, 0.02, 0.02);
        IntToDoubleFunction restating = k -> IntStream.range(0, k)
                .mapToDouble(year -> 1 + growth.getOr(year, 0.02))
                .reduce(1, (a, b) -> a * b);
        Doubles pattern = new PaymentCurve(6, 1.8).shares(14, 14);
        assertEquals(4_083_205, ReserveDating.paid(claim, restating).last(), 0.5);
        Doubles next = ReserveDating.NEXT_YEAR.incurred(claim, restating, pattern, TWO_PERCENT);
        assertClose(Doubles.of(6_876_928, 7_171_487), Doubles.of(next.get(5), next.get(8)), 0.5);
        for (ReserveDating dating : List.of(ReserveDating.PATTERN, ReserveDating.MAXIMUM)) {
            Doubles steady = dating.incurred(claim, restating, pattern, TWO_PERCENT);
            assertClose(Doubles.tabulate(5, k -> steady.last()), steady.slice(4, 9), 1e-6);
            assertTrue(steady.last() > next.last());
        }
    }

    /** A Belgian motor study. */
    @Test
    void quotasFollowThePremiums() {
        assertEquals(
                Doubles.of(4, 7, 10, 13, 14, 14, 15, 16, 16, 17),
                LargeSelection.quotas(
                        Doubles.of(6.612, 12.945, 17.758, 22.893, 24.309, 25.046, 26.038, 27.301, 27.743, 29.357),
                        Doubles.of(21, 13, 16, 13, 20, 26, 34, 19, 31, 25)));
    }

    @Test
    void selectionsByHand() {
        BiFunction<String, Double, Claim> older =
                (cedant, cost) -> new Claim("", cedant, 2, 2020, Doubles.of(0, 0), Doubles.of(cost, cost), Claim.OPEN);
        List<Claim> claims = List.of(
                older.apply("A", 99.0),
                older.apply("A", 300.0),
                older.apply("B", 500.0),
                new Claim("", "A", 2, 2021, Doubles.of(0), Doubles.of(400), Claim.OPEN));
        List<Listing.CedantYear> cedants = List.of(
                new Listing.CedantYear("A", 2020, 1e9, 50),
                new Listing.CedantYear("B", 2020, 1e9, 200),
                new Listing.CedantYear("A", 2021, 1e9, 50));
        LargeSelection above = LargeSelection.DEFAULT
                .withRule(LargeSelection.LargeRule.THRESHOLD)
                .withThreshold(100)
                .withIndexedPremiums(false);
        ToDoubleFunction<LargeSelection> first =
                rule -> rule.triangle(claims, cedants, TWO_PERCENT, LargeSelection.LargeFigure.AVERAGE_INCURRED)
                        .orElseThrow()
                        .at(0, 0);
        assertEquals((99 + 300) / 2.0, first.applyAsDouble(above)); // B reports too high, and 100 is 98 in 2020
        assertEquals(300, first.applyAsDouble(above.withIndexed(false)));
        assertEquals(400, first.applyAsDouble(above.withRule(LargeSelection.LargeRule.PER_PREMIUM)));
        assertEquals(
                300,
                first.applyAsDouble(
                        above.withRule(LargeSelection.LargeRule.PER_PREMIUM).withLeftOut(Set.of("B"))));
    }

    @Test
    void lateIndexAndEmptyClassAreNamed() {
        ClaimsModel late = model(new WageIndex(2016, INDEX.levels().slice(2, 12), 0.02), ClaimRules.DEFAULT)
                .orElseThrow();
        assertEquals(
                List.of(ClaimsNotice.INDEX_STARTS_LATE), kinds(late.listing().notices()));
        assertEquals(
                LISTING.claims().stream().filter(one -> one.year() >= 2016).count(),
                late.listing().claims().size());
        assertEquals(
                ClaimsNotice.CLASS_IS_EMPTY, failure(model(INDEX, ClaimRules.DEFAULT.withLimits(Doubles.of(1e12)))));
        assertEquals(ClaimsNotice.PATTERN_NOT_IDENTIFIED, failure(model(WageIndex.steady(0), ClaimRules.DEFAULT)));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CREDIBILITY") // It pulls the origins towards their mean.
    void everyReadingFindsASteadyExcessOverWages(LargeClaims.GrowthOf reading) {
        Triangle averages = Triangle.incremental(
                Axes.regular(Origin.year(2015), 8, Grain.YEAR, 8),
                (i, j) -> i + j < 8 ? 1000 * Math.pow(1.05, i + j) / (1 + j) : Double.NaN);
        Study study = study(excess(Doubles.EMPTY), segment(averages))
                .withLargeClaims(LargeClaims.NONE.withTrend(
                        LargeClaims.NONE.trend().withSegment(1).withReading(reading)));
        Superimposed found = new ClaimsValuation(Valuation.of(study), Progress.IGNORED)
                .superimposed()
                .orElseThrow();
        double tolerance = 1e-6;
        assertEquals(0.03, found.growth(reading).orElseThrow().excess(true), tolerance);
        assertEquals(0.05, found.growth(reading).orElseThrow().rate(false), tolerance);
        assertEquals(
                0.05,
                ((Scenario.Future.Typed) found.scenario("x", 2022).orElseThrow().future())
                        .rates()
                        .last(),
                tolerance);
    }
}
