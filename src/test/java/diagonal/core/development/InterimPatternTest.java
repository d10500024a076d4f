package diagonal.core.development;

import static diagonal.Fixtures.assertClose;

import diagonal.core.Doubles;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterimPatternTest {
    private static InterimPattern of(OriginBasis basis, double... shares) {
        return new InterimPattern(Doubles.of(shares), Grain.YEAR, Grain.YEAR, basis, 12, Doubles.EMPTY);
    }

    @Test
    void accidentYearsFollowTheWeibullCurveThroughTheYearEnds() {
        InterimPattern pattern = of(OriginBasis.ACCIDENT, 0.3, 0.6, 0.8, 1);
        assertClose(
                Doubles.of(0.025693, 0.089270, 0.182365, 0.3, 0.476307, 0.715883, 0.949329, 1),
                Doubles.of(List.of(3, 6, 9, 12, 18, 30, 42, 54), pattern::at),
                5e-7);
    }

    @Test
    void fallingSharesAndUnderwritingYearsAreStraightLines() {
        assertClose(
                Doubles.of(0.9 / 4, 0.85),
                Doubles.of(List.of(6, 18), of(OriginBasis.ACCIDENT, 0.9, 0.8, 1)::at),
                1e-12);
        assertClose(
                Doubles.of(0.3 / 4, 0.375),
                Doubles.of(List.of(6, 15), of(OriginBasis.UNDERWRITING, 0.3, 0.6, 1)::at),
                1e-12);
    }

    @Test
    void anUnderwritingYearIsEarnedOverTwoYears() {
        assertClose(
                Doubles.of(0.125, 0.5, 0.875, 1),
                Doubles.of(List.of(6, 12, 18, 24), age -> OriginBasis.UNDERWRITING.earned(Origin.year(0), age, 12)),
                1e-12);
    }
}
