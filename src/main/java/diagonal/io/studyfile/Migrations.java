package diagonal.io.studyfile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;

/**
 * Brings the JSON of an earlier format up to date, one format at a time. A step knows only the JSON of its two formats,
 * and is never changed once they are released. A setting that is merely new needs none: its declaration says what
 * earlier studies take.
 */
final class Migrations {
    /** The first leads from format 1 to format 2. Format 2 keeps every key of format 1, and only adds settings. */
    static final List<Consumer<ObjectNode>> STEPS = List.of(study -> {});

    private Migrations() {}
    /** Each stored close is a whole study, of the same format as the one that holds it. */
    static void apply(List<Consumer<ObjectNode>> steps, ObjectNode study, int format) {
        for (JsonNode close : study.path("history").path("closes")) {
            if (close.path("study") instanceof ObjectNode earlier) {
                apply(steps, earlier, format);
            }
        }
        steps.subList(format - 1, steps.size()).forEach(step -> step.accept(study));
    }
}
