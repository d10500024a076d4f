/** The page that leads from the triangle's own inflation to a load, step by step. */
@NullMarked
package diagonal.ui.inflation;

import org.jspecify.annotations.NullMarked;
