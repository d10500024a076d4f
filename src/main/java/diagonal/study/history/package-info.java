/** What a study remembers of its own past: earlier closes, sign-offs and the journal. */
@NullMarked
package diagonal.study.history;

import org.jspecify.annotations.NullMarked;
