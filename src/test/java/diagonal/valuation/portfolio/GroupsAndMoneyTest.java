package diagonal.valuation.portfolio;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.rolled;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Measure;
import diagonal.study.Derivation;
import diagonal.study.DerivedData;
import diagonal.study.InflationChoices;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GroupsAndMoneyTest {
    /** Its reserve is 95. */
    private static final Segment SMALL = segment(triangle("100 150 165 / 200 300 / 100"));

    private static Segment in(String money, Segment segment) {
        return segment.withName(money).withMoney(Money.parse(money).orElseThrow());
    }

    private static Portfolio portfolio(Study study) {
        return Portfolio.of(Valuation.of(study), Progress.IGNORED);
    }

    private static Study priced(Segment... segments) {
        return study(excess(Doubles.EMPTY), segments).withRate("GBP", 1.2);
    }

    @Test
    void totalsConvertAtTheClosingRateAndScale() {
        Study study = priced(in("EUR", SMALL), in("kGBP", SMALL));
        assertEquals(95 + 95_000 * 1.2, portfolio(study).reserve().value(), 1e-6);
        assertEquals(
                95 / 1.2 + 95_000, portfolio(study.reportingIn("GBP")).reserve().value(), 1e-6);
    }

    @Test
    void eachCurrencyIsDiscountedOnItsOwnCurve() {
        Study study = priced(in("EUR", SMALL), in("GBP", SMALL))
                .withCurve("EUR", DiscountCurve.flat(0))
                .withCurve("GBP", DiscountCurve.flat(0.21));
        assertClose(
                Doubles.of(95, 1.2 * (80 / 1.1 + 15 / 1.331)),
                portfolio(study).presentValue().parts(),
                1e-9);
        assertClose(
                Doubles.of(95 / 1.2, 80 / 1.1 + 15 / 1.331),
                portfolio(study.reportingIn("GBP")).presentValue().parts(),
                1e-9);
    }

    @Test
    void unlikeThingsStayOutByName() {
        Segment perClaim =
                in("EUR", SMALL).withName("Means").withInflation(InflationChoices.DEFAULT.withPerClaim(true));
        Portfolio total = portfolio(priced(
                in("EUR", SMALL),
                in("USD", SMALL),
                perClaim,
                in("EUR", segment(triangle(B))).withName("Later"),
                in("GBP", SMALL)));
        assertEquals(95 * 2.2, total.reserve().value(), 1e-9);
        List<String> said = ENGLISH.names(total.notices());
        assertEquals(3, said.size(), said.toString());
        assertTrue(said.get(0).contains("USD") && said.get(0).contains("rate"), said.get(0));
        assertTrue(said.get(1).contains("Means") && said.get(1).contains("per claim"), said.get(1));
        assertTrue(said.get(2).contains("Later") && said.get(2).contains("2024"), said.get(2));
    }

    @Test
    void segmentsWithNoCurrencyAddUpWhateverTheirDates() {
        Study study = study(excess(Doubles.EMPTY), SMALL, segment(triangle("100 150 / 200")));
        assertEquals(195, portfolio(study).reserve().value(), 1e-9);
    }

    @Test
    void theExchangeStepIsTheOpeningFigureTimesTheChangeOfRate() {
        Study next = rolled(
                        priced(in("EUR", SMALL), in("GBP", SMALL)),
                        segment -> segment.withTriangle(
                                Measure.PAID, dataset(triangle("100 150 165 / 200 300 330 / 100 150 / 0"))))
                .withRate("GBP", 1.1);
        Waterfall change = portfolio(next).change().orElseThrow().total(SinceClose.Explained.RESERVE);
        assertEquals(95 * 2.2, change.opening(), 1e-9);
        assertEquals(-9.5, change.step(Waterfall.Cause.EXCHANGE), 1e-9);
        assertEquals(-80 * 2.1, change.step(Waterfall.Cause.PAYMENTS), 1e-9);
        assertEquals(0, change.step(Waterfall.Cause.EXPERIENCE), 1e-9);
        assertEquals(15 * 2.1, change.closing(), 1e-9);
    }

    /** Sums of any of the segments so far, allocated or not, in two currencies. */
    private static Study tangled(Random random) {
        Study study = priced(in("EUR", segment(random(0, 5, 5))));
        for (int k = 1; k < 7; k++) {
            study = study.adding(in(k % 3 == 0 ? "GBP" : "EUR", segment(random(k, 5, 5)))
                    .withAttribute("line", "L" + random.nextInt(3))
                    .withAttribute("entity", random.nextBoolean() ? "E" : ""));
        }
        for (int k = 0; k < 4; k++) {
            Set<Integer> added =
                    random.ints(3, 1, study.segments().size() + 1).boxed().collect(Collectors.toSet());
            Study before = study;
            study = DerivedData.create(
                            study,
                            "Sum",
                            new Derivation(
                                    added,
                                    Set.of(),
                                    random.nextBoolean()
                                            ? Derivation.Allocation.NONE
                                            : Derivation.Allocation.CHAIN_LADDER))
                    .map(study::adding)
                    .toOptional()
                    .filter(after -> StudyEditor.breach(before, after).isEmpty())
                    .orElse(before);
        }
        return study;
    }

    @Test
    void groupsAddUpUnderAnyGroupingAndNoPaymentIsCountedTwice() {
        int derived = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(31L * seed);
            Study study = tangled(random);
            Portfolio total = portfolio(study);
            double paid = Doubles.of(
                            study.segments().subList(0, 7),
                            segment -> study.rate(segment.money().currency()).orElseThrow()
                                    * segment.triangle(Measure.PAID)
                                            .orElseThrow()
                                            .latest()
                                            .sum())
                    .sum();
            assertEquals(paid, total.latest().value(), 1e-4, "seed " + seed);
            List<String> attributes = new ArrayList<>(List.of("line", "entity", "currency"));
            Collections.shuffle(attributes, random);
            Collection<Portfolio> groups =
                    total.groups(attributes.subList(0, 1 + random.nextInt(3))).values();
            assertEquals(
                    total.reserve().value(),
                    Doubles.of(groups, group -> group.reserve().value()).sum(),
                    1e-4);
            assertEquals(
                    total.presentValue().value(),
                    Doubles.of(groups, group -> group.presentValue().value()).sum(),
                    1e-4);
            derived += study.segments().size() - 7;
        }
        assertTrue(derived > 150, "derived " + derived);
    }
}
