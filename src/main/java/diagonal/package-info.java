/** The launcher. */
@NullMarked
package diagonal;

import org.jspecify.annotations.NullMarked;
