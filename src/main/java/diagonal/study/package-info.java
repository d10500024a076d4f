/** The immutable study: data and judgements, and the edits that lead from one study to the next. */
@NullMarked
package diagonal.study;

import org.jspecify.annotations.NullMarked;
