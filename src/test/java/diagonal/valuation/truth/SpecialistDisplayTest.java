package diagonal.valuation.truth;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.exhibit.Table;
import diagonal.exhibit.claims.SuperimposedExhibits;
import diagonal.exhibit.treaty.ProgrammeExhibits;
import diagonal.io.sample.Examples;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.treaty.RestatedLosses;
import diagonal.valuation.treaty.TreatyValuation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The specialist pages' figures must fit their fields, and their messages must be ones to act on. */
class SpecialistDisplayTest {
    private static final Study SAMPLE = Examples.of(ENGLISH);

    @Test
    void fittedParametersHaveFiveDigits() {
        List<Losses.Loss> losses = IntStream.range(0, 40)
                .mapToObj(k -> new Losses.Loss(2020 + k % 3, 1e6 / Math.pow((k + 0.5) / 40, 0.4)))
                .toList();
        Treaty.Generator typed = Treaty.Generator.of(
                        "g", Frequency.poisson(1), Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 1e6), null)
                .withLosses(new Losses("list", losses, Map.of(2020, 1.0, 2021, 1.0, 2022, 1.0)));
        Treaty.Generator fitted = RestatedLosses.of(Valuation.of(SAMPLE), typed)
                .flatMap(restated -> restated.fit(typed, true))
                .orElseThrow();
        assertEquals(13.333, fitted.frequency().mean());
        assertTrue(fitted.severity().parameters().stream()
                .allMatch(one -> BigDecimal.valueOf(one).stripTrailingZeros().precision() <= 5));
    }

    @Test
    void aLongPatternIsCountedAndNotListed() {
        Treaty motor = SAMPLE.treaties().get(1);
        Treaty.Generator generator = motor.generators().get(0).withPattern(Doubles.tabulate(25, year -> 0.04));
        TreatyValuation valued =
                new TreatyValuation(Valuation.of(SAMPLE), motor.withGenerators(List.of(generator)), Progress.IGNORED);
        List<Table.Datum> row = new ProgrammeExhibits(ENGLISH, valued)
                .generators()
                .lines()
                .get(0)
                .data();
        assertTrue(row.stream().anyMatch(datum -> datum.text().endsWith("typed pattern of 25 years")));
    }

    @Test
    void eachReadingThatFailsIsNamed() {
        Study study = study(excess(Doubles.EMPTY), segment(triangle(B)));
        LargeClaims choices = LargeClaims.NONE.withTrend(LargeClaims.NONE
                .trend()
                .withFromYear(2024)
                .withSegment(study.segments().get(0).id()));
        ClaimsValuation claims = new ClaimsValuation(Valuation.of(study.withLargeClaims(choices)), Progress.IGNORED);
        Table rates = (Table) new SuperimposedExhibits(ENGLISH, claims).rates();
        List<Table.Line> failed = Lists.filter(
                rates.lines(), line -> Double.isNaN(line.data().get(1).value()));
        assertFalse(failed.isEmpty());
        failed.forEach(line ->
                assertTrue(rates.note().contains(line.data().get(0).text() + ": "), rates.note()));
    }

    @Test
    void aTypedExcessIsNotAdvisedWhereItIsInUse() {
        String advice = ENGLISH.name(value(segment(triangle(B)), excess(Doubles.of(0.03)))
                .totalOutlook()
                .problem()
                .orElseThrow());
        assertTrue(advice.contains("Type the embedded rate"), advice);
        assertFalse(advice.contains("typed excess"), advice);
    }
}
