package diagonal.study;

import diagonal.core.Code;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.StandardFormula;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's reserve risk is measured.
 *
 * @param measure the triangle whose volatility is measured; null for the main one
 * @param prudent measure the volatility with the excluded ratios put back
 * @param onIncrements the one-year bootstrap draws increments instead of cumulative amounts
 * @param steadied the Poisson bootstrap refits on fitted cumulative amounts
 * @param randomInflation add the study's random paths to the distribution
 * @param line the Solvency II line of business, from 1
 * @param uncovered a best estimate that no triangle covers, which bears capital at the same volatility
 */
@RecordBuilder
public record RiskChoices(
        @Nullable Measure measure,
        Model model,
        MackOptions mack,
        boolean prudent,
        MackBootstrap.StepLaw process,
        boolean onIncrements,
        boolean steadied,
        Centring centring,
        boolean randomInflation,
        int line,
        double uncovered)
        implements RiskChoicesBuilder.With {
    private static final int GENERAL_LIABILITY = 5;
    public static final RiskChoices DEFAULT = new RiskChoices(
            null,
            Model.MACK,
            MackOptions.DEFAULT,
            false,
            MackBootstrap.StepLaw.RESIDUAL,
            false,
            false,
            Centring.SCALE,
            false,
            GENERAL_LIABILITY,
            0);

    public RiskChoices {
        if (line < 1 || line > StandardFormula.LINES) {
            throw new IllegalArgumentException("Solvency II lines are numbered from 1 to 12");
        }
    }

    public enum Model {
        @Code("mack")
        MACK,
        @Code("poisson")
        POISSON,
        @Code("one-year")
        ONE_YEAR,
        @Code("second-opinion")
        SECOND_OPINION
    }

    /** How the sample is brought to the selected reserve. */
    public enum Centring {
        @Code("scale")
        SCALE,
        @Code("shift")
        SHIFT,
        @Code("none")
        NONE
    }
}
