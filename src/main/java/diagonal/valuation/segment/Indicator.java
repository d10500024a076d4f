package diagonal.valuation.segment;

import diagonal.core.Result;
import diagonal.core.diagnostics.Residuals;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The ratios that a review reads down each column, to see whether newer origins still behave like the older. */
public enum Indicator {
    PAID_TO_INCURRED,
    PAID_LOSS_RATIO,
    INCURRED_LOSS_RATIO,
    AVERAGE_PAID,
    AVERAGE_CASE_RESERVE,
    FREQUENCY,
    CLOSURE_RATE,
    RESIDUALS;

    /** Its value at a place, NaN where it has none. The residuals are those of one triangle's link ratios. */
    public Result<ToDoubleFunction<Place>> of(SegmentValuation valuation, Measure measure) {
        Function<Measure, Result<ToDoubleFunction<Place>>> amounts =
                one -> valuation.triangle(one).map(triangle -> triangle::at);
        Result<ToDoubleFunction<Place>> premium =
                valuation.premium().map(all -> place -> all.get(valuation.axes().row(place.origin())));
        Result<ToDoubleFunction<Place>> reported = amounts.apply(Measure.REPORTED_COUNTS);
        Result<ToDoubleFunction<Place>> closed = amounts.apply(Measure.CLOSED_COUNTS);
        return switch (this) {
            case PAID_TO_INCURRED -> ratio(amounts.apply(Measure.PAID), amounts.apply(Measure.INCURRED), 1);
            case PAID_LOSS_RATIO -> ratio(amounts.apply(Measure.PAID), premium, 1);
            case INCURRED_LOSS_RATIO -> ratio(amounts.apply(Measure.INCURRED), premium, 1);
            case AVERAGE_PAID -> ratio(amounts.apply(Measure.PAID), closed.succeeded() ? closed : reported, 1);
            case AVERAGE_CASE_RESERVE ->
                ratio(
                        amounts.apply(Measure.CASE_RESERVES),
                        reported.flatMap(all ->
                                closed.map(done -> place -> all.applyAsDouble(place) - done.applyAsDouble(place))),
                        1);
            case FREQUENCY ->
                ratio(
                        reported,
                        premium,
                        1e6 / valuation.segment().money().scale().size());
            case CLOSURE_RATE -> ratio(closed, reported, 1);
            case RESIDUALS ->
                valuation
                        .settled()
                        .development(measure)
                        .flatMap(development -> MackParameters.of(development, MackOptions.DEFAULT.withCertainTail()))
                        .map(Residuals::of)
                        .map(residuals -> {
                            Map<Place, Double> values = residuals.all().stream()
                                    .collect(Collectors.toMap(Residuals.Residual::ratio, Residuals.Residual::value));
                            return place -> values.getOrDefault(place, Double.NaN);
                        });
        };
    }

    private static Result<ToDoubleFunction<Place>> ratio(
            Result<ToDoubleFunction<Place>> above, Result<ToDoubleFunction<Place>> below, double scale) {
        return above.flatMap(top -> below.map(bottom -> place -> bottom.applyAsDouble(place) > 0
                ? scale * top.applyAsDouble(place) / bottom.applyAsDouble(place)
                : Double.NaN));
    }
}
