package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;

/** A study file that cannot be read. The message says where. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String where) {
        super(where);
    }
    /** The keys that lead to the fault, or else the fault itself. */
    static String describe(Exception failure) {
        if (failure instanceof JsonMappingException mapping) {
            return mapping.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(joining("/"));
        } else if (failure instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
            return "JSON " + syntax.getLocation().getLineNr() + ":"
                    + syntax.getLocation().getColumnNr();
        }
        return failure instanceof Damage || failure instanceof IllegalArgumentException
                ? requireNonNullElse(failure.getMessage(), "")
                : "";
    }
}
