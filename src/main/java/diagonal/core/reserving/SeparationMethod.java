package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Measure;
import java.util.Set;

/** A future cell is E(i) c(j) λ(k), with the last λ grown at the scenario's rates. */
public record SeparationMethod(String id, Separation.Variant variant) implements InflationMethod {
    public static final SeparationMethod ARITHMETIC = new SeparationMethod("separation", Separation.Variant.ARITHMETIC);
    public static final SeparationMethod GEOMETRIC =
            new SeparationMethod("geometric-separation", Separation.Variant.GEOMETRIC);

    @Override
    public Set<Judgement> ignores() {
        return Set.of(Judgement.AVERAGE, Judgement.TYPED_FACTOR, Judgement.EXCLUSION);
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return InTodaysMoney.withSeparation(evidence, variant, (paid, separation) -> {
            Doubles exposure = separation.exposure();
            Doubles pattern = separation.pattern();
            double today = separation.lambda().last();
            return InTodaysMoney.project(evidence, paid, (i, j) -> exposure.get(i) * pattern.get(j) * today);
        });
    }
}
