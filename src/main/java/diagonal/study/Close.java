package diagonal.study;

import static java.util.Objects.requireNonNull;

import diagonal.core.Maps;
import diagonal.core.triangle.Axes;
import diagonal.study.history.Booked;
import diagonal.study.history.Stamp;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An earlier close, kept whole so that today's figures can be explained from it.
 *
 * @param stamp when it was rolled forward
 * @param study its data, judgements and sign-offs, without the closes and the journal before it
 * @param results by segment id, as booked then, whatever a later version of Diagonal makes of the study
 */
public record Close(Stamp stamp, Study study, Map<Integer, Booked> results) {
    public Close {
        results = Maps.sorted(results);
        if (results.isEmpty()
                || !results.keySet()
                        .equals(study.segments().stream().map(Segment::id).collect(Collectors.toSet()))) {
            throw new IllegalArgumentException("A close has results for each of its segments");
        }
    }

    public Booked resultsOf(Segment segment) {
        return requireNonNull(results.get(segment.id()));
    }

    /** The latest valuation date among its segments. */
    public LocalDate date() {
        return Axes.dayBefore(study.valuationMonth());
    }
}
