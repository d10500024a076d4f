package diagonal.ui.session;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Result;
import diagonal.exhibit.Words;

/** Thrown inside an edit to refuse it: the study stays as it was, and the control shows the message. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public static <T> T unless(Result<T> result, Words words) {
        return result.toOptional()
                .orElseThrow(() -> new Refusal(words.name(result.problem().orElseThrow())));
    }

    /** The message of a refused action, or an empty text. */
    public static String attempt(Runnable action) {
        try {
            action.run();
            return "";
        } catch (Refusal refusal) {
            return requireNonNullElse(refusal.getMessage(), "");
        }
    }
}
