package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.development.InterimPattern;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import java.util.Optional;

/** What a valuation expects its triangles to add, on whole origins. */
public final class Expected {
    private Expected() {}

    /** The main triangle follows the inflated cash flows. Incurred follows its own chain ladder plus the inflation paid, and counts their own. */
    public static Result<CashFlows> flows(SegmentValuation valuation, Measure measure) {
        BookedFigure whole = valuation.wholeOrigins().booked();
        if (measure == valuation.data().main()) {
            return measure == Measure.PAID
                    ? whole.flows(Side.GROSS, Piece.CLAIMS)
                    : whole.amounts(Side.GROSS, Piece.CLAIMS).flatMap(valuation::onOwnPattern);
        } else if (measure != Measure.INCURRED && measure != Measure.REPORTED_COUNTS) {
            return Result.failure(TriangleNotice.NEEDS_TRIANGLE.with(measure));
        }
        Result<CashFlows> own = valuation.development(measure).map(Development::flows);
        return measure == Measure.INCURRED
                ? own.flatMap(flows -> valuation.wholeOrigins().load().map(load -> flows.plus(load.amounts())))
                : own;
    }

    /** By origin, within some months. */
    public static Result<Doubles> within(SegmentValuation valuation, Measure measure, int months) {
        return flows(valuation, measure)
                .map(flows -> flows.times(due(valuation, measure, months)).byOrigin());
    }

    /** The share of each flow that falls within some months. Part of a step goes by the interpolated pattern, or failing one by time. */
    public static Triangle.Amounts due(SegmentValuation valuation, Measure measure, int months) {
        Axes axes = valuation.axes();
        int step = axes.step().months();
        Optional<InterimPattern> pattern = months % step == 0
                ? Optional.empty()
                : valuation.data().pattern(measure).toOptional();
        return (i, t) -> {
            int age = axes.valuationMonth() - axes.origin(i).startMonth();
            return t != months / step || pattern.isEmpty()
                    ? CashFlows.shareDue(t, axes.step(), months)
                    : pattern.orElseThrow().done(age + t * step, age + months, age + (t + 1) * step);
        };
    }
}
