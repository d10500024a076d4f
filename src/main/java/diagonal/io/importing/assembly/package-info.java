/** Makes a triangle from labelled cells, whether they came from a grid or from a long table. */
@NullMarked
package diagonal.io.importing.assembly;

import org.jspecify.annotations.NullMarked;
