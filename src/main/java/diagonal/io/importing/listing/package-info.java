/** Reads lists of large claims and of losses, and the three-way table of a building cover. */
@NullMarked
package diagonal.io.importing.listing;

import org.jspecify.annotations.NullMarked;
