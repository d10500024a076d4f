/** Where a study's data came from, and how it was read, so that it can be read again. */
@NullMarked
package diagonal.study.source;

import org.jspecify.annotations.NullMarked;
