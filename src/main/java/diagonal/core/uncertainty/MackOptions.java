package diagonal.core.uncertainty;

import diagonal.core.Code;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What Mack's model needs beyond the factors.
 *
 * @param tailSigma typed, or null to read it off the trend of the columns' sigmas
 * @param tailError the standard error of the tail factor, likewise
 */
@RecordBuilder
public record MackOptions(
        SigmaRule sigmaRule,
        @Nullable Double tailSigma,
        @Nullable Double tailError) implements MackOptionsBuilder.With {
    public static final MackOptions DEFAULT = new MackOptions(SigmaRule.MACK, null, null);

    /** How a column with a single ratio gets its sigma. */
    public enum SigmaRule {
        /** σ²(j) = min(σ⁴(j−1) / σ²(j−2), σ²(j−1), σ²(j−2)). */
        @Code("mack")
        MACK,
        /** The trend of ln σ on the column's number. */
        @Code("log-linear")
        LOG_LINEAR
    }

    /** With the tail factor taken as known: no process variance and no estimation error beyond the triangle. */
    public MackOptions withCertainTail() {
        return withTailSigma(0.0).withTailError(0.0);
    }
}
