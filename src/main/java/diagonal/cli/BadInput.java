package diagonal.cli;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.study.source.Assumption;
import java.util.Optional;

/** Ends a command with status 1 and a message for the user. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInput(String message) {
        super(message);
    }

    /** The value, or the end of the command with the reason and, for a question, the option that answers it. */
    static <T> T unless(Result<T> result, Words words) {
        return result.toOptional()
                .orElseThrow(() -> new BadInput(explain(result.problem().orElseThrow(), words)));
    }

    static String explain(Notice notice, Words words) {
        Notice cause = notice;
        while (cause.detail(Notice.class).isPresent()) {
            cause = cause.detail(Notice.class).orElseThrow();
        }
        Optional<Assumption> assumed = cause.detail(Assumption.class);
        if (assumed.isPresent()) {
            return words.name(notice) + " " + words.get("cli.use-for-rival", RivalOption.of(assumed.orElseThrow()));
        }
        String hint = "option." + Words.key((Enum<?>) cause.kind());
        return words.name(notice)
                + (words.has(hint)
                        ? " "
                                + words.get(
                                        "cli.use",
                                        words.get(hint, cause.details().toArray()))
                        : "");
    }
}
