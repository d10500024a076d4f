package diagonal.valuation;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.study.Inputs;
import diagonal.study.history.Booked;
import diagonal.study.history.Booked.Item;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Everything that follows from one segment's {@link Inputs}, and from nothing else.
 *
 * @param closes the segment at each stored close, newest first
 */
public record SegmentFigures(Inputs inputs, RiskValuation risk, List<SegmentFigures> closes) {
    public static SegmentFigures of(Inputs inputs, Samples samples) {
        SegmentValuation valuation = SegmentValuation.of(inputs);
        List<SegmentFigures> closes = Lists.map(inputs.closes(), close -> of(close, samples));
        return new SegmentFigures(inputs, new RiskValuation(valuation, inputs.runs(), samples), closes);
    }

    /** The figures of changed inputs, which keep each stage that the change does not reach. */
    SegmentFigures next(Inputs later, Samples samples) {
        if (later.equals(inputs)) {
            return this;
        } else if (!later.closes().equals(inputs.closes())) {
            return of(later, samples);
        }
        boolean sameData = later.segment().equals(inputs.segment())
                && later.economy().equals(inputs.economy())
                && later.allotment().equals(inputs.allotment());
        SegmentValuation valuation = sameData ? valuation().under(later.scenario()) : SegmentValuation.of(later);
        boolean sameRisk = valuation.equals(valuation()) && later.runs().equals(inputs.runs());
        return new SegmentFigures(later, sameRisk ? risk : new RiskValuation(valuation, later.runs(), samples), closes);
    }

    public SegmentValuation valuation() {
        return risk.valuation();
    }

    public Liability liability(Progress progress) {
        return liability(inputs.runs().runs(), progress);
    }

    public Liability liability(int runs, Progress progress) {
        List<Liability.Closed> earlier = Lists.map(
                closes,
                close -> new Liability.Closed(
                        close.risk.withRuns(runs), close.inputs.ifrs17().curve()));
        return new Liability(risk.withRuns(runs), inputs.ifrs17(), inputs.regulatorySigma(), earlier, progress);
    }

    /** The reserve for claims that have yet to occur, after inflation. It is no part of the liability for incurred claims. */
    public Result<Double> notManifested() {
        return switch (inputs.segment().kind()) {
            case ORDINARY -> Result.success(0.0);
            case BUILDING_COVER ->
                Construction.of(valuation()).map(cover -> cover.notManifested().sum());
        };
    }

    /** All but the risk adjustment, which may need a simulation. */
    public Booked bestEstimate() {
        SegmentValuation own = valuation();
        Result<SelectedUltimates> selected = own.selected();
        Map<Item, Double> figures = new EnumMap<>(Item.class);
        // A lone incurred triangle tells neither what is paid nor what is held in case reserves.
        boolean hasPaid = own.data().main() == Measure.PAID;
        figures.put(
                Item.PAID,
                own.triangle(Measure.PAID).orNaN(paid -> paid.latest().sum()));
        figures.put(
                Item.CASE_RESERVES,
                hasPaid ? selected.orNaN(all -> all.caseReserves().sum()) : Double.NaN);
        figures.put(
                Item.IBNR,
                selected.orNaN(all -> all.total() - all.caseReserves().sum()));
        figures.put(Item.LOAD, own.load().orNaN(InflationLoad::total));
        figures.put(Item.RESERVE, own.reserve().orElse(Double.NaN));
        figures.put(Item.NOT_MANIFESTED, notManifested().orElse(Double.NaN));
        figures.put(Item.PRESENT_VALUE, liability(Progress.IGNORED).total());
        return new Booked(
                figures,
                selected.map(all -> all.axes().byOrigin(all.ultimates())).orElse(Map.of()));
    }

    /** What is signed and closed. */
    public Booked booked(Progress progress) {
        Booked direct = bestEstimate();
        double adjustment = liability(progress).adjustment().orElse(Double.NaN);
        return new Booked(Maps.with(direct.figures(), Item.RISK_ADJUSTMENT, adjustment), direct.ultimates());
    }
}
