package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import java.util.Set;

/** A future increment is the origin's premium times its column's mean increment per unit of premium. */
public final class Additive implements ReservingMethod {
    @Override
    public String id() {
        return "additive";
    }

    @Override
    public Set<Judgement> ignores() {
        return Judgement.onFactors();
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return evidence.development(measure)
                .flatMap(development ->
                        evidence.premium().map(premium -> Projection.of(ultimates(development, premium))));
    }

    static Doubles ultimates(Development development, Doubles premium) {
        Increments increments = new Increments(development);
        Doubles means = increments.perExposure(premium);
        return increments.ultimates((i, j) -> premium.get(i) * means.get(j));
    }
}
