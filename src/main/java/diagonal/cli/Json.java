package diagonal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Origin;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One JSON object: full precision, keys in the order given, and null for what cannot be computed. */
final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** A number, a text, {@link Doubles}, another object, a list of these, or a {@link Result} of one. */
    Json put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    void print(PrintWriter out) {
        // Escaped to ASCII, it reads the same whatever the terminal's encoding.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator generator = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            write(generator, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Doubles numbers) {
            write(out, numbers.toList());
        } else if (value instanceof Result<?> result) {
            write(out, result.succeeded() ? result.orElseThrow() : Double.NaN);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else if (value instanceof Origin origin) {
            out.writeString(origin.label());
        } else {
            out.writeObject(value);
        }
    }
}
