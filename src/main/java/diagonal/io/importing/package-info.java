/** Finds triangles, exposures and series on untidy sheets, and says how it read them. */
@NullMarked
package diagonal.io.importing;

import org.jspecify.annotations.NullMarked;
