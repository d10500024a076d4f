package diagonal.study.history;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Who did something, and when.
 *
 * @param user the name under which the operating system knows them
 */
public record Stamp(Instant when, String user) {
    public static Stamp now() {
        return new Stamp(Instant.now().truncatedTo(ChronoUnit.SECONDS), System.getProperty("user.name", "?"));
    }
}
