package diagonal.study.source;

import diagonal.core.Maps;
import diagonal.core.Notice;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An assumption that a study's data rests on and that nobody has confirmed yet.
 *
 * @param file the name of the file that was read
 * @param segments the ids of the segments whose data it shaped
 */
public record AssumedReading(String file, Assumption assumption, Set<Integer> segments) {
    public AssumedReading {
        segments = Maps.sorted(segments);
    }

    public Notice notice() {
        return SourceNotice.READING_ASSUMED.with(file, assumption);
    }

    /** One entry for each file and assumption, with all its segments, in order of first appearance. */
    public static List<AssumedReading> merged(List<AssumedReading> all) {
        Map<Notice, Set<Integer>> segments = new LinkedHashMap<>();
        all.forEach(one ->
                segments.computeIfAbsent(one.notice(), first -> new HashSet<>()).addAll(one.segments));
        return all.stream()
                .flatMap(one -> Stream.ofNullable(segments.remove(one.notice())).map(one::withSegments))
                .filter(one -> !one.segments.isEmpty())
                .toList();
    }

    public AssumedReading withSegments(Set<Integer> others) {
        return new AssumedReading(file, assumption, others);
    }

    /** With only some of its segments. */
    public AssumedReading keeping(Predicate<Integer> kept) {
        return withSegments(segments.stream().filter(kept).collect(Collectors.toSet()));
    }
}
