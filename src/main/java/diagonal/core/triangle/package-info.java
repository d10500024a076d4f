/** Triangles, their axes and their exposures. */
@NullMarked
package diagonal.core.triangle;

import org.jspecify.annotations.NullMarked;
