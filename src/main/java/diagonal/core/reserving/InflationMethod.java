package diagonal.core.reserving;

import diagonal.core.triangle.Measure;
import java.util.List;

/** A method that projects inflation itself. Inflation acts when a claim is paid, so it works on the paid triangle. */
interface InflationMethod extends ReservingMethod {
    @Override
    default List<Measure> measures() {
        return List.of(Measure.PAID);
    }

    @Override
    default boolean modelsInflation() {
        return true;
    }

    @Override
    default boolean projectsTotalInflation() {
        return true;
    }
}
