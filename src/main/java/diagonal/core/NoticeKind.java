package diagonal.core;

import java.util.List;

/** A cause of a warning or a failure. Each subject lists its causes in an enum; the wording is in the bundles. */
public interface NoticeKind {
    String name();

    /** A notice of this kind; the details fill the placeholders of its wording, in order. */
    default Notice with(Object... details) {
        return new Notice(this, List.of(details));
    }
}
