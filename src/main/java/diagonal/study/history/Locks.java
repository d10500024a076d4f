package diagonal.study.history;

import diagonal.core.Notice;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.study.Economy;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps edits away from whatever a signed segment's results rest on, whether it is the segment's own or shared. */
public final class Locks {
    private Locks() {}

    /** Why the edit is refused, if it is. */
    public static Optional<Notice> breach(Study before, Study after) {
        for (Segment segment : before.segments()) {
            boolean staysSigned = before.history().signOff(segment).isPresent()
                    && after.history().signOff(segment).isPresent();
            if (staysSigned
                    && !after.segment(segment.id())
                            .map(same -> inputs(after, same))
                            .equals(Optional.of(inputs(before, segment)))) {
                return Optional.of(CloseNotice.SIGNED_OFF.with(segment.name()));
            }
        }
        return Optional.empty();
    }

    private static List<Object> inputs(Study study, Segment segment) {
        Scenario scenario = study.scenarioOf(segment);
        Ifrs17Choices entity = study.ifrs17();
        Route route = segment.adjustment().route();
        Economy economy = study.economy();
        List<Object> inputs =
                new ArrayList<>(List.of(segment, scenario, entity.curve(), entity.level(), entity.costOfCapital()));
        if (route.isSimulated()) {
            inputs.add(study.runs());
        }
        if (route.isRegulatory()) {
            inputs.add(study.solvency().sigmas().get(segment.risk().line() - 1));
        }
        if (scenario.embedded() instanceof Scenario.Embedded.Market) {
            inputs.add(economy.market());
        }
        if (scenario.future() instanceof Scenario.Future.Indices
                || segment.inflation().deflator() instanceof InflationChoices.Deflator.Series) {
            inputs.add(economy.series());
        }
        if (scenario.future() instanceof Scenario.Future.MeanOfPaths
                || (route.isSimulated() && segment.risk().randomInflation())) {
            inputs.add(Optional.ofNullable(economy.paths()));
        }
        return inputs;
    }
}
