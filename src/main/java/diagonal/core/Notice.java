package diagonal.core;

import java.util.List;
import java.util.Optional;

/** A warning, or the reason for a failure, with the places and figures that it names. */
public record Notice(NoticeKind kind, List<Object> details) {
    public Notice {
        details = List.copyOf(details);
    }

    /** The first detail of a type: how a warning leads to its cell. */
    public <T> Optional<T> detail(Class<T> type) {
        return details.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** A detail to be shown as a percentage. */
    public record Rate(double value) {}

    /** A detail that lists names, of which there may be hundreds. */
    public record Names(List<String> all) {}

    /** A few details, each to be worded. */
    public record Several(List<?> all) {}
}
