/** Reads a table that has one row for each origin and age. */
@NullMarked
package diagonal.io.importing.longtable;

import org.jspecify.annotations.NullMarked;
