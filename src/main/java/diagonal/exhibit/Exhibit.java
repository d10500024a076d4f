package diagonal.exhibit;

import diagonal.core.Result;
import java.util.function.BiFunction;

/** One result, described once. */
public sealed interface Exhibit permits Table, Chart, Exhibit.Remark {
    String title();

    /** What stands in the place of a table or chart that cannot be made, or a verdict in plain words. */
    record Remark(String title, String text, Tone tone) implements Exhibit {}

    enum Tone {
        PLAIN,
        PASS,
        WARNING
    }

    /** The exhibit of a result, or the reason why there is none. */
    static <T> Exhibit of(String title, Result<T> result, Words words, BiFunction<String, T, Exhibit> exhibit) {
        return result.problem()
                .<Exhibit>map(problem -> new Remark(title, words.name(problem), Tone.WARNING))
                .orElseGet(() -> exhibit.apply(title, result.orElseThrow()));
    }
}
