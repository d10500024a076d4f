package diagonal.ui;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.Conversion;
import diagonal.valuation.portfolio.Portfolio;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the tree shows beside a segment or a group.
 *
 * @param reserve in the money of the totals, or in its own for a segment that is in none
 * @param outside why it is in no total
 */
record NodeState(double reserve, int warnings, int signed, int segments, Optional<Notice> outside) {
    /** By segment id and by {@link Group}. A sum with an unknown part is unknown. */
    static Map<Object, NodeState> all(Valuation valuation, Progress progress) {
        Portfolio company = Portfolio.of(valuation, progress);
        Study study = valuation.study();
        Signing signing = new Signing(valuation);
        Map<Object, NodeState> states = new HashMap<>();
        for (Segment segment : study.segments()) {
            progress.report(0);
            Result<Double> factor = company.factor(segment);
            double reserve = valuation.segment(segment).reserve().orElse(Double.NaN);
            int warnings = signing.warnings(segment).size()
                    + (factor.problem().filter(Conversion::isFault).isPresent() ? 1 : 0);
            int signed = study.history().signOff(segment).isPresent() ? 1 : 0;
            states.put(
                    segment.id(), new NodeState(reserve * factor.orElse(1.0), warnings, signed, 1, factor.problem()));
            NodeState counted = new NodeState(Double.NaN, warnings, signed, 1, Optional.empty());
            for (int depth = 0; depth <= study.grouping().size(); depth++) {
                states.merge(Group.of(segment, study.grouping().subList(0, depth)), counted, NodeState::plus);
            }
        }
        // A group of which nothing is counted has no reserve, rather than one of nil.
        states.replaceAll(
                (node, state) -> node instanceof Group group ? state.totalling(company.part(group::holds)) : state);
        return states;
    }

    private NodeState totalling(Portfolio group) {
        return new NodeState(
                group.segments().isEmpty() ? Double.NaN : group.reserve().value(), warnings, signed, segments, outside);
    }

    private NodeState plus(NodeState other) {
        return new NodeState(
                reserve, warnings + other.warnings, signed + other.signed, segments + other.segments, Optional.empty());
    }
}
