package diagonal.valuation;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.Inputs;
import diagonal.study.history.Booked;
import diagonal.study.history.Booked.Item;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Everything that follows from one segment's {@link Inputs}, and from nothing else.
 *
 * @param closes the segment at each stored close, newest first
 */
public record SegmentFigures(
        Inputs inputs, RiskValuation risk, Optional<SegmentFigures> net, List<SegmentFigures> closes) {
    public static final Map<Item, BookedLine> LINES = Map.of(
            Item.LOAD,
            BookedLine.LOAD,
            Item.UNEARNED,
            BookedLine.UNEARNED,
            Item.ADJUSTMENTS,
            BookedLine.ADJUSTMENTS,
            Item.HANDLING,
            BookedLine.HANDLING,
            Item.RESERVE,
            BookedLine.GROSS,
            Item.CEDED,
            BookedLine.CEDED,
            Item.NET,
            BookedLine.NET,
            Item.MARGIN,
            BookedLine.MARGIN);

    public static SegmentFigures of(Inputs inputs, Samples samples) {
        SegmentValuation valuation = SegmentValuation.of(inputs);
        List<SegmentFigures> closes = Lists.tabulate(inputs.closes().size(), back -> {
            Inputs then = inputs.closes().get(back);
            return new SegmentFigures(
                    then,
                    new RiskValuation(SegmentValuation.of(inputs.atClose(back).orElseThrow()), then.runs(), samples),
                    Optional.empty(),
                    List.of());
        });
        return new SegmentFigures(
                inputs,
                new RiskValuation(valuation, inputs.runs(), samples),
                inputs.net().map(net -> of(net, samples)),
                closes);
    }

    /** The figures of changed inputs, which keep each stage that the change does not reach. */
    SegmentFigures next(Inputs later, Samples samples) {
        if (later.equals(inputs)) {
            return this;
        } else if (!later.closes().equals(inputs.closes()) || !later.net().equals(inputs.net())) {
            return of(later, samples);
        }
        boolean sameData = later.segment().equals(inputs.segment())
                && later.economy().equals(inputs.economy())
                && later.allotment().equals(inputs.allotment());
        SegmentValuation valuation = sameData ? valuation().under(later.scenario()) : SegmentValuation.of(later);
        boolean sameRisk = valuation.equals(valuation()) && later.runs().equals(inputs.runs());
        return new SegmentFigures(
                later, sameRisk ? risk : new RiskValuation(valuation, later.runs(), samples), net, closes);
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
        BookedFigure booked = own.booked();
        Result<SelectedUltimates> selected = own.selected();
        Map<Item, Double> figures = new EnumMap<>(Item.class);
        // A lone incurred triangle tells neither what is paid nor what is held in case reserves.
        boolean hasPaid = own.data().main() == Measure.PAID;
        figures.put(Item.PAID, hasPaid ? booked.paid(Side.GROSS).orNaN(Doubles::sum) : Double.NaN);
        figures.put(
                Item.CASE_RESERVES,
                hasPaid ? selected.orNaN(all -> all.caseReserves().sum()) : Double.NaN);
        figures.put(
                Item.IBNR,
                selected.orNaN(all -> all.total() - all.caseReserves().sum()));
        LINES.forEach((item, line) -> figures.put(item, booked.total(line).orElse(Double.NaN)));
        figures.put(Item.CEDED_VALUE, cededValue().orElse(Double.NaN));
        figures.put(Item.NOT_MANIFESTED, notManifested().orElse(Double.NaN));
        figures.put(Item.PRESENT_VALUE, liability(Progress.IGNORED).total());
        Function<Result<Doubles>, Map<Origin, Double>> byOrigin =
                amounts -> amounts.map(own.axes()::byOrigin).orElse(Map.of());
        Result<Doubles> estimates = booked.estimates(Side.GROSS);
        return new Booked(
                figures,
                byOrigin.apply(selected.map(SelectedUltimates::ultimates)),
                byOrigin.apply(estimates),
                byOrigin.apply(
                        estimates.flatMap(gross -> booked.estimates(Side.CEDED).map(gross::minus))));
    }

    public Result<Double> cededValue() {
        BookedFigure booked = valuation().booked();
        return !booked.uses(BookedLine.CEDED)
                ? Result.success(0.0)
                : booked.flows(Side.CEDED)
                        .map(flows -> new PresentValue(
                                        flows.byPeriod(),
                                        valuation().axes().step(),
                                        inputs.ifrs17().curve())
                                .total());
    }

    /** The gross one less the net segment's, or else in the ratio of the present values, which understates non-proportional covers. */
    public Result<Double> cededAdjustment(Progress progress) {
        if (!valuation().booked().uses(BookedLine.CEDED)) {
            return Result.success(0.0);
        }
        Liability gross = liability(progress);
        return gross.adjustment()
                .flatMap(whole -> cededValue()
                        .flatMap(value -> net.map(kept -> kept.liability(progress)
                                        .adjustment()
                                        .map(left -> whole
                                                - left
                                                        * kept.inputs
                                                                .segment()
                                                                .money()
                                                                .scale()
                                                                .size()
                                                        / inputs.segment()
                                                                .money()
                                                                .scale()
                                                                .size()))
                                .orElseGet(() -> Result.success(
                                        value == 0 ? 0 : whole * Math.max(0, Math.min(1, value / gross.total()))))));
    }

    /** What is signed and closed. */
    public Booked booked(Progress progress) {
        return bestEstimate()
                .with(Item.RISK_ADJUSTMENT, liability(progress).adjustment().orElse(Double.NaN))
                .with(Item.CEDED_RISK_ADJUSTMENT, cededAdjustment(progress).orElse(Double.NaN));
    }
}
