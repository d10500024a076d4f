package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;

/** U = L + (1 − p) × prior (Bornhuetter and Ferguson 1972). Benktander takes that ultimate as a second prior. */
public record BornhuetterFerguson(String id, int passes) implements ReservingMethod {
    public static final BornhuetterFerguson PLAIN = new BornhuetterFerguson("bornhuetter-ferguson", 1);
    public static final BornhuetterFerguson BENKTANDER = new BornhuetterFerguson("benktander", 2);

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(development -> ExpectedLossRatio.prior(evidence).map(prior -> {
                    Doubles ultimates = prior;
                    for (int pass = 0; pass < passes; pass++) {
                        ultimates = ultimates(development, ultimates);
                    }
                    return Projection.of(ultimates).with("developed", development.developedByOrigin());
                }));
    }

    public static Doubles ultimates(Development development, Doubles prior) {
        return development
                .triangle()
                .latest()
                .plus(development.developedByOrigin().map(share -> 1 - share).times(prior));
    }

    @Override
    public boolean readsLatestOnly() {
        return true;
    }
}
