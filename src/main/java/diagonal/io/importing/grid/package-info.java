/** Finds and reads triangles that are laid out as a rectangle of amounts. */
@NullMarked
package diagonal.io.importing.grid;

import org.jspecify.annotations.NullMarked;
