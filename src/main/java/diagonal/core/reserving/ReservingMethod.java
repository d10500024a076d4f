package diagonal.core.reserving;

import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import java.util.List;
import java.util.Set;

/** One way to an ultimate. A new method is a class, a line in {@link Methods} and the words {@code method.<id>}. */
public interface ReservingMethod {
    /** The name on the command line and in the study file. */
    String id();

    /** The triangles that it can project. */
    default List<Measure> measures() {
        return List.of(Measure.PAID, Measure.INCURRED);
    }

    /** Whether it projects inflation itself, so that its share of an ultimate takes no further load. */
    default boolean modelsInflation() {
        return false;
    }

    /** Whether it also rests on λ and the embedded rate, even under a typed excess. */
    default boolean projectsTotalInflation() {
        return false;
    }

    /** The judgements on its triangle that do not reach its ultimates. The analyst who makes one is warned. */
    default Set<Judgement> ignores() {
        return Set.of();
    }

    /** A method that lacks its data fails with what it needs. */
    Result<Projection> project(MethodInputs evidence, Measure measure);

    /** Whether it needs no more of a triangle than its latest diagonal and its pattern, and so can take a short diagonal. */
    default boolean readsLatestOnly() {
        return false;
    }
}
