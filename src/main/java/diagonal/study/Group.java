package diagonal.study;

import diagonal.core.Lists;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The segments that share the values of some attributes. With none, it is the whole company.
 *
 * @param values one for each attribute; empty for the segments that lack it
 */
public record Group(List<String> attributes, List<String> values) {
    public static final Group COMPANY = new Group(List.of(), List.of());

    public Group {
        attributes = List.copyOf(attributes);
        values = List.copyOf(values);
    }

    public static Group of(Segment segment, List<String> attributes) {
        return new Group(attributes, Lists.map(attributes, segment::attribute));
    }

    /** In order of first appearance. */
    public static List<Group> among(List<Segment> segments, List<String> attributes) {
        return attributes.isEmpty()
                ? List.of()
                : segments.stream()
                        .map(segment -> of(segment, attributes))
                        .distinct()
                        .toList();
    }

    public boolean holds(Segment segment) {
        return IntStream.range(0, attributes.size())
                .allMatch(k -> segment.attribute(attributes.get(k)).equals(values.get(k)));
    }

    public boolean isCompany() {
        return attributes.isEmpty();
    }
}
