/** What is put on record: signed results, stamps and the journal. */
@NullMarked
package diagonal.study.history;

import org.jspecify.annotations.NullMarked;
