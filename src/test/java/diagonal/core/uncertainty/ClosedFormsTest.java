package diagonal.core.uncertainty;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.csv;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.valuation.risk.RiskValuation;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from a separate NumPy implementation, unless a source is named. */
class ClosedFormsTest {
    private static final MackOptions LOG_LINEAR = MackOptions.DEFAULT.withSigmaRule(MackOptions.SigmaRule.LOG_LINEAR);

    private static Result<Mack> mack(Triangle triangle, MackOptions options) {
        return Mack.of(Development.plain(triangle).orElseThrow(), options);
    }

    @Test
    void taylorAshe() {
        RiskValuation risk = risk(value(segment(read("taylor-ashe"))), 100);
        assertEquals(2_447_095, risk.mack().orElseThrow().errors().total(), 0.5); // Mack 1993
        assertEquals(1_778_968, risk.merzWuthrich().orElseThrow().prospective().total(), 0.5); // R ChainLadder
        assertEquals(52_601, risk.poisson().orElseThrow().dispersion(), 0.5);
    }

    @Test
    void motor() {
        RiskValuation risk = risk(value(segment(read("motor-incremental"))), 100);
        assertEquals(13_198, risk.mack().orElseThrow().errors().total(), 0.5);
        assertEquals(
                20_585, risk.closedForm(RiskChoices.Model.POISSON).orElseThrow().total(), 0.5);
        assertEquals(
                List.of(UncertaintyNotice.MODELS_DISAGREE, UncertaintyNotice.POISSON_UNSTABLE),
                kinds(risk.comparisonNotices()));
    }

    @ParameterizedTest
    @CsvSource({
        "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230 / 140, 16.621277",
        "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230, 8.792780",
        "100 150 165 / 110 176 190 / 120 174 195 / 130 208 / 140, 14.314661",
        "100 150 150 150 150 / 110 176 176 176 / 120 174 174 / 130 208 / 140, 11.021546"
    })
    void mackOnAnyShape(String rows, double error) {
        assertEquals(
                error,
                mack(triangle(rows), MackOptions.DEFAULT).orElseThrow().errors().total(),
                5e-7);
    }

    @Test
    void logLinearSigmaAndItsFallBack() {
        assertEquals(
                17.164723, mack(triangle(B), LOG_LINEAR).orElseThrow().errors().total(), 5e-7);
        Mack finished = mack(
                        triangle("100 150 150 150 150 / 110 176 176 176 / 120 174 174 / 130 208 / 140"), LOG_LINEAR)
                .orElseThrow();
        assertEquals(11.021546, finished.errors().total(), 5e-7);
        assertEquals(
                List.of(UncertaintyNotice.LOG_LINEAR_FALLS_BACK),
                kinds(finished.parameters().notices()));
    }

    @Test
    void withoutTwoEarlierSigmasTheErrorIsUnknown() {
        assertEquals(
                UncertaintyNotice.SIGMA_UNKNOWN,
                failure(mack(triangle("100 150 165 / 0 60 / 80"), MackOptions.DEFAULT)));
    }

    @Test
    void exclusionsReachTheUncertaintyUnlessItIsPrudent() {
        Segment excluded =
                segment(triangle(B)).withChoices(Measure.PAID, choices -> choices.excluding(ratios("2021:1")));
        RiskValuation risk = risk(value(excluded), 100);
        assertEquals(248.691107, risk.valuation().reserve().orElseThrow(), 5e-7);
        assertEquals(15.903794, risk.mack().orElseThrow().errors().total(), 5e-7);
        assertEquals(13.360847, risk.merzWuthrich().orElseThrow().prospective().total(), 5e-7);
        RiskValuation prudent = risk(value(excluded.withRisk(RiskChoices.DEFAULT.withPrudent(true))), 100);
        assertEquals(
                14.236444, prudent.merzWuthrich().orElseThrow().prospective().total(), 5e-7);
        assertEquals(
                16.621277 / 245.432465,
                prudent.variation(prudent.mack().orElseThrow().errors().total()),
                1e-8);
    }

    @Test
    void poissonDispersionOfATrapezoid() {
        PoissonModel model = PoissonModel.of(
                        Development.plain(triangle("100 150 165 / 110 176 190 / 120 174 195 / 130 208 / 140"))
                                .orElseThrow())
                .orElseThrow();
        assertEquals(0.754565, model.dispersion(), 5e-7);
        assertEquals(7, model.parameters());
    }

    @Property(tries = 30, seed = "41")
    void yearlyErrorsAddUpToMacks(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 12) int ages, @ForAll Average average) {
        Development development = Development.of(
                        random(seed, 12, ages), DevelopmentChoices.DEFAULT.withAveraging(Averaging.of(average)))
                .orElseThrow();
        Mack mack = Mack.of(development, MackOptions.DEFAULT).orElseThrow();
        MerzWuthrich oneYear = MerzWuthrich.of(mack.parameters());
        assertRelative(
                mack.errors().total(),
                oneYear.runOff().stream()
                        .reduce(StandardErrors::and)
                        .orElseThrow()
                        .total(),
                1e-9);
        assertTrue(oneYear.retrospective().total() < oneYear.prospective().total());
    }

    @Test
    void lognormalCapital() {
        assertEquals(0.286554, StandardFormula.lognormalCapital(1, 0.1), 5e-7);
    }

    @Test
    void standardFormulaIsTheRegulations() {
        for (String[] line : csv(data("solvency2")).subList(1, 13)) {
            int row = Integer.parseInt(line[0]) - 1;
            assertEquals(
                    Double.parseDouble(line[2]),
                    StandardFormula.REGULATION.sigmas().get(row));
            assertEquals(
                    Doubles.tabulate(12, k -> Double.parseDouble(line[3 + k])),
                    StandardFormula.REGULATION.correlations().rows().get(row));
        }
    }

    @Test
    void matrixThatIsNoCorrelationMatrixIsRefused() {
        assertEquals(
                UncertaintyNotice.CORRELATIONS_NOT_SYMMETRIC,
                failure(Correlations.of(List.of(Doubles.of(1, 0.5), Doubles.of(0.4, 1)))));
        assertEquals(
                UncertaintyNotice.CORRELATION_OUT_OF_RANGE,
                failure(Correlations.of(List.of(Doubles.of(1, 2), Doubles.of(2, 1)))));
        assertEquals(
                UncertaintyNotice.CORRELATIONS_IMPOSSIBLE,
                failure(Correlations.of(
                        List.of(Doubles.of(1, 0.9, -0.9), Doubles.of(0.9, 1, 0.9), Doubles.of(-0.9, 0.9, 1)))));
    }
}
