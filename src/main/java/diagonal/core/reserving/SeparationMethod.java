package diagonal.core.reserving;

import diagonal.core.Result;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Measure;

/** A future cell is E(i) c(j) λ(k), with the last λ grown at the scenario's rates. */
public record SeparationMethod(String id, Separation.Variant variant) implements InflationMethod {
    public static final SeparationMethod ARITHMETIC = new SeparationMethod("separation", Separation.Variant.ARITHMETIC);
    public static final SeparationMethod GEOMETRIC =
            new SeparationMethod("geometric-separation", Separation.Variant.GEOMETRIC);

    @Override
    public Result<Projection> project(Evidence evidence, Measure measure) {
        return InTodaysMoney.withSeparation(
                evidence,
                variant,
                (paid, separation) -> InTodaysMoney.project(
                        evidence,
                        paid,
                        (i, j) -> separation.exposure().get(i)
                                * separation.pattern().get(j)
                                * separation.lambda().last()));
    }
}
