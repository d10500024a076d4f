package diagonal.valuation.segment;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.Economy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What limits the inflation in a segment's figures, wherever they depend on it and whatever the scenario. */
public record InflationWarnings(SegmentValuation valuation) {
    public List<Notice> ofReserve() {
        List<Notice> notices =
                new ArrayList<>(valuation.load().problem().stream().toList());
        boolean inTotal = !(valuation.scenario().future() instanceof Scenario.Future.Excess);
        if (inTotal
                || valuation.selectedMethods().stream()
                        .anyMatch(key -> key.method().projectsTotalInflation())) {
            notices.addAll(ofTotalInflation());
        }
        Sensitivity.Spread range = valuation.loadOverSpans();
        double load = valuation.load().orNaN(InflationLoad::total);
        if (range.high() - range.low() > Math.abs(load) / 2) {
            notices.add(ValuationNotice.LOAD_DEPENDS_ON_SPAN.with(range.low(), range.high()));
        }
        Set<Origin> past = valuation.segment().inflation().pastExcess().keySet();
        if (!past.isEmpty() && valuation.data().main() != Measure.PAID) {
            notices.add(ValuationNotice.PAST_EXCESS_NEEDS_PAID.with());
        }
        Lists.first(past, period -> period.startMonth() >= valuation.axes().valuationMonth())
                .ifPresent(period -> notices.add(ValuationNotice.PAST_EXCESS_IN_FUTURE.with(period)));
        return notices;
    }
    /** For whatever rests on λ or on the embedded rate: a scenario of total inflation, a method, a corrector or a treaty. */
    public List<Notice> ofTotalInflation() {
        Scenario scenario = valuation.scenario();
        MeasuredInflation inflation = valuation.inflation();
        List<Notice> notices = new ArrayList<>(inflation.notices());
        double longRun =
                valuation.totalOutlook().orNaN(outlook -> outlook.future().last());
        if (longRun < 0) {
            notices.add(ValuationNotice.NEGATIVE_IN_THE_LONG_RUN.with(new Notice.Rate(longRun)));
        }
        if (scenario.future() instanceof Scenario.Future.Indices) {
            inflation.indexModel().ifSucceeded(model -> notices.addAll(model.notices()));
        }
        boolean onMarket = scenario.embedded() instanceof Scenario.Embedded.Market
                && !(scenario.future() instanceof Scenario.Future.Excess);
        if (onMarket && inflation.economy().market().equals(Economy.ILLUSTRATIVE_MARKET)) {
            notices.add(ValuationNotice.MARKET_IS_ILLUSTRATIVE.with());
        }
        return notices;
    }
}
