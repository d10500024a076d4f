package diagonal.valuation.close;

import diagonal.core.Lists;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Origin;
import diagonal.study.Earning;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the months since a close do to a study's inflation: typed paths move on, and their first months become past excess. */
public final class PassedTime {
    private PassedTime() {}
    /** @param rolled the closed study's segments on their new data */
    public static Study applied(Valuation closed, Study rolled) {
        Map<Integer, Integer> elapsed = new HashMap<>();
        List<Segment> segments = new ArrayList<>();
        for (Segment segment : rolled.segments()) {
            Segment then = closed.study().segment(segment.id()).orElseThrow();
            int months = Math.max(0, Continuity.elapsed(then, segment));
            elapsed.put(segment.id(), months);
            Segment open = withoutFinishedPlans(segment, then.valuationMonth())
                    .withUltimates(segment.ultimates().withHold(UltimateChoices.Hold.NOTHING));
            segments.add(keepingColumns(closed.segment(then), open)
                    .withInflation(closed.segment(then).inflationAfter(months)));
        }
        int longest = Collections.max(elapsed.values());
        Study study = rolled.withSegments(segments)
                .withExchange(rolled.exchange().withAverageRates(Map.of()))
                .withScenarios(Lists.map(rolled.scenarios(), scenario -> scenario.after(longest)));
        for (Segment segment : segments) {
            study = keepingOwnPath(
                    study, segment, rolled.scenarioOf(segment).after(elapsed.getOrDefault(segment.id(), 0)));
        }
        return study;
    }
    /** Once an origin has run its course, the premium that it earned replaces the one that was expected of it. */
    private static Segment withoutFinishedPlans(Segment segment, int closeMonth) {
        Earning earning = segment.earning();
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        Map<Origin, Double> plans = new HashMap<>(earning.wholePremiums());
        plans.keySet()
                .removeIf(origin -> earning.byBasis(origin, closeMonth) < 1
                        && earning.byBasis(origin, segment.valuationMonth()) >= 1
                        && premium.at(origin) > 0);
        return segment.withEarning(earning.withWholePremiums(plans));
    }

    /** A segment that has not come as far as the others gets a copy of the scenario, named after its own date. */
    private static Study keepingOwnPath(Study study, Segment segment, Scenario own) {
        if (own.equals(study.scenarioOf(segment))) {
            return study;
        }
        Scenario named = own.withName(own.name() + " " + Axes.dayBefore(segment.valuationMonth()));
        boolean taken = study.scenario(named.name())
                .filter(other -> !other.equals(named))
                .isPresent();
        return study.addingFor(
                segment.id(), taken ? named.withName(Study.unusedName(named.name(), study.scenarioNames())) : named);
    }

    /** Less than a step on, the close's columns stay where they are, and with them every judgement. */
    static Segment keepingColumns(SegmentValuation close, Segment rolled) {
        Axes axes = close.data().settled().axes();
        int step = axes.step().months();
        boolean within =
                axes.firstAge().months() % step == 0 && (rolled.valuationMonth() - axes.valuationMonth()) % step != 0;
        return within
                ? rolled.withPreparation(
                        rolled.preparation().withShortDiagonal(true).withStep(axes.step()))
                : rolled;
    }
}
