/** Claims inflation: measured from the triangle, explained by indices, projected and applied. */
@NullMarked
package diagonal.core.inflation;

import org.jspecify.annotations.NullMarked;
