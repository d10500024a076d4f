package diagonal.cli;

import static diagonal.Fixtures.data;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands as a script would. */
public abstract class CommandBench {
    @TempDir
    protected Path folder;

    public record Outcome(int status, String out, String err) {}
    /** "@name" is a file of the test data, and "~/" the temporary folder. */
    protected Outcome run(String line) {
        return run(arguments(line).toArray(String[]::new));
    }

    private Stream<String> arguments(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.startsWith("@")
                        ? data(word.substring(1)).toString()
                        : word.startsWith("~/")
                                ? folder.resolve(word.substring(2)).toString()
                                : word);
    }

    protected Outcome run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Outcome(
                Commands.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    /** @param whole further arguments, which may hold spaces */
    protected JsonNode json(String line, String... whole) throws IOException {
        Outcome outcome = run(Stream.of(arguments(line), Stream.of(whole), Stream.of("--json"))
                .flatMap(part -> part)
                .toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.err());
        JsonNode json = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(outcome.out());
        assertTrue(json.get("warnings").isArray());
        return json;
    }

    protected Study opened(String name) {
        return StudyFile.open(folder.resolve(name)).orElseThrow().study();
    }

    protected void assertRefused(String line, int status, String message) {
        Outcome outcome = run(line);
        assertEquals(List.of(status, ""), List.of(outcome.status(), outcome.out()));
        assertTrue(outcome.err().contains(message), outcome.err());
    }
}
