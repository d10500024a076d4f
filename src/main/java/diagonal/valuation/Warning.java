package diagonal.valuation;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.TriangleNotice;
import diagonal.study.Economy;
import diagonal.study.Segment;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A notice with the part of the segment that it is about, so that it can lead there.
 *
 * @param measure the triangle concerned, if any
 */
public record Warning(Segment.Topic topic, @Nullable Measure measure, Notice notice) {
    /** Everything that limits the booked figure of a segment, without what only a simulation can tell. */
    public static List<Warning> of(RiskValuation risk) {
        SegmentValuation valuation = risk.valuation();
        Set<Warning> all = new LinkedHashSet<>();
        PreparedData data = valuation.data();
        for (Measure measure : data.developable()) {
            for (Notice notice : data.notices(measure)) {
                all.add(new Warning(
                        notice.kind() instanceof TriangleNotice ? Segment.Topic.DATA : Segment.Topic.FACTORS,
                        measure,
                        notice));
            }
        }
        ofUltimates(valuation).forEach(notice -> all.add(new Warning(Segment.Topic.ULTIMATES, null, notice)));
        ofInflation(valuation).forEach(notice -> all.add(new Warning(Segment.Topic.INFLATION, null, notice)));
        risk.notices().forEach(notice -> all.add(new Warning(Segment.Topic.RISK, null, notice)));
        // A failure is passed down from stage to stage; it is told once, where it began.
        Set<Notice> told = all.stream()
                .filter(warning -> warning.measure() != null)
                .map(Warning::notice)
                .collect(Collectors.toCollection(HashSet::new));
        return Lists.filter(all, warning -> warning.measure() != null || told.add(warning.notice()));
    }

    private static List<Notice> ofUltimates(SegmentValuation valuation) {
        List<Notice> notices = new ArrayList<>();
        valuation.selected().problem().ifPresent(notices::add);
        if (valuation.data().main() != Measure.PAID && valuation.selected().succeeded()) {
            notices.add(ValuationNotice.RESERVE_IS_IBNR.with());
        }
        valuation
                .selectedMethods()
                .forEach(key ->
                        valuation.projection(key).ifSucceeded(projection -> notices.addAll(projection.notices())));
        valuation.segment().ultimates().byOrigin().keySet().stream()
                .filter(origin -> valuation.axes().row(origin) < 0)
                .forEach(origin -> notices.add(ValuationNotice.SELECTION_WITHOUT_ORIGIN.with(origin)));
        return notices;
    }

    private static List<Notice> ofInflation(SegmentValuation valuation) {
        List<Notice> notices = new ArrayList<>();
        valuation.load().problem().ifPresent(notices::add);
        Scenario scenario = valuation.scenario();
        if (scenario.future() instanceof Scenario.Future.Excess) {
            return notices;
        }
        notices.addAll(valuation.inflation().notices());
        double longRun = valuation.outlook().orNaN(outlook -> outlook.future().last());
        if (longRun < 0) {
            notices.add(ValuationNotice.NEGATIVE_IN_THE_LONG_RUN.with(new Notice.Rate(longRun)));
        }
        if (scenario.future() instanceof Scenario.Future.Indices) {
            valuation.inflation().indexModel().ifSucceeded(model -> notices.addAll(model.notices()));
        }
        if (scenario.embedded() instanceof Scenario.Embedded.Market
                && valuation.inflation().economy().market().equals(Economy.ILLUSTRATIVE_MARKET)) {
            notices.add(ValuationNotice.MARKET_IS_ILLUSTRATIVE.with());
        }
        return notices;
    }
}
