package diagonal.io.importing;

import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import java.util.Optional;
import java.util.function.Predicate;

/** Whether amounts are cumulative, by their words and by {@link DataChecks#finalShareOfPeak}. Words outrank a shape that is not plain. */
final class BasisEvidence {
    private static final double PLAINLY_INCREMENTAL = 0.15;
    private static final double LIKELY_INCREMENTAL = 0.35;
    private static final double LIKELY_CUMULATIVE = 0.65;
    private static final double PLAINLY_CUMULATIVE = 0.9;

    private BasisEvidence() {}

    static Optional<Basis> byShape(double share) {
        return share >= LIKELY_CUMULATIVE
                ? Optional.of(Basis.CUMULATIVE)
                : share <= LIKELY_INCREMENTAL ? Optional.of(Basis.INCREMENTAL) : Optional.empty();
    }

    /** Cumulative incurred amounts fall as case reserves are released, so they have to fall further to pass for increments. */
    static Optional<Basis> byShape(Measure measure, double share) {
        return byShape(share)
                .filter(shape -> shape == Basis.CUMULATIVE || measure.gross() != Measure.INCURRED || isPlain(share));
    }

    static boolean isPlain(double share) {
        return share <= PLAINLY_INCREMENTAL || share >= PLAINLY_CUMULATIVE;
    }

    /** For a whole column of a table; empty where it is in doubt.
     *
     * @param siblings what the headings of its other amounts say
     * @param many whether the share is that of several books
     */
    static Optional<Basis> ofColumn(
            Measure measure, double share, Optional<Basis> worded, Optional<Basis> siblings, boolean many) {
        Optional<Basis> shape = byShape(measure, share);
        Predicate<Basis> unopposed = said -> shape.orElse(said) == said;
        return worded.isPresent()
                ? worded.filter(unopposed)
                : siblings.filter(unopposed).or(() -> shape.filter(any -> many && isPlain(share)));
    }
}
